/**
 * The replies of the transmitter service, as docs/reference/transmitter-api.md describes them.
 *
 * @typedef {object} State
 * @property {string} id
 * @property {string} channel
 * @property {string} keyer
 * @property {string} state
 * @property {boolean} keyed
 * @property {boolean} stopped
 * @property {boolean} enabled
 * @property {boolean} portUp
 * @property {string} [problem]
 * @property {boolean} mayBeKeyed
 * @property {number} queued
 * @property {number} queuedSeconds
 * @property {number} [freshestAgeSeconds]
 * @property {number} [stalestAgeSeconds]
 * @property {Item} [current]
 * @property {{name: string, start: string}} [next]
 * @property {{to: string, name?: string, notBefore?: string}} [call]
 * @property {number} keyDownSeconds
 * @property {number} dutyCycle
 * @property {number} [identificationDueSeconds]
 * @property {number} bytesSent
 * @property {number} bytesReceived
 * @property {number} watchdogTrips
 * @property {import("../shared/words.js").Settings} format
 * @property {boolean} formatChosen
 * @property {Record<string, unknown>} settings
 * @property {{reason: string, until?: string}} [quiet]
 * @property {number} storiesToday
 * @property {string} [telnet]
 * @property {number} telnetClients
 */

/** @typedef {{id: string, kind: string, title: string, priority: string, seconds: number, lines: number, linesSent: number, ageSeconds?: number}} Item */

/**
 * @typedef {object} Entry
 * @property {number} line
 * @property {string} name
 * @property {string} kind
 * @property {string} [start]
 * @property {number} seconds
 * @property {string} status
 * @property {string} [problem]
 * @property {number} [baud]
 */

/**
 * @typedef {object} LogRow
 * @property {number} sequence
 * @property {string} kind
 * @property {string} outcome
 * @property {string} title
 * @property {string} [planned]
 * @property {string} [started]
 * @property {string} ended
 * @property {number} [seconds]
 * @property {number} [lateSeconds]
 * @property {string} [reason]
 */

/**
 * What every part of the console works with.
 * @typedef {object} ConsoleContext
 * @property {string} id of the transmitter
 * @property {string} api the start of its routes
 * @property {import("../shared/operator.js").Operator} operator
 * @property {(instant: string | number) => string} when writes a time in the station's zone
 */


export {};
