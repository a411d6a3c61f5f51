/**
 * @typedef {{callsign: string, timezone: string, channels: {id: string, sources: string[]}[]}} Station
 * @typedef {{channel: string, width: number, text: string, seconds: number}} Page
 */

/**
 * @typedef {object} Source
 * @property {string} id
 * @property {string} type
 * @property {"waiting" | "ok" | "failing" | "off"} state
 * @property {string | null} lastSuccess
 * @property {string | null} lastError
 * @property {string | null} nextPoll
 * @property {number} polls
 * @property {number} failures
 * @property {number} listed
 * @property {number} filtered
 * @property {number} published
 * @property {number} fullTexts
 * @property {number} fullTextFallbacks
 * @property {string | null} lastFallbackReason
 */

/**
 * @typedef {object} Article
 * @property {string} id
 * @property {string} title
 * @property {string} body
 * @property {string} [source]
 * @property {string} [url]
 * @property {string} priority
 * @property {boolean} [cancellation]
 * @property {string} [expires]
 * @property {string} received
 * @property {"current" | "expired" | "replaced" | "withdrawn"} state
 */

/**
 * @typedef {object} Preview
 * @property {string} url
 * @property {string} name
 * @property {string} id
 * @property {string} [known]
 * @property {{url: string, title: string}[]} feeds
 * @property {number} listed
 * @property {number} fresh
 * @property {{title: string, url?: string, published?: string, tooOld: boolean, fallback?: string, pages: Page[]}[]} stories
 */

/**
 * What every part of the page needs.
 * @typedef {object} Newsroom
 * @property {import("../shared/operator.js").Operator} operator
 * @property {Station} station
 * @property {(instant: string) => string} when
 * @property {() => Promise<void>} refresh
 */

export {};
