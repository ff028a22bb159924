// The search box: / or Ctrl-K reaches it, and it suggests as one types. Without this it is a plain form.

class SearchBox {
  static pauseMs = 120;

  constructor(form) {
    this.form = form;
    this.field = form.elements.q;

    // A popover, since the rail would clip anything else.
    this.list = SearchBox.element("div", { id: "suggestions", popover: "manual", role: "listbox" });
    this.list.ariaLabel = "Suggestions";
    form.append(this.list);
    form.querySelector("kbd").hidden = false;
    Object.assign(this.field, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
    this.field.ariaKeyShortcuts = "/ Control+K Meta+K";
    this.field.setAttribute("aria-controls", this.list.id);

    this.field.addEventListener("input", () => this.typed());
    this.field.addEventListener("focus", () => this.typed());
    this.field.addEventListener("blur", () => this.close());
    this.field.addEventListener("keydown", event => this.pressed(event));

    // The field keeps the focus, or the list would close before the click.
    this.list.addEventListener("mousedown", event => event.preventDefault());
    addEventListener("keydown", event => this.reach(event));
    addEventListener("resize", () => this.place());
    addEventListener("scroll", () => this.place(), true);
  }

  static element(tag, properties, ...children) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  }

  static option({ title, kind, detail, url }, index) {
    return SearchBox.element(
      "a",
      { id: `suggestion-${index}`, href: url, role: "option", tabIndex: -1, ariaSelected: "false" },
      SearchBox.element("strong", {}, title),
      SearchBox.element("span", {}, kind ?? ""),
      SearchBox.element("small", {}, detail ?? ""),
    );
  }

  // A slash that is typed into a field belongs to that field.
  reach(event) {
    const isTyping = event.target.matches?.("input:not([type=checkbox], [type=radio]), select, textarea");
    const withCommand = event.ctrlKey || event.metaKey;
    const isShortcut = withCommand ? event.key?.toLowerCase() === "k" : event.key === "/" && !isTyping;
    if (!isShortcut || event.altKey) return;

    event.preventDefault();
    this.field.focus();
    this.field.select();
  }

  typed() {
    this.stopAsking();
    this.choose(null);
    const text = this.field.value.trim();
    if (!text) return this.close();
    this.timer = setTimeout(() => this.ask(text), SearchBox.pauseMs);
  }

  stopAsking() {
    clearTimeout(this.timer);
    this.asking?.abort();
  }

  async ask(text) {
    const { signal } = (this.asking = new AbortController());
    const url = `${this.form.action}?q=${encodeURIComponent(text)}`;
    const all = title => ({ title, url: `${url}&all=true` });
    try {
      const answer = await fetch(`${url}&handler=Suggest`, { signal, redirect: "manual" });
      const hits = await answer.json();
      this.show([...hits, all(hits.length ? "See all results" : "Nothing found")]);
    } catch {
      if (!signal.aborted) this.show([all("Suggestions are not available. Open the results.")]);
    }
  }

  show(suggestions) {
    this.choose(null);
    this.list.replaceChildren(...suggestions.map(SearchBox.option));
    this.list.togglePopover(true);
    this.field.ariaExpanded = "true";
    this.place();
  }

  place() {
    if (this.field.ariaExpanded !== "true") return;
    const { left, bottom } = this.field.getBoundingClientRect();
    this.list.style.top = `${bottom + 6}px`;
    this.list.style.left = `${Math.max(8, Math.min(left, innerWidth - this.list.offsetWidth - 8))}px`;
  }

  close() {
    this.stopAsking();
    this.choose(null);
    this.list.togglePopover(false);
    this.list.replaceChildren();
    this.field.ariaExpanded = "false";
  }

  choose(option) {
    this.chosen = option;
    for (const each of this.list.children) each.ariaSelected = each === option;
    if (!option) return this.field.removeAttribute("aria-activedescendant");
    this.field.setAttribute("aria-activedescendant", option.id);
    option.scrollIntoView({ block: "nearest" });
  }

  pressed(event) {
    const { chosen, list } = this;
    const actions = {
      ArrowDown: () => this.choose(chosen ? chosen.nextElementSibling : list.firstElementChild),
      ArrowUp: () => this.choose(chosen ? chosen.previousElementSibling : list.lastElementChild),
      Escape: () => (list.children.length ? this.close() : this.field.blur()),
      Enter: chosen && (() => chosen.click()),
    };
    if (event.isComposing || !actions[event.key]) return;

    event.preventDefault();
    actions[event.key]();
  }
}

addEventListener("DOMContentLoaded", () => {
  for (const form of document.querySelectorAll(".search-box")) new SearchBox(form);
});
