import { json, pause, reason, request } from "../shared/http.js";
import { tones } from "../shared/words.js";
import { gather, HEADER_BYTES, samplesOf } from "../signal/sound.js";
import { TerminalUnit } from "./terminal-unit.js";

/** @import { Channel } from "./types.js" */

const RETRY_MILLIS = 3000;
const SILENT_MILLIS = 15_000;
/** Sound that has not started by then is taken as blocked. */
const BLOCKED_MILLIS = 1500;
/** Firefox takes seconds to open the sound device, but it tells whether the page may play. */
const ALLOWED_MILLIS = 20_000;
/** Sound in hand after a gap, against the next delay of the network. */
const CUSHION_SECONDS = 0.4;
/** With more than this in hand it is no longer live, so it connects afresh. */
const BEHIND_SECONDS = 30;
const KEPT_SECONDS = 6;

/** Plays a channel's live stream, and copies its text from the same samples. */
export class LivePlayer {
  blocked = false;
  problem = "";
  #channel;
  #changed;
  #volume = 1;
  /** @type {{context: AudioContext, gain: GainNode, stop: AbortController} | null} */
  #output = null;
  /** Places are sample numbers on the clock of the output. @type {{first: number, samples: Float32Array}[]} */
  #blocks = [];
  /** @type {{at: number, text: string}[]} */
  #unprinted = [];
  #next = 0;

  /**
   * @param {Channel} channel
   * @param {() => void} changed
   */
  constructor(channel, changed) {
    this.#channel = channel;
    this.#changed = changed;
    this.rate = channel.settings.rate;
  }

  get playing() {
    return this.#output !== null;
  }

  get seconds() {
    return this.#output?.context.currentTime ?? 0;
  }

  /**
   * @param {number} first
   * @param {number} count
   */
  read(first, count) {
    return gather(this.#blocks, first, count);
  }

  /** The text that has been heard since the last call. */
  takeText() {
    const now = this.seconds * this.rate;
    const due = this.#unprinted.findIndex(({ at }) => at > now);
    return this.#unprinted.splice(0, due < 0 ? Infinity : due).map(({ text }) => text).join("");
  }

  /** @param {number} volume */
  setVolume(volume) {
    this.#volume = volume;
    if (this.#output) this.#output.gain.gain.value = volume;
  }

  play() {
    if (this.#output) return;
    // At the stream's own rate the blocks join without a click.
    const context = new AudioContext({ sampleRate: this.rate });
    const output = { context, gain: new GainNode(context, { gain: this.#volume }), stop: new AbortController() };
    output.gain.connect(context.destination);
    [this.#output, this.blocked] = [output, false];
    const browser = /** @type {Navigator & {getAutoplayPolicy?: (kind: string) => string}} */ (navigator);
    setTimeout(() => {
      if (this.#output !== output || context.state === "running" || navigator.userActivation?.hasBeenActive) return;
      this.blocked = true;
      this.pause();
    }, browser.getAutoplayPolicy?.("audiocontext") === "allowed" ? ALLOWED_MILLIS : BLOCKED_MILLIS);
    this.#keepListening(output.stop.signal);
    this.#changed();
  }

  pause() {
    this.close();
    this.#changed();
  }

  close() {
    this.#output?.stop.abort();
    this.#output?.context.close();
    [this.#output, this.#blocks, this.#unprinted, this.#next, this.problem] = [null, [], [], 0, ""];
  }

  /** @param {AbortSignal} stopped */
  async #keepListening(stopped) {
    while (!stopped.aborted) {
      const problem = await this.#listen(stopped).then(() => "The stream broke off.", reason);
      if (stopped.aborted) return;
      if (this.problem === "") this.#unprinted.push({ at: this.#next, text: "\n" });
      this.problem = `${problem} Trying again.`;
      this.#changed();
      await pause(RETRY_MILLIS);
    }
  }

  /** @param {AbortSignal} stopped */
  async #listen(stopped) {
    const id = encodeURIComponent(this.#channel.id);
    /** @type {Channel} */
    const { settings, links } = await json(`/api/channels/${id}`);
    if (settings.rate !== this.rate) throw new Error("the channel has changed; load the page again");
    const unit = tones(settings) && new TerminalUnit(settings, await json(`/api/lab/channels/${id}/type`));
    const reader = (await request(links.liveWav, { signal: stopped, cache: "no-store" })).body?.getReader();
    let header = HEADER_BYTES;
    let odd = new Uint8Array();
    while (reader) {
      const silence = setTimeout(() => reader.cancel(), SILENT_MILLIS);
      const { value } = await reader.read().catch(() => ({ value: undefined }));
      clearTimeout(silence);
      if (!value || stopped.aborted) return;
      if (this.#next / this.rate > this.seconds + BEHIND_SECONDS) return reader.cancel();
      const pcm = new Uint8Array([...odd, ...value.subarray(header)]);
      header = Math.max(0, header - value.length);
      odd = pcm.slice(pcm.length - (pcm.length % (settings.bits / 8)));
      this.#queue(samplesOf(pcm, settings.bits), unit);
      this.problem = "";
      this.#changed();
    }
  }

  /**
   * @param {Float32Array<ArrayBuffer>} samples
   * @param {TerminalUnit | null} unit
   */
  #queue(samples, unit) {
    if (!this.#output || samples.length === 0) return;
    const now = Math.ceil(this.seconds * this.rate);
    const first = this.#next > now ? this.#next : now + Math.round(CUSHION_SECONDS * this.rate);
    const buffer = new AudioBuffer({ length: samples.length, sampleRate: this.rate });
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(this.#output.context, { buffer });
    source.connect(this.#output.gain);
    source.start(first / this.rate);
    this.#next = first + samples.length;
    this.#blocks = this.#blocks.filter((block) => block.first + block.samples.length > now - KEPT_SECONDS * this.rate);
    this.#blocks.push({ first, samples });
    samples.forEach((sample, i) => {
      const text = unit?.take(sample);
      if (text) this.#unprinted.push({ at: first + i, text });
    });
  }
}
