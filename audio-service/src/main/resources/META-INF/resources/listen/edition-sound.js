import { request } from "../shared/http.js";
import { gather, HEADER_BYTES, samplesOf } from "../signal/sound.js";

const BLOCK_SECONDS = 15;
const KEPT_BLOCKS = 4;

/**
 * The samples of an edition near the place that is playing. They are fetched by range, rather than tapped from the
 * player, so that the displays work with the volume down and a phone goes on playing with its screen locked.
 */
export class EditionSound {
  #edition;
  /** @type {Map<number, {first: number, samples: Float32Array}>} */
  #blocks = new Map();

  /** @param {import("./types.js").Edition} edition */
  constructor(edition) {
    this.#edition = edition;
    this.rate = edition.settings.rate;
  }

  /**
   * @param {number} first
   * @param {number} count
   */
  read(first, count) {
    if (first + count > 0) {
      const block = (first + count) / this.rate / BLOCK_SECONDS;
      this.#fetch(Math.floor(block));
      this.#fetch(Math.floor(block + 0.3));
    }
    return gather(this.#blocks.values(), first, count);
  }

  /** @param {number} index */
  #fetch(index) {
    const { url, bytes, settings } = this.#edition;
    const length = (BLOCK_SECONDS * this.rate * settings.bits) / 8;
    const from = HEADER_BYTES + index * length;
    if (this.#blocks.has(index) || from >= bytes) return;
    const block = { first: index * BLOCK_SECONDS * this.rate, samples: new Float32Array() };
    this.#blocks.set(index, block);
    for (const old of [...this.#blocks.keys()].slice(0, -KEPT_BLOCKS)) this.#blocks.delete(old);
    // The cache would make this wait for the player, which is reading the same address.
    request(url, { cache: "no-store", headers: { Range: `bytes=${from}-${from + length - 1}` } })
      .then(async (reply) => {
        if (reply.status !== 206) return reply.body?.cancel();
        block.samples = samplesOf(new Uint8Array(await reply.arrayBuffer()), settings.bits);
      })
      .catch(() => {
        // The displays go dark for this block; the player reports any real trouble.
      });
  }
}
