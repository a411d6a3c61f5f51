import { blank } from "../signal/canvas.js";

/** @import { Sound } from "../signal/sound.js" */
/** @import { Tape } from "./types.js" */

/** Samples on either side from which a point between two samples is worked out. */
const TAPS = 12;
const LEAST_BIT_PIXELS = 3;

/**
 * The signal from a moment on, and above it, in start-stop modes, the keying that makes it.
 * @param {HTMLCanvasElement} canvas
 * @param {Sound} sound
 * @param {Tape} tape
 * @param {number} from seconds
 * @param {number} span seconds
 */
export function drawWaveform(canvas, sound, tape, from, span) {
  const { pen, width, height } = blank(canvas);
  const baud = tape.settings.baud;
  const keyed = baud !== undefined && width / (span * baud) >= LEAST_BIT_PIXELS;
  const [middle, swing] = keyed ? [0.69 * height, 0.28 * height] : [0.5 * height, 0.45 * height];
  const count = span * sound.rate;
  const samples = sound.read(Math.round(from * sound.rate) - TAPS, Math.ceil(count) + 2 * TAPS);
  Object.assign(pen, { strokeStyle: "#86f7ae", fillStyle: "#86f7aeaa", lineWidth: 1.25, lineJoin: "round" });
  pen.beginPath();
  if (count <= 1.5 * width) {
    for (let x = 0; x <= width; x += 0.25) pen.lineTo(x, middle - swing * between(samples, TAPS + (x / width) * count));
    pen.stroke();
  } else {
    const each = count / width;
    for (let x = 0; x < width; x++) {
      const column = samples.subarray(TAPS + x * each, TAPS + x * each + Math.max(each, sound.rate / 400));
      const peak = column.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
      pen.rect(x, middle - swing * peak - 0.5, 1, 2 * swing * peak + 1);
    }
    pen.fill();
  }
  if (keyed) drawKeying(pen, tape, baud, (seconds) => ((seconds - from) / span) * width, { width, height });
}

/**
 * The wave between samples, as a sound card rebuilds it. Straight lines would show a pure tone as jagged.
 * @param {Float32Array} samples
 * @param {number} place
 */
function between(samples, place) {
  let sum = 0;
  for (let i = Math.floor(place) - TAPS + 1; i <= place + TAPS; i++) {
    const angle = Math.PI * (place - i) || 1e-9;
    sum += ((samples[i] ?? 0) * Math.sin(angle) * (1 + Math.cos(angle / TAPS))) / (2 * angle);
  }
  return sum;
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {Tape} tape
 * @param {number} baud
 * @param {(seconds: number) => number} across
 * @param {{width: number, height: number}} size
 */
function drawKeying(pen, { signs, dataBits }, baud, across, { width, height }) {
  const [mark, space] = [0.14 * height, 0.33 * height];
  const wide = across(1 / baud) - across(0) > 34;
  Object.assign(pen, { strokeStyle: "#ffc14d", fillStyle: "#ffc14d", font: "11px Jost, sans-serif", textAlign: "center" });
  pen.beginPath();
  pen.moveTo(-1, mark);
  for (const { code, start, end } of signs.filter((sign) => across(sign.end) > 0 && across(sign.start) < width)) {
    for (let bit = 0; bit <= dataBits + 1; bit++) {
      const stop = bit > dataBits;
      const high = stop || ((code << 1) >> bit) & 1;
      const left = Math.max(-1, across(start + bit / baud));
      const right = across(stop ? end : start + (bit + 1) / baud);
      if (right < 0) continue;
      if (bit === 0) pen.lineTo(left, mark);
      pen.lineTo(left, high ? mark : space);
      pen.lineTo(right, high ? mark : space);
      const name = bit === 0 ? "START" : stop ? "STOP" : String(bit);
      if (wide) pen.fillText(name, (left + Math.min(right, width)) / 2, mark - 8);
    }
  }
  pen.lineTo(1e6, mark);
  pen.stroke();
}
