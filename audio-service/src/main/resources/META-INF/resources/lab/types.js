/**
 * The replies of the lab's routes, as docs/reference/audio-api.md describes them.
 *
 * @typedef {object} LabModes
 * @property {(import("../shared/words.js").Settings & Record<string, unknown>)[]} modes
 * @property {number} textCharacters
 * @property {number} audioSeconds
 * @property {number} wavBytes
 */

/** @typedef {{code: number, prints: string, start: number, end: number, morse?: string}} Sign */

/**
 * @typedef {object} Tape
 * @property {import("../shared/words.js").Settings} settings
 * @property {string} page
 * @property {number} seconds
 * @property {number} bytes
 * @property {number} dataBits
 * @property {Sign[]} signs
 * @property {number[]} [slots]
 */

/**
 * @typedef {object} Copy
 * @property {string} text
 * @property {number} seconds
 * @property {boolean} complete
 * @property {{description: string, measured: {seconds: number, markHz: number, spaceHz: number, toneHz: number}}[]} signals
 * @property {{hz: number, db: number}[]} sweep
 */

/**
 * @typedef {object} Trial
 * @property {number} hz
 * @property {number[]} seconds
 * @property {{name: string, nanosPerSample: number, errors: number[]}[]} oscillators
 */

export {};
