import { filledIn, find, offerKeys, onSubmit, part, say } from "../shared/dom.js";
import { insist, json, reason, request } from "../shared/http.js";
import { Bench } from "./bench.js";
import { Decoder } from "./decoder.js";
import { showOscillators } from "./oscillators.js";

const MODES = new Map([
  ["rtty", "Radioteletype: five-bit Baudot code on two tones."],
  ["sitor-b", "Broadcasts with error correction, as NAVTEX uses: each character goes twice, as seven bits of which four are mark."],
  ["ascii", "Eight-bit ASCII on radioteletype tones, at the speed of a Model 33."],
  ["tdd", "The text telephone: Baudot code over a voice line."],
  ["bell103", "The American 300-baud modem, calling side."],
  ["v21", "The international 300-baud modem, low band."],
  ["cw", "Morse code. Write a prosign in angle brackets, such as <SK>."],
  ["dtmf", "Touch tones: 0 to 9, A to D, * and #. A comma is a pause."],
]);
const SAMPLE_NUMBER = "555 0123 *#";

const form = find("send", HTMLFormElement);
const text = find("text", HTMLTextAreaElement);
const controls = [...form.querySelectorAll("input[name], select[name]")].filter(
  (control) => control instanceof HTMLInputElement || control instanceof HTMLSelectElement,
);
/** @type {import("./types.js").LabModes} */
const lab = await insist("/api/lab/modes", part("send-problem"));
const bench = new Bench();
const decoder = new Decoder(lab);
/** @type {{wav: Blob, options: Record<string, string>} | null} */
let made = null;
let busy = false;

/**
 * Offers the options that the mode has. An empty field takes the default, which it shows.
 * @param {string} mode
 */
function chooseMode(mode) {
  /** @type {Record<string, unknown>} */
  const defaults = { preformatted: false, language: "", ...lab.modes.find((settings) => settings.mode === mode) };
  if (mode !== "rtty" && mode !== "sitor-b") delete defaults.alphabet;
  if (mode === "sitor-b") delete defaults.framing;
  for (const control of controls) {
    control.disabled = !(control.name in defaults);
    control.closest("label")?.toggleAttribute("hidden", control.disabled);
    if (control instanceof HTMLInputElement && control.type === "text" && control.name !== "farnsworth") {
      Object.assign(control, { value: "", placeholder: String(defaults[control.name] ?? "") });
    }
    if (control.name === "alphabet" && !control.disabled) control.value = String(defaults.alphabet);
  }
  say(part("mode-note"), MODES.get(mode) ?? "");
  if ([text.defaultValue, SAMPLE_NUMBER].includes(text.value)) text.value = mode === "dtmf" ? SAMPLE_NUMBER : text.defaultValue;
}

/** @param {boolean} aloud */
async function makeSignal(aloud) {
  if (busy) return;
  busy = true;
  const options = filledIn(form);
  const query = new URLSearchParams(options);
  const post = { method: "POST", body: text.value };
  say(part("send-problem"), "");
  for (const control of controls) control.ariaInvalid = null;
  try {
    /** @type {import("./types.js").Tape} */
    const tape = await json(`/api/lab/tape?${query}`, post);
    const wav = await (await request(`/api/lab/render?${query}`, post)).blob();
    await bench.load(tape, wav);
    made = { wav, options };
    if (aloud) {
      say(part("send-status"), `Made ${tape.seconds.toFixed(1)} seconds of ${tape.settings.mode}.`);
      part("bench").scrollIntoView({ block: "start" });
      part("play").focus({ preventScroll: true });
      bench.play();
    }
  } catch (failure) {
    say(part("send-status"), "");
    say(part("send-problem"), reason(failure));
    const wrong = controls.find(({ name }) => reason(failure).toLowerCase().startsWith(`${name}:`));
    wrong?.closest("details")?.setAttribute("open", "");
    wrong?.setAttribute("aria-invalid", "true");
    wrong?.focus();
  }
  busy = false;
}

text.maxLength = lab.textCharacters;
say(part("text-limits"), `Up to ${lab.textCharacters.toLocaleString("en")} characters, and ${lab.audioSeconds / 60} minutes of signal.`);
offerKeys(part("mode"), lab.modes.map(({ mode }) => mode), "rtty", chooseMode);
chooseMode("rtty");
onSubmit(form, () => makeSignal(true));
part("read-back").onclick = () => {
  if (!made) return;
  // The receiver is told only what it cannot hear, and finds the tones and the speed by itself.
  const told = Object.entries(made.options).filter(([name]) => ["mode", "alphabet", "shift-policy"].includes(name));
  part("receive").scrollIntoView({ block: "start" });
  decoder.decode(made.wav, Object.fromEntries(told));
};
json("/api/station").then((/** @type {{callsign: string}} */ { callsign }) => say(part("callsign"), callsign), reason);
await makeSignal(false);
showOscillators(await insist("/api/lab/oscillators", part("oscillator-problem")));
