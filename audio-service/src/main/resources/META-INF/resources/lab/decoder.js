import { filledIn, find, make, onSubmit, part, say } from "../shared/dom.js";
import { json, reason } from "../shared/http.js";
import { Roll } from "../shared/roll.js";
import { duration, size } from "../shared/words.js";
import { Plot, showLevels } from "./plot.js";

/** The receiving side of the lab. */
export class Decoder {
  #roll = new Roll(part("copy"));
  #sweep = new Plot(find("sweep", HTMLCanvasElement));
  #limits;
  #busy = false;

  /** @param {import("./types.js").LabModes} limits */
  constructor(limits) {
    this.#limits = limits;
    const form = find("receive", HTMLFormElement);
    say(part("upload-limits"), `Up to ${size(limits.wavBytes)} and ${limits.audioSeconds / 60} minutes. The station does not keep it.`);
    onSubmit(form, () => {
      const file = find("recording", HTMLInputElement).files?.[0];
      if (file) this.decode(file, filledIn(form));
    });
  }

  /**
   * @param {Blob} wav
   * @param {Record<string, string>} options
   */
  async decode(wav, options) {
    if (this.#busy) return;
    this.#busy = true;
    part("reception").hidden = true;
    say(part("receive-problem"), "");
    say(part("receive-status"), "Listening to the recording…");
    try {
      if (wav.size > this.#limits.wavBytes) {
        throw new Error(`the file has ${size(wav.size)}, and the limit is ${size(this.#limits.wavBytes)}`);
      }
      this.#show(await json(`/api/lab/decode?${new URLSearchParams(options)}`, { method: "POST", body: wav }));
    } catch (failure) {
      say(part("receive-status"), "");
      say(part("receive-problem"), reason(failure));
    }
    this.#busy = false;
  }

  /** @param {import("./types.js").Copy} copy */
  #show({ text, seconds, complete, signals, sweep }) {
    const hint = "No signal was found. Morse and touch tones need their mode chosen.";
    const read = complete ? `Read ${duration(seconds)} of sound.` : `Read only the first ${duration(seconds)}: the rest would take too long here.`;
    say(part("receive-status"), signals.length === 0 ? `${read} ${hint}` : read);
    part("found").replaceChildren(
      ...signals.map(({ description, measured }) => make("li", {}, `From ${duration(measured.seconds)}: ${description}`)),
    );
    part("reception").hidden = false;
    const longest = text.split(/[\r\n]/).reduce((most, line) => Math.max(most, line.length), 0);
    this.#roll.setWidth(Math.min(100, Math.max(69, longest)));
    this.#roll.show(text);
    const first = signals[0]?.measured;
    showLevels(this.#sweep, sweep, { mark: first?.markHz, space: first?.spaceHz, tone: first?.toneHz });
  }
}
