import { engrave, make, part, say } from "../shared/dom.js";
import { pause } from "../shared/http.js";
import { attempt } from "../shared/operator.js";
import { count } from "../shared/words.js";
import { keepRows } from "./rows.js";

/** @import { Newsroom, Source } from "./types.js" */

const LOOK_MILLIS = 500;
const MOST_LOOKS = 10;
const LAMPS = { ok: "green lit", failing: "red lit", waiting: "lit", off: "" };
const STATES = { ok: "Working", failing: "Failing", waiting: "Not read yet", off: "Off while the station is offline" };

/** Each source's health and yield. */
export class SourceList {
  #room;
  /** @type {Source[]} */
  #sources = [];
  /** @type {Map<string, {element: HTMLElement, lamp: HTMLElement, poll: HTMLElement, state: HTMLElement, error: HTMLElement, counts: HTMLElement, remark: HTMLElement}>} */
  #rows = new Map();

  /** @param {Newsroom} room */
  constructor(room) {
    this.#room = room;
  }

  /** @param {Source[]} sources */
  show(sources) {
    this.#sources = sources;
    keepRows(part("sources"), this.#rows, sources.map(({ id }) => id), (id) => this.#row(id));
    sources.forEach((source) => this.#fill(source));
    const failing = sources.filter(({ state }) => state === "failing").length;
    const working = sources.filter(({ state }) => state === "ok").length;
    part("health").className = `lamp caps ${failing > 0 ? LAMPS.failing : working > 0 ? LAMPS.ok : ""}`;
    const all = count(sources.length, "source");
    say(part("health"), failing > 0 ? `${failing} of ${all} failing` : sources.length > 0 ? `${working} of ${all} working` : "No sources");
    say(part("sources-note"), sources.length > 0 ? "The counts start again with the station, and when a source is changed." : "There are none yet. Add a feed to get news.");
  }

  /** @param {string} id */
  #row(id) {
    const parts = {
      lamp: make("h3", {}, id),
      poll: make("button", { type: "button", className: "quiet", ariaLabel: `Poll now: ${id}`, onclick: () => this.#poll(id) }, "Poll now"),
      state: make("p", { className: "note" }),
      error: make("p", { className: "problem" }),
      counts: make("dl", { className: "plate" }),
      remark: make("p", { className: "note" }),
    };
    const element = make("li", {}, ...Object.values(parts), make("p", { className: "note", id: `polled-${id}`, role: "status" }));
    element.dataset.source = id;
    return { element, ...parts };
  }

  /** @param {Source} source */
  #fill(source) {
    const row = this.#rows.get(source.id);
    if (!row) return;
    const { when, station } = this.#room;
    const off = source.state === "off";
    row.lamp.className = `lamp ${LAMPS[source.state]}`;
    row.poll.hidden = row.counts.hidden = off;
    const times = [source.lastSuccess && `read ${when(source.lastSuccess)}`, source.nextPoll && `next ${when(source.nextPoll)}`];
    say(row.state, [STATES[source.state], source.type, ...times].flatMap((fact) => (fact ? fact.replace(/ (?=\d|[A-Z])/g, "\u00A0") : [])).join(" · "));
    say(row.error, source.state === "failing" ? (source.lastError ?? "") : "");
    const figure = (/** @type {number} */ value) => value.toLocaleString("en");
    engrave(row.counts, [["Stories", figure(source.published)], ["Filtered", figure(source.filtered)], ["Polls", figure(source.polls)], ["Failed", figure(source.failures)]]);
    const carried = station.channels.some(({ sources }) => sources.length === 0 || sources.includes(source.id));
    const remarks = [
      !carried && "No channel carries it, so nothing of it is printed.",
      source.fullTextFallbacks > 0 && `No full text for ${count(source.fullTextFallbacks, "story", "stories")}: ${source.lastFallbackReason}.`,
    ];
    say(row.remark, remarks.filter(Boolean).join(" "));
  }

  /** @param {string} id */
  #poll(id) {
    const now = () => this.#sources.find((source) => source.id === id);
    attempt(`polled-${id}`, async () => {
      await this.#room.refresh();
      const before = now();
      await this.#room.operator.send("POST", `/api/sources/${id}/poll`);
      say(part(`polled-${id}`), "Polling…");
      for (let looks = 0; looks < MOST_LOOKS; looks++) {
        await pause(LOOK_MILLIS);
        await this.#room.refresh();
        const after = now();
        if (!before || !after || after.polls === before.polls) continue;
        const polled = `Polled ${this.#room.when(new Date().toISOString())}`;
        const news = after.published - before.published;
        return after.state === "failing" ? `${polled}, and it failed.` : `${polled}: ${news > 0 ? count(news, "new story", "new stories") : "nothing new"}.`;
      }
      return "The poll is under way, or waits for a pause that the server has asked for.";
    });
  }
}
