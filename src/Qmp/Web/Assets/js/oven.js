// The form for a whole chamber's readpoints.

// Typing into a lot's row ticks it.
addEventListener("input", ({ target, isTrusted }) => {
  if (!isTrusted || target.type === "checkbox") return;
  const tick = target.closest(".oven-row")?.querySelector(".oven-lot input");
  if (tick) tick.checked = true;
});

// A count replaces the 0 that stands there, and does not join it to make 20.
addEventListener("focusin", ({ target }) => {
  if (target.matches(".oven-row input.number")) target.select();
});

// Enter goes down the column, as in a spreadsheet.
addEventListener("keydown", ({ key, target }) => {
  if (key !== "Enter" || !target.matches(".oven-row input.number")) return;
  const column = target.name.split(".").pop();
  target.closest(".oven-row").nextElementSibling?.querySelector(`[name$=".${column}"]`).focus();
});
