import { find, make, onSubmit, part, remembered, say } from "../shared/dom.js";
import { json, reason, Refusal, request } from "../shared/http.js";
import { Roll } from "../shared/roll.js";
import { count, duration } from "../shared/words.js";
import { Draft } from "./draft.js";
import { isLong, replace, wrap, wrapWhileTyping } from "./margin.js";
import { attempt, report } from "../shared/operator.js";

/** The editor for the text files that a schedule names. */
export class TextEditor {
  #context;
  #area = find("file-text", HTMLTextAreaElement);
  #name = find("file-name", HTMLInputElement);
  #files = find("files", HTMLSelectElement);
  #marginField = find("margin", HTMLInputElement);
  #speed = find("file-baud", HTMLSelectElement);
  #draft = new Draft(this.#area, part("file-mark"), () => this.#measure());
  #proof = new Roll(part("proof"));
  #opened = "";
  #original = "";
  #overstrikes = false;
  #turn = 0;

  /** @param {import("./types.js").ConsoleContext} context */
  constructor(context) {
    this.#context = context;
    const saved = remembered("localStorage", "ryry.margin");
    this.#marginField.value = saved.get() || this.#marginField.value;
    this.#marginField.oninput = () => {
      saved.set(String(this.#margin));
      this.#measure();
    };
    this.#area.addEventListener("input", (event) => {
      report("file-report", "");
      if (event instanceof InputEvent && event.inputType === "insertText" && event.data?.length === 1) wrapWhileTyping(this.#area, this.#margin);
    });
    context.operator.addEventListener("change", () => this.#measure());
    this.#speed.onchange = () => this.#measure();
    this.#files.onchange = () => attempt("file-report", () => this.#choose(this.#files.value));
    part("wrap").onclick = () => replace(this.#area, 0, this.#area.value.length, wrap(this.#area.value, this.#margin));
    part("file-delete").onclick = () => attempt("file-report", () => this.#delete());
    onSubmit(find("texts-view", HTMLFormElement), () => attempt("file-report", () => this.#save()));
    this.#open("", "");
  }

  get #margin() {
    const field = this.#marginField;
    return Number(field.validity.valid && field.value ? field.value : field.defaultValue);
  }

  async refresh() {
    /** @type {{name: string}[]} */
    const files = await json(`${this.#context.api}/files`);
    const names = ["", ...files.map(({ name }) => name)];
    if (names.join() === [...this.#files.options].map(({ value }) => value).join()) return;
    this.#files.replaceChildren(...names.map((name) => make("option", { value: name }, name || "A new file")));
    this.#files.value = this.#opened;
  }

  /** @param {string} name */
  #url(name) {
    // One segment, so that the browser cannot resolve a ".." in the name into another route.
    return `${this.#context.api}/files/${encodeURIComponent(name)}`;
  }

  /** @param {string} name */
  async #read(name) {
    return (await request(this.#url(name), { cache: "no-store" })).text();
  }

  /** @param {string} name */
  async #choose(name) {
    try {
      if (this.#draft.mayDiscard()) this.#open(name, name && (await this.#read(name)));
    } finally {
      this.#files.value = this.#opened;
    }
    return this.#overstrikes ? "This file overstrikes, which a browser cannot edit. It is shown as it prints." : "";
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  #open(name, text) {
    this.#opened = this.#name.value = this.#files.value = name;
    // A text area would turn each lone CR into a new line, and so ruin a picture. With no LF at all, CR is the line end.
    this.#overstrikes = text.includes("\n") && /[^\r\n]\r+[^\r\n]/.test(text);
    this.#original = text;
    this.#draft.open(text);
    this.#area.readOnly = this.#overstrikes;
    for (const id of ["wrap", "file-save"]) find(id, HTMLButtonElement).disabled = this.#overstrikes;
    find("file-delete", HTMLButtonElement).disabled = name === "";
    this.#measure();
  }

  async #save() {
    const typed = this.#name.value.trim();
    const name = /\.\w+$/.test(typed) ? typed : `${typed}.txt`;
    const { text } = this.#draft;
    const stored = await this.#read(name).catch((failure) => {
      if (failure instanceof Refusal && failure.status === 404) return null;
      throw failure;
    });
    if (stored !== null) this.#draft.requireConsentToReplace(stored);
    await this.#context.operator.send("PUT", this.#url(name), text);
    this.#draft.markSaved(text);
    this.#opened = this.#name.value = this.#files.value = name;
    find("file-delete", HTMLButtonElement).disabled = false;
    await this.refresh();
    return `Saved ${name}.`;
  }

  async #delete() {
    const name = this.#opened;
    if (!confirm(`Delete ${name}?`)) return "";
    await this.#context.operator.send("DELETE", this.#url(name));
    this.#open("", "");
    await this.refresh();
    return `Deleted ${name}.`;
  }

  async #measure() {
    const { api, operator } = this.#context;
    const text = this.#overstrikes ? this.#original : this.#draft.text;
    const turn = ++this.#turn;
    const long = this.#draft.text.split("\n").filter((line) => isLong(line, this.#margin)).length;
    this.#area.style.setProperty("--margin", String(this.#margin));
    say(part("margin-note"), long === 0 ? "" : `${count(long, "line passes", "lines pass")} the margin.`);
    if (!operator.unlocked) return say(part("file-duration"), "Unlock the console to see the air time as you type.");
    try {
      const query = this.#speed.value && `?baud=${this.#speed.value}`;
      /** @type {{page: string, lines: number, seconds: number, width: number, baud: number}} */
      const proof = await (await operator.send("POST", `${api}/preview${query}`, text)).json();
      if (turn !== this.#turn) return;
      say(part("file-duration"), `${duration(proof.seconds)} of air time at ${proof.baud} baud, in ${count(proof.lines, "line")}.`);
      this.#proof.setWidth(proof.width);
      this.#proof.show(proof.page);
    } catch (failure) {
      if (turn === this.#turn) say(part("file-duration"), reason(failure));
    }
  }
}
