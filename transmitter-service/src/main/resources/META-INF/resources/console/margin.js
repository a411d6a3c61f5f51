/**
 * Breaks the lines that pass the margin, at a space where there is one. Other lines, and so drawings, stay as they are.
 * @param {string} text
 * @param {number} margin
 */
export function wrap(text, margin) {
  const lines = [];
  for (const line of text.split("\n")) {
    let rest = isLong(line, margin) ? line.trimEnd() : line;
    while (isLong(rest, margin)) {
      const space = rest.lastIndexOf(" ", margin);
      const cut = rest.slice(0, Math.max(0, space)).trim() === "" ? margin : space;
      lines.push(rest.slice(0, cut).trimEnd());
      rest = rest.slice(cut).trimStart();
    }
    lines.push(rest);
  }
  return lines.join("\n");
}

/**
 * @param {string} line
 * @param {number} margin
 */
export const isLong = (line, margin) => line.length > margin && line.trimEnd().length > margin;

/**
 * Returns the carriage for a typist who has just passed the margin at the end of a line.
 * @param {HTMLTextAreaElement} area
 * @param {number} margin
 */
export function wrapWhileTyping(area, margin) {
  const { value, selectionStart: caret } = area;
  const start = value.lastIndexOf("\n", caret - 1) + 1;
  const line = value.slice(start, caret);
  if ((value[caret] ?? "\n") === "\n" && isLong(line, margin)) replace(area, start, caret, wrap(line, margin) + (line.endsWith(" ") ? " " : ""));
}

/**
 * Replaces text in a way that Undo can take back, where the browser still offers that.
 * @param {HTMLTextAreaElement} area
 * @param {number} start
 * @param {number} end
 * @param {string} text
 */
export function replace(area, start, end, text) {
  area.focus();
  area.setSelectionRange(start, end);
  // Browsers insert line by line, which takes minutes for a long text.
  if (text.length < 20_000 && document.execCommand("insertText", false, text)) return;
  area.setRangeText(text, start, end, "end");
  area.dispatchEvent(new Event("input"));
}
