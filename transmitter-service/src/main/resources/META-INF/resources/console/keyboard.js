import { part, say } from "../shared/dom.js";
import { json } from "../shared/http.js";

const MOST_CHARACTERS = 4000;

let position = 0;
let typed = "";

/**
 * Shows what has been typed on the port's machine, without the echo of a loop.
 * @param {import("./types.js").ConsoleContext} context
 * @param {import("./types.js").State} state
 */
export async function showKeyboard({ api }, { settings }) {
  /** @type {{from: number, next: number, text: string}} */
  const { from, next, text } = await json(`${api}/keyboard?after=${position}`, { signal: AbortSignal.timeout(4000) });
  typed = ((from === position ? typed : "") + text.replaceAll("\r", "\n").replaceAll("\u0007", "")).slice(-MOST_CHARACTERS);
  position = next;
  const paper = part("typed");
  const following = paper.scrollTop + paper.clientHeight >= paper.scrollHeight - 2;
  part("keyboard").hidden = typed === "" && !settings.menu;
  say(paper, typed);
  if (following) paper.scrollTop = paper.scrollHeight;
}
