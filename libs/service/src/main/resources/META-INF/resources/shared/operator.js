import { make, onSubmit, part, remembered, say } from "./dom.js";
import { reason, Refusal, request } from "./http.js";

/** Holds the operator token for as long as the tab is open, and asks for it when a change needs it. */
export class Operator extends EventTarget {
  #token = remembered("sessionStorage", "ryry.token");
  #dialog = make("dialog", { id: "login" });
  #lock = document.getElementById("lock");

  constructor() {
    super();
    const field = make("input", { type: "password", id: "token", required: true, autocomplete: "current-password" });
    const problem = make("p", { className: "problem", id: "login-problem", role: "alert" });
    const form = make(
      "form",
      { className: "panel" },
      make("h2", { id: "login-title" }, "Unlock this page"),
      make("p", { className: "note" }, "This needs the operator token. ", make("code", {}, "ryry up"), " names the file that holds it. It is kept until you lock the page or close this tab."),
      make("label", { className: "field" }, "Operator token", field),
      problem,
      make(
        "div",
        { className: "row" },
        make("button", { className: "main", id: "login-send" }, "Unlock"),
        make("button", { type: "button", id: "login-cancel", onclick: () => this.#dialog.close() }, "Cancel"),
      ),
    );
    this.#dialog.setAttribute("aria-labelledby", "login-title");
    this.#dialog.append(form);
    document.body.append(this.#dialog);
    onSubmit(form, async () => {
      const token = field.value.trim();
      try {
        if (!/^[ -~]+$/.test(token)) throw new Refusal(401, "");
        await request("/api/login", { method: "POST", headers: { Authorization: `Bearer ${token}` } });
        if (!this.#dialog.open) return;
        this.#hold(token);
        this.#dialog.close();
      } catch (failure) {
        say(problem, isLockedOut(failure) ? "That is not this station's token." : reason(failure));
      }
    });
    this.#dialog.addEventListener("close", () => {
      field.value = "";
      say(problem, "");
    });
    this.#lock?.addEventListener("click", () => (this.unlocked ? this.#hold("") : this.#ask()));
    this.#hold(this.#token.get());
  }

  get unlocked() {
    return this.#token.get() !== "";
  }

  /**
   * A request with the token, which is asked for first if it is missing or no longer right.
   * @param {string} method
   * @param {string} url
   * @param {string | object} [body] text, or a value to send as JSON
   * @returns {Promise<Response>}
   */
  async send(method, url, body) {
    if (!this.unlocked) await this.#ask();
    if (!this.unlocked) throw new Error("nothing was done, because this needs the operator token");
    const isJson = typeof body === "object";
    const headers = { Authorization: `Bearer ${this.#token.get()}`, "Content-Type": isJson ? "application/json" : "text/plain" };
    try {
      return await request(url, { method, headers, body: isJson ? JSON.stringify(body) : body });
    } catch (failure) {
      if (!isLockedOut(failure)) throw failure;
      this.#hold("");
      return this.send(method, url, body);
    }
  }

  #ask() {
    if (!this.#dialog.open) this.#dialog.showModal();
    return new Promise((resolve) => this.#dialog.addEventListener("close", resolve, { once: true }));
  }

  /** @param {string} token */
  #hold(token) {
    this.#token.set(token);
    if (this.#lock) say(this.#lock, token ? "Lock" : "Unlock");
    this.dispatchEvent(new Event("change"));
  }
}

/** @param {unknown} failure */
const isLockedOut = (failure) => failure instanceof Refusal && failure.status === 401;

/** @type {Set<string>} */
const underWay = new Set();

/**
 * Runs an operator's action and reports how it went. A second press is ignored while the first is under way.
 * @param {string} reportId the id of the element that reports
 * @param {() => Promise<string>} action gives the words for its success
 */
export async function attempt(reportId, action) {
  if (underWay.has(reportId)) return;
  underWay.add(reportId);
  report(reportId, "");
  await action().then(
    (done) => report(reportId, done),
    (failure) => report(reportId, reason(failure), true),
  );
  underWay.delete(reportId);
}

/**
 * @param {string} reportId
 * @param {string} text
 */
export function report(reportId, text, failed = false) {
  part(reportId).className = failed ? "problem" : "note";
  say(part(reportId), text);
}
