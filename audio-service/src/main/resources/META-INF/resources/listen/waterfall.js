import { penOf } from "../signal/canvas.js";
import { decibels, powers } from "../signal/sound.js";

const ROW_SECONDS = 0.02;
const WINDOW_SECONDS = 0.04;
const RANGE_DB = 44;

/** The spectrum round the two tones, newest at the top. */
export class Waterfall {
  #canvas;
  #row = 0;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
  }

  clear() {
    penOf(this.#canvas).clearRect(0, 0, this.#canvas.width, this.#canvas.height);
  }

  /**
   * Adds the rows since the last call.
   * @param {import("../signal/sound.js").Sound} sound
   * @param {number} seconds
   * @param {{low: number, high: number}} band
   */
  draw(sound, seconds, { low, high }) {
    const { width, height } = this.#canvas;
    const now = Math.floor(seconds / ROW_SECONDS);
    const rows = now < this.#row ? height : Math.min(now - this.#row, height);
    this.#row = now;
    if (rows === 0) return;
    const pen = penOf(this.#canvas);
    const image = pen.createImageData(width, rows);
    const frequencies = Array.from({ length: width }, (_, x) => low + ((high - low) * (x + 0.5)) / width);
    const length = Math.round(WINDOW_SECONDS * sound.rate);
    for (let y = 0; y < rows; y++) {
      const samples = sound.read(Math.round((now - y) * ROW_SECONDS * sound.rate) - length, length);
      powers(samples, sound.rate, frequencies).forEach((power, x) => {
        const glow = Math.max(0, 1 + decibels(power) / RANGE_DB);
        image.data.set([7 + 220 * glow ** 5, 22 + 260 * glow ** 2, 14 + 190 * glow ** 3, 255], 4 * (y * width + x));
      });
    }
    pen.drawImage(this.#canvas, 0, rows);
    pen.putImageData(image, 0, 0);
  }
}
