import { blank, stillness } from "../signal/canvas.js";
import { arrived } from "../signal/timing.js";

/** @import { Sign, Tape } from "./types.js" */
/** @typedef {{holes: number, label: string, start: number, end: number}} Row */

const PITCH = 20;
const LABELS = 34;
const HEAD = 0.3;
const NAMES = new Map([["\r", "CR"], ["\n", "LF"], [" ", "SP"], ["\u0007", "BELL"], ["\t", "TAB"]]);
const BAUDOT_NAMES = new Map([[0x00, "RUS"], [0x1b, "FIGS"], [0x1f, "LTRS"]]);

/**
 * What a sign is called: its character, or the name of what it does.
 * @param {Sign} sign
 */
export const nameOf = ({ code, prints }) => NAMES.get(prints) ?? (prints || (BAUDOT_NAMES.get(code) ?? "?"));

/**
 * Morse goes on Wheatstone's two-hole tape: a dot is a pair of holes in line, and a dash a pair on the slant.
 * @param {Sign} sign
 * @returns {Row[]}
 */
function punch(sign) {
  const { code, morse, start, end } = sign;
  if (morse !== undefined && start === end) return [];
  const rows = morse === undefined ? [code] : [...[...morse].flatMap((element) => (element === "." ? [3] : [1, 2])), 0];
  const each = (end - start) / rows.length;
  const label = morse === "" ? "" : nameOf(sign);
  return rows.map((holes, i) => ({ holes, label: i === 0 ? label : "", start: start + i * each, end: start + (i + 1) * each }));
}

/** Punched tape that runs through a reader as the signal plays. */
export class TapeReader {
  #canvas;
  #rows;
  #ends;
  #levels;
  #first = 0;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {Tape} tape
   */
  constructor(canvas, tape) {
    this.#canvas = canvas;
    this.#rows = tape.signs.flatMap(punch);
    this.#ends = this.#rows.map(({ end }) => end);
    this.#levels = tape.settings.mode === "cw" ? 2 : tape.dataBits;
    canvas.style.height = `${(this.#levels + 2) * PITCH + LABELS}px`;
  }

  /**
   * When the row at this distance from the left edge is sent.
   * @param {number} x
   */
  secondsAt(x) {
    return this.#rows[Math.round(this.#first + x / PITCH)]?.start;
  }

  /** @param {number} seconds */
  draw(seconds) {
    const { pen, width, height } = blank(this.#canvas);
    const index = arrived(this.#ends, seconds);
    const row = this.#rows[index];
    const place = index + (row && seconds > row.start ? (seconds - row.start) / (row.end - row.start) : 0);
    const visible = Math.floor(width / PITCH);
    // With reduced motion the tape lies still, a length at a time, and the reader steps along it.
    this.#first = stillness.matches ? index - (index % Math.max(1, visible - 1)) - 1 : Math.max(-1, place - 0.5 - HEAD * visible);
    const paper = height - LABELS;
    const feed = this.#levels === 2 ? 1 : this.#levels === 5 ? 2 : 3;
    /** @type {(x: number, track: number, radius: number) => void} */
    const hole = (x, track, radius) => {
      pen.moveTo(x + radius, (track + 1) * PITCH);
      pen.arc(x, (track + 1) * PITCH, radius, 0, 2 * Math.PI);
    };
    pen.fillStyle = "#e6d298";
    pen.fillRect(0, 0, width, paper);
    pen.fillStyle = "#a3231a55";
    if (row) pen.fillRect((index - this.#first - 0.5) * PITCH, 0, PITCH, paper);
    pen.beginPath();
    for (let i = Math.floor(this.#first); i <= this.#first + visible + 2; i++) {
      const x = (i - this.#first) * PITCH;
      const { holes = 0, label = "" } = this.#rows[i] ?? {};
      hole(x, feed, 0.17 * PITCH);
      for (let bit = 0; bit < this.#levels; bit++) {
        if ((holes >> bit) & 1) hole(x, bit < feed ? bit : bit + 1, 0.36 * PITCH);
      }
      this.#label(pen, label, x, paper, i === index);
    }
    pen.fillStyle = "#131715";
    pen.fill();
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {string} label
   * @param {number} x
   * @param {number} y
   * @param {boolean} current
   */
  #label(pen, label, x, y, current) {
    const upright = label.length === 1 || this.#levels === 2;
    pen.save();
    pen.translate(x, y + (upright ? 15 : 5));
    pen.rotate(upright ? 0 : Math.PI / 2);
    pen.font = upright ? '18px "Courier Prime", monospace' : "10px Jost, sans-serif";
    Object.assign(pen, { textAlign: upright ? "center" : "left", textBaseline: "middle" });
    pen.fillStyle = current ? "#ffc14d" : upright ? "#f1e9d4" : "#b4b5a4";
    pen.fillText(label, 0, 0);
    pen.restore();
  }
}
