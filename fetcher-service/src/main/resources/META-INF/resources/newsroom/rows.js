/**
 * Brings a list up to date. A row lasts as long as its key, so that focus and a finger stay where they were.
 * @template {{element: HTMLElement}} Row
 * @param {HTMLElement} list
 * @param {Map<string, Row>} rows
 * @param {string[]} keys
 * @param {(key: string) => Row} create
 */
export function keepRows(list, rows, keys, create) {
  const wanted = new Set(keys);
  for (const [key, row] of rows) {
    if (wanted.has(key)) continue;
    row.element.remove();
    rows.delete(key);
  }
  keys.forEach((key, index) => {
    const row = rows.get(key) ?? create(key);
    rows.set(key, row);
    if (list.children[index] !== row.element) list.insertBefore(row.element, list.children[index] ?? null);
  });
}
