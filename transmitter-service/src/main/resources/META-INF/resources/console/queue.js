import { find, make, onSubmit, part, say } from "../shared/dom.js";
import { json } from "../shared/http.js";
import { count, duration } from "../shared/words.js";
import { attempt } from "../shared/operator.js";
import { fillTable } from "./table.js";

/** @import { ConsoleContext, Item, State } from "./types.js" */

const PAGE = 100;

/** @param {number} seconds */
function age(seconds) {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 1) return "under 1 min";
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** @param {State} state */
function ages({ freshestAgeSeconds, stalestAgeSeconds }) {
  if (freshestAgeSeconds === undefined || stalestAgeSeconds === undefined) return "";
  return ` The news is ${[...new Set([age(freshestAgeSeconds), age(stalestAgeSeconds)])].join(" to ")} old.`;
}

/** The queue in the order of sending, a page at a time. */
export class QueuePanel {
  #context;
  #offset = 0;
  /** @type {State | undefined} */
  #state;

  /** @param {ConsoleContext} context */
  constructor(context) {
    this.#context = context;
    part("queue-earlier").onclick = () => this.#turn(-PAGE);
    part("queue-later").onclick = () => this.#turn(PAGE);
    part("queue-clear").onclick = () => attempt("queue-report", () => this.#clear());
  }

  /** @param {State} state */
  async show(state) {
    this.#state = state;
    const offset = Math.max(0, Math.min(this.#offset, Math.floor((state.queued - 1) / PAGE) * PAGE));
    this.#offset = offset;
    /** @type {(Item & {aheadSeconds: number})[]} */
    const items = await json(`${this.#context.api}/queue?offset=${offset}&limit=${PAGE}`);
    // The page was turned while this one was on its way.
    if (offset !== this.#offset) return;
    const empty = offset === 0 && items.length === 0;
    const total = `${count(state.queued, "item")}, ${duration(state.queuedSeconds)} of air time.${ages(state)}`;
    say(part("queue-total"), empty ? "Nothing is waiting." : total);
    say(part("queue-page"), `Page ${offset / PAGE + 1} of ${Math.ceil(state.queued / PAGE)}`);
    part("queue-table").hidden = part("queue-keys").hidden = empty;
    part("queue-pages").hidden = state.queued <= PAGE;
    find("queue-earlier", HTMLButtonElement).disabled = offset === 0;
    find("queue-later", HTMLButtonElement).disabled = offset + PAGE >= state.queued;
    fillTable(part("queue"), items, {
      key: ({ id }) => id,
      tone: ({ priority }) => (priority === "routine" ? "" : "flagged"),
      cells: ({ id, title, kind, priority, seconds, ageSeconds, aheadSeconds }) => [
        id === state.current?.id ? "now" : `+${duration(aheadSeconds)}`,
        title,
        priority === "routine" ? kind : priority,
        ageSeconds === undefined ? "" : age(ageSeconds).replaceAll(" ", "\u00a0"),
        duration(seconds),
      ],
      action: (item) => {
        const onclick = () => attempt("queue-report", () => this.#remove(item));
        return make("button", { type: "button", className: "quiet", ariaLabel: `Remove ${item.title}`, onclick }, "Remove");
      },
    });
  }

  /** @param {number} items */
  #turn(items) {
    this.#offset += items;
    return attempt("queue-report", async () => {
      if (this.#state) await this.show(this.#state);
      part("queue-table").scrollTop = 0;
      // A button that has just been disabled cannot keep the focus.
      if (!document.activeElement?.matches("button:enabled")) part("queue-table").focus({ preventScroll: true });
      return "";
    });
  }

  /** @param {Item} item */
  async #remove({ id, title }) {
    await this.#context.operator.send("DELETE", `${this.#context.api}/queue/${encodeURIComponent(id)}`);
    part("queue-table").focus();
    return `Removed: ${title}`;
  }

  async #clear() {
    const { id, api, operator } = this.#context;
    if (!confirm(`Remove all that waits for ${id}, warnings and the item on the air included?`)) return "";
    /** @type {{removed: number}} */
    const { removed } = await (await operator.send("DELETE", `${api}/queue`)).json();
    return `Removed ${count(removed, "item")}.`;
  }
}

/** @param {ConsoleContext} context */
export function takeBulletins({ api, operator }) {
  const form = find("bulletin", HTMLFormElement);
  onSubmit(form, () =>
    attempt("bulletin-report", async () => {
      const reply = await operator.send("POST", `${api}/bulletins`, {
        title: find("bulletin-title", HTMLInputElement).value,
        body: find("bulletin-body", HTMLTextAreaElement).value,
        priority: find("bulletin-priority", HTMLSelectElement).value,
        preformatted: find("bulletin-preformatted", HTMLInputElement).checked,
      });
      /** @type {Item} */
      const item = await reply.json();
      form.reset();
      return `Queued: ${count(item.lines, "line")}, ${duration(item.seconds)} of air time.`;
    }),
  );
}
