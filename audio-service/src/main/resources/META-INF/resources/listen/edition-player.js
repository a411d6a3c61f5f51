import { json, reason, Refusal } from "../shared/http.js";
import { EditionSound } from "./edition-sound.js";
import { lineStart, printed, storyAt } from "./stories.js";

/** @import { Channel, Edition, Story, Timing } from "./types.js" */

const RETRY_MILLIS = 4000;
const WATCH_MILLIS = 2000;
/** The browser tells the position about this often, so a jump is made this much early. */
const STEP_SECONDS = 0.25;

/** @param {unknown} failure */
const isGone = (failure) => failure instanceof Refusal && failure.status === 404;

/**
 * Plays a channel's editions, one after another, and outlasts the station's absences. It passes over stories that have
 * been withdrawn or replaced, and leaves an edition for a moment to play the breaking news of a later one.
 */
export class EditionPlayer {
  /** @type {{edition: Edition, timing: Timing, sound: EditionSound} | null} */
  loaded = null;
  /** The browser wants a press of a button before it plays. */
  blocked = false;
  problem = "";
  /**
   * The story that has broken in, and the place to go back to.
   * @type {{story: Story, back: {url: string, seconds: number}} | null}
   */
  interlude = null;
  /** @type {Edition | null} */
  #latest = null;
  /** @type {Set<string>} the articles that are no news to this listener */
  #known = new Set();
  #loading = false;
  #watcher = 0;
  #audio;
  #changed;
  #latestUrl;
  #wanted = false;
  #attempt = 0;
  #retry = 0;
  #closed = new AbortController();

