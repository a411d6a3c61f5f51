/**
 * Audio that a display can look into.
 * @typedef {object} Sound
 * @property {number} rate
 * @property {(first: number, count: number) => Float32Array} read those samples; silence where it has none
 */

/** The station's WAV files and streams are mono PCM behind a header of this size. */
export const HEADER_BYTES = 44;

/**
 * @param {Uint8Array} pcm
 * @param {number} bits
 */
export function samplesOf(pcm, bits) {
  const view = new DataView(pcm.buffer, pcm.byteOffset, pcm.byteLength);
  const samples = new Float32Array(Math.floor((pcm.length * 8) / bits));
  for (let i = 0; i < samples.length; i++) {
    samples[i] = bits === 8 ? (view.getUint8(i) - 128) / 128 : view.getInt16(2 * i, true) / 32768;
  }
  return samples;
}

/**
 * A stretch of sound, put together from the blocks that overlap it.
 * @param {Iterable<{first: number, samples: Float32Array}>} blocks
 * @param {number} first
 * @param {number} count
 */
export function gather(blocks, first, count) {
  const stretch = new Float32Array(count);
  for (const block of blocks) {
    const from = Math.max(first, block.first);
    const to = Math.min(first + count, block.first + block.samples.length);
    if (from < to) stretch.set(block.samples.subarray(from - block.first, to - block.first), from - first);
  }
  return stretch;
}

/**
 * The power at each frequency, by Goertzel's method under a Hann window. A steady tone at full scale gives 1.
 * @param {Float32Array} samples
 * @param {number} rate
 * @param {number[]} frequencies
 */
export function powers(samples, rate, frequencies) {
  const length = samples.length;
  const windowed = samples.map((sample, i) => (2 * sample * (1 - Math.cos((2 * Math.PI * (i + 0.5)) / length))) / length);
  return frequencies.map((hz) => {
    const coefficient = 2 * Math.cos((2 * Math.PI * hz) / rate);
    let last = 0;
    let before = 0;
    for (let i = 0; i < length; i++) {
      const next = (windowed[i] ?? 0) + coefficient * last - before;
      before = last;
      last = next;
    }
    return last * last + before * before - coefficient * last * before;
  });
}

/** @param {number} power */
export const decibels = (power) => 10 * Math.log10(Math.max(power, 1e-14));
