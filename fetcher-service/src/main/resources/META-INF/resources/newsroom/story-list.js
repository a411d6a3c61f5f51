import { make, outsideLink, say } from "../shared/dom.js";
import { keepRows } from "./rows.js";

/**
 * @typedef {object} Entry
 * @property {string} key
 * @property {string} title
 * @property {string | undefined} url
 * @property {string[]} stamps
 * @property {string[]} facts
 * @property {boolean} ended
 */

/** Headlines, of which one at a time opens to show a proof. */
export class StoryList {
  /** @type {Map<string, {element: HTMLElement, button: HTMLElement, title: HTMLElement, about: HTMLElement}>} */
  #rows = new Map();
  #list;
  #proof;
  #opened;
  /** @type {string | undefined} */
  openKey;

  /**
   * @param {HTMLElement} list
   * @param {HTMLElement} proof
   * @param {(key: string) => void} opened fills the proof
   */
  constructor(list, proof, opened) {
    this.#list = list;
    this.#proof = proof;
    this.#opened = opened;
  }

  /** @param {Entry[]} entries */
  show(entries) {
    keepRows(this.#list, this.#rows, entries.map(({ key }) => key), (key) => this.#row(key));
    if (!this.#rows.has(this.openKey ?? "")) this.open(undefined);
    for (const { key, title, url, stamps, facts, ended } of entries) {
      const row = this.#rows.get(key);
      if (!row) continue;
      say(row.title, title);
      row.element.className = ended ? "ended" : "";
      const about = JSON.stringify([stamps, facts, url]);
      if (row.about.dataset.shown === about) continue;
      row.about.dataset.shown = about;
      const link = outsideLink("Original", url);
      row.about.replaceChildren(
        ...stamps.map((stamp) => make("span", { className: "stamp caps" }, stamp)),
        ...facts.map((fact) => make("bdi", {}, fact)),
        ...(link instanceof HTMLAnchorElement ? [link] : []),
      );
    }
  }

  /** @param {string | undefined} key */
  open(key) {
    this.openKey = key;
    for (const [each, { button }] of this.#rows) button.ariaExpanded = String(each === key);
    this.#proof.hidden = key === undefined;
    // A closed proof waits in the page, since its parts are looked up by their ids.
    (this.#rows.get(key ?? "")?.element ?? document.body).append(this.#proof);
    if (key !== undefined) this.#opened(key);
  }

  /** @param {string} key */
  #row(key) {
    const title = make("bdi");
    const button = make("button", { type: "button", className: "headline", ariaExpanded: "false" }, title);
    button.onclick = () => {
      this.open(this.openKey === key ? undefined : key);
      // The proof may have left a row above this one.
      button.scrollIntoView({ block: "nearest" });
    };
    const about = make("p", { className: "note about" });
    return { element: make("li", {}, button, about), button, title, about };
  }
}
