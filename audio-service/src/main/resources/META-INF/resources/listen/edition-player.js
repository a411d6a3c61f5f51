import { json, reason, Refusal } from "../shared/http.js";
import { arrived } from "../signal/timing.js";
import { EditionSound } from "./edition-sound.js";

/** @import { Channel, Edition, Timing } from "./types.js" */

const RETRY_MILLIS = 4000;

/** Plays a channel's editions, one after another, and outlasts the station's absences. */
export class EditionPlayer {
  /** @type {{edition: Edition, timing: Timing, sound: EditionSound} | null} */
  loaded = null;
  /** The browser wants a press of a button before it plays. */
  blocked = false;
  problem = "";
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
    on("timeupdate", changed);
    on("ended", () => this.load());
    on("error", () => this.#recover("The audio broke off.", this.loaded?.edition.self, audio.currentTime));
    // A headset or a lock screen can start and stop the audio too.
    on("play", () => this.#want(true));
    on("pause", () => audio.ended || audio.error || !audio.paused || this.#want(false));
    this.load();
  }

  get playing() {
    return this.#wanted;
  }

  get seconds() {
    return this.loaded ? this.#audio.currentTime : 0;
  }

  /** What has been printed by now. */
  get text() {
    const timing = this.loaded?.timing;
    return timing ? timing.text.slice(0, arrived(timing.millis, this.seconds * 1000)) : "";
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
    this.#audio.currentTime = Math.max(0, Math.min(seconds, this.loaded.edition.seconds));
    this.#changed();
  }

  close() {
    this.#closed.abort();
    this.#attempt++;
    clearTimeout(this.#retry);
    this.#audio.removeAttribute("src");
    this.#audio.load();
  }

  /** Loads an edition, by default the latest, and plays it if the listener was listening. */
  async load(url = this.#latestUrl, seconds = 0) {
    const attempt = ++this.#attempt;
    clearTimeout(this.#retry);
    try {
      /** @type {Edition} */
      const edition = await json(url);
      /** @type {Timing} */
      const timing = await json(edition.timingUrl);
      if (attempt !== this.#attempt) return;
      this.loaded = { edition, timing, sound: new EditionSound(edition) };
      this.problem = "";
      this.#audio.src = edition.url;
      this.#audio.currentTime = seconds;
      if (this.#wanted) this.play();
      this.#changed();
    } catch (failure) {
      if (attempt !== this.#attempt) return;
      // There has been no news yet, or this edition has been removed.
      if (failure instanceof Refusal && failure.status === 404) this.#recover("");
      else this.#recover(reason(failure), url, seconds);
    }
  }

  /** @param {string} problem */
  #recover(problem, url = this.#latestUrl, seconds = 0) {
    this.problem = problem && `${problem} Trying again.`;
    clearTimeout(this.#retry);
    this.#retry = setTimeout(() => this.load(url, seconds), RETRY_MILLIS);
    this.#changed();
  }

  /** @param {boolean} playing */
  #want(playing) {
    this.#wanted = playing;
    if (playing) this.blocked = false;
    this.#changed();
  }
}
