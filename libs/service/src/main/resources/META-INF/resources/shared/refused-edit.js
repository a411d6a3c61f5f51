import { make, say } from "./dom.js";
import { json, keep } from "./http.js";

// An operator's page loads this, to say why station.yaml is not in force.
const EVERY_MILLIS = 3000;
const notice = make("p", { className: "problem", id: "refused-edit", role: "alert" });
document.querySelector("main")?.prepend(notice);

keep(async () => {
  /** @type {{checks: {data?: {warning?: string}}[]} | null} */
  const health = await json("/q/health/group/config").catch(() => null);
  const warning = health?.checks[0]?.data?.warning;
  if (health) say(notice, warning ? `station.yaml has a fault, so ${warning}` : "");
}, EVERY_MILLIS);
