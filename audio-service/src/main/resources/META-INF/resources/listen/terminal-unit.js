import { tones } from "../shared/words.js";
import { SitorFramer } from "./sitor-framer.js";

/**
 * What each code prints on a channel's machines. Only five-bit alphabets have figures, and only MTK-2 has Cyrillic.
 * @typedef {{dataBits: number, letters: string[], figures: string[], cyrillic?: string[], unshiftOnSpace: boolean, signals?: number[]}} TypeCase
 */

const [RUS, SPACE, FIGS, LTRS] = [0x00, 0x04, 0x1b, 0x1f];
/** Joined in the middle of a line, it prints only after this many good characters in a row, or an idle line. */
const SURE_AFTER = 8;

/**
 * The strength of one tone over the last bit.
 * @param {number} cycles in a sample
 * @param {number} length of a bit, in samples
 * @returns {(sample: number) => number}
 */
function detector(cycles, length) {
  const history = new Float64Array(2 * length);
  let [at, phase, re, im] = [0, 0, 0, 0];
  return (sample) => {
    phase = (phase + cycles) % 1;
    const x = sample * Math.cos(2 * Math.PI * phase);
    const y = sample * Math.sin(2 * Math.PI * phase);
    re += x - (history[at] ?? 0);
    im += y - (history[at + 1] ?? 0);
    history[at] = x;
    history[at + 1] = y;
    at = (at + 2) % history.length;
    return re * re + im * im;
  };
}

/** Reads the station's own noiseless stream, so that live text is in step with the sound by construction. */
export class TerminalUnit {
  #type;
  #bit;
  #mark;
  #space;
  #sitor;
  #marking = 0;
  /** Samples since the start bit was seen; negative between characters. */
  #elapsed = -1;
  #bitsRead = 0;
  #code = 0;
  #good = 0;
  #shift = LTRS;
  #returned = false;

  /**
   * @param {import("../shared/words.js").Settings} settings of a mode with two tones
   * @param {TypeCase} type
   */
  constructor(settings, type) {
    const { mark, space } = tones(settings) ?? { mark: 0, space: 0 };
    this.#type = type;
    this.#bit = settings.rate / (settings.baud ?? 1);
    this.#mark = detector(mark / settings.rate, Math.round(this.#bit));
    this.#space = detector(space / settings.rate, Math.round(this.#bit));
    this.#sitor = type.signals && new SitorFramer(type.signals, this.#bit);
  }

  /**
   * What one more sample prints, which is mostly nothing.
   * @param {number} sample
   */
  take(sample) {
    const mark = this.#mark(sample) >= this.#space(sample);
    if (this.#sitor) return this.#print(this.#sitor.take(mark));
    if (this.#elapsed < 0) {
      if (!mark && this.#marking > 0) [this.#elapsed, this.#bitsRead, this.#code] = [0, 0, 0];
      this.#marking = mark ? this.#marking + 1 : 0;
      if (this.#marking > (this.#type.dataBits + 2) * this.#bit) this.#good = SURE_AFTER;
      return "";
    }
    if (++this.#elapsed < (this.#bitsRead + 0.5) * this.#bit) return "";
    if (this.#bitsRead <= this.#type.dataBits) {
      this.#code |= Number(mark) << this.#bitsRead++;
      return "";
    }
    this.#elapsed = -1;
    const framed = mark && (this.#code & 1) === 0;
    this.#good = framed ? this.#good + 1 : 0;
    const printed = framed ? this.#print(this.#code >> 1) : "";
    return this.#good > SURE_AFTER ? printed : "";
  }

  /** @param {number} code */
  #print(code) {
    const { letters, figures, cyrillic = [], unshiftOnSpace } = this.#type;
    if (code === LTRS || (code === FIGS && figures.length > 0) || (code === RUS && cyrillic.length > 0)) this.#shift = code;
    if (code === SPACE && unshiftOnSpace && this.#shift === FIGS) this.#shift = LTRS;
    const printed = (this.#shift === FIGS ? figures : this.#shift === RUS ? cyrillic : letters)[code] ?? "";
    if (printed === "") return "";
    const overstrike = this.#returned && printed !== "\n";
    this.#returned = printed === "\r";
    return this.#returned ? "" : (overstrike ? "\r" : "") + printed;
  }
}
