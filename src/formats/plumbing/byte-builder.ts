const BLOCK_BYTES = 2 ** 20;

const encoder = new TextEncoder();

/** Gathers a long output in blocks of bytes, which take no room in the heap as strings do. Text is kept as UTF-8. */
export class ByteBuilder {
  readonly #full: Uint8Array[] = [];
  #block = new Uint8Array();
  #used = 0;

  add(piece: string | Uint8Array): void {
    const bytes = typeof piece === "string" ? encoder.encode(piece) : piece;
    if (this.#used + bytes.length > this.#block.length) {
      this.#full.push(this.#block.subarray(0, this.#used));
      this.#block = new Uint8Array(Math.max(BLOCK_BYTES, bytes.length));
      this.#used = 0;
    }
    this.#block.set(bytes, this.#used);
    this.#used += bytes.length;
  }

  /** No piece is split between two blocks. */
  blocks(): Uint8Array[] {
    return [...this.#full, this.#block.subarray(0, this.#used)];
  }

  text(): string {
    const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
    return this.blocks()
      .map((block) => decoder.decode(block))
      .join("");
  }
}
