import { GraduationCap } from "lucide-react";
import type { ReactElement } from "react";
import { openDialog } from "../../store/dialog.ts";
import { useEditor } from "../../store/editor/editor.ts";
import { isBlankStudy } from "../../store/editor/work.ts";
import { Button } from "../kit/Button.tsx";
import { useLayout } from "../kit/useLayout.ts";

/** Says how to begin, for as long as the study is empty. On a phone it takes one line, and leaves the tabs in view. */
export default function Welcome(): ReactElement | false {
  const isEmpty = useEditor(({ draft }) => isBlankStudy(draft.study));
  const isWide = useLayout() === "wide";
  const where = isWide
    ? "anywhere on this page: a game or a position, as PGN, FEN, SGF, KIF or any other notation"
    : "under Import";
  return (
    isEmpty && (
      <div className="shrink-0 rounded-xl border border-dashed max-lg:flex max-lg:items-center max-lg:justify-between max-lg:pl-3 lg:space-y-2 lg:p-3">
        <p className="text-muted">
          <strong className="font-semibold text-ink">Paste anything</strong> {where}.
        </p>
        <Button
          label="Try the examples"
          icon={isWide ? GraduationCap : undefined}
          look={isWide ? "plain" : "quiet"}
          onClick={() => openDialog("examples")}
        />
      </div>
    )
  );
}
