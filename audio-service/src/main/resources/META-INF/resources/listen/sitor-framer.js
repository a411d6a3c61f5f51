const [BITS, PAIR, REPEAT] = [7, 14, 35];
const [ALPHA, RQ] = [0x0f, 0x66];
/** How many good characters more than any other place make a place the right one. */
const LEAD = 3;
/** Longer than a rule of hyphens, which reads as other characters from a wrong place. */
const LONGEST_RUN = 300;

/** Finds the line codes in the bits of SITOR-B, by which of the 14 places in a pair of slots has every slot repeated. */
export class SitorFramer {
  #signals;
  #bit;
  #wasMark = false;
  /** Samples until the next bit is read. */
  #due = 0;
  /** @type {number[]} */
  #bits = [];
  #place = 0;
  #runs = Array.from({ length: PAIR }, () => 0);

  /**
   * @param {number[]} signals the seven bits of each line code
   * @param {number} bit its length in samples
   */
  constructor(signals, bit) {
    this.#signals = signals;
    this.#bit = bit;
  }

  /**
   * The line code that one more sample completes, or -1.
   * @param {boolean} mark
   */
  take(mark) {
    if (mark !== this.#wasMark) this.#due = this.#bit / 2;
    this.#wasMark = mark;
    if (--this.#due > 0) return -1;
    this.#due += this.#bit;
    if (this.#bits.push(Number(mark)) > REPEAT + BITS) this.#bits.shift();
    const [first, repeat] = [this.#slot(0), this.#slot(REPEAT)];
    const code = this.#signals.indexOf(first);
    const good = first === RQ ? repeat === ALPHA : repeat === first && (code >= 0 || first === ALPHA);
    this.#place = (this.#place + 1) % PAIR;
    const run = good ? Math.min(LONGEST_RUN, (this.#runs[this.#place] ?? 0) + 1) : 0;
    this.#runs[this.#place] = run;
    return this.#runs.every((other, place) => place === this.#place || run >= other + LEAD) ? code : -1;
  }

  /** @param {number} from */
  #slot(from) {
    return this.#bits.slice(from, from + BITS).reduceRight((signal, bit) => 2 * signal + bit, 0);
  }
}
