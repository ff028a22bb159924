// The read-out of every chart: a crosshair and its values, for a mouse, a finger and the keyboard.
// The server draws the chart and words its stops (Readout.cs). This only chooses one, and shows it.
"use strict";

(() => {
  const CHART = "[data-readout]";
  const GAP = 12;
  const EDGE = 8;
  const SMALL_CHART = 160;
  const UNDER_LABELS = 24;
  const HINTS = {
    mouse: "Click for this month's lots",
    touch: "Tap again for this month's lots",
    keyboard: "Enter opens this month's lots",
  };

  const parsed = new WeakMap();
  const layer = make("div", "readout");
  const voice = make("div", "unseen readout-voice");

  // The stop that is being read: { chart, index, by }, where by is a key of HINTS.
  let reading = null;
  let focused = null;
  let wasReadingAtTouch = null;
  let pressedBy = null;

  function make(tag, className, text = "") {
    return Object.assign(document.createElement(tag), { className, textContent: text });
  }

  function dataOf(chart) {
    if (!parsed.has(chart)) parsed.set(chart, JSON.parse(chart.dataset.readout));
    return parsed.get(chart);
  }

  const chartOf = event => event.target.closest?.(CHART);
  const stopOf = ({ chart, index }) => dataOf(chart).stops[index];
  const inputOf = event => (event.pointerType === "mouse" ? "mouse" : "touch");

  function nearest(chart, event) {
    const { x } = new DOMPoint(event.clientX, event.clientY).matrixTransform(chart.getScreenCTM().inverse());
    const distances = dataOf(chart).stops.map(stop => Math.abs(stop.x - x));
    return distances.indexOf(Math.min(...distances));
  }

  function read(chart, index, by) {
    const last = dataOf(chart).stops.length - 1;
    reading = { chart, index: Math.max(0, Math.min(index, last)), by };
    draw();

    // A mouse that crosses a chart on its way elsewhere is not announced.
    if (by !== "mouse") say(stopOf(reading));
  }

  function say(stop) {
    const values = stop.rows.map(row => `${row.name}: ${row.value}.`).join(" ");
    const words = `${stop.title}. ${values} ${stop.lots ? HINTS[reading.by] : ""}`.trim();
    if (voice.textContent !== words) voice.textContent = words;
  }

  function hide() {
    reading = null;
    layer.replaceChildren();
    voice.textContent = "";
    document.body.classList.remove("on-month");
  }

  function draw() {
    const { top, bottom } = dataOf(reading.chart);
    const stop = stopOf(reading);
    const toWindow = y => new DOMPoint(stop.x, y).matrixTransform(reading.chart.getScreenCTM());
    const [head, foot] = [toWindow(top), toWindow(bottom)];

    const crosshair = put(make("div", "crosshair"), head);
    crosshair.style.height = `${foot.y - head.y}px`;
    const marked = stop.rows.filter(row => row.y !== undefined);
    const spots = marked.map(row => put(make("div", `spot ink-${row.ink}`), toWindow(row.y)));
    const values = valuesOf(stop);
    layer.replaceChildren(crosshair, ...spots, values);
    put(values, placeOf(values, head, foot));
    document.body.classList.toggle("on-month", Boolean(stop.lots));
  }

  function valuesOf(stop) {
    const values = make("div", "values");
    values.append(make("strong", "", stop.title));
    for (const row of stop.rows) values.append(make("span", `ink-${row.ink}`, row.name), make("b", "", row.value));
    if (stop.lots) values.append(make("small", "", HINTS[reading.by]));
    return values;
  }

  // Beside the crosshair, on whichever side has room. A small chart would be covered, so there the values go under
  // it, or over it where a hand or the window's edge is in the way.
  function placeOf(values, head, foot) {
    const [width, height] = [values.offsetWidth, values.offsetHeight];
    const furthest = document.documentElement.clientWidth - EDGE - width;
    const sides = [head.x + GAP, head.x - GAP - width].filter(x => x >= EDGE && x <= furthest);
    if (foot.y - head.y >= SMALL_CHART && sides.length > 0) return { x: sides[0], y: Math.max(EDGE, head.y) };

    const x = Math.max(EDGE, Math.min(head.x - width / 2, furthest));
    const [over, under] = [head.y - GAP - height, foot.y + UNDER_LABELS];
    const prefersOver = reading.by === "touch" || under + height > innerHeight;
    return { x, y: prefersOver && over >= 0 ? over : under };
  }

  function put(element, { x, y }) {
    element.style.left = `${x + scrollX}px`;
    element.style.top = `${y + scrollY}px`;
    return element;
  }

  function openLots(event) {
    const { lots } = stopOf(reading);
    if (!lots) return;
    if (event.ctrlKey || event.metaKey) open(lots);
    else location.assign(lots);
  }

  // A refresh replaces whole parts of the page. The read-out moves to the same stop of the new chart.
  function followRefresh() {
    if (!reading) return;
    if (reading.chart.isConnected) return draw();

    const { index, by } = reading;
    const { title } = stopOf(reading);
    const chart = twinOf(reading.chart);
    if (!chart) return hide();

    const { stops } = dataOf(chart);
    const same = stops[index]?.title === title ? index : stops.findIndex(stop => stop.title === title);
    read(chart, same < 0 ? index : same, by);
  }

  // The keyboard keeps its chart too, even while the mouse reads another or Escape has hidden the read-out.
  function keepFocus() {
    if (!focused || focused.isConnected) return;
    const before = reading;
    twinOf(focused)?.focus({ preventScroll: true });
    if (before) read(before.chart, before.index, before.by);
    else hide();
  }

  function twinOf(chart) {
    return [...document.querySelectorAll(CHART)].find(each => dataOf(each).key === dataOf(chart).key);
  }

  addEventListener("pointermove", event => {
    const chart = chartOf(event);
    if (chart) read(chart, nearest(chart, event), inputOf(event));
    else if (reading?.by === "mouse") hide();
  });

  addEventListener("pointerdown", event => {
    const chart = chartOf(event);
    wasReadingAtTouch = reading?.by === "touch" ? stopOf(reading) : null;
    pressedBy = inputOf(event);
    if (chart) read(chart, nearest(chart, event), pressedBy);
    else hide();
  });

  // The finger has begun to scroll the page.
  addEventListener("pointercancel", hide);

  // A finger cannot hover, so its first tap only reads.
  addEventListener("click", event => {
    if (!reading || chartOf(event) !== reading.chart) return;
    if (pressedBy !== "touch" || wasReadingAtTouch === stopOf(reading)) openLots(event);
  });

  addEventListener("focusin", event => {
    const chart = chartOf(event);
    focused = chart;
    if (chart && chart !== reading?.chart) read(chart, Infinity, "keyboard");
  });

  // Removing a focused chart also takes its focus, and only afterwards can the two be told apart.
  addEventListener("focusout", event => {
    const chart = chartOf(event);
    queueMicrotask(() => {
      if (!chart?.isConnected) return;
      if (chart === focused) focused = null;
      if (chart === reading?.chart) hide();
    });
  });

  addEventListener("keydown", event => {
    if (event.key === "Escape") return hide();
    const chart = chartOf(event);
    if (!chart || event.altKey) return;

    const index = chart === reading?.chart ? reading.index : Infinity;
    const next = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: Infinity }[event.key];
    if (next !== undefined) {
      event.preventDefault();
      read(chart, next, "keyboard");
    } else if (event.key === "Enter" && chart === reading?.chart) {
      openLots(event);
    }
  });

  addEventListener("resize", () => reading && draw());

  addEventListener("DOMContentLoaded", () => {
    const main = document.querySelector("main");
    layer.ariaHidden = "true";
    voice.ariaLive = "polite";
    document.body.append(layer, voice);
    document.documentElement.addEventListener("pointerleave", () => reading?.by === "mouse" && hide());
    const refreshes = new MutationObserver(() => {
      followRefresh();
      keepFocus();
    });
    refreshes.observe(main, { childList: true, subtree: true });
  });
})();
