/**
 * The element with an id, checked to be of the kind that the code expects.
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 * @returns {T}
 */
export function find(id, kind) {
  const element = document.getElementById(id);
  if (!(element instanceof kind)) throw new TypeError(`the page has no ${kind.name} #${id}`);
  return element;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

/**
 * A new element. Strings become text nodes, so that news can never be read as markup.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Sets text only when it differs, so that a live region speaks once and a selection survives.
 * @param {HTMLElement} element
 * @param {string} text
 */
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A link to another site, or plain text unless the address is http or https.
 * @param {string} text
 * @param {string | undefined} address
 */
export function outsideLink(text, address) {
  return address && /^https?:\/\//i.test(address)
    ? make("a", { href: address, rel: "noopener noreferrer", target: "_blank" }, text)
    : make("span", {}, text);
}

/**
 * @param {HTMLElement} list
 * @param {[string, string][]} entries
 */
export function engrave(list, entries) {
  if (list.textContent === entries.flat().join("")) return;
  list.replaceChildren(...entries.map(([name, value]) => make("div", {}, make("dt", {}, name), make("dd", {}, value))));
}

/**
 * Fills a group with radio buttons.
 * @param {HTMLElement} group
 * @param {string[]} values
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function offerKeys(group, values, chosen, choose) {
  group.replaceChildren(
    ...values.flatMap((value, index) => {
      const id = `${group.id}-${index}`;
      const checked = value === chosen;
      return [
        make("input", { type: "radio", name: group.id, id, value, checked, onchange: () => choose(value) }),
        make("label", { htmlFor: id }, value),
      ];
    }),
  );
}

/**
 * The fields of a form that are enabled and filled in.
 * @param {HTMLFormElement} form
 * @returns {Record<string, string>}
 */
export function filledIn(form) {
  const entries = [...new FormData(form)].filter(([, value]) => typeof value === "string" && value.trim() !== "");
  return Object.fromEntries(entries.map(([name, value]) => [name, String(value)]));
}

/**
 * A value that is kept in the browser, where the browser allows that.
 * @param {"localStorage" | "sessionStorage"} store
 * @param {string} key
 */
export function remembered(store, key) {
  let value = "";
  try {
    value = window[store].getItem(key) ?? "";
  } catch {
    // Storage is blocked: the value lasts as long as the page.
  }
  return {
    get: () => value,
    /** @param {string} next */
    set(next) {
      value = next;
      try {
        window[store].setItem(key, next);
      } catch {
        // As above.
      }
    },
  };
}

/**
 * @param {HTMLFormElement} form
 * @param {() => void} handle
 */
export function onSubmit(form, handle) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    handle();
  });
}
