// Helps with forms, by data attributes.

// What is no plain number, such as 1,000, is the service's to read, so nothing is hidden on its account.
const mayExceed = (typed, limit) => !(Number(typed) <= Number(limit));

// data-when="name=a|b" shows an element only while that field has one of those values; "name>0" while it is above zero.
// data-off also keeps the hidden fields from being sent. data-unless-filled never hides what has been typed.
function showWhatApplies() {
  for (const part of document.querySelectorAll("[data-when]")) {
    const [, name, sign, values] = part.dataset.when.match(/^(.+?)([=>])(.*)$/);
    const value = part.closest("form").elements[name].value;
    const applies = sign === ">" ? mayExceed(value, values) : values.split("|").includes(value);
    const fields = [...part.querySelectorAll("input, select, textarea")];
    const isFilled = "unlessFilled" in part.dataset && fields.some(field => field.value.trim());
    part.hidden = !applies && !isFilled && !part.querySelector("[aria-invalid]");
    if ("off" in part.dataset) {
      for (const field of fields) field.disabled = !applies;
    }
  }
}
addEventListener("DOMContentLoaded", showWhatApplies);
addEventListener("input", showWhatApplies);

// data-presets holds values for fields, under the choices of the lists that data-preset-key names.
function presetChosenBy(changed) {
  const { presets, presetKey } = changed.closest("[data-presets]")?.dataset ?? {};
  const lists = presetKey?.split("|") ?? [];
  if (!lists.includes(changed.name)) return {};

  const choices = lists.map(name => changed.form.elements[name].value);
  return JSON.parse(presets || "{}")[choices.join("|")] ?? {};
}

// What was typed by hand stays.
function fillFromPreset(form, preset) {
  for (const [name, value] of Object.entries(preset)) {
    const field = form.elements[name];
    if (!field || field.dataset.typed) continue;
    field.value = Array.isArray(value) ? value.join(", ") : value ?? "";
  }
}

// data-tick-all ticks every box of the name that it holds.
function tickAll(master) {
  const boxes = master.form.querySelectorAll(`[name="${master.dataset.tickAll}"]`);
  for (const box of boxes) box.checked = master.checked;
}

addEventListener("change", ({ target }) => {
  target.dataset.typed = "yes";
  fillFromPreset(target.form, presetChosenBy(target));
  if (target.dataset.tickAll) tickAll(target);
});

function blankCopyOf(row) {
  const blank = row.cloneNode(true);
  for (const problem of blank.querySelectorAll(".problem")) problem.remove();
  for (const field of blank.querySelectorAll("input, select")) {
    field.value = "";
    field.removeAttribute("aria-invalid");
    field.removeAttribute("aria-describedby");
  }
  return blank;
}

function renumberRows(rows) {
  for (const [index, row] of [...rows.children].entries()) {
    for (const field of row.querySelectorAll(".field")) {
      const [label, control] = field.children;
      control.name = control.name.replace(/\[\d+\]/, `[${index}]`);
      control.id = `${rows.id}-${control.name}`;
      label.htmlFor = control.id;
      label.textContent = label.textContent.replace(/\d+/, index + 1);
    }
  }
}

// data-add-row names a table body whose last row it copies, blank. data-remove-row takes its own row out.
addEventListener("click", ({ target }) => {
  const addTo = target.dataset?.addRow;
  const rows = document.getElementById(addTo) ?? target.closest("[data-remove-row]")?.closest("tbody");
  if (!rows) return;

  const blank = blankCopyOf(rows.lastElementChild);
  if (!addTo) target.closest("tr").remove();
  if (addTo || !rows.children.length) rows.append(blank);
  renumberRows(rows);
  rows.lastElementChild.querySelector("input, select").focus();
});
