import { blank } from "../signal/canvas.js";

/** @import { Sound } from "../signal/sound.js" */
/** @import { Tape } from "./types.js" */

/** Samples on either side from which a point between two samples is worked out. */
const TAPS = 12;
/** The share of the screen that comes before the character. */
const BEFORE = 0.07;
const SLOT_BITS = 7;

/**
 * The signal round a moment. In modes of two tones the keying of a whole character goes above it, with the stretch marked.
 * @param {HTMLCanvasElement} canvas
 * @param {Sound} sound
 * @param {Tape} tape
 * @param {{start: number, length: number, span: number}} view in seconds: the character, and the sweep
 */
export function drawWaveform(canvas, sound, tape, { start, length, span }) {
  const { pen, width, height } = blank(canvas);
  const baud = tape.settings.baud;
  // A start bit begins with a change of tone, which belongs in the middle of a short sweep.
  const from = start - (baud !== undefined && span < length ? span / 2 : span * BEFORE);
  const [middle, swing] = baud === undefined ? [0.5 * height, 0.45 * height] : [0.72 * height, 0.27 * height];
  if (baud !== undefined) {
    const whole = Math.max(span, length);
    const across = (/** @type {number} */ seconds) => ((seconds - start) / whole + BEFORE) * width;
    pen.fillStyle = "#86f7ae1f";
    pen.fill(new Path2D(`M${across(from)} 0H${across(from + span)}V${0.36 * height}L${width} ${0.46 * height}V${height}H0V${0.46 * height}L${across(from)} ${0.36 * height}z`));
    drawKeying(pen, tape, baud, across, { width, height });
  }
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
function drawKeying(pen, tape, baud, across, { width, height }) {
  const [mark, space] = [0.14 * height, 0.33 * height];
  const wide = across(1 / baud) - across(0) > 28;
  Object.assign(pen, { strokeStyle: "#ffc14d", fillStyle: "#ffc14d", lineWidth: 1.5, font: "11px Jost, sans-serif", textAlign: "center" });
  pen.beginPath();
  const bits = keyedBits(tape, baud, (start, end) => across(end) > 0 && across(start) < width);
  if (!tape.slots) pen.moveTo(-1, mark);
  for (const { start, end, high, name } of bits) {
    const [left, right] = [Math.max(-1, across(start)), across(end)];
    if (right < 0) continue;
    if (name === "START") pen.lineTo(left, mark);
    pen.lineTo(left, high ? mark : space);
    pen.lineTo(right, high ? mark : space);
    if (wide && left >= 0 && right <= width) pen.fillText(name, (left + right) / 2, mark - 8);
  }
  if (!tape.slots) pen.lineTo(2 * width, mark);
  pen.stroke();
}

/**
 * The bits of the characters that are in sight. In SITOR-B the slots take turns: a new character (DX), and a repeat (RX).
 * @param {Tape} tape
 * @param {number} baud
 * @param {(start: number, end: number) => boolean} inSight
 * @returns {{start: number, end: number, high: boolean, name: string}[]}
 */
function keyedBits({ signs, dataBits, slots }, baud, inSight) {
  const length = slots ? SLOT_BITS : dataBits + 2;
  const at = (/** @type {number} */ slot) => (signs[0]?.start ?? 0) + (slot * SLOT_BITS) / baud;
  const characters = slots
    ? slots.map((levels, slot) => ({ levels, start: at(slot), end: at(slot + 1), first: slot % 2 ? "RX" : "DX" }))
    : signs.map(({ code, start, end }) => ({ levels: (code << 1) | (2 << dataBits), start, end, first: "START" }));
  return characters
    .filter(({ start, end }) => inSight(start, end))
    .flatMap(({ levels, start, end, first }) =>
      Array.from({ length }, (_, bit) => ({
        start: start + bit / baud,
        end: bit === length - 1 ? end : start + (bit + 1) / baud,
        high: ((levels >> bit) & 1) === 1,
        name: bit === 0 ? first : slots ? String(bit + 1) : bit > dataBits ? "STOP" : String(bit),
      })),
    );
}
