import { engrave, find, part } from "../shared/dom.js";
import { describe, tones } from "../shared/words.js";
import { stillness } from "../signal/canvas.js";
import { drawScope } from "./scope.js";
import { Waterfall } from "./waterfall.js";

const FRAME_SECONDS = 1 / 30;
const STILL_SECONDS = 3;
const LAMP_SECONDS = 0.6;

/** The tuning panel: scope, waterfall, lamps and the plate with the signal's settings. */
export class Tuning {
  #scope = find("scope", HTMLCanvasElement);
  #waterfall = new Waterfall(find("waterfall", HTMLCanvasElement));
  #tones = { mark: 2125, space: 2295 };
  #band = { low: 0, high: 0 };
  #drawnAt = NaN;

  /** @param {import("../shared/words.js").Settings} settings */
  tune(settings) {
    // Morse has one tone, and DTMF a low and a high group.
    const single = settings.tone === undefined ? { mark: 811, space: 1406 } : { mark: settings.tone, space: settings.tone + 170 };
    this.#tones = tones(settings) ?? single;
    const { mark, space } = this.#tones;
    const middle = settings.tone ?? (mark + space) / 2;
    const half = 1.5 * Math.abs(space - mark);
    this.#band = { low: Math.max(0, middle - half), high: Math.min(settings.rate / 2, middle + half) };
    part("band-low").textContent = `${Math.round(this.#band.low)}`;
    part("band-high").textContent = `${Math.round(this.#band.high)} Hz`;
    this.#waterfall.clear();
    this.#drawnAt = NaN;
    engrave(part("settings"), describe(settings));
  }

  /**
   * @param {import("../signal/sound.js").Sound} sound
   * @param {number} seconds
   * @param {boolean} playing
   */
  draw(sound, seconds, playing) {
    if (!playing) part("signal-lamp").classList.remove("lit");
    if (Math.abs(seconds - this.#drawnAt) < (stillness.matches ? STILL_SECONDS : FRAME_SECONDS)) return;
    this.#drawnAt = seconds;
    drawScope(this.#scope, sound, seconds, this.#tones);
    if (!stillness.matches) this.#waterfall.draw(sound, seconds, this.#band);
    // The lamp is slow, because one that followed the keying would flash too fast to be safe to look at.
    const length = Math.round(LAMP_SECONDS * sound.rate);
    const recent = sound.read(Math.round(seconds * sound.rate) - length, length);
    part("signal-lamp").classList.toggle("lit", playing && recent.some((sample) => sample > 0.005));
  }
}
