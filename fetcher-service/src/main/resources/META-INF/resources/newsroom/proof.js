import { make, offerKeys, remembered, say } from "../shared/dom.js";
import { Roll } from "../shared/roll.js";
import { count } from "../shared/words.js";

/** @import { Page } from "./types.js" */

const channel = remembered("localStorage", "ryry.channel");

/**
 * The page of the channel that was last chosen, or else the first.
 * @param {Page[]} pages
 */
export const chosenPage = (pages) => pages.find((page) => page.channel === channel.get()) ?? pages[0];

/**
 * Such as 1 min 7 s, which unlike 1:07 cannot be taken for the time of day beside it.
 * @param {number} seconds
 */
export function airTime(seconds) {
  const whole = Math.ceil(seconds);
  return whole < 60 ? `${whole} s` : `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** A teleprinter that shows one story whole, on any of its channels. */
export class Proof {
  #paper = make("div", { className: "roll", tabIndex: 0, role: "group", ariaLabel: "The story as it prints" });
  #channels = make("div", { className: "keys", role: "radiogroup", ariaLabel: "Channel" });
  #airTime = make("p", { className: "air-time", role: "status" });
  #roll;
  #changed;

  /**
   * @param {string} id
   * @param {HTMLElement} below what else its front panel holds
   * @param {() => void} [changed] called when another channel is chosen
   */
  constructor(id, below, changed) {
    this.#channels.id = `${id}-channel`;
    this.#changed = changed;
    const columns = make("button", { type: "button", className: "quiet true-columns", ariaPressed: "false" }, "True columns");
    const deck = make("div", { className: "deck" }, make("div", { className: "row" }, this.#airTime, columns, this.#channels), below);
    this.element = make("div", { className: "proof", id }, make("div", { className: "teleprinter" }, this.#paper, deck));
    this.#roll = new Roll(this.#paper, Infinity);
  }

  /**
   * @param {Page[]} pages
   * @param {string} otherwise what to say if there is none
   */
  show(pages, otherwise = "") {
    const print = () => {
      const page = chosenPage(pages);
      this.#roll.setWidth(page?.width ?? 69);
      this.#roll.show(page?.text ?? "");
      say(this.#airTime, page ? `${airTime(page.seconds)} on the air, ${count(page.text.split("\n").length - 1, "line")}` : otherwise);
    };
    offerKeys(this.#channels, pages.map((page) => page.channel), chosenPage(pages)?.channel ?? "", (chosen) => {
      channel.set(chosen);
      print();
      this.#changed?.();
    });
    print();
  }
}
