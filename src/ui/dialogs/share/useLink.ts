import { useCallback, useMemo } from "react";
import type { Study } from "../../../core/study.ts";
import { START } from "../../../store/editor/draft.ts";
import { useEditor, useShown } from "../../../store/editor/editor.ts";
import { hasSteps } from "../../../store/packing/chapter.ts";
import { type LinkKind, packLink } from "../../../store/sharing/links.ts";
import { isLocal, useLinkedPage } from "../../../store/sharing/published.ts";
import { type Task, useAsync } from "../../kit/useAsync.ts";

/** Past this, mail and chat programs are apt to cut a link off. */
export const LONGEST_PRACTICAL = 8000;

export interface Link {
  /** What is handed out: the study, or one chapter of it. */
  readonly study: Study;
  /** The kinds of link that suit it, and the one that this is. */
  readonly kinds: readonly LinkKind[];
  readonly kind: LinkKind;
  /** Empty while it is being packed, and if that fails. */
  readonly address: string;
  readonly pending: boolean;
  readonly error: unknown;
  /** Only this computer can open it. */
  readonly local: boolean;
}

/** A link to the open study or chapter. Solve and Read stand in for each other, as the puzzles or their lack demand. */
export function useLink(whole: boolean, wanted: LinkKind): Link {
  const open = useEditor(({ draft }) => draft.study);
  const cursor = useShown((shown) => shown.cursor);
  const study = useMemo(
    () => (whole ? open : { ...open, chapters: open.chapters.slice(cursor.chapter, cursor.chapter + 1) }),
    [open, whole, cursor.chapter],
  );
  const forPupils = study.chapters.some(({ puzzle }) => puzzle) ? "solve" : "read";
  const hasGames = study.chapters.some((chapter) => !chapter.puzzle && hasSteps(chapter));
  const kinds: LinkKind[] = hasGames ? ["study", forPupils, "guess", "embed"] : ["study", forPupils, "embed"];
  const kind = kinds.includes(wanted) ? wanted : forPupils;
  const pack = useCallback<Task<string>>(
    (signal) =>
      packLink(study, kind === forPupils ? START : whole ? cursor : { ...cursor, chapter: 0 }, { signal }, kind),
    [study, cursor, whole, kind, forPupils],
  );
  const { value, error, pending } = useAsync(pack);
  const page = useLinkedPage();
  const address = value && !pending ? page + value : "";
  return { study, kinds, kind, address, pending, error: pending ? undefined : error, local: isLocal(page) };
}
