// data-most-bytes stops files that are too large before they are sent, which could take minutes.
addEventListener("change", ({ target }) => {
  const most = Number(target.dataset?.mostBytes);
  if (!most) return;

  const chosen = [...target.files].reduce((sum, file) => sum + file.size, 0);
  target.setCustomValidity(chosen > most ? `This is over the limit of ${most / 2 ** 20} MB at a time.` : "");
  if (chosen > most) target.reportValidity();
});
