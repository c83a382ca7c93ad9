const USUAL_BYTES = 1024 * 1024;

/**
 * Collects a block's output as UTF-8, in memory that is used again for the next block. Strings kept
 * until the end of a block, or a new buffer for each, would pile up between garbage collections.
 */
export class LineBuffer {
  #bytes = Buffer.allocUnsafeSlow(USUAL_BYTES);
  #length = 0;

  add(line: string): void {
    // Three bytes to a code unit is the most, so only a line near the end has to be measured.
    if (this.#length + 3 * line.length > this.#bytes.length) {
      this.#reserve(this.#length + Buffer.byteLength(line));
    }
    this.#length += this.#bytes.write(line, this.#length);
  }

  /** Hands over what was added, in `spare` if it fits there, and starts again. */
  take(spare: ArrayBuffer): Uint8Array<ArrayBuffer> {
    const fits = this.#length <= spare.byteLength;
    const output = fits ? new Uint8Array(spare, 0, this.#length) : new Uint8Array(this.#length);
    this.#bytes.copy(output, 0, 0, this.#length);
    this.#length = 0;
    return output;
  }

  #reserve(length: number): void {
    if (length <= this.#bytes.length) return;
    const larger = Buffer.allocUnsafeSlow(length + (length >>> 1));
    this.#bytes.copy(larger, 0, 0, this.#length);
    this.#bytes = larger;
  }
}
