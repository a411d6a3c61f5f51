import { make, part, say } from "../shared/dom.js";
import { insist, json, keep, reason } from "../shared/http.js";
import { Roll } from "../shared/roll.js";
import { timeWriter } from "../shared/words.js";
import { showKeyboard } from "./keyboard.js";
import { showLog } from "./log.js";
import { Operator, report } from "../shared/operator.js";
import { QueuePanel, takeBulletins } from "./queue.js";
import { ScheduleEditor } from "./schedule.js";
import { StatusPanel } from "./status-panel.js";
import { TextEditor } from "./texts.js";

/** @import { ConsoleContext, State } from "./types.js" */

const VIEWS = ["air", "schedule", "texts", "log"];
const STATE_MILLIS = 300;
const VIEW_MILLIS = 1500;
const CONTACT_MILLIS = 4000;

// The stop comes first, and waits for nothing: it must work even if the rest of the page cannot load.
const operator = new Operator();
part("stop").onclick = () =>
  operator.send("POST", "/api/stop").then(
    () => report("stop-report", ""),
    (failure) => report("stop-report", `The stop is NOT confirmed. ${reason(failure)}`, true),
  );

/** @type {{version: string, callsign: string, timezone: string, now: string}} */
const station = await insist("/api/station", part("fault"));
const clockError = Date.parse(station.now) - Date.now();
/** @type {State[]} */
const transmitters = await insist("/api/transmitters", part("fault"));
const wanted = new URLSearchParams(location.search).get("transmitter");
let state = transmitters.find(({ id }) => id === wanted) ?? transmitters[0];
const id = state?.id ?? "";
/** @type {Intl.DateTimeFormatOptions} */
const time = { hour: "2-digit", minute: "2-digit", second: "2-digit" };
const clock = timeWriter(station.timezone, { ...time, timeZoneName: "short" });
/** @type {ConsoleContext} */
const context = {
  id,
  api: `/api/transmitters/${encodeURIComponent(id)}`,
  operator,
  when: timeWriter(station.timezone, { ...time, day: "numeric", month: "short" }),
};
const roll = new Roll(part("roll"));
const statusPanel = new StatusPanel(context);
const queue = new QueuePanel(context);
const schedule = new ScheduleEditor(context);
const texts = new TextEditor(context);
/** @type {Map<string, HTMLAnchorElement>} */
let links = new Map();
let view = "air";
let printed = 0;

async function followState() {
  say(part("clock"), clock(Date.now() + clockError));
  try {
    /** @type {State[]} */
    const states = await json("/api/transmitters", { signal: AbortSignal.timeout(CONTACT_MILLIS) });
    listTransmitters(states);
    state = states.find((each) => each.id === id);
    if (!state) throw new Error("this transmitter is no longer on this service; load the page again");
    statusPanel.show(state);
    roll.setWidth(state.format.width);
    states.forEach(showLink);
    /** @type {{from: number, next: number, text: string}} */
    const { from, next, text } = await json(`${context.api}/text?after=${printed}`, { signal: AbortSignal.timeout(CONTACT_MILLIS) });
    if (from !== printed) roll.clear();
    roll.print(text);
    printed = next;
    if (view === "air") await showKeyboard(context, state);
  } catch (failure) {
    statusPanel.showUnknown();
    say(part("fault"), `${reason(failure)} The transmitter may still be on the air.`);
  }
}

/**
 * An edit of station.yaml may add one or take one away.
 * @param {State[]} states
 */
function listTransmitters(states) {
  if (states.map((each) => each.id).join() === [...links.keys()].join()) return;
  if (!id) location.reload();
  links = new Map(states.map((each) => [each.id, make("a", { ariaCurrent: each.id === id ? "true" : null })]));
  part("transmitters").replaceChildren(...links.values());
  part("transmitters").hidden = links.size < 2 && links.has(id);
  say(part("stop"), links.size > 1 ? "Emergency stop, all" : "Emergency stop");
  showView();
}

/** @param {State} other */
function showLink(other) {
  const link = links.get(other.id);
  if (!link) return;
  link.className = `lamp red caps${other.keyed ? " lit" : ""}`;
  say(link, `${other.id}: ${other.state}`);
}

async function followView() {
  try {
    if (view === "air" && state) await queue.show(state);
    if (view === "schedule") await schedule.refresh();
    if (view === "texts") await texts.refresh();
    if (view === "log") await showLog(context);
    say(part("view-problem"), "");
  } catch (failure) {
    say(part("view-problem"), `What follows may be out of date. ${reason(failure)}`);
  }
}

function showView() {
  view = VIEWS.find((name) => location.hash === `#${name}`) ?? "air";
  for (const name of VIEWS) {
    part(`${name}-view`).hidden = name !== view;
    part(`${name}-link`).ariaCurrent = name === view ? "page" : null;
  }
  for (const [each, link] of links) link.href = `?transmitter=${encodeURIComponent(each)}#${view}`;
  followView();
}

document.title = `${station.callsign} console: ${id}`;
say(part("callsign"), station.callsign);
say(part("version"), `ryry ${station.version}. Times are in ${station.timezone}.`);
Object.assign(part("csv"), { href: `/api/log.csv?transmitter=${encodeURIComponent(id)}`, download: `${id}-as-run.csv` });
listTransmitters(transmitters);
takeBulletins(context);
addEventListener("hashchange", showView);
showView();
keep(followState, STATE_MILLIS);
keep(followView, VIEW_MILLIS);
