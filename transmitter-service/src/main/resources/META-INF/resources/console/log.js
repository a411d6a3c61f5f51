import { part } from "../shared/dom.js";
import { json } from "../shared/http.js";
import { duration } from "../shared/words.js";
import { fillTable } from "./table.js";

/** @param {import("./types.js").ConsoleContext} context */
export async function showLog({ id, when }) {
  /** @type {import("./types.js").LogRow[]} */
  const rows = await json(`/api/log?transmitter=${encodeURIComponent(id)}`);
  fillTable(part("log-rows"), rows, {
    key: ({ sequence }) => sequence,
    tone: ({ outcome, kind }) => (outcome === "dropped" ? "flagged" : kind === "event" ? "past" : ""),
    cells: ({ started, ended, title, kind, seconds, outcome, planned, lateSeconds = 0, reason }) => {
      const punctuality = Math.abs(lateSeconds) < 1 ? "on time" : `${duration(Math.abs(lateSeconds))} ${lateSeconds > 0 ? "late" : "early"}`;
      const plan = planned && `planned for ${when(planned)}${started ? `, ${punctuality}` : ""}`;
      return [when(started ?? ended), title, kind, seconds ? duration(seconds) : "", [outcome, plan, reason].filter(Boolean).join("; ")];
    },
  });
}
