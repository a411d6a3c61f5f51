import { make, say } from "../shared/dom.js";

/**
 * Brings a table up to date. Rows are kept by their key, so that focus and a finger stay on the row that they were on.
 * @template T
 * @param {HTMLElement} body
 * @param {T[]} items
 * @param {object} layout
 * @param {(item: T, index: number) => string | number} layout.key
 * @param {(item: T, index: number) => string[]} layout.cells
 * @param {(item: T) => string} layout.tone the class of the row
 * @param {(item: T) => HTMLElement} [layout.action] a button for the last cell
 */
export function fillTable(body, items, { key, cells, tone, action }) {
  const keys = items.map((item, index) => String(key(item, index)));
  const rows = new Map([...body.querySelectorAll("tr")].map((row) => [row.dataset.key, row]));
  for (const [old, row] of rows) {
    if (!keys.includes(old ?? "")) row.remove();
  }
  items.forEach((item, index) => {
    const texts = cells(item, index);
    const row = rows.get(keys[index]) ?? make("tr", {}, ...texts.map(() => make("td")), ...(action ? [make("td", {}, action(item))] : []));
    row.dataset.key = keys[index];
    row.className = tone(item);
    [...row.cells].slice(0, texts.length).forEach((cell, column) => say(cell, texts[column] ?? ""));
    if (body.children[index] !== row) body.insertBefore(row, body.children[index] ?? null);
  });
}
