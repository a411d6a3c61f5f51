import { find, make, offerKeys, part, remembered, say } from "../shared/dom.js";
import { insist, json, keep } from "../shared/http.js";
import { attempt, Operator, report } from "../shared/operator.js";
import { Roll } from "../shared/roll.js";
import { count, duration, timeWriter, tones } from "../shared/words.js";
import { animation } from "../signal/canvas.js";
import { listContents, listDownloads, markStory } from "./contents.js";
import { EditionPlayer } from "./edition-player.js";
import { LivePlayer } from "./live-player.js";
import { Tuning } from "./tuning.js";

/** @import { Channel, Edition } from "./types.js" */

const SHELF_MILLIS = 30_000;
const SEEK_KEYS = new Map([["ArrowLeft", -5], ["ArrowDown", -5], ["ArrowRight", 5], ["ArrowUp", 5]]);

const position = find("position", HTMLInputElement);
const volume = find("volume", HTMLInputElement);
const shelf = find("edition", HTMLSelectElement);
const savedVolume = remembered("localStorage", "ryry.volume");
const address = new URLSearchParams(location.search);
const roll = new Roll(part("roll"));
const tuning = new Tuning();
const operator = new Operator();

/** @type {{callsign: string, timezone: string}} */
const station = await insist("/api/station", part("problem"));
/** @type {[Channel, ...Channel[]]} */
const channels = await insist("/api/channels", part("problem"));
const when = timeWriter(station.timezone, { day: "numeric", month: "short", hour: "2-digit", minute: "2-digit", timeZoneName: "short" });

let channel = channels.find(({ id }) => id === address.get("channel")) ?? channels[0];
let live = address.has("live");
/** @type {EditionPlayer | LivePlayer | undefined} */
let player;
/** @type {Edition | undefined} */
let shownEdition;
let shownStory = -1;
let shownEnded = 0;
let chosenByHand = false;
const refresh = animation(draw, () => player?.playing ?? false);

function tuneIn() {
  const playing = player?.playing;
  player?.close();
  player = live ? new LivePlayer(channel, refresh) : new EditionPlayer(find("audio", HTMLAudioElement), channel, refresh);
  player.setVolume(volume.valueAsNumber ** 2);
  for (const id of ["position", "clock", "edition-field", "cutting"]) part(id).hidden = live;
  report("cut-report", "");
  showEdition(undefined);
  if (playing) player.play();
  refresh();
}

/** @param {Edition | undefined} edition */
function showEdition(edition) {
  [shownEdition, shownStory] = [edition, -1];
  const settings = edition?.settings ?? channel.settings;
  roll.clear();
  roll.setWidth(settings.width);
  tuning.tune(settings);
  position.max = String(Math.floor(edition?.seconds ?? 0));
  position.disabled = !edition;
  const stories = edition && `${count(edition.articles, "story", "stories")} in ${duration(edition.seconds)}`;
  const heading = edition ? `Edition ${edition.number}, ${when(edition.cut)}\n${stories}` : live ? "Live wire" : "Standing by";
  say(part("letterhead"), `RYRYRYRYRY DE ${station.callsign}\n${heading}`.toUpperCase());
  const between = channel.liveBetween === "silence" ? "is silent" : "repeats recent ones";
  say(part("contents-note"), edition ? "" : live ? `The live wire sends each story as it comes, and ${between} in between.` : "There has been no news yet.");
  listContents(edition?.contents ?? [], playFrom);
  listDownloads(channel, edition);
  stockShelf();
}

async function stockShelf() {
  if (live) return;
  const asked = channel;
  /** @type {Edition[] | null} */
  const editions = await json(channel.links.editions).catch(() => null);
  if (!editions || asked !== channel) return;
  const kept = shownEdition && !editions.some(({ name }) => name === shownEdition?.name) ? [...editions, shownEdition] : editions;
  if (kept.map(({ self }) => self).join() !== [...shelf.options].map(({ value }) => value).join()) {
    shelf.replaceChildren(...kept.map(({ self, number, cut }) => make("option", { value: self }, `No. ${number}, ${when(cut)}`)));
  }
  shelf.value = shownEdition?.self ?? "";
  shelf.disabled = kept.length === 0;
  const untouched = player?.seconds === 0 && !player.playing && !chosenByHand;
  if (untouched && player instanceof EditionPlayer && shownEdition && shownEdition.name !== kept[0]?.name) player.load();
}

