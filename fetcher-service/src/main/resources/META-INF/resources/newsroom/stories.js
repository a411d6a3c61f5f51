import { find, make, onSubmit, part, say } from "../shared/dom.js";
import { json, reason } from "../shared/http.js";
import { attempt, report } from "../shared/operator.js";
import { Proof } from "./proof.js";
import { StoryList } from "./story-list.js";

/** @import { Article, Newsroom, Page } from "./types.js" */

const FIRST = 20;
const MORE = 50;
const MOST = 2000;
const TYPING_MILLIS = 250;
const PRIORITIES = ["routine", "urgent", "bulletin", "flash"];

/** @param {Article} article */
const address = ({ id }) => `/api/articles/${encodeURIComponent(id)}`;

/** @param {Article} article */
const headline = ({ title, body }) => title.trim() || body.trim().slice(0, 100);

/** The recent stories, their search, and what can be done with one. */
export class RecentStories {
  #room;
  #words = find("words", HTMLInputElement);
  #from = find("from", HTMLSelectElement);
  #priority = find("priority", HTMLSelectElement);
  #proof = new Proof("proof", Object.assign(part("actions"), { hidden: false }));
  #list = new StoryList(part("stories"), this.#proof.element, () => this.#read());
  /** @type {Article[]} */
  #articles = [];
  /** @type {Set<string>} */
  #sources = new Set();
  #limit = FIRST;
  #asked = 0;
  #typing = 0;

  /** @param {Newsroom} room */
  constructor(room) {
    this.#room = room;
    this.#list.open(undefined);
    this.#words.oninput = () => {
      clearTimeout(this.#typing);
      this.#typing = setTimeout(() => this.#search(), TYPING_MILLIS);
    };
    this.#from.onchange = () => this.#search();
    onSubmit(find("search", HTMLFormElement), () => this.#search());
    part("more").onclick = () => {
      this.#limit = Math.min(this.#limit + MORE, MOST);
      this.refresh();
    };
    part("again").onclick = () => this.#act((article) => this.#sendAgain(article));
    part("withdraw").onclick = () => this.#act((article) => this.#withdraw(article));
    onSubmit(find("raising", HTMLFormElement), () => this.#act((article) => this.#raise(article)));
  }

  /** @param {string[]} ids of sources, to be offered in the filter */
  offer(ids) {
    for (const id of ids) {
      if (this.#sources.has(id)) continue;
      this.#sources.add(id);
      this.#from.append(make("option", { value: id }, id));
    }
  }

  async refresh() {
    const asked = ++this.#asked;
    const [q, source] = [this.#words.value.trim(), this.#from.value];
    try {
      /** @type {Article[]} */
      const found = await json(`/api/articles?${new URLSearchParams({ q, source, limit: String(Math.min(this.#limit + 1, MOST)) })}`);
      const shown = found.slice(0, this.#limit);
      const open = this.#open;
      // New stories must not push away the one that is being read.
      if (open && !shown.some(({ id }) => id === open.id)) {
        shown.push(await json(address(open)).then((/** @type {{article: Article}} */ reply) => reply.article, () => open));
      }
      if (asked !== this.#asked) return;
      this.#show(shown);
      part("more").hidden = found.length <= this.#limit;
      report("stories-report", found.length > 0 ? "" : q || source ? "No recent story matches." : "There has been no news yet.");
    } catch (failure) {
      if (asked === this.#asked) report("stories-report", `These may be out of date. ${reason(failure)}`, true);
    }
  }

  get #open() {
    return this.#articles.find(({ id }) => id === this.#list.openKey);
  }

  #search() {
    // A second search after Enter would close the story that has been opened meanwhile.
    clearTimeout(this.#typing);
    this.#limit = FIRST;
    this.#list.open(undefined);
    this.refresh();
  }

  /** @param {Article[]} articles */
  #show(articles) {
    this.#articles = articles;
    this.offer(articles.flatMap(({ source }) => source ?? []));
    this.#list.show(
      articles.map((article) => ({
        key: article.id,
        title: headline(article),
        url: article.url,
        stamps: [article.priority, article.state].filter((word) => word !== "routine" && word !== "current"),
        facts: [this.#room.when(article.received), article.source ?? "The operator"],
        ended: article.state !== "current",
      })),
    );
    this.#offerActions();
  }

  async #read() {
    const article = this.#open;
    if (!article) return;
    report("action-report", "");
    say(part("story-id"), article.id);
    this.#offerActions();
    this.#proof.show([], "Setting the type");
    /** @type {{pages: Page[], problem?: string}} */
    const { pages, problem } = await json(address(article)).catch((failure) => ({ pages: [], problem: reason(failure) }));
    if (this.#list.openKey === article.id) this.#proof.show(pages, problem ?? "No channel carries this story's source.");
  }

  #offerActions() {
    const article = this.#open;
    if (!article) return;
    const current = article.state === "current";
    const higher = PRIORITIES.slice(PRIORITIES.indexOf(article.priority) + 1);
    if (higher.join() !== [...this.#priority.options].map(({ value }) => value).join()) {
      this.#priority.replaceChildren(...higher.map((value) => make("option", { value }, value.charAt(0).toUpperCase() + value.slice(1))));
    }
    part("raising").hidden = !current || higher.length === 0;
    part("withdraw").hidden = !current;
    // The ends would drop what has expired, and a cancellation means nothing by itself.
    part("again").hidden = Date.parse(article.expires ?? "") <= Date.now() || article.cancellation === true;
  }

  /** @param {(article: Article) => Promise<string>} action */
  #act(action) {
    const article = this.#open;
    if (!article) return;
    attempt("action-report", async () => {
      const done = await action(article);
      await this.refresh();
      return this.#list.openKey === article.id ? done : "";
    });
  }

  /** @param {Article} article */
  async #sendAgain(article) {
    if (article.state !== "current" && !confirm(`This story has been ${article.state}. Send it again all the same?`)) return "";
    await this.#room.operator.send("POST", "/api/articles?again=true", { ...article, replaces: [] });
    return "A copy has joined the queues, and stands first in this list.";
  }

  /** @param {Article} article */
  async #raise(article) {
    const priority = this.#priority.value;
    await this.#room.operator.send("PATCH", `${address(article)}?priority=${priority}`);
    return `Raised to ${priority}. Where it still waits it moves up, and where it has gone out it goes again as an update.`;
  }

  /** @param {Article} article */
  async #withdraw(article) {
    if (!confirm(`Withdraw this story everywhere?\n\n${headline(article).slice(0, 200)}`)) return "";
    await this.#room.operator.send("DELETE", address(article));
    return "Withdrawn. It leaves every queue, and ends at its line where it is going out.";
  }
}
