import { find, make, onSubmit, part, say } from "../shared/dom.js";
import { json, reason } from "../shared/http.js";
import { count, duration } from "../shared/words.js";
import { Draft } from "./draft.js";
import { attempt, report } from "../shared/operator.js";
import { fillTable } from "./table.js";

/** @import { ConsoleContext, Entry } from "./types.js" */
/** @typedef {{file: string, text: string, problem?: string, entries: Entry[]}} Stored */

const SHOWN = 300;

/** The schedule's text, beside the times that it gives. */
export class ScheduleEditor {
  #context;
  #area = find("schedule-text", HTMLTextAreaElement);
  #draft = new Draft(this.#area, part("schedule-mark"), () => this.#check());
  #turn = 0;

  /** @param {ConsoleContext} context */
  constructor(context) {
    this.#context = context;
    context.operator.addEventListener("change", () => this.#draft.changed && this.#check());
    this.#area.addEventListener("input", () => report("schedule-report", ""));
    onSubmit(find("schedule-form", HTMLFormElement), () => attempt("schedule-report", () => this.#save()));
    part("schedule-revert").onclick = () =>
      attempt("schedule-report", async () => {
        if (this.#draft.mayDiscard()) this.#open(await this.#stored());
        return "";
      });
  }

  /** Follows the station's copy, unless it is being edited. */
  async refresh() {
    if (this.#draft.changed) return;
    const turn = ++this.#turn;
    const stored = await this.#stored();
    if (!this.#draft.changed && turn === this.#turn) this.#open(stored);
  }

  /** @returns {Promise<Stored>} */
  #stored() {
    return json(`${this.#context.api}/schedule`);
  }

  /** @param {Stored} stored */
  #open({ file, text, problem, entries }) {
    this.#draft.open(text);
    this.#area.readOnly = false;
    say(part("schedule-file"), file);
    say(part("schedule-problem"), problem ?? "");
    this.#list(entries, "In force");
  }

  async #save() {
    const { text } = this.#draft;
    this.#draft.requireConsentToReplace((await this.#stored()).text);
    await this.#context.operator.send("PUT", `${this.#context.api}/schedule`, text);
    this.#draft.markSaved(text);
    await this.refresh();
    return "Saved, and in force.";
  }

  async #check() {
    const { api, operator } = this.#context;
    if (!this.#draft.changed) return this.refresh().catch(reason);
    if (!operator.unlocked) return say(part("timeline-note"), "Unlock the console to see the times of your changes as you type.");
    const turn = ++this.#turn;
    try {
      const entries = await (await operator.send("POST", `${api}/schedule/check`, this.#draft.text)).json();
      if (turn === this.#turn) this.#list(entries, "If you save");
    } catch (failure) {
      if (turn === this.#turn) say(part("timeline-note"), reason(failure));
    }
  }

  /**
   * @param {Entry[]} entries
   * @param {string} heading
   */
  #list(entries, heading) {
    const flagged = entries.filter(isFlagged);
    // In a long schedule, problems have the first claim on the room, and what is past has the last.
    const ranked = [...flagged, ...entries.filter(({ status }) => status === "ok"), ...entries.filter(({ status }) => status === "quiet" || status === "past").reverse()];
    const chosen = new Set(ranked.slice(0, SHOWN));
    const more = entries.length > SHOWN ? ` ${SHOWN} are shown.` : "";
    say(part("timeline-note"), `${heading}: ${count(entries.length, "entry", "entries")}, ${count(flagged.length, "problem")}.${more}`);
    fillTable(part("timeline"), entries.filter((entry) => chosen.has(entry)), {
      key: ({ line }, index) => `${index} ${line}`,
      tone: (entry) => (isFlagged(entry) ? "flagged" : entry.status === "ok" ? "ok" : "past"),
      cells: ({ start, name, kind, seconds, baud, status, problem }) => [
        start && status !== "invalid" ? this.#context.when(start) : "",
        name,
        kind === "command" || !seconds ? "" : `${duration(seconds)}${baud ? ` at ${baud}` : ""}`,
        problem ? `${status}: ${problem}` : status,
      ],
      action: ({ line }) =>
        make("button", { type: "button", className: "quiet", ariaLabel: `Edit line ${line}`, onclick: () => this.#goTo(line) }, `${line}`),
    });
  }

  /** @param {number} line counted from 1 */
  #goTo(line) {
    const lines = this.#area.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    this.#area.focus();
    this.#area.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    this.#area.scrollTop = (line - 3) * parseFloat(getComputedStyle(this.#area).lineHeight);
  }
}

/** @param {Entry} entry */
const isFlagged = ({ status }) => !["ok", "past", "quiet"].includes(status);
