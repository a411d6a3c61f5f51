import { blank } from "../signal/canvas.js";

/** How long the phosphor glows. */
const GLOW_SECONDS = 0.33;
const TRACES = 72;
const POINTS = 28;

/**
 * A tuned circuit. It gives its output as a phasor, so that the beam can be drawn between samples.
 * @param {number} hz
 * @param {number} halfWidthHz
 * @param {number} rate
 */
function resonator(hz, halfWidthHz, rate) {
  const keep = Math.exp((-2 * Math.PI * halfWidthHz) / rate);
  const cos = keep * Math.cos((2 * Math.PI * hz) / rate);
  const sin = keep * Math.sin((2 * Math.PI * hz) / rate);
  return {
    re: 0,
    im: 0,
    /** @param {number} sample */
    take(sample) {
      const re = this.re * cos - this.im * sin + 2 * (1 - keep) * sample;
      this.im = this.re * sin + this.im * cos;
      this.re = re;
    },
  };
}

/**
 * The crossed ellipses of a terminal unit: the mark filter drives the beam across, and the space filter up and down.
 * @param {HTMLCanvasElement} canvas
 * @param {import("../signal/sound.js").Sound} sound
 * @param {number} seconds
 * @param {{mark: number, space: number}} tones
 */
export function drawScope(canvas, sound, seconds, tones) {
  const { pen, width, height } = blank(canvas);
  const halfWidth = Math.abs(tones.space - tones.mark) / 6;
  const across = resonator(tones.mark, halfWidth, sound.rate);
  const down = resonator(tones.space, halfWidth, sound.rate);
  const step = Math.round((GLOW_SECONDS * sound.rate) / TRACES);
  const settling = (step * TRACES) >> 3;
  const count = settling + step * TRACES;
  const samples = sound.read(Math.round(seconds * sound.rate) - count, count);
  const peak = samples.reduce((most, sample) => Math.max(most, sample), 0.02);
  const gain = (0.4 * width) / peak;
  Object.assign(pen, { globalCompositeOperation: "lighter", lineWidth: 1.4, lineCap: "round" });
  samples.forEach((sample, i) => {
    across.take(sample);
    down.take(sample);
    if (i < settling || i % step !== 0) return;
    // Between tones the beam is passing through, and leaves next to no glow.
    const settled = Math.max(Math.hypot(across.re, across.im), Math.hypot(down.re, down.im)) / peak;
    if (settled < 0.7) return;
    pen.strokeStyle = `rgb(70 235 130 / ${(0.18 + (0.2 * i) / count) * Math.min(1, settled) ** 10})`;
    pen.beginPath();
    for (let point = 0; point <= POINTS; point++) {
      const cos = gain * Math.cos((2 * Math.PI * point) / POINTS);
      const sin = gain * Math.sin((2 * Math.PI * point) / POINTS);
      pen.lineTo(width / 2 + across.re * cos - across.im * sin, height / 2 + down.re * cos - down.im * sin);
    }
    pen.stroke();
  });
}
