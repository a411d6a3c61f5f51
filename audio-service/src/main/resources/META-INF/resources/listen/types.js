/**
 * The replies of the audio service, as docs/reference/audio-api.md describes them.
 *
 * @typedef {object} Channel
 * @property {string} id
 * @property {import("../shared/words.js").Settings} settings
 * @property {Edition} [latest]
 * @property {"reruns" | "silence"} liveBetween
 * @property {Record<"liveMp3" | "liveWav" | "playlist" | "podcast" | "editions", string>} links
 */

/**
 * @typedef {object} Edition
 * @property {string} name
 * @property {number} number
 * @property {string} cut
 * @property {number} seconds
 * @property {number} bytes
 * @property {number} articles
 * @property {import("../shared/words.js").Settings} settings
 * @property {string} url
 * @property {string} textUrl
 * @property {string} timingUrl
 * @property {string} self
 * @property {Story[]} [contents]
 */

/**
 * @typedef {object} Story
 * @property {string} articleId
 * @property {string} title
 * @property {string} [link]
 * @property {string} [source]
 * @property {string} [credit]
 * @property {string} [byline]
 * @property {string} priority
 * @property {number} start
 * @property {number} seconds
 * @property {number} textStart
 * @property {boolean} continued
 * @property {boolean} continues
 * @property {boolean} update
 * @property {boolean} rerun
 * @property {"withdrawn" | "replaced"} [ended]
 */

/** @typedef {{text: string, millis: number[]}} Timing */

export {};
