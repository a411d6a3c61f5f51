import { engrave, filledIn, find, onSubmit, part, say } from "../shared/dom.js";
import { count, describe, duration } from "../shared/words.js";
import { attempt } from "../shared/operator.js";

/** @import { ConsoleContext, State } from "./types.js" */

const STATES = new Map([
  ["idle", "Idle"],
  ["calling", "Calling"],
  ["sending", "Sending"],
  ["identifying", "Giving the call sign"],
  ["terminal", "An operator is typing"],
  ["menu", "The keyboard menu is in use"],
  ["resting", "Resting"],
  ["disabled", "Disabled"],
  ["fault", "Fault"],
  ["stopped", "Emergency stop"],
]);
const WAKES = new Map([
  ["flash", "A flash does not wait."],
  ["bulletin", "News of bulletin or flash priority does not wait."],
  ["urgent", "Urgent news does not wait."],
  ["routine", "With wake-for: routine, no news waits."],
  ["off", "Even a flash waits."],
]);
const LINE_KEYS = ["mode", "baud", "stop", "alphabet"];

/** A transmitter's state and switches. */
export class StatusPanel {
  #context;
  #form = find("format", HTMLFormElement);
  #enabled = true;
  #shownFormat = "";

  /** @param {ConsoleContext} context */
  constructor(context) {
    this.#context = context;
    const { api, operator } = context;
    /** @type {(reportId: string, done: string, method: string, route: string, body?: object) => Promise<void>} */
    const change = (reportId, done, method, route, body) =>
      attempt(reportId, async () => {
        this.show(await (await operator.send(method, `${api}/${route}`, body)).json());
        return done;
      });
    part("release").onclick = () => change("stop-report", "", "POST", "release");
    part("enable").onclick = () => change("switch-report", "", "POST", this.#enabled ? "disable" : "enable");
    part("identify").onclick = () => change("switch-report", "The call sign goes out at the next line end.", "POST", "identify");
    part("reset-format").onclick = () => change("format-report", "Back to the channel's mode and speed.", "DELETE", "format");
    onSubmit(this.#form, () => change("format-report", "In force from the next line.", "PUT", "format", filledIn(this.#form)));
    // Another mode has other defaults, which empty fields ask for.
    const mode = find("mode", HTMLSelectElement);
    mode.onchange = () => this.#fillForm({ mode: mode.value, alphabet: mode.value === "sitor-b" ? "ita2" : "us" });
  }

  /** @param {State} state */
  show(state) {
    const { current, next, format } = state;
    this.#enabled = state.enabled;
    part("sign").className = state.keyed || state.mayBeKeyed ? "sign lit" : "sign";
    const printer = state.settings.machine === "printer";
    const [on, off] = printer ? ["Printing", "At rest"] : ["On air", "Off air"];
    say(part("sign"), state.mayBeKeyed ? "May be keyed" : state.keyed ? on : off);
    const quiet = `Quiet${state.quiet?.until ? ` until ${this.#context.when(state.quiet.until)}` : ""}`;
    say(part("state"), `${state.id}: ${state.state === "idle" && state.quiet ? quiet : (STATES.get(state.state) ?? state.state)}`);
    say(part("why-quiet"), whyQuiet(state, this.#context.when));
    say(part("fault"), state.problem ?? "");
    say(part("enable"), state.enabled ? "Disable" : "Enable");
    part("stopped").hidden = !state.stopped;
    part("reset-format").hidden = !state.formatChosen;
    part("enabled-lamp").classList.toggle("lit", state.enabled);
    say(part("enabled-lamp"), state.enabled ? "Enabled" : "Disabled");
    part("port-lamp").classList.toggle("lit", state.portUp);
    say(part("port-lamp"), state.portUp ? "Port up" : "Port down");
    say(part("now"), current?.title ?? "Nothing is going out");
    say(part("left"), current ? `${current.linesSent} of ${count(current.lines, "line")} sent, ${duration(current.seconds)} left` : "");
    engrave(part("meters"), meters(state, printer));
    say(part("next"), next ? `Next in the schedule: ${next.name}, ${this.#context.when(next.start)}.` : nothingNext(state));
    this.#showCall(state);
    this.#showSettings(state);
    if (JSON.stringify(format) === this.#shownFormat) return;
    this.#shownFormat = JSON.stringify(format);
    this.#form.hidden = format.baud === undefined;
    this.#fillForm(format);
  }

  /** A light that is not being kept up to date must not look as if it were. */
  showUnknown() {
    part("sign").className = "sign unknown";
    say(part("sign"), "No contact");
    say(part("state"), `${this.#context.id}: state unknown; the radio may be keyed`);
  }

  /** @param {State} state */
  #showCall({ call, keyed }) {
    part("call").hidden = !call;
    if (!call) return;
    const round = call.notBefore && !keyed ? ` Routine news waits until ${this.#context.when(call.notBefore)}.` : "";
    say(part("call"), `On i-Telex at ${call.to}${call.name ? ` (${call.name})` : ""}.${round}`);
  }

  /** @param {Record<string, unknown>} format */
  #fillForm(format) {
    for (const key of LINE_KEYS) Object.assign(this.#form.elements.namedItem(key) ?? {}, { value: format[key] ?? "" });
    find("alphabet", HTMLSelectElement).disabled = format.mode !== "rtty" && format.mode !== "sitor-b";
    find("stop-bits", HTMLInputElement).disabled = format.mode === "sitor-b";
  }

  /** @param {State} state */
  #showSettings(state) {
    engrave(part("port-settings"), flatten({ channel: state.channel, keyer: state.keyer, ...state.settings }));
    engrave(part("line-settings"), describe(state.format));
    engrave(part("counters"), [
      ["Sent", count(state.bytesSent, "code")],
      ["Received", count(state.bytesReceived, "code")],
      ["Watchdog", count(state.watchdogTrips, "trip")],
      ["Telnet", state.telnet ?? "off"],
      ["Watching", count(state.telnetClients, "client")],
    ]);
  }
}

/**
 * @param {State} state
 * @param {boolean} printer
 * @returns {[string, string][]}
 */
function meters({ settings, storiesToday, keyDownSeconds, dutyCycle, identificationDueSeconds }, printer) {
  const limit = settings["daily-limit"];
  /** @type {[string, string][]} */
  const stories = [["Stories today", typeof limit === "number" ? `${storiesToday} of ${limit}` : String(storiesToday)]];
  if (printer) return stories;
  return [
    ["Key down", duration(keyDownSeconds)],
    ["Duty cycle", `${Math.round(dutyCycle)} %`],
    ["Next ID", identificationDueSeconds === undefined ? "not due" : duration(identificationDueSeconds)],
    ...(typeof limit === "number" ? stories : []),
  ];
}

/**
 * @param {State} state
 * @param {ConsoleContext["when"]} when
 */
function whyQuiet({ quiet, settings }, when) {
  if (!quiet) return "";
  const reason = {
    hours: `It is outside the hours (${settings.hours}).`,
    "daily-limit": "The daily limit has been reached.",
    spreading: "The daily limit is spread over the hours.",
  }[quiet.reason];
  const next = quiet.until ? ` The next story may start ${when(quiet.until)}.` : "";
  return `${reason ?? ""}${next} ${WAKES.get(String(settings["wake-for"])) ?? ""}`;
}

/** @param {State} state */
function nothingNext({ settings, queued, current }) {
  const waits = settings.news === "slots" && queued > 0 && !current;
  return `Nothing is scheduled in the next 24 hours.${waits ? " News waits for a $NEWS slot." : ""}`;
}

/**
 * @param {object} settings
 * @returns {[string, string][]}
 */
function flatten(settings, prefix = "") {
  return Object.entries(settings).flatMap(([key, value]) =>
    typeof value === "object" && value !== null ? flatten(value, `${prefix}${key} `) : [[prefix + key, String(value)]],
  );
}
