import { find, make, onSubmit, part, say } from "../shared/dom.js";
import { json } from "../shared/http.js";
import { count, duration } from "../shared/words.js";
import { attempt } from "../shared/operator.js";
import { fillTable } from "./table.js";

/** @import { ConsoleContext, Item, State } from "./types.js" */

const SHOWN = 100;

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

/**
 * @param {ConsoleContext} context
 * @param {State} state
 */
export async function showQueue({ api, operator }, state) {
  /** @type {Item[]} */
  const items = await json(`${api}/queue?limit=${SHOWN}`);
  const ahead = (/** @type {number} */ index) => items.slice(0, index).reduce((sum, { seconds }) => sum + seconds, 0);
  const more = state.queued > items.length && items.length === SHOWN ? ` The first ${SHOWN} are shown.` : "";
  const total = `${count(state.queued, "item")}, ${duration(state.queuedSeconds)} of air time.${ages(state)}${more}`;
  say(part("queue-total"), items.length === 0 ? "Nothing is waiting." : total);
  part("queue-table").hidden = items.length === 0;
  fillTable(part("queue"), items, {
    key: ({ id }) => id,
    tone: ({ priority }) => (priority === "routine" ? "" : "flagged"),
    cells: ({ id, title, kind, priority, seconds, ageSeconds }, index) => [
      id === state.current?.id ? "now" : `+${duration(ahead(index))}`,
      title,
      priority === "routine" ? kind : priority,
      ageSeconds === undefined ? "" : age(ageSeconds).replaceAll(" ", "\u00a0"),
      duration(seconds),
    ],
    action: ({ id, title }) => {
      const remove = async () => {
        await operator.send("DELETE", `${api}/queue/${encodeURIComponent(id)}`);
        part("queue-table").focus();
        return `Removed: ${title}`;
      };
      const onclick = () => attempt("queue-report", remove);
      return make("button", { type: "button", className: "quiet", ariaLabel: `Remove ${title}`, onclick }, "Remove");
    },
  });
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
