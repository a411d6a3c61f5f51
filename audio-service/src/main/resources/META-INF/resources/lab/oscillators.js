import { find, make, part } from "../shared/dom.js";
import { penOf } from "../signal/canvas.js";
import { INK, Plot, RIBBON } from "./plot.js";

/** In the order of the trial. The dashes tell them apart without colour. */
const PENS = [
  { colour: RIBBON, dash: [] },
  { colour: "#1f5a8a", dash: [8, 4] },
  { colour: INK, dash: [] },
  { colour: "#2b6a3c", dash: [2, 3] },
  { colour: "#7a4a00", dash: [10, 3, 2, 3] },
];
const METHODS = new Map([
  ["table", "looks each sample up; the station uses it"],
  ["phasor", "turns a complex number"],
  ["goertzel", "lets a filter ring"],
  ["coupled", "has two integrators feed each other"],
  ["math-sin", "calls the library's sine"],
]);

/** @param {import("./types.js").Trial} trial */
export function showOscillators({ hz, seconds, oscillators }) {
  const level = (/** @type {number} */ error) => 20 * Math.log10(Math.max(error, 1e-14));
  const pen = (/** @type {number} */ index) => PENS[index % PENS.length] ?? { colour: INK, dash: [] };
  new Plot(find("drift", HTMLCanvasElement)).show(
    {
      x: { from: 0, to: Math.log10(seconds.at(-1) ?? 10), step: 1, label: (power) => `${10 ** power} s` },
      y: { from: -260, to: -60, step: 40, label: (db) => `${db} dB` },
      curves: oscillators.map(({ errors }, index) => ({
        points: errors.map((error, i) => [Math.log10(seconds[i] ?? 1), level(error)]),
        ...pen(index),
      })),
    },
    `The error of each oscillator at ${hz} Hz, against the time that it has run. The table gives the figures.`,
  );
  const slowest = Math.max(...oscillators.map(({ nanosPerSample }) => nanosPerSample));
  part("oscillators").replaceChildren(
    ...oscillators.map(({ name, nanosPerSample, errors }, index) =>
      make(
        "tr",
        {},
        make("td", {}, swatch(pen(index)), make("b", {}, name), " ", make("span", { className: "note" }, METHODS.get(name) ?? "")),
        make("td", {}, `${Math.round(level(errors.at(-1) ?? 0))}\u00a0dB`),
        make("td", {}, `${nanosPerSample.toFixed(1)}\u00a0ns`, make("progress", { value: nanosPerSample, max: slowest, ariaHidden: "true" })),
      ),
    ),
  );
}

/** @param {{colour: string, dash: number[]}} pen */
function swatch({ colour, dash }) {
  const canvas = make("canvas", { className: "swatch", width: 28, height: 2, ariaHidden: "true" });
  const pen = Object.assign(penOf(canvas), { strokeStyle: colour, lineWidth: 4 });
  pen.setLineDash(dash);
  pen.stroke(new Path2D("M0 1h28"));
  return canvas;
}
