import { make } from "./dom.js";

const MOST_LINES = 800;
/** A line of prose that ends this near the margin was wrapped there. */
const LONGEST_WORD = 16;

/** The paper of a teleprinter. Its text ends lines in LF; a lone CR is an overstrike, and a bell prints nothing. */
export class Roll {
  #paper;
  #mostLines;
  #lines = make("div", { className: "printed" });
  #caret = make("span", { className: "caret" });
  #typeBox = make("div", { className: "type-box" });
  #line = make("span");
  #strike = new Text();
  #shown = "";
  #columns = 69;

  /** @param {HTMLElement} paper inside a .teleprinter, which may have a .true-columns button */
  constructor(paper, mostLines = MOST_LINES) {
    this.#mostLines = mostLines;
    this.#paper = paper;
    paper.append(make("div", {}, ...paper.children, this.#lines));
    paper.after(make("div", { className: "platen" }, this.#typeBox));
    const toggle = paper.closest(".teleprinter")?.querySelector(".true-columns");
    toggle?.addEventListener("click", () => {
      toggle.setAttribute("aria-pressed", String(paper.classList.toggle("exact")));
      this.#moveCarriage();
    });
    new ResizeObserver(() => this.#moveCarriage()).observe(paper);
    this.clear();
  }

  /** @param {number} columns */
  setWidth(columns) {
    this.#columns = columns;
    this.#paper.style.setProperty("--columns", String(columns));
  }

  clear() {
    this.#shown = "";
    this.#lines.replaceChildren();
    this.#paper.scrollTop = 0;
    this.#feed();
    this.#moveCarriage();
  }

  /**
   * Makes the paper show this text, by typing only what is new where it can.
   * @param {string} text
   */
  show(text) {
    if (text === this.#shown) return;
    if (!text.startsWith(this.#shown)) this.clear();
    this.print(text.slice(this.#shown.length));
    this.#shown = text;
  }

  /** @param {string} more */
  print(more) {
    if (more === "") return;
    more.replaceAll("\u0007", "").split("\n").slice(-this.#mostLines).forEach((line, index) => {
      if (index > 0) this.#endLine();
      line.split("\r").forEach((strike, pass) => {
        if (pass > 0) this.#returnCarriage();
        this.#strike.appendData(strike);
      });
    });
    while (this.#lines.childElementCount > this.#mostLines) this.#lines.firstElementChild?.remove();
    if (/^\W{12}/.test(this.#strike.data)) this.#line.classList.add("drawn");
    this.#moveCarriage();
  }

  #returnCarriage() {
    this.#strike = new Text();
    this.#line.classList.add("drawn");
    this.#line.append(make("span", { className: "overstrike" }, this.#strike, this.#caret));
  }

  #endLine() {
    const text = this.#strike.data;
    if (/^\W{12}/.test(text)) this.#line.classList.add("drawn");
    const wrapped = text.length > this.#columns - LONGEST_WORD && !text.includes("  ");
    this.#line.classList.toggle("runs-on", wrapped && !this.#line.classList.contains("drawn"));
    // A blank line or a rule ends the paragraph before it, however full its last line was.
    if (text === "" || this.#line.classList.contains("drawn")) {
      this.#line.previousElementSibling?.classList.remove("runs-on");
    }
    this.#feed();
  }

  #feed() {
    this.#strike = new Text();
    this.#line = make("span", { className: "line" }, this.#strike, this.#caret);
    this.#lines.append(this.#line);
  }

  #moveCarriage() {
    const platen = this.#typeBox.parentElement;
    if (!platen) return;
    const caret = this.#caret.getBoundingClientRect();
    const across = caret.left + caret.width / 2 - platen.getBoundingClientRect().left - platen.clientLeft;
    this.#typeBox.style.setProperty("--carriage", `${Math.max(0, Math.min(across, platen.clientWidth))}px`);
  }
}
