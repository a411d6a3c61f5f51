/**
 * How many of a rising list of times have come.
 * @param {number[]} times
 * @param {number} now
 */
export function arrived(times, now) {
  let low = 0;
  let high = times.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((times[middle] ?? Infinity) <= now) low = middle + 1;
    else high = middle;
  }
  return low;
}
