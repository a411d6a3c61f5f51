import { blank } from "../signal/canvas.js";

/**
 * @typedef {{from: number, to: number, step: number, label: (value: number) => string}} Axis
 * @typedef {{points: [number, number][], colour: string, dash?: number[], filled?: boolean}} Curve
 * @typedef {{x: Axis, y: Axis, curves: Curve[], flags?: {x: number, label: string}[]}} Figure
 */

export const INK = "#201c17";
export const RIBBON = "#a3231a";
const [LEFT, RIGHT, TOP, BOTTOM] = [58, 22, 22, 24];

/** A graph in ink on squared paper, drawn again whenever its size changes. */
export class Plot {
  #canvas;
  /** @type {Figure | null} */
  #figure = null;

  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.#canvas = canvas;
    new ResizeObserver(() => this.#draw()).observe(canvas);
    document.fonts.ready.then(() => this.#draw());
  }

  /**
   * @param {Figure} figure
   * @param {string} description for those who cannot see it
   */
  show(figure, description) {
    this.#figure = figure;
    this.#canvas.ariaLabel = description;
    this.#draw();
  }

  #draw() {
    if (!this.#figure) return;
    const { x, y, curves, flags = [] } = this.#figure;
    const { pen, width, height } = blank(this.#canvas);
    const floor = height - BOTTOM;
    const across = (/** @type {number} */ value) => LEFT + ((value - x.from) / (x.to - x.from)) * (width - LEFT - RIGHT);
    const down = (/** @type {number} */ value) => floor - Math.max(0, (value - y.from) / (y.to - y.from)) * (floor - TOP);
    /** @type {(points: [number, number][], colour: string, thickness: number, dash?: number[]) => void} */
    const trace = (points, colour, thickness, dash = []) => {
      Object.assign(pen, { strokeStyle: colour, lineWidth: thickness, lineJoin: "round" }).setLineDash(dash);
      pen.beginPath();
      for (const [a, b] of points) pen.lineTo(across(a), down(b));
      pen.stroke();
    };
    Object.assign(pen, { font: "12px Jost, sans-serif", fillStyle: "#62573f", textAlign: "center", textBaseline: "middle" });
    const every = Math.ceil(56 / Math.max(1, across(x.from + x.step) - LEFT));
    ticks(x).forEach((value, index) => {
      trace([[value, y.from], [value, y.to]], "#d9c998", 1);
      if (index % every === 0) pen.fillText(x.label(value), across(value), floor + 14);
    });
    pen.textAlign = "right";
    for (const value of ticks(y)) {
      trace([[x.from, value], [x.to, value]], "#d9c998", 1);
      pen.fillText(y.label(value), LEFT - 8, down(value));
    }
    flags.toSorted((a, b) => a.x - b.x).forEach((flag, index) => {
      trace([[flag.x, y.from], [flag.x, y.to]], RIBBON, 1, [3, 3]);
      Object.assign(pen, { fillStyle: RIBBON, textAlign: flags.length === 1 ? "center" : index === 0 ? "right" : "left" });
      pen.fillText(flag.label, across(flag.x), TOP - 10);
    });
    for (const { points, colour, dash, filled } of curves) {
      trace(points, colour, filled ? 1.25 : 2, dash);
      if (!filled) continue;
      pen.lineTo(across(points.at(-1)?.[0] ?? x.to), floor);
      pen.lineTo(across(points[0]?.[0] ?? x.from), floor);
      pen.fillStyle = `${colour}22`;
      pen.fill();
    }
  }
}

/** @param {Axis} axis */
const ticks = ({ from, to, step }) => Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, i) => from + i * step);

/**
 * Shows levels against frequency.
 * @param {Plot} plot
 * @param {{hz: number, db: number}[]} levels
 * @param {Record<string, number | undefined>} tones to flag, by name
 */
export function showLevels(plot, levels, tones) {
  const top = Math.ceil((levels.at(-1)?.hz ?? 4000) / 1000) * 1000;
  const peak = levels.reduce((best, level) => (level.db > best.db ? level : best), { hz: 0, db: -Infinity });
  plot.show(
    {
      x: { from: 0, to: top, step: top > 6000 ? 2000 : 500, label: (hz) => `${hz / 1000} kHz` },
      y: { from: -100, to: 0, step: 20, label: (db) => `${db} dB` },
      curves: [{ points: levels.map(({ hz, db }) => [hz, db]), colour: INK, filled: true }],
      flags: Object.entries(tones).flatMap(([name, hz]) => (hz ? [{ x: hz, label: `${name} ${hz}` }] : [])),
    },
    `Level against frequency. The strongest tone is at ${Math.round(peak.hz)} Hz, ${Math.round(peak.db)} dB.`,
  );
}
