import { make, outsideLink, part } from "../shared/dom.js";
import { count, duration, size } from "../shared/words.js";

/** @import { Channel, Edition, Story } from "./types.js" */

/**
 * @param {Story[]} stories
 * @param {(seconds: number) => void} playFrom
 */
export function listContents(stories, playFrom) {
  part("contents").replaceChildren(
    ...stories.map((story) => {
      const at = duration(story.start);
      const ariaLabel = `Play from ${at}: ${story.title}`;
      const serial = story.continued ? "continued" : story.continues ? "to be continued" : "";
      const credit = [story.byline, story.credit ?? story.source, serial, story.update ? "update" : ""].filter(Boolean).join(" · ");
      const standing = story.ended ?? story.priority;
      const stamp = standing === "routine" ? "" : make("span", { className: "stamp caps" }, standing);
      return make(
        "li",
        {},
        make("button", { type: "button", className: "quiet", ariaLabel, onclick: () => playFrom(story.start) }, at),
        make("p", { className: "headline" }, stamp, " ", outsideLink(story.title || "Untitled", story.link)),
        make("p", { className: "note" }, credit),
      );
    }),
  );
}

/** @param {number} index of the story that is printing, or -1 */
export function markStory(index) {
  [...part("contents").children].forEach((item, i) => (item.ariaCurrent = i === index ? "true" : null));
}

/**
 * @param {Channel} channel
 * @param {Edition | undefined} edition
 */
export function listDownloads({ id, links }, edition) {
  /** @type {(href: string, label: string, note: string, download?: string) => HTMLElement} */
  const item = (href, label, note, download) =>
    make("li", {}, make("a", download ? { href, download } : { href }, label), make("span", { className: "note" }, note));
  const files = edition
    ? [
        item(edition.url, "This edition", `WAV, ${size(edition.bytes)}`, `${id}-${edition.name}.wav`),
        item(edition.textUrl, "Its text", count(edition.articles, "story", "stories"), `${id}-${edition.name}.txt`),
      ]
    : [];
  part("downloads").replaceChildren(
    ...files,
    item(links.podcast, "Podcast feed", "every edition"),
    item(links.playlist, "Live playlist", "M3U, for VLC"),
    item(links.liveMp3, "Live MP3", "for any player"),
    item(links.liveWav, "Live WAV", "for a terminal unit"),
  );
}
