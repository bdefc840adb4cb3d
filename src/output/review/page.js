// Filters and search for the findings. The page is whole without this script, which only hides and opens elements.
// It reads the evidence as textContent, and never makes markup.
"use strict";

(() => {
  /**
   * @template {HTMLElement} T
   * @param {string} id
   * @param {new () => T} type
   * @returns {T}
   */
  function byId(id, type) {
    const found = document.getElementById(id);
    if (!(found instanceof type)) throw new Error(`The page has no #${id}.`);
    return found;
  }

  const search = byId("search", HTMLInputElement);
  const severity = byId("severity", HTMLSelectElement);
  const code = byId("code", HTMLSelectElement);
  const expand = byId("expand", HTMLButtonElement);
  const matches = byId("matches", HTMLOutputElement);

  /**
   * The text of a finding that a search looks at. Of its ACE table that is only the deciding row, since nearly every
   * table names the same few groups.
   * @param {HTMLDetailsElement} element
   */
  function searchedText(element) {
    const parts = element.querySelectorAll("summary span:not(.tags, .rank), .body li, .history, .deciding td");
    return Array.from(parts, (part) => part.textContent).join("\n").toLowerCase();
  }

  const findings = Array.from(document.querySelectorAll("details"))
    .filter((element) => element.classList.contains("finding"))
    .map((element) => ({ element, text: searchedText(element) }));
  if (findings.length === 0) return;

  /**
   * @param {HTMLSelectElement} select
   * @param {string} key
   */
  function offerValues(select, key) {
    /** @type {Map<string, number>} */
    const counts = new Map();
    for (const { element } of findings) {
      const value = element.dataset[key] ?? "";
      counts.set(value, (counts.get(value) ?? 0) + 1);
    }
    for (const [value, count] of counts) select.add(new Option(`${value} (${count})`, value));
  }

  function visibleFindings() {
    return findings.map(({ element }) => element).filter((element) => !element.hidden);
  }

  function labelExpandButton() {
    const visible = visibleFindings();
    expand.textContent = visible.length > 0 && visible.every((element) => element.open) ? "Close all" : "Open all";
  }

  function applyFilters() {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const { element, text } of findings) {
      const hasSeverity = severity.value === "" || element.dataset.severity === severity.value;
      const hasCode = code.value === "" || element.dataset.code === code.value;
      element.hidden = !(hasSeverity && hasCode && words.every((word) => text.includes(word)));
    }
    matches.value = `${visibleFindings().length} of ${findings.length}`;
    labelExpandButton();
  }

  function clearFilters() {
    search.value = severity.value = code.value = "";
    applyFilters();
  }

  /**
   * A link from the tree must arrive, even if a filter hides its finding.
   * @param {string} hash
   */
  function reveal(hash) {
    const target = findings.find(({ element }) => `#${element.id}` === hash)?.element;
    if (!target) return;
    if (target.hidden) clearFilters();
    target.open = true;
    target.scrollIntoView();
  }

  /** @param {KeyboardEvent} event */
  function onKey(event) {
    if (event.key === "/" && event.target !== search && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      search.focus();
    } else if (event.key === "Escape") {
      clearFilters();
    }
  }

  /** A printed page says so if filters have hidden findings, and shows the others in full. */
  function preparePrinting() {
    const closed = visibleFindings().filter((element) => !element.open);
    for (const element of closed) element.open = true;
    const note = document.createElement("p");
    const hidden = findings.length - visibleFindings().length;
    if (hidden > 0) note.textContent = `A filter hides ${hidden} of the ${findings.length} findings.`;
    byId("filters", HTMLDivElement).after(note);
    window.addEventListener("afterprint", () => {
      for (const element of closed) element.open = false;
      note.remove();
    }, { once: true });
  }

  offerValues(severity, "severity");
  offerValues(code, "code");
  search.addEventListener("input", applyFilters);
  for (const select of [severity, code]) select.addEventListener("change", applyFilters);
  expand.addEventListener("click", () => {
    const visible = visibleFindings();
    const opens = !visible.every((element) => element.open);
    for (const element of visible) element.open = opens;
    labelExpandButton();
  });
  document.addEventListener("keydown", onKey);
  document.addEventListener("click", (event) => {
    if (event.target instanceof HTMLAnchorElement) reveal(event.target.hash);
  });
  window.addEventListener("beforeprint", preparePrinting);
  byId("filters", HTMLDivElement).hidden = false;
  applyFilters();
  reveal(window.location.hash);
})();
