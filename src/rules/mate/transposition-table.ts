// The transposition table: one typed array with linear probing, keyed by the hash and the attacker's hand. It starts
// small and grows with need. At its limit, it evicts the entries that took the least work.

/** As `mateIn`: no mate is known. */
export const NO_MATE = 0x7fff;
/** As `noMateWithin`: there is no mate of any length. */
export const FOREVER = 0x7ffe;
/** As a depth: no limit. As a result: no mate was found, but a repetition was part of the reason. */
export const UNLIMITED = 0x7ffd;

// An entry's fields. LOW and HIGH are the hash. BOUNDS packs `noMateWithin` above `mateIn`.
const LOW = 0;
const HIGH = 1;
const HAND = 2;
const BOUNDS = 3;
const PROOF = 4;
const DISPROOF = 5;
const STAMP = 6;
const TAG = 7;
const SIZE = 8;
const GROWTH = 4;
const LEAST_ENTRIES = 1024;
const LOAD_FACTOR = 0.7;
/** TAG packs the depth that the proof numbers are for above the logarithm of the work done. It is 0 in a free slot. */
const WORK = 63;
const DEPTH_SHIFT = 6;

const filterBitOf = (high: number): number => 1 << (high & 7);

export class TranspositionTable {
  /** This and the next fields are set by `probe`. Mate takes at most this many plies with `proofHand` or more. */
  mateIn = NO_MATE;
  proofHand = 0;
  /** There is no mate within this many plies with `disproofHand` or less. */
  noMateWithin = -1;
  disproofHand = 0;
  /** The highest stamp on this position with this hand or a larger one. See `ProofNumberSearch.epoch`. */
  stamp = 0;
  /** The proof and disproof numbers, or 0 if none are stored for this hand and depth. */
  proof = 0;
  disproof = 0;

  private slots: Int32Array;
  /**
   * A byte for each slot, with a bit set by the hash of each entry whose home it is. Most probes find nothing, and this
   * says so without a read from the far larger `slots`, which would miss the processor's cache.
   */
  private filter: Uint8Array;
  private capacity: number;
  private used = 0;
  private readonly mostEntries: number;
  private readonly guards: number;

  constructor(bytes: number, guards: number) {
    // While the table grows, the old and the new array both have to fit in `bytes`.
    this.mostEntries = Math.max(LEAST_ENTRIES, Math.floor(bytes / (4 * SIZE + 1) / (1 + 1 / GROWTH)));
    this.capacity = this.mostEntries;
    while (this.capacity >= LEAST_ENTRIES * GROWTH) this.capacity = Math.floor(this.capacity / GROWTH);
    this.slots = new Int32Array(this.capacity * SIZE);
    this.filter = new Uint8Array(this.capacity);
    this.guards = guards;
  }

  get bytes(): number {
    return this.slots.byteLength + this.filter.byteLength;
  }

  probe(low: number, high: number, hand: number, depth: number): void {
    const { slots, guards } = this;
    this.mateIn = NO_MATE;
    this.noMateWithin = -1;
    this.stamp = this.proof = this.disproof = 0;
    const home = this.homeOf(low);
    if (!(this.filter[home]! & filterBitOf(high))) return;
    for (let at = home * SIZE; slots[at + TAG] !== 0; at = this.next(at)) {
      if (slots[at + LOW] !== low || slots[at + HIGH] !== high) continue;
      const other = slots[at + HAND]!;
      const bounds = slots[at + BOUNDS]!;
      if ((bounds & NO_MATE) < this.mateIn && (((hand | guards) - other) & guards) === guards) {
        this.mateIn = bounds & NO_MATE;
        this.proofHand = other;
      }
      if ((((other | guards) - hand) & guards) !== guards) continue;
      if (bounds >> 16 > this.noMateWithin) {
        this.noMateWithin = bounds >> 16;
        this.disproofHand = other;
      }
      this.stamp = Math.max(this.stamp, slots[at + STAMP]!);
      if (other === hand && slots[at + TAG]! >> DEPTH_SHIFT === depth) {
        this.proof = slots[at + PROOF]!;
        this.disproof = slots[at + DISPROOF]!;
      }
    }
  }

