// IndexedDB. Each function is one transaction, so a study is never half written or half read.
import { type IDBPDatabase, type IDBPTransaction, openDB, unwrap } from "idb";
import { TabiyaError } from "../../core/error.ts";
import type { Cursor } from "../editor/draft.ts";
import { isPackedText } from "../packing/chapter.ts";
import { bundleChanges, bundleOf, changedBundle, type Texts, takeFromBundle } from "./bundles.ts";
import type { Change } from "./change.ts";
import { type Head, headOf, type Records } from "./records.ts";

const STORES = ["heads", "orders", "chapters", "bundles", "cursors", "results"] as const;

/** Version 1 has neither "results" nor "bundles", and version 2 has no "bundles". */
const DATABASE_VERSION = 3;

/** A head lists its last few revisions, so that a change which the journal sends again is not applied twice. */
const REMEMBERED_REVISIONS = 20;

type Transaction = IDBPTransaction<unknown, typeof STORES, IDBTransactionMode>;

let connection: Promise<IDBPDatabase> | undefined;

async function connect(): Promise<IDBPDatabase> {
  const database = await openDB("tabiya", DATABASE_VERSION, {
    upgrade(older) {
      for (const name of STORES) if (!older.objectStoreNames.contains(name)) older.createObjectStore(name);
    },
    blocking() {
      database.close();
      connection = undefined;
    },
    terminated() {
      connection = undefined;
    },
  });
  return database;
}

async function transact<T>(mode: IDBTransactionMode, work: (transaction: Transaction) => Promise<T>): Promise<T> {
  let transaction: Transaction | undefined;
  try {
    connection ??= connect();
    transaction = (await connection).transaction(STORES, mode);
    return (await Promise.all([work(transaction), transaction.done]))[0];
  } catch (error) {
    if (!transaction) connection = undefined;
    const cause = transaction?.error ?? error;
    try {
      transaction?.abort();
    } catch {
      // It has ended already.
    }
    throw cause;
  }
}

/** An object store without idb's promises. Writes need none, since the whole transaction fails if one of them does. */
const store = (transaction: Transaction, name: (typeof STORES)[number]): IDBObjectStore =>
  unwrap(transaction).objectStore(name);

/** The keys of all a study's chapters, or bundles. An empty array sorts after every number. */
const chaptersOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export const readHeads = (): Promise<Map<string, unknown>> =>
  transact("readonly", async (transaction) => {
    const heads = transaction.objectStore("heads");
    const [ids, values] = await Promise.all([heads.getAllKeys(), heads.getAll()]);
    return new Map(ids.map((id, index) => [String(id), values[index]]));
  });

export const readHead = (id: string): Promise<unknown> =>
  transact("readonly", (transaction) => transaction.objectStore("heads").get(id));

/** A study's records in one of the two stores for chapters, by the numbers in their keys. */
async function numberedIn(
  transaction: Transaction,
  name: "chapters" | "bundles",
  id: string,
): Promise<Map<unknown, unknown>> {
  const records = transaction.objectStore(name);
  const [keys, values] = await Promise.all([records.getAllKeys(chaptersOf(id)), records.getAll(chaptersOf(id))]);
  return new Map(keys.map((key, index) => [(key as unknown[])[1], values[index]]));
}

export const readRecords = (id: string): Promise<Records | undefined> =>
  transact("readonly", async (transaction) => {
    const [head, order, cursor, chapters, bundles] = await Promise.all([
      transaction.objectStore("heads").get(id),
      transaction.objectStore("orders").get(id),
      transaction.objectStore("cursors").get(id),
      numberedIn(transaction, "chapters", id),
      numberedIn(transaction, "bundles", id),
    ]);
    for (const [number, bundle] of bundles) takeFromBundle(Number(number), bundle, chapters);
    return head === undefined && chapters.size === 0 ? undefined : { head, order, cursor, chapters };
  });

export const readFirstChapter = (id: string): Promise<unknown> =>
  transact("readonly", async (transaction) => {
    const order: unknown = await transaction.objectStore("orders").get(id);
    if (!Array.isArray(order)) return undefined;
    const [slot] = order;
    const bundled = new Map<unknown, unknown>();
    takeFromBundle(bundleOf(slot), await transaction.objectStore("bundles").get([id, bundleOf(slot)]), bundled);
    return bundled.get(slot) ?? transaction.objectStore("chapters").get([id, slot]);
  });

/** Puts each text in a record of its own or in a bundle, and takes its slot's old text from wherever that was. */
async function writeTexts(transaction: Transaction, id: string, texts: Texts): Promise<void> {
  const [chapters, bundles] = [store(transaction, "chapters"), store(transaction, "bundles")];
  // A request for each of many thousand slots would hold up the page, so neighbours are deleted as one range.
  const emptied = texts.written.flatMap(([slot, text]) => (isPackedText(text) ? slot : [])).concat(texts.removed);
  for (const [first, last] of runsOf(emptied)) chapters.delete(IDBKeyRange.bound([id, first], [id, last]));
  for (const [slot, text] of texts.written) if (!isPackedText(text)) chapters.put(text, [id, slot]);
  for (const [number, changes] of bundleChanges(texts)) {
    const bundle = changedBundle(await transaction.objectStore("bundles").get([id, number]), changes);
    if (bundle?.some((text) => text !== null)) bundles.put(bundle, [id, number]);
    else if (bundle) bundles.delete([id, number]);
  }
}

