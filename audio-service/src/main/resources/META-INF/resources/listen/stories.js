import { arrived } from "../signal/timing.js";

/** @import { Story, Timing } from "./types.js" */

/**
 * The story that is going out at this second of an edition.
 * @param {Story[]} stories
 * @param {number} seconds
 */
export function storyAt(stories, seconds) {
  return stories.find((story) => story.start <= seconds && seconds < story.start + story.seconds);
}

/**
 * The second at which the line that is being printed began.
 * @param {Timing} timing
 * @param {number} seconds
 */
export function lineStart({ text, millis }, seconds) {
  const lastFeed = text.slice(0, arrived(millis, seconds * 1000)).lastIndexOf("\n");
  return (millis[lastFeed] ?? Math.min(seconds * 1000, Math.max(0, (millis[0] ?? 0) - 1000))) / 1000;
}

/**
 * What has been printed of the wanted stories by this second.
 * @param {Story[]} stories
 * @param {Timing} timing
 * @param {number} seconds
 * @param {(story: Story) => boolean} wanted
 */
export function printed(stories, { text, millis }, seconds, wanted) {
  const heard = text.slice(0, arrived(millis, seconds * 1000));
  return stories.map((story, i) => (wanted(story) ? heard.slice(story.textStart, stories[i + 1]?.textStart) : "")).join("");
}