  /** The offset of a position's entry, which is made if need be. It is valid only until the next call. */
  entry(low: number, high: number, hand: number, work: number): number {
    if (this.used > this.capacity * LOAD_FACTOR) {
      if (this.capacity * GROWTH > this.mostEntries) this.collectGarbage();
      else this.grow();
    }
    const { slots } = this;
    let at = this.claimHome(low, high);
    while (
      slots[at + TAG] !== 0 &&
      (slots[at + LOW] !== low || slots[at + HIGH] !== high || slots[at + HAND] !== hand)
    ) {
      at = this.next(at);
    }
    const tag = slots[at + TAG]!;
    if (tag === 0) {
      this.used++;
      slots[at + LOW] = low;
      slots[at + HIGH] = high;
      slots[at + HAND] = hand;
      slots[at + BOUNDS] = (-1 << 16) | NO_MATE;
      slots[at + PROOF] = slots[at + DISPROOF] = slots[at + STAMP] = 0;
    }
    slots[at + TAG] = (tag & ~WORK) | Math.max(tag & WORK, 32 - Math.clz32(work | 1));
    return at;
  }

  setMate(at: number, plies: number): void {
    const bounds = this.slots[at + BOUNDS]!;
    this.slots[at + BOUNDS] = (bounds & ~NO_MATE) | Math.min(bounds & NO_MATE, plies);
  }

  setNoMate(at: number, plies: number): void {
    const bounds = this.slots[at + BOUNDS]!;
    this.slots[at + BOUNDS] = (Math.max(bounds >> 16, plies) << 16) | (bounds & NO_MATE);
  }

  setStamp(at: number, stamp: number): void {
    this.slots[at + STAMP] = Math.max(this.slots[at + STAMP]!, stamp);
  }

  setNumbers(at: number, depth: number, proof: number, disproof: number): void {
    const { slots } = this;
    slots[at + PROOF] = proof;
    slots[at + DISPROOF] = disproof;
    slots[at + TAG] = (depth << DEPTH_SHIFT) | (slots[at + TAG]! & WORK);
  }

  /** The number of the slot where the search for an entry starts. */
  private homeOf(low: number): number {
    return ((low >>> 0) * this.capacity * 2 ** -32) | 0;
  }

  /** Notes an entry in the filter, and returns the offset of its home. */
  private claimHome(low: number, high: number): number {
    const home = this.homeOf(low);
    this.filter[home]! |= filterBitOf(high);
    return home * SIZE;
  }

  private next(at: number): number {
    return at + SIZE === this.slots.length ? 0 : at + SIZE;
  }

  private grow(): void {
    const old = this.slots;
    this.capacity *= GROWTH;
    this.slots = new Int32Array(this.capacity * SIZE);
    this.filter = new Uint8Array(this.capacity);
    for (let at = 0; at < old.length; at += SIZE) if (old[at + TAG] !== 0) this.reinsert(old, at);
  }

  private collectGarbage(): void {
    const { slots } = this;
    const counts = new Int32Array(WORK + 1);
    for (let at = 0; at < slots.length; at += SIZE) counts[slots[at + TAG]! & WORK]!++;
    let cheap = 0;
    for (const kept = this.used * 0.6; this.used > kept; ) this.used -= counts[++cheap]!;
    this.filter.fill(0);
    // Reinsertion starts at a free slot, so that each entry is moved only after those before it in its probe sequence.
    let start = 0;
    while (slots[start + TAG] !== 0) start += SIZE;
    for (let at = this.next(start); at !== start; at = this.next(at)) {
      if ((slots[at + TAG]! & WORK) > cheap) this.reinsert(slots, at);
      else slots[at + TAG] = 0;
    }
  }

  private reinsert(source: Int32Array, from: number): void {
    const { slots } = this;
    const tag = source[from + TAG]!;
    source[from + TAG] = 0;
    let to = this.claimHome(source[from + LOW]!, source[from + HIGH]!);
    while (slots[to + TAG] !== 0) to = this.next(to);
    for (let field = 0; field < TAG; field++) slots[to + field] = source[from + field]!;
    slots[to + TAG] = tag;
  }
}
