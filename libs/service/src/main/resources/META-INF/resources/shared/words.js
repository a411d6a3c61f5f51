/**
 * Page and signal options, under their command-line names.
 * @typedef {object} Settings
 * @property {string} mode
 * @property {string} alphabet
 * @property {number} width
 * @property {number} rate
 * @property {number} bits
 * @property {number} [baud]
 * @property {number} [mark]
 * @property {number} [shift]
 * @property {boolean} [reverse]
 * @property {number} [stop]
 * @property {number} [wpm]
 * @property {number} [farnsworth]
 * @property {number} [tone]
 */

/**
 * Such as 4:05 or 1:04:05.
 * @param {number} seconds
 */
export function duration(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  const two = (/** @type {number} */ value) => String(value % 60).padStart(2, "0");
  const minutes = Math.floor(whole / 60);
  return `${minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${two(minutes)}`}:${two(whole)}`;
}

/** @param {number} bytes */
export const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`);

/**
 * @param {number} number
 * @param {string} one
 * @param {string} many
 */
export const count = (number, one, many = `${one}s`) => `${number.toLocaleString("en")} ${number === 1 ? one : many}`;

/**
 * Writes instants in the station's time zone, or in UTC if the browser does not know that zone.
 * @param {string} zone
 * @param {Intl.DateTimeFormatOptions} parts
 * @returns {(instant: string | number) => string}
 */
export function timeWriter(zone, parts) {
  let format;
  try {
    format = new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: zone.replace(/^Z$/, "UTC") });
  } catch {
    format = new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: "UTC", timeZoneName: "short" });
  }
  return (instant) => format.format(new Date(instant));
}

/**
 * The mark and space tones as they are sent; null for Morse and DTMF.
 * @param {Settings} settings
 */
export function tones({ mode, mark, shift, reverse }) {
  if (mark === undefined || shift === undefined) return null;
  const other = mode === "bell103" || mode === "sitor-b" ? mark - shift : mark + shift;
  return reverse ? { mark: other, space: mark } : { mark, space: other };
}

/**
 * What a listener needs to set a receiver.
 * @param {Settings} settings
 * @returns {[string, string][]}
 */
export function describe(settings) {
  const pair = tones(settings);
  /** @type {[string, string | number | undefined, string][]} */
  const entries = [
    ["Mode", settings.mode.toUpperCase(), ""],
    ["Speed", settings.baud, " baud"],
    ["Speed", settings.wpm, " wpm"],
    ["Letters at", settings.farnsworth, " wpm"],
    ["Tone", settings.tone, " Hz"],
    ["Code", settings.alphabet.toUpperCase(), ""],
    ["Mark", pair?.mark, " Hz"],
    ["Space", pair?.space, " Hz"],
    ["Shift", settings.shift, " Hz"],
    ["Stop bits", settings.stop, ""],
    ["Columns", settings.width, ""],
    ["Audio", `${settings.rate / 1000} kHz, ${settings.bits}`, " bit"],
  ];
  return entries.filter(([, value]) => value !== undefined).map(([name, value, unit]) => [name, `${value}${unit}`]);
}
