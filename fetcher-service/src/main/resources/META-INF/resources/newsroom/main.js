import { part, say } from "../shared/dom.js";
import { insist, json, keep, reason } from "../shared/http.js";
import { Operator } from "../shared/operator.js";
import { timeWriter } from "../shared/words.js";
import { FeedAdding } from "./adding.js";
import { SourceList } from "./sources.js";
import { RecentStories } from "./stories.js";

/** @import { Newsroom, Source, Station } from "./types.js" */

const REFRESH_MILLIS = 3000;

/**
 * Writes the time alone for today, and the year only where it is another.
 * @param {string} zone
 */
function briefTimeWriter(zone) {
  const time = timeWriter(zone, { hour: "2-digit", minute: "2-digit" });
  const day = timeWriter(zone, { day: "numeric", month: "short", year: "numeric" });
  return (/** @type {string} */ instant) => {
    if (Number.isNaN(Date.parse(instant))) return instant;
    const [then, today] = [day(instant), day(Date.now())];
    return then === today ? time(instant) : `${then.replace(today.slice(-5), "")} ${time(instant)}`;
  };
}

const operator = new Operator();
/** @type {Station} */
const station = await insist("/api/station", part("fault"));
/** @type {Newsroom} */
const room = { operator, station, when: briefTimeWriter(station.timezone), refresh };
const sources = new SourceList(room);
const stories = new RecentStories(room);
new FeedAdding(room);

async function showSources() {
  try {
    /** @type {[Station, Source[]]} */
    const [now, listed] = await Promise.all([json("/api/station"), json("/api/sources")]);
    if (now.timezone !== room.station.timezone) room.when = briefTimeWriter(now.timezone);
    room.station = now;
    document.title = `${now.callsign} newsroom`;
    say(part("callsign"), now.callsign);
    say(part("zone"), `Times are in ${now.timezone}.`);
    sources.show(listed);
    stories.offer(listed.map(({ id }) => id));
    say(part("fault"), "");
  } catch (failure) {
    part("health").className = "lamp caps lit";
    say(part("health"), "No contact");
    say(part("fault"), `${reason(failure)} What follows may be out of date.`);
  }
}

async function refresh() {
  await Promise.all([showSources(), stories.refresh()]);
}

keep(refresh, REFRESH_MILLIS);
