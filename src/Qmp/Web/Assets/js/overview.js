// The demo's things to try stay away once dismissed, until the link in the demo's note asks for them.
document.documentElement.dataset.try = localStorage.try ?? "shown";

addEventListener("click", event => {
  const isDismissal = event.target.closest("[data-dismiss-try]");
  if (!isDismissal && !event.target.closest("[data-recall-try]")) return;
  localStorage.try = isDismissal ? "dismissed" : "shown";
  document.documentElement.dataset.try = localStorage.try;
});
