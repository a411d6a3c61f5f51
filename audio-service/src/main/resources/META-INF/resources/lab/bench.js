import { engrave, find, make, part, remembered, say } from "../shared/dom.js";
import { Roll } from "../shared/roll.js";
import { describe, duration, size, tones } from "../shared/words.js";
import { animation, stillness } from "../signal/canvas.js";
import { decibels, gather, HEADER_BYTES, powers, samplesOf } from "../signal/sound.js";
import { arrived } from "../signal/timing.js";
import { Plot, showLevels } from "./plot.js";
import { nameOf, TapeReader } from "./tape.js";
import { drawWaveform } from "./waveform.js";

/** @import { Sound } from "../signal/sound.js" */
/** @import { Tape } from "./types.js" */

const SPECTRUM_POINTS = 400;
const SPECTRUM_BLOCKS = 32;
const USUAL_SWEEPS = new Map([["cw", "0"], ["dtmf", "0.04"]]);

/** A rendered signal under the instruments: player, tape, waveform and spectrum. */
export class Bench {
  #audio = find("audio", HTMLAudioElement);
  #position = find("position", HTMLInputElement);
  #span = find("span", HTMLSelectElement);
  #spectrum = new Plot(find("spectrum", HTMLCanvasElement));
  #roll = new Roll(part("page"));
  /** @type {{tape: Tape, sound: Sound, reader: TapeReader, ends: number[]} | null} */
  #signal = null;
  #refresh = animation(() => this.#draw(), () => !this.#audio.paused);

  constructor() {
    const volume = find("volume", HTMLInputElement);
    const saved = remembered("localStorage", "ryry.volume");
    volume.value = saved.get() || volume.value;
    this.#audio.volume = volume.valueAsNumber ** 2;
    volume.oninput = () => {
      this.#audio.volume = volume.valueAsNumber ** 2;
      saved.set(volume.value);
    };
    for (const event of ["play", "pause", "seeked", "emptied"]) this.#audio.addEventListener(event, this.#refresh);
    new ResizeObserver(this.#refresh).observe(part("waveform"));
    document.fonts.addEventListener("loadingdone", this.#refresh);
    this.#span.onchange = this.#refresh;
    this.#position.oninput = () => this.#seek(this.#signal?.tape.signs[this.#position.valueAsNumber]?.start);
    part("tape").onclick = ({ offsetX }) => this.#seek(this.#signal?.reader.secondsAt(offsetX));
    part("play").onclick = () => (this.#audio.paused ? this.play() : this.#audio.pause());
  }

  play() {
    this.#audio.play().catch(() => {
      // The Play button is still there.
    });
  }

  /**
   * @param {Tape} tape
   * @param {Blob} wav
   */
  async load(tape, wav) {
    const { settings, signs } = tape;
    const samples = samplesOf(new Uint8Array(await wav.arrayBuffer(), HEADER_BYTES), settings.bits);
    /** @type {Sound} */
    const sound = { rate: settings.rate, read: (first, count) => gather([{ first: 0, samples }], first, count) };
    const reader = new TapeReader(find("tape", HTMLCanvasElement), tape);
    if (settings.mode !== this.#signal?.tape.settings.mode) this.#span.value = USUAL_SWEEPS.get(settings.mode) ?? "0.01";
    this.#signal = { tape, sound, reader, ends: signs.map(({ end }) => end) };
    URL.revokeObjectURL(this.#audio.src);
    this.#audio.src = URL.createObjectURL(wav);
    Object.assign(part("download"), { href: this.#audio.src, download: `ryry-${settings.mode}.wav` });
    this.#position.max = String(Math.max(0, signs.length - 1));
    this.#roll.setWidth(settings.width);
    this.#roll.show(tape.page);
    engrave(part("settings"), [...describe(settings), ["Length", `${tape.seconds.toFixed(2)} s`], ["File", size(tape.bytes)]]);
    const bits = (/** @type {number} */ code) => [...code.toString(2).padStart(tape.dataBits, "0")].reverse().join("");
    part("codes").replaceChildren(...signs.map((sign) => make("li", {}, `${nameOf(sign)} ${sign.morse ?? bits(sign.code)}`)));
    part("bench").hidden = false;
    showLevels(this.#spectrum, spectrum(sound, tape), tones(settings) ?? { tone: settings.tone });
    this.#refresh();
  }

  /** @param {number | undefined} seconds */
  #seek(seconds) {
    // A little late, because the player rounds its position and would land in the sign before.
    if (seconds !== undefined) this.#audio.currentTime = seconds + 1e-4;
    this.#refresh();
  }

  #draw() {
    if (!this.#signal) return;
    const { tape, sound, reader, ends } = this.#signal;
    const seconds = this.#audio.currentTime;
    const index = Math.min(arrived(ends, seconds), ends.length - 1);
    const sign = tape.signs[index];
    reader.draw(seconds);
    // Like a triggered oscilloscope, it holds still on the start of the sign that is being sent.
    const length = 1.12 * (sign && sign.end > sign.start ? sign.end - sign.start : 0.1);
    const span = Number(this.#span.value) || length;
    if (this.#audio.paused || !stillness.matches) {
      drawWaveform(find("waveform", HTMLCanvasElement), sound, tape, { start: sign?.start ?? seconds, length, span });
    }
    say(part("span-shown"), span < 1 ? `${Math.round(span * 1000)} ms across` : `${span.toFixed(1)} s across`);
    say(part("play"), this.#audio.paused ? "Play" : "Pause");
    say(part("clock"), `${duration(seconds)} / ${duration(tape.seconds)}`);
    this.#position.valueAsNumber = Math.max(0, index);
    this.#position.ariaValueText = sign ? `${nameOf(sign)}, ${index + 1} of ${ends.length}` : "idle";
  }
}

/**
 * The mean level at each frequency, over blocks spread through the text.
 * @param {Sound} sound
 * @param {Tape} tape
 */
function spectrum(sound, { settings, signs, seconds }) {
  const highest = Math.max(...Object.values(tones(settings) ?? {}), settings.tone ?? 0);
  const step = (highest < 3800 ? 4000 : sound.rate / 2) / SPECTRUM_POINTS;
  const frequencies = Array.from({ length: SPECTRUM_POINTS - 1 }, (_, i) => (i + 1) * step);
  const length = Math.round(sound.rate / step);
  const first = (signs[0]?.start ?? 0) * sound.rate;
  const room = Math.max(0, (signs.at(-1)?.end ?? seconds) * sound.rate - first - length);
  const blocks = Array.from({ length: SPECTRUM_BLOCKS }, (_, i) =>
    powers(sound.read(Math.round(first + (room * i) / SPECTRUM_BLOCKS), length), sound.rate, frequencies),
  );
  return frequencies.map((hz, i) => ({ hz, db: decibels(blocks.reduce((sum, block) => sum + (block[i] ?? 0), 0) / SPECTRUM_BLOCKS) }));
}
