import { find, make, onSubmit, part, say } from "../shared/dom.js";
import { reason } from "../shared/http.js";
import { attempt, report } from "../shared/operator.js";
import { count } from "../shared/words.js";
import { airTime, chosenPage, Proof } from "./proof.js";
import { StoryList } from "./story-list.js";

/** @import { Newsroom, Preview } from "./types.js" */

/** From a pasted address, by way of a preview, to a new source. */
export class FeedAdding {
  #room;
  #address = find("address", HTMLInputElement);
  #feed = find("feed", HTMLSelectElement);
  #id = find("source-id", HTMLInputElement);
  #fullText = find("full-text", HTMLInputElement);
  #fallback = make("p", { className: "note" });
  #proof = new Proof("feed-proof", this.#fallback, () => this.#describe());
  #list = new StoryList(part("feed-stories"), this.#proof.element, (key) => this.#read(Number(key)));
  /** @type {Preview | undefined} */
  #preview;
  #pasted = "";
  #asked = 0;

  /** @param {Newsroom} room */
  constructor(room) {
    this.#room = room;
    onSubmit(find("find", HTMLFormElement), () => {
      this.#close();
      this.#pasted = this.#address.value;
      this.#look(undefined);
    });
    this.#feed.onchange = () => this.#look(this.#feed.value);
    this.#fullText.onchange = () => this.#look(this.#preview?.url);
    onSubmit(find("add", HTMLFormElement), () => attempt("add-report", () => this.#add()));
    part("close-preview").onclick = () => {
      this.#close();
      this.#address.focus();
    };
    part("copy").onclick = () =>
      attempt("add-report", async () => {
        getSelection()?.selectAllChildren(part("lines"));
        // Only a page on this machine or on HTTPS has a clipboard.
        const copied = await navigator.clipboard?.writeText(part("lines").textContent).then(() => true, () => false);
        return copied ? "Copied. Paste the lines into station.yaml." : "The lines are selected. Copy them with the keyboard.";
      });
  }

  #close() {
    this.#asked++;
    this.#preview = undefined;
    this.#fullText.checked = false;
    part("preview").hidden = true;
    report("find-report", "");
  }

  /** @param {string | undefined} feed one that the site at the pasted address has offered */
  async #look(feed) {
    const asked = ++this.#asked;
    const reportId = feed ? "add-report" : "find-report";
    report(reportId, "Fetching…");
    part("by-hand").hidden = find("add-source", HTMLButtonElement).disabled = true;
    try {
      const reply = await this.#room.operator.send("POST", "/api/sources/preview", { url: this.#pasted, feed, fullText: this.#fullText.checked });
      /** @type {Preview} */
      const preview = await reply.json();
      if (asked !== this.#asked) return;
      report(reportId, "");
      if (!feed) this.#offerChoices(preview);
      this.#show(preview);
    } catch (failure) {
      if (asked !== this.#asked) return;
      report(reportId, reason(failure), true);
      this.#feed.value = this.#preview?.url ?? "";
    }
    find("add-source", HTMLButtonElement).disabled = this.#preview?.known !== undefined;
  }

  /** @param {Preview} preview */
  #offerChoices({ url, name, feeds }) {
    const offered = feeds.some((feed) => feed.url === url) ? feeds : [{ url, title: name }, ...feeds];
    this.#feed.replaceChildren(...offered.map((feed) => make("option", { value: feed.url, selected: feed.url === url }, feed.title || feed.url)));
    part("feed-field").hidden = offered.length < 2;
    const { channels } = this.#room.station;
    const open = channels.some(({ sources }) => sources.length === 0);
    // A channel that lists no sources carries them all, so there is nothing to choose for it.
    part("carrier-boxes").replaceChildren(
      ...channels.map(({ id, sources }, index) => {
        const all = sources.length === 0;
        const box = make("input", { type: "checkbox", value: id, disabled: all, checked: all || (!open && index === 0) });
        return make("label", { className: "check" }, box, all ? `${id} (carries all)` : id);
      }),
    );
    part("carriers").hidden = channels.every(({ sources }) => sources.length === 0);
  }

  /** @param {Preview} preview */
  #show(preview) {
    if (preview.url !== this.#preview?.url) this.#id.value = preview.id;
    this.#preview = preview;
    part("preview").hidden = false;
    say(part("feed-name"), preview.name);
    say(part("feed-address"), preview.url.replace(/\/\/[^/]*@/, "//"));
    report("add-report", preview.known === undefined ? "" : `The source ${preview.known} reads this feed already.`);
    this.#describe();
    this.#list.open(preview.stories.length > 0 ? "0" : undefined);
  }

  #describe() {
    if (!this.#preview) return;
    const { listed, fresh, stories } = this.#preview;
    const sent = stories.filter(({ tooOld }) => !tooOld).flatMap(({ pages }) => chosenPage(pages) ?? []);
    const total = (fresh * sent.reduce((sum, page) => sum + page.seconds, 0)) / sent.length;
    const taking = sent[0] ? `, taking about ${count(Math.ceil(total / 60), "minute")} on ${sent[0].channel}` : "";
    const atOnce = fresh > 0 ? `, of which ${fresh} would be sent at once${taking}.` : ". None is fresh, so nothing would be sent until there is a new one.";
    const shown = listed > stories.length ? ` These are the newest ${stories.length}.` : "";
    say(part("feed-yield"), stories.length > 0 ? `It lists ${count(listed, "story", "stories")}${atOnce}${shown}` : "It is a feed, but has no story at the moment.");
    this.#list.show(
      stories.map((story, index) => ({
        key: String(index),
        title: story.title || "(No headline)",
        url: story.url,
        stamps: story.tooOld ? ["too old to send"] : [],
        facts: [story.published ? this.#room.when(story.published) : "No date", `${airTime(chosenPage(story.pages)?.seconds ?? 0)} on the air`],
        ended: story.tooOld,
      })),
    );
  }

  /** @param {number} index */
  #read(index) {
    const story = this.#preview?.stories[index];
    this.#proof.show(story?.pages ?? []);
    say(this.#fallback, story?.fallback ? `This is only the feed's text: ${story.fallback}.` : "");
  }

  async #add() {
    part("by-hand").hidden = true;
    const channels = [...part("carrier-boxes").querySelectorAll("input")].filter((box) => box.checked).map((box) => box.value);
    const source = { id: this.#id.value, url: this.#preview?.url, fullText: this.#fullText.checked, channels };
    const reply = await this.#room.operator.send("POST", "/api/sources", source);
    /** @type {{id: string, added: boolean, advice?: string, lines: string}} */
    const { id, added, advice, lines } = await reply.json();
    if (!added) {
      say(part("lines"), lines);
      part("by-hand").hidden = false;
      return reason(advice).replace(/^Station\.yaml/, "station.yaml");
    }
    this.#close();
    this.#address.value = "";
    this.#address.focus();
    report("find-report", `${id} has been added to station.yaml, and is being read.`);
    await this.#room.refresh();
    return "";
  }
}
