// The transposition table, keyed by the hash and the attacker's hand. Entries lie in one typed array in the order in
// which they were made, so the recent ones are in the processor's cache, and each links to the one before it in its
// bucket. The table starts small and grows with need. At its limit, it evicts the entries that took the least work.

/** As `mateIn`: no mate is known. */
export const NO_MATE = 0x7fff;
/** As `noMateWithin`: there is no mate of any length. */
export const FOREVER = 0x7ffe;
/** As a depth: no limit. As a result: no mate was found, but a repetition was part of the reason. */
export const UNLIMITED = 0x7ffd;

// An entry's fields. LOW and HIGH are the hash. BOUNDS packs `noMateWithin` above `mateIn`.
// NEXT is the offset of the next older entry in the bucket, or NONE.
const LOW = 0;
const HIGH = 1;
const HAND = 2;
const BOUNDS = 3;
const PROOF = 4;
const DISPROOF = 5;
const STAMP = 6;
const TAG = 7;
const NEXT = 8;
const SIZE = 9;
/** No entry has this offset. */
const NONE = 0;
// A bucket has the offset of its newest entry, and a Bloom filter of all its entries. Most probes find nothing, and the
// filter says so without a read of any entry.
const HEAD = 0;
const FILTER = 1;
const BUCKET_SIZE = 2;
/** There is at most one bucket for each entry. */
const BYTES_FOR_AN_ENTRY = 4 * (SIZE + BUCKET_SIZE);
const GROWTH = 4;
const LEAST_ENTRIES = 1024;
/** TAG packs the depth that the proof numbers are for above the logarithm of the work done. */
const WORK = 63;
const DEPTH_SHIFT = 6;

const filterBitsOf = (high: number): number => (1 << (high & 31)) | (1 << ((high >> 5) & 31));

/** Their number is a power of two, so that some bits of a hash choose one. */
const bucketsFor = (entries: number): Int32Array => new Int32Array(BUCKET_SIZE << Math.floor(Math.log2(entries / 2)));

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
  /** The offset in `slots` of the next entry to be made. */
  private end = SIZE;
  private buckets: Int32Array;
  /** Gives the reads of `prefetch` an effect, without which the compiler would drop them. */
  private prefetched = 0;
  private readonly mostEntries: number;
  private readonly guards: number;

  constructor(bytes: number, guards: number) {
    // While the table grows, the old and the new array both have to fit in `bytes`.
    this.mostEntries = Math.max(LEAST_ENTRIES, Math.floor(bytes / BYTES_FOR_AN_ENTRY / (1 + 1 / GROWTH)));
    let capacity = this.mostEntries;
    while (capacity >= LEAST_ENTRIES * GROWTH) capacity = Math.floor(capacity / GROWTH);
    this.slots = new Int32Array(capacity * SIZE);
    this.buckets = bucketsFor(capacity);
    this.guards = guards;
  }

  /** Starts reading a bucket from memory. The processor can wait for several at once, if they are asked for together. */
  prefetch(low: number): void {
    this.prefetched ^= this.buckets[this.bucketOf(low)]!;
  }

  probe(low: number, high: number, hand: number, depth: number): void {
    this.mateIn = NO_MATE;
    this.noMateWithin = -1;
    this.stamp = this.proof = this.disproof = 0;
    const bucket = this.bucketOf(low);
    if ((filterBitsOf(high) & ~this.buckets[bucket + FILTER]!) === 0)
      this.read(this.buckets[bucket + HEAD]!, low, high, hand, depth);
  }

  /** Takes the best results from a bucket's entries for a position. Of equal ones it takes the oldest. */
  private read(head: number, low: number, high: number, hand: number, depth: number): void {
    const { slots, guards } = this;
    for (let at = head; at !== NONE; at = slots[at + NEXT]!) {
      if (slots[at + LOW] !== low || slots[at + HIGH] !== high) continue;
      const other = slots[at + HAND]!;
      const bounds = slots[at + BOUNDS]!;
      if ((bounds & NO_MATE) <= this.mateIn && (((hand | guards) - other) & guards) === guards) {
        this.mateIn = bounds & NO_MATE;
        this.proofHand = other;
      }
      if ((((other | guards) - hand) & guards) !== guards) continue;
      if (bounds >> 16 >= this.noMateWithin) {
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
    if (this.end === this.slots.length) {
      if (this.slots.length * GROWTH > this.mostEntries * SIZE) this.collectGarbage();
      else this.grow();
    }
    const { slots } = this;
    let at = this.buckets[this.bucketOf(low) + HEAD]!;
    while (at !== NONE && (slots[at + LOW] !== low || slots[at + HIGH] !== high || slots[at + HAND] !== hand))
      at = slots[at + NEXT]!;
    if (at === NONE) {
      at = this.end;
      this.end += SIZE;
      slots[at + LOW] = low;
      slots[at + HIGH] = high;
      slots[at + HAND] = hand;
      slots[at + BOUNDS] = (-1 << 16) | NO_MATE;
      slots[at + PROOF] = slots[at + DISPROOF] = slots[at + STAMP] = slots[at + TAG] = 0;
      this.link(at);
    }
    const tag = slots[at + TAG]!;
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

  private bucketOf(low: number): number {
    return low & (this.buckets.length - BUCKET_SIZE);
  }

  /** Puts an entry at the head of its bucket. */
  private link(at: number): void {
    const { slots, buckets } = this;
    const bucket = this.bucketOf(slots[at + LOW]!);
    slots[at + NEXT] = buckets[bucket + HEAD]!;
    buckets[bucket + HEAD] = at;
    buckets[bucket + FILTER]! |= filterBitsOf(slots[at + HIGH]!);
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * GROWTH);
    this.slots.set(old);
    this.buckets = new Int32Array(this.buckets.length * GROWTH);
    for (let at = SIZE; at < this.end; at += SIZE) this.link(at);
  }

  private collectGarbage(): void {
    const { slots } = this;
    const counts = new Int32Array(WORK + 1);
    for (let at = SIZE; at < slots.length; at += SIZE) counts[slots[at + TAG]! & WORK]!++;
    let cheap = 0;
    for (let toEvict = (0.4 * slots.length) / SIZE; toEvict > 0; ) toEvict -= counts[++cheap]!;
    this.buckets.fill(0);
    this.end = SIZE;
    for (let at = SIZE; at < slots.length; at += SIZE) {
      if ((slots[at + TAG]! & WORK) <= cheap) continue;
      slots.copyWithin(this.end, at, at + SIZE);
      this.link(this.end);
      this.end += SIZE;
    }
  }
}
