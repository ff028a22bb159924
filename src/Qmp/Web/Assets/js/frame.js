// What every page does. Pages work without scripts: these only spare keystrokes and reloads.
"use strict";

// Set before the first paint, so that a dark page never flashes white.
if (localStorage.theme) document.documentElement.dataset.theme = localStorage.theme;

addEventListener("DOMContentLoaded", () => {
  const themeSwitch = document.querySelector("[data-theme-switch]");
  themeSwitch?.removeAttribute("hidden");
  themeSwitch?.addEventListener("click", switchTheme);

  const first =
    document.querySelector("[aria-invalid]") ??
    document.querySelector("[role=alert]") ??
    document.querySelector("[autofocus]");
  first?.focus();
  first?.select?.();
  reachScrollers();

  const seconds = Number(document.querySelector("main").dataset.refresh);
  if (seconds) setInterval(refresh, seconds * 1000);
});

function switchTheme() {
  const preferred = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const current = localStorage.theme ?? preferred;
  const next = current === "dark" ? "light" : "dark";
  localStorage.theme = next;
  document.documentElement.dataset.theme = next;
}

// A table that is wider than its card must be reachable by keyboard to be scrolled.
function reachScrollers() {
  for (const box of document.querySelectorAll(".scroll")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}
addEventListener("resize", reachScrollers);

// Replaces the parts marked data-live, and says so when it cannot: a stale figure must not look current.
async function refresh() {
  const main = document.querySelector("main");
  let fresh = null;
  try {
    const answer = await fetch(location.href, { redirect: "error", signal: AbortSignal.timeout(20000) });
    if (answer.ok) fresh = new DOMParser().parseFromString(await answer.text(), "text/html");
  } catch {
    // The note below covers every way of failing.
  }

  document.getElementById("stale")?.remove();
  if (!fresh) {
    const note = Object.assign(document.createElement("p"), { id: "stale", className: "callout warn", role: "status" });
    note.textContent = "This page could not refresh, so it may be out of date. Reload it to sign in again or see why.";
    main.querySelector(".heading").after(note);
    return;
  }

  for (const part of document.querySelectorAll("[data-live]")) {
    const next = fresh.getElementById(part.id);
    if (!next || next.innerHTML === part.innerHTML) continue;
    const focused = part.contains(document.activeElement) ? document.activeElement.getAttribute("href") : null;
    part.replaceWith(next);
    const links = [...next.querySelectorAll("a")];
    links.find(link => link.getAttribute("href") === focused)?.focus();
  }
  reachScrollers();
}

// The server records a double click once in any case. This spares it the second request.
addEventListener("submit", event => {
  const form = event.target;
  if (form.method !== "post") return;
  if (form.ariaBusy) event.preventDefault();
  form.ariaBusy = "true";
  setTimeout(() => form.removeAttribute("aria-busy"), 3000);
});

addEventListener("click", event => {
  if (event.target.closest("[data-print]")) print();
});