  /**
   * @param {HTMLAudioElement} audio
   * @param {Channel} channel
   * @param {() => void} changed
   */
  constructor(audio, channel, changed) {
    this.#audio = audio;
    this.#changed = changed;
    this.#latestUrl = `${channel.links.editions}/latest`;
    /** @type {(event: string, handle: () => void) => void} */
    const on = (event, handle) => audio.addEventListener(event, handle, { signal: this.#closed.signal });
    on("timeupdate", () => this.#steer());
    on("ended", () => this.#loading || (this.interlude ? this.#steer() : this.load()));
    on("error", () => this.#recover("The audio broke off.", this.loaded?.edition.self, audio.currentTime, this.interlude));
    // A headset or a lock screen can start and stop the audio too.
    on("play", () => this.#want(true));
    on("pause", () => audio.ended || audio.error || !audio.paused || this.#want(false));
    this.load();
    this.#watchIn(WATCH_MILLIS);
  }

  get playing() {
    return this.#wanted;
  }

  get seconds() {
    return this.loaded ? this.#audio.currentTime : 0;
  }

  /** What has been printed by now. */
  get text() {
    if (!this.loaded) return "";
    const stories = this.loaded.edition.contents ?? [];
    const only = this.interlude?.story.articleId;
    return printed(stories, this.loaded.timing, this.seconds, ({ articleId, ended }) => !ended && (only ?? articleId) === articleId);
  }

  /** @param {number} volume */
  setVolume(volume) {
    this.#audio.volume = volume;
  }

  play() {
    this.#want(true);
    if (!this.loaded) return;
    this.#audio.play().catch((failure) => {
      if (failure instanceof DOMException && failure.name === "NotAllowedError") {
        this.blocked = true;
        this.#want(false);
      }
    });
  }

  pause() {
    this.#audio.pause();
    this.#want(false);
  }

  /** @param {number} seconds */
  seek(seconds) {
    if (!this.loaded) return;
    this.interlude = null;
    this.#audio.currentTime = Math.max(0, Math.min(seconds, this.loaded.edition.seconds));
    this.#changed();
  }

  close() {
    this.#closed.abort();
    this.#attempt++;
    clearTimeout(this.#retry);
    clearTimeout(this.#watcher);
    this.#audio.removeAttribute("src");
    this.#audio.load();
  }

  /**
   * Loads an edition, by default the latest, and plays it if the listener was listening.
   * @param {EditionPlayer["interlude"]} interlude
   */
  async load(url = this.#latestUrl, seconds = 0, interlude = null) {
    const attempt = ++this.#attempt;
    // What goes on playing meanwhile may be the next story, or one that has been withdrawn.
    this.#loading = this.#audio.muted = true;
    clearTimeout(this.#retry);
    try {
      /** @type {Edition} */
      const edition = await json(url);
      /** @type {Timing} */
      const timing = await json(edition.timingUrl);
      if (attempt !== this.#attempt) return;
      this.loaded = { edition, timing, sound: new EditionSound(edition) };
      this.interlude = interlude;
      this.#loading = this.#audio.muted = false;
      if (url === this.#latestUrl) {
        this.#latest = edition;
        this.#known = new Set(edition.contents?.map(({ articleId }) => articleId));
      }
      this.problem = "";
      this.#audio.src = edition.url;
      this.#audio.currentTime = seconds;
      if (this.#wanted) this.play();
      this.#changed();
    } catch (failure) {
      if (attempt !== this.#attempt) return;
      // There has been no news yet, or this edition has been removed.
      if (!isGone(failure)) this.#recover(reason(failure), url, seconds, interlude);
      else if (url === this.#latestUrl) this.#recover("");
      else this.load();
    }
  }

  /** Asks the station what has become of the stories in hand, and what the latest edition holds. */
  async #watch() {
    const attempt = this.#attempt;
    const edition = this.loaded?.edition;
    try {
      if (edition && this.#wanted && !this.#loading) {
        /** @type {Edition} */
        const latest = await json(this.#latestUrl);
        /** @type {Edition} */
        const own = latest.name === edition.name ? latest : await json(edition.self);
        if (attempt === this.#attempt) {
          this.#latest = latest;
          edition.contents = own.contents ?? [];
          this.#steer();
        }
      }
    } catch (failure) {
      // Nothing can be known of an edition that is no longer kept. The player reports any other trouble.
      if (isGone(failure) && attempt === this.#attempt) this.load();
    }
    this.#watchIn(WATCH_MILLIS);
  }

  /** @param {number} millis */
  #watchIn(millis) {
    clearTimeout(this.#watcher);
    if (!this.#closed.signal.aborted) this.#watcher = setTimeout(() => this.#watch(), millis);
  }

  /** A flash breaks in at once, and an update when a story ends. */
  #steer() {
    this.#changed();
    if (!this.loaded || this.#loading || !this.#wanted) return;
    const { edition, timing } = this.loaded;
    const stories = edition.contents ?? [];
    const soon = this.seconds + STEP_SECONDS;
    const story = storyAt(stories, soon);
    if (this.interlude) {
      const { story: shown, back } = this.interlude;
      const over = soon >= shown.start + shown.seconds || story?.ended;
      if (over && !this.#breakIn(back, true)) this.load(back.url, back.seconds);
      return;
    }
    const between = !story || story.ended !== undefined || this.seconds < story.start + STEP_SECONDS;
    if (this.#breakIn({ url: edition.self, seconds: lineStart(timing, soon) }, between)) return;
    if (story?.ended) this.#audio.currentTime = story.start + story.seconds;
  }

  /**
   * @param {{url: string, seconds: number}} back
   * @param {boolean} between whether no story is being printed
   */
  #breakIn(back, between) {
    const story = this.#latest?.contents?.find(
      ({ articleId, priority, update, rerun, ended }) =>
        !this.#known.has(articleId) && !rerun && !ended && (priority === "flash" || (update && between)),
    );
    if (!story || !this.#latest) return false;
    this.#known.add(story.articleId);
    this.load(this.#latest.self, story.start, { story, back });
    return true;
  }

  /**
   * @param {string} problem
   * @param {EditionPlayer["interlude"]} interlude
   */
  #recover(problem, url = this.#latestUrl, seconds = 0, interlude = null) {
    this.problem = problem && `${problem} Trying again.`;
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.load(url, seconds, interlude), RETRY_MILLIS);
    this.#changed();
  }

  /** @param {boolean} playing */
  #want(playing) {
    if (playing && !this.#wanted) this.#watchIn(0);
    this.#wanted = playing;
    if (playing) this.blocked = false;
    this.#changed();
  }
}