/** An edition that is playing goes on, and the new one follows it. */
async function cutEdition() {
  const asked = channel;
  const reply = await operator.send("POST", asked.links.editions);
  /** @type {Edition} */
  const edition = await reply.json();
  if (reply.status !== 201) return `There is no fresh news since edition ${edition.number}.`;
  if (asked === channel && player instanceof EditionPlayer && !player.playing) player.load();
  stockShelf();
  return `Edition ${edition.number} is cut: ${count(edition.articles, "story", "stories")} in ${duration(edition.seconds)}.`;
}

/** @param {number} seconds */
function playFrom(seconds) {
  if (player instanceof EditionPlayer) player.seek(seconds);
  player?.play();
  part("roll").scrollIntoView({ block: "nearest" });
}

function draw() {
  if (!player) return;
  if (player instanceof EditionPlayer) drawEdition(player);
  else drawLive(player);
  say(part("play"), player.playing ? (live ? "Stop" : "Pause") : "Play");
  say(part("problem"), player.problem);
  part("motor-lamp").classList.toggle("lit", player.playing);
  part("blocked").hidden = !player.blocked;
}

/** @param {LivePlayer} stream */
function drawLive(stream) {
  roll.print(stream.takeText());
  tuning.draw(stream, stream.seconds, stream.playing);
  const heard = tones(channel.settings) ? "Live: printing what is on the wire" : "Live: this mode is for the ear, and is not printed";
  say(part("now"), stream.playing ? heard : "Press play to join the live wire");
}

/** @param {EditionPlayer} editions */
function drawEdition(editions) {
  const { loaded, seconds, playing } = editions;
  if (loaded?.edition !== shownEdition) showEdition(loaded?.edition);
  const stories = shownEdition?.contents ?? [];
  const ended = stories.filter((story) => story.ended).length;
  if (ended !== shownEnded) {
    [shownEnded, shownStory] = [ended, -1];
    listContents(stories, playFrom);
  }
  // The player rounds its position, so a story that was just chosen may seem a moment away.
  const story = stories.findLastIndex(({ start }) => start <= seconds + 0.01);
  if (story !== shownStory) markStory((shownStory = story));
  roll.show(editions.text);
  if (loaded) tuning.draw(loaded.sound, seconds, playing);
  const idle = playing ? "The line idles first, so that machines can start" : "Press play to start the machine";
  const breaking = editions.interlude?.story;
  const title = breaking ? `${breaking.priority === "flash" ? "Flash" : "Update"}: ${breaking.title}` : stories[story]?.title;
  say(part("now"), loaded ? (title ?? idle) : "Waiting for the first edition");
  const clock = `${duration(seconds)} / ${duration(shownEdition?.seconds ?? 0)}`;
  if (part("clock").textContent === clock) return;
  say(part("clock"), clock);
  position.valueAsNumber = Math.floor(seconds);
  position.ariaValueText = clock.replace("/", "of");
}

/** @param {() => void} change */
function choose(change) {
  change();
  history.replaceState(null, "", `?channel=${encodeURIComponent(channel.id)}${live ? "&live" : ""}`);
  tuneIn();
}

say(part("callsign"), station.callsign);
document.title = `${station.callsign} radioteletype news`;
offerKeys(part("channel"), channels.map(({ id }) => id), channel.id, (chosen) =>
  choose(() => (channel = channels.find(({ id }) => id === chosen) ?? channel)),
);
offerKeys(part("programme"), ["Edition", "Live"], live ? "Live" : "Edition", (chosen) => choose(() => (live = chosen === "Live")));
part("play").onclick = () => (player?.playing ? player.pause() : player?.play());
part("cut").onclick = () => attempt("cut-report", cutEdition);
part("unblock").onclick = () => {
  player?.play();
  part("play").focus();
};
position.oninput = () => player instanceof EditionPlayer && player.seek(position.valueAsNumber);
position.addEventListener("keydown", (event) => {
  const step = SEEK_KEYS.get(event.key);
  if (step === undefined || event.altKey || !(player instanceof EditionPlayer)) return;
  event.preventDefault();
  player.seek(player.seconds + step);
});
shelf.onchange = () => {
  chosenByHand = true;
  if (player instanceof EditionPlayer) player.load(shelf.value);
};
volume.value = savedVolume.get() || volume.value;
volume.oninput = () => {
  player?.setVolume(volume.valueAsNumber ** 2);
  savedVolume.set(volume.value);
};
keep(stockShelf, SHELF_MILLIS);
tuneIn();
if (address.has("play")) part("play").click();