/** The first and the last of each run of consecutive numbers. */
function runsOf(numbers: readonly number[]): [first: number, last: number][] {
  const runs: [number, number][] = [];
  for (const number of numbers.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs;
}

/** "gone": the study that the change builds on is no longer there. "conflict": it has been changed since. */
export type CommitResult = "saved" | "gone" | "conflict";

export const commit = (change: Change): Promise<CommitResult> =>
  transact("readwrite", async (transaction) => {
    const { version, id, base, revision, summary, order } = change;
    const stored: unknown = await transaction.objectStore("heads").get(id);
    const old = stored === undefined ? undefined : headOf(stored);
    if (old instanceof TabiyaError) return "conflict";
    if (old?.revisions.includes(revision)) return "saved";
    if (old?.revisions[0] !== base) return old ? "conflict" : "gone";

    const revisions: Head["revisions"] = [revision, ...(old?.revisions.slice(0, REMEMBERED_REVISIONS - 1) ?? [])];
    // A copy is marked as one until it gets a title of its own.
    const head: Head = {
      version,
      ...(old?.copy && old.title === summary.title && { copy: true }),
      ...summary,
      revisions,
    };
    store(transaction, "heads").put(head, id);
    if (order) store(transaction, "orders").put(order, id);
    await writeTexts(transaction, id, change);
    return "saved";
  });

/** Replaces the texts of some chapters by others that say the same, unless the study has left this revision. */
export const rewriteTexts = (id: string, revision: string, written: Change["written"]): Promise<void> =>
  transact("readwrite", async (transaction) => {
    const head = headOf(await transaction.objectStore("heads").get(id));
    if (head instanceof TabiyaError || head.revisions[0] !== revision) return;
    await writeTexts(transaction, id, { written, removed: [] });
  });

export const writeCursor = (id: string, cursor: Cursor): Promise<void> =>
  transact("readwrite", async (transaction) => {
    if (await transaction.objectStore("heads").count(id)) store(transaction, "cursors").put(cursor, id);
  });

/** Moves a study to the bin, or out of it. The revision stays, so a tab that goes on editing the study restores it. */
export const markDeleted = (id: string, deleted: number | undefined): Promise<void> =>
  transact("readwrite", async (transaction) => {
    const head: unknown = await transaction.objectStore("heads").get(id);
    if (!(headOf(head) instanceof TabiyaError)) store(transaction, "heads").put({ ...(head as Head), deleted }, id);
  });

async function resultsIn(transaction: Transaction, id: string): Promise<string[]> {
  const codes: unknown = await transaction.objectStore("results").get(id);
  return Array.isArray(codes) ? codes.map(String) : [];
}

async function addResultsIn(transaction: Transaction, id: string, codes: readonly string[]): Promise<number> {
  const old = await resultsIn(transaction, id);
  const all = [...new Set([...old, ...codes])];
  if (all.length > old.length) store(transaction, "results").put(all, id);
  return all.length - old.length;
}

/** The result codes that a study's pupils handed in. They are stored beside it, so that no export can carry them. */
export const readResults = (id: string): Promise<string[]> =>
  transact("readonly", (transaction) => resultsIn(transaction, id));

/** Returns how many of the codes were new. */
export const addResults = (id: string, codes: readonly string[]): Promise<number> =>
  transact("readwrite", (transaction) => addResultsIn(transaction, id, codes));

export const copyResults = (from: string, to: string): Promise<number> =>
  transact("readwrite", async (transaction) => addResultsIn(transaction, to, await resultsIn(transaction, from)));

/** Returns the codes after the change. */
export const changeResults = (id: string, change: (codes: string[]) => string[]): Promise<string[]> =>
  transact("readwrite", async (transaction) => {
    const codes = change(await resultsIn(transaction, id));
    if (codes.length > 0) store(transaction, "results").put(codes, id);
    else store(transaction, "results").delete(id);
    return codes;
  });

function eraseIn(transaction: Transaction, id: string): void {
  for (const name of STORES)
    store(transaction, name).delete(name === "chapters" || name === "bundles" ? chaptersOf(id) : id);
}

/** Removes a study for good. */
export const erase = (id: string): Promise<void> =>
  transact("readwrite", async (transaction) => eraseIn(transaction, id));

/** Removes a study in favour of an identical one, which takes over its results, unless it has left this revision. */
export const supersede = (id: string, revision: string, successor: string): Promise<void> =>
  transact("readwrite", async (transaction) => {
    const head = headOf(await transaction.objectStore("heads").get(id));
    if (head instanceof TabiyaError || head.revisions[0] !== revision) return;
    await addResultsIn(transaction, successor, await resultsIn(transaction, id));
    eraseIn(transaction, id);
  });
