import { say } from "../shared/dom.js";

const TYPING_MILLIS = 350;

/** Text that is being edited. It is not lost, and does not replace another's change, without a question. */
export class Draft {
  #area;
  #mark;
  #saved = "";
  #timer = 0;

  /**
   * @param {HTMLTextAreaElement} area
   * @param {HTMLElement} mark says whether there is anything to save
   * @param {() => void} settled is called when the typing pauses
   */
  constructor(area, mark, settled) {
    this.#area = area;
    this.#mark = mark;
    area.addEventListener("input", () => {
      this.#showMark();
      clearTimeout(this.#timer);
      this.#timer = setTimeout(settled, TYPING_MILLIS);
    });
    addEventListener("beforeunload", (event) => this.changed && event.preventDefault());
  }

  get text() {
    return this.#area.value;
  }

  get changed() {
    return this.text !== this.#saved;
  }

  /** @param {string} text as the station has it */
  open(text) {
    if (this.text !== asEdited(text)) this.#area.value = asEdited(text);
    this.markSaved(text);
  }

  /** @param {string} text */
  markSaved(text) {
    this.#saved = asEdited(text);
    this.#showMark();
  }

  mayDiscard() {
    return !this.changed || confirm("Discard the changes that you have not saved?");
  }

  /** @param {string} stored what the station has now */
  requireConsentToReplace(stored) {
    if (asEdited(stored) !== this.#saved && !confirm("The station has another version of this file. Replace it?")) {
      throw new Error("nothing was saved");
    }
  }

  #showMark() {
    say(this.#mark, this.changed ? "Not saved" : "");
  }
}

/**
 * A text area knows only LF. A teleprinter's line end may have several CR.
 * @param {string} text
 */
const asEdited = (text) => text.replace(/\r{0,4}\n|\r/g, "\n");
