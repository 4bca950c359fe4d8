// A study in the fragment of an address: `#study=VERSION.LENGTH.DATA`. docs/storage.md describes it.
import * as v from "valibot";
import { TabiyaError } from "../../core/error.ts";
import { formatCount } from "../../core/limits.ts";
import type { Supervision } from "../../core/reporting.ts";
import type { Study } from "../../core/study.ts";
import { fragmentOf, LINK_LIMIT, LINK_VERSION, piped } from "../../formats/native/link.ts";
import { tryJson } from "../../formats/plumbing/json.ts";
import type { Cursor } from "../editor/draft.ts";
import { StoredCursor } from "../library/records.ts";
import { PackedChapter } from "../packing/chapter.ts";

/** Some 7,000 games. Their link would be far longer than any that is offered, and take seconds to find that out. */
const HOPELESS_PACKED_LENGTH = 5_000_000;

const damaged = (): TabiyaError => new TabiyaError("the link is damaged. Ask for it again, or for the file");

const fromBase64Url = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (letter) => letter.charCodeAt(0));

/** What a link opens: the editor, or else the player. */
export type LinkKind = "study" | "solve" | "read" | "guess" | "embed";

/** The fragment, with its `#`. */
export async function packLink(
  study: Study,
  cursor: Cursor,
  supervision: Supervision = {},
  kind: LinkKind = "study",
): Promise<string> {
  const packedLength = study.chapters.reduce(
    (sum, each) => sum + (each instanceof PackedChapter ? each.text.length : 0),
    0,
  );
  if (packedLength > HOPELESS_PACKED_LENGTH) throw new TabiyaError("the study is too large for a link");
  const { write } = await import("../../formats/write.ts");
  const { output } = await write(study, "tabiya", supervision);
  return fragmentOf(kind, output as string, cursor);
}

/** Takes what follows `#study=`. What comes after the data, such as a sentence's full stop, is ignored. */
export async function unpackLink(value: string): Promise<{ file: string; cursor: Cursor }> {
  const [, version, length, rest] = /^(\d*)(?:\.(\d*)(?:\.(.*))?)?/s.exec(value) ?? [];
  if (Number(version) > LINK_VERSION) {
    throw new TabiyaError(
      `this link is from a newer Tabiya: it has version ${Number(version)}, and this one reads up to ${LINK_VERSION}`,
    );
  }
  if (rest === undefined) throw /^[\d.]*$/.test(value) ? new TabiyaError("the link is cut off") : damaged();
  // Mail programs break long lines.
  const data = rest.replace(/\s|%20|%0[ad]/gi, "").slice(0, Number(length));
  const arrived = data.search(/[^\w-]|$/);
  if (arrived < Number(length)) {
    const count = `${formatCount(arrived)} of its ${formatCount(Number(length))} characters`;
    throw new TabiyaError(`the link is cut off: only ${count} arrived. Copy all of it, or ask for the file`);
  }
  let unpacked: Blob | undefined;
  try {
    unpacked = await piped(fromBase64Url(data), new DecompressionStream("deflate"));
  } catch {
    throw damaged();
  }
  if (!unpacked) throw new TabiyaError(`once unpacked, this link is over ${LINK_LIMIT}`);
  const text = await unpacked.text();
  const end = text.indexOf("\n");
  const cursor = v.safeParse(StoredCursor, tryJson(text.slice(0, end)));
  if (!cursor.success) throw damaged();
  return { file: text.slice(end + 1), cursor: cursor.output };
}

export async function readLink(value: string): Promise<{ study: Study; cursor: Cursor }> {
  const [{ file, cursor }, { read }] = await Promise.all([unpackLink(value), import("../../formats/read.ts")]);
  return { study: (await read(file, { from: "tabiya" })).study, cursor };
}
