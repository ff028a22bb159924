// Keeps what a form sends in this browser until the service has answered for it (see KeptEntries.cs), and puts it back
// into its form after an expired sign-in, an expired token, or a service that was away. Passwords are never kept.
(() => {
  const prefix = "qmp-entry-";
  const keptDays = 7;
  const mostRowsAdded = 500;

  // These go back with the entry, so that it is the same write, on the same version of its record.
  const identity = ["_attempt", "_version", "_opened"];

  const notices = () => document.getElementById("entries");
  const person = () => notices()?.dataset.person;
  const isRefusal = () => document.querySelector("[data-refused]");
  const isTick = control => control.type === "checkbox" || control.type === "radio";
  const isTyped = field => field.type !== "hidden" && field.value !== "" && field.checked !== false;

  // A hidden field says what the form is about, unless it is the version of one row's record.
  const isSubject = field => field.type === "hidden" && !field.name.endsWith(".version");

  function isKept({ name, type }) {
    const isLeftOut = ["password", "file", "submit", "button", "fieldset"].includes(type);
    return name && !isLeftOut && !name.startsWith("_");
  }

  const rowOf = control => control.closest("[role=group]")?.ariaLabel;

  // In a form of many rows, only its row's name tells one "Failed" from the next.
  function labelOf(control) {
    const own = control.labels?.[0]?.textContent.trim() ?? control.ariaLabel;
    return [...new Set([rowOf(control), own])].filter(Boolean).join(": ");
  }

  function fieldOf(control) {
    return {
      name: control.name,
      type: control.type,
      label: labelOf(control),
      row: control.closest(".oven-row") ? rowOf(control) : undefined,
      value: control.value,
      checked: isTick(control) ? control.checked : undefined,
    };
  }

  // The same for every showing of one form, however its address was escaped on the way.
  function placeOf(form) {
    const action = new URL(form.getAttribute("action") ?? "", location);
    action.searchParams.sort();
    return `${action.pathname}?${action.searchParams}#${form.elements._row?.value ?? ""}`;
  }

  function thisPage() {
    const page = new URL(location);
    page.searchParams.delete("handler");
    return page.pathname + page.search;
  }

  function entryOf(form) {
    const controls = [...form.elements];
    return {
      identity: Object.fromEntries(identity.map(name => [name, form.elements[name]?.value])),
      person: person(),
      name: notices().dataset.name,
      at: Date.now(),
      title: document.querySelector("h1").textContent.trim(),
      url: thisPage(),
      place: placeOf(form),
      fields: controls.filter(isKept).map(fieldOf),
      files: controls.flatMap(control => [...(control.files ?? [])]).map(file => file.name),
      hadSecret: controls.some(control => control.type === "password" && control.value),
    };
  }

  const keyOf = entry => prefix + entry.identity._attempt;
  const isOfThisTab = entry => sessionStorage.lastEntry === keyOf(entry);

  function keep(entry) {
    try {
      localStorage.setItem(keyOf(entry), JSON.stringify(entry));
      sessionStorage.lastEntry = keyOf(entry);
    } catch {
      // A full store must not keep the form from being sent.
    }
  }

  function releaseAnswered() {
    const answered = document.cookie.match(/qmp-answered=([\w-]+)/)?.[1];
    if (!answered) return;

    // A refused entry is on this page, but Back leads to the form as it was before anything was typed.
    const entry = localStorage[prefix + answered];
    if (entry && document.querySelector("form [role=alert]")) sessionStorage.refusedEntry = entry;
    localStorage.removeItem(prefix + answered);
    document.cookie = "qmp-answered=; path=/; max-age=0";
  }

  // This tab's own comes first, and then the newest.
  function keptEntries() {
    const keys = Object.keys(localStorage).filter(key => key.startsWith(prefix));
    const entries = keys.map(key => JSON.parse(localStorage[key]));
    const isOld = entry => Date.now() - entry.at > keptDays * 24 * 3600 * 1000;
    for (const entry of entries.filter(isOld)) localStorage.removeItem(keyOf(entry));
    return entries.filter(entry => !isOld(entry)).sort((a, b) => isOfThisTab(b) - isOfThisTab(a) || b.at - a.at);
  }

  function refusedEntries() {
    const hasGoneBack = performance.getEntriesByType("navigation")[0]?.type !== "navigate";
    const entry = JSON.parse(sessionStorage.refusedEntry ?? "null");
    const isHere = hasGoneBack && entry?.url === thisPage() && !document.querySelector("form [role=alert]");
    return isHere ? [entry] : [];
  }

  function controlFor(form, field) {
    const isSame = control => control.name === field.name && (!isTick(control) || control.value === field.value);
    return [...form.querySelectorAll(`[name="${CSS.escape(field.name)}"]`)].find(isSame);
  }

  function addRows(form, entry) {
    const rowFields = entry.fields.filter(field => field.name.includes("[") && isTyped(field));
    const add = form.querySelector("[data-add-row]");
    for (let added = 0; add && added < mostRowsAdded; added++) {
      if (rowFields.every(field => controlFor(form, field))) return;
      add.click();
    }
  }

  // A form whose rows now stand for other things would take the values, and record them in the wrong place.
  function fits(form, entry) {
    return entry.fields.every(field => hasPlace(form, field));
  }

  function hasPlace(form, field) {
    if (!isTyped(field) && !isSubject(field)) return true;

    const control = controlFor(form, field);
    if (!control) return false;
    if (field.type === "hidden") return control.value === field.value;
    if (control.options && ![...control.options].some(option => option.value === field.value)) return false;
    return isTick(control) || labelOf(control) === field.label;
  }

  // An oven's rows are each a lot's own, so one that has left the oven keeps none of the others out.
  function withoutLostRows(form, entry) {
    const lostRows = entry.fields.filter(field => field.row && !hasPlace(form, field)).map(field => field.row);
    const isLost = field => lostRows.includes(field.row);
    return { ...entry, fields: entry.fields.filter(field => !isLost(field)), lost: entry.fields.filter(isLost) };
  }

  function fill(form, entry) {
    // Rows that had been taken out stay blank, and those that are new since stay unticked.
    for (const control of [...form.elements].filter(isKept)) {
      if (isTick(control)) control.checked = false;
      else if (control.name.includes("[") && control.type !== "hidden") control.value = "";
    }
    for (const field of entry.fields) {
      const control = controlFor(form, field);
      if (!control) continue;
      if (isTick(control)) control.checked = field.checked;
      else control.value = field.value;
      control.dataset.typed = "yes";
    }
    for (const [name, value] of Object.entries(entry.identity)) {
      if (form.elements[name]) form.elements[name].value = value;
    }
    for (const fold of [form.closest("details"), ...form.querySelectorAll("details")]) {
      if (fold) fold.open = true;
    }
    form.dataset.filled = "yes";
    form.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  const button = (text, onclick) => element("button", { type: "button", className: "button", onclick }, text);
  const wayBack = entry => element("a", { className: "button", href: entry.url }, "Back to the entry");

  // As an alert it takes the focus, so that Enter does not send what has only just been put back.
  function notice(lead, text, ...more) {
    const words = element("p", {}, element("strong", {}, lead), ` ${text}`);
    return element("div", { className: "callout warn entry", role: "alert", tabIndex: -1 }, words, ...more);
  }

  function timeOf(entry) {
    return new Date(entry.at).toLocaleString("en-GB", { weekday: "long", hour: "2-digit", minute: "2-digit" });
  }

  // A row that says only that nothing failed would bury those that say more.
  const isNews = field => !field.row || !(isTick(field) || field.value === "0" || field.name.endsWith(".at"));

  function listOf(entry) {
    const rows = entry.fields.filter(isTyped).filter(isNews).map(field =>
      element("div", {}, element("dt", {}, field.label), element("dd", {}, field.checked ? "Ticked" : field.value)));
    const facts = element("dl", { className: "facts" }, ...rows);
    return element("details", {}, element("summary", {}, "What was typed"), facts);
  }

  function putBack(form, entry) {
    fill(form, entry);
    const lost = (entry.lost ?? []).filter(isTyped).filter(isNews).map(field => `${field.label}: ${field.value}`);
    const advice = [
      `It is from ${timeOf(entry)}. Check it, and send it again: nothing is recorded twice.`,
      lost.length ? `These have no row here any longer, so check them on their lots' pages. ${lost.join("; ")}.` : "",
      entry.files.length ? `Choose ${entry.files.join(", ")} again.` : "",
      entry.hadSecret ? "Type the password or secret again, since those are never kept." : "",
    ];
    const discard = button("Discard it", () => {
      localStorage.removeItem(keyOf(entry));
      location.assign(entry.url);
    });
    return notice("Your entry is back in the form.", advice.join(" "), discard);
  }

  function offer(form, entry) {
    const take = button(`Fill it in, to send as ${notices().dataset.name}`, () => {
      const taken = putBack(form, entry);
      shown.replaceWith(taken);
      taken.focus();
    });
    const text = `It is from ${timeOf(entry)}, and waits here for them. The form below does not hold it.`;
    const shown = notice(`An entry made as ${entry.name} may not be recorded.`, text, listOf(entry), take);
    return shown;
  }

  function remind(entry) {
    const discard = button("Discard it", () => {
      localStorage.removeItem(keyOf(entry));
      shown.remove();
    });
    const isOnItsPage = !isRefusal() && entry.url === thisPage();
    const where = isOnItsPage ? "No form here can take it as it is." : "It is kept in this browser.";
    const actions = element("div", { className: "actions" }, isOnItsPage ? "" : wayBack(entry), discard);
    const lead = `Your entry on “${entry.title}” may not be recorded.`;
    const shown = notice(lead, `It is from ${timeOf(entry)}. ${where}`, listOf(entry), actions);

    // It may stand on every page for days, so it leaves the focus to the page's own field.
    shown.role = "status";
    return shown;
  }

  // For a page that knows nobody, or somebody else, and so shows nothing of the entry.
  function reassure(entry) {
    const isSigningIn = location.pathname === "/sign-in";
    const back = isSigningIn ? "" : wayBack(entry);
    const text = isSigningIn ? `Sign in as ${entry.name} to get it back.` : "Go back to it, and send it again.";
    return Object.assign(notice("The entry is kept in this browser.", text, back), { role: "status" });
  }

  // A file cannot be put back, so this is said once, and there is nothing to keep.
  function askForFiles(entry) {
    localStorage.removeItem(keyOf(entry));
    return notice(`${entry.files.join(", ")} was not sent.`, "Choose it again, and press that form's own button.");
  }

  function noticeFor(entry) {
    if (entry.isUnsent && !entry.fields.some(isTyped)) return askForFiles(entry);

    const isFree = form => form.elements._attempt && !form.dataset.filled && !form.querySelector("[role=alert]");
    const form = person() && [...document.forms].find(each => isFree(each) && placeOf(each) === entry.place);
    if (form) addRows(form, entry);

    const isOwn = entry.person === person();
    const placed = form && withoutLostRows(form, entry);
    if (form && fits(form, placed)) return isOwn ? putBack(form, placed) : offer(form, placed);
    if (isOwn) return remind(entry);

    return isOfThisTab(entry) && (!person() || isRefusal()) ? reassure(entry) : "";
  }

  addEventListener("DOMContentLoaded", () => {
    releaseAnswered();
    notices()?.append(...[...keptEntries(), ...refusedEntries()].map(noticeFor));
  });

  // A page that the browser has kept whole comes back with some of its fields reset, and with none of the above.
  addEventListener("pageshow", event => {
    if (event.persisted && sessionStorage.refusedEntry) location.reload();
  });

  // A slow answer is no reason to hold the form back, since its entry is kept.
  async function isAway() {
    try {
      return (await fetch("/health/live", { signal: AbortSignal.timeout(2000) })).status >= 502;
    } catch (fault) {
      return fault.name !== "TimeoutError";
    }
  }

  let cleared = null;

  // Asking first keeps the form on the screen, with its files, in place of the browser's error page.
  async function sendIfReachable(form, submitter) {
    form.querySelector(".away")?.remove();
    form.ariaBusy = "true";
    const away = await isAway();
    form.removeAttribute("aria-busy");
    if (!away) {
      cleared = form;
      form.requestSubmit(submitter);
      cleared = null;
      return;
    }

    const text = "The service cannot be reached. Your entry is kept: send it again shortly.";
    const note = notice("Nothing was sent.", text);
    note.classList.add("away");
    form.append(note);
    note.focus();
  }

  // Sending one form leaves the page, and with it whatever has been typed into its others.
  function keepOthers(sent) {
    const isBegun = form => form.elements._attempt && form.querySelector("[data-typed], [role=alert]");
    const entries = [...document.forms].filter(form => form !== sent && isBegun(form)).map(entryOf);
    for (const entry of entries.filter(entry => entry.fields.some(isTyped) || entry.files.length)) {
      keep({ ...entry, isUnsent: true });
    }
  }

  addEventListener("submit", event => {
    const form = event.target;
    if (!event.defaultPrevented && person()) keepOthers(form);

    // A refused form is the answer to a post, which Back could only offer to send again.
    if (form.elements._attempt && form.querySelector("[role=alert]")) history.replaceState(null, "", thisPage());
    if (event.defaultPrevented || form.ariaBusy || !form.elements._attempt || !person()) return;

    const entry = entryOf(form);
    if (!entry.fields.some(isTyped) && !entry.files.length) return;
    keep(entry);
    sessionStorage.removeItem("refusedEntry");
    if (form === cleared) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    sendIfReachable(form, event.submitter);
  });
})();
