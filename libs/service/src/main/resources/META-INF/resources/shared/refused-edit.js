import { make, say } from "./dom.js";
import { json, keep } from "./http.js";

// A page loads this, to say that station.yaml is not in force. A service that may face the public gives no cause.
const EVERY_MILLIS = 3000;
const notice = make("p", { className: "problem", id: "refused-edit", role: "alert" });
document.querySelector("main")?.prepend(notice);

keep(async () => {
  /** @type {{checks: {data?: {warning?: string}}[]} | null} */
  const health = await json("/q/health/group/config").catch(() => null);
  const warning = health?.checks[0]?.data?.warning;
  if (health) say(notice, warning ? `station.yaml has a fault, so ${warning}${warning.includes(":") ? "" : ". The newsroom and the console say why."}` : "");
}, EVERY_MILLIS);
