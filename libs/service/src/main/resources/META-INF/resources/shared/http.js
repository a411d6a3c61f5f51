const TIMEOUT_MILLIS = 90_000;

/** A request that failed, with the service's own reason. The status is 0 when there was no reply. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} reason
   */
  constructor(status, reason) {
    super(reason);
    this.status = status;
  }
}

/**
 * @param {string} url
 * @param {RequestInit} [init]
 */
export async function request(url, init) {
  const reply = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MILLIS), ...init }).catch(() => {
    throw new Refusal(0, "the station does not answer");
  });
  if (reply.ok) return reply;
  /** @type {{detail?: string}} */
  const problem = await reply.json().catch(() => ({}));
  throw new Refusal(reply.status, problem.detail ?? `the station answered with status ${reply.status}`);
}

/**
 * @template T
 * @param {string} url
 * @param {RequestInit} [init]
 * @returns {Promise<T>}
 */
export async function json(url, init) {
  return (await request(url, init)).json();
}

/**
 * What went wrong, as a sentence.
 * @param {unknown} failure
 */
export function reason(failure) {
  const text = failure instanceof Error ? failure.message : String(failure);
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.!?]$/.test(text) ? "" : ".");
}

/** @param {number} millis */
export const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

/**
 * Repeats some work for as long as the page is in view.
 * @param {() => Promise<void>} follow
 * @param {number} millis
 */
export async function keep(follow, millis) {
  for (;;) {
    if (!document.hidden) await follow();
    await pause(millis);
  }
}

/**
 * Asks until there is an answer, and meanwhile shows why there is none.
 * @template T
 * @param {string} url
 * @param {HTMLElement} problem
 * @returns {Promise<T>}
 */
export async function insist(url, problem) {
  for (;;) {
    try {
      /** @type {T} */
      const answer = await json(url);
      problem.textContent = "";
      return answer;
    } catch (failure) {
      problem.textContent = `${reason(failure)} Trying again.`;
      await pause(5000);
    }
  }
}
