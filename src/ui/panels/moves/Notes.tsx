import { memo, type ReactElement } from "react";
import { meaningOfGlyph, OFFERED_GLYPHS, signOfGlyph } from "../../../games/glyphs.ts";
import { useAnalysis } from "../../../store/analysis/state.ts";
import { currentNode } from "../../../store/editor/draft.ts";
import { edit, useEditor } from "../../../store/editor/editor.ts";
import { setComment, toggleGlyph } from "../../../store/editor/edits/notes.ts";
import { coloursOfGlyph, VERDICT_GLYPHS } from "../../glyphs.ts";
import { useLayout } from "../../kit/useLayout.ts";
import { useTyping } from "../../kit/useTyping.ts";

export function Notes(): ReactElement {
  const comment = useEditor(({ draft }) => currentNode(draft).comment ?? "");
  const glyphs = useEditor(({ draft }) => currentNode(draft).glyphs);
  // The engine's lines take room from the score, so the box gives some back.
  const [isAnalysing, layout] = [useAnalysis(({ isOn }) => isOn), useLayout()];
  const isLow = isAnalysing && layout === "wide";
  return (
    <>
      <textarea
        aria-label="Comment"
        placeholder="Comment"
        rows={isLow ? 1 : 2}
        className={`field block w-full resize-none py-1 lg:focus:field-sizing-content lg:focus:max-h-40 ${isLow ? "" : "lg:min-h-12.5"}`}
        onKeyDown={({ key, currentTarget }) => key === "Escape" && currentTarget.blur()}
        value={comment}
        {...useTyping(setComment)}
      />
      <Glyphs chosen={glyphs} />
    </>
  );
}

/** The six verdicts on a move are buttons, and the rarer signs a list. */
const Glyphs = memo(function Glyphs({ chosen = [] }: { readonly chosen?: readonly number[] }): ReactElement {
  const others = [...new Set([...OFFERED_GLYPHS, ...chosen])].filter((glyph) => !VERDICT_GLYPHS.includes(glyph));
  const signs = others.filter((glyph) => chosen.includes(glyph)).map(signOfGlyph);
  return (
    <fieldset aria-label="Glyphs" className="flex min-w-0 gap-0.5">
      {VERDICT_GLYPHS.map((glyph) => (
        <button
          key={glyph}
          type="button"
          title={meaningOfGlyph(glyph)}
          aria-label={`${signOfGlyph(glyph)} ${meaningOfGlyph(glyph)}`}
          aria-pressed={chosen.includes(glyph)}
          className="h-9 min-w-7 flex-1 rounded-md font-bold hover:bg-well aria-pressed:inset-ring-2 lg:h-7"
          style={{ color: coloursOfGlyph(glyph)?.text }}
          onClick={() => edit(toggleGlyph(glyph))}
        >
          {signOfGlyph(glyph)}
        </button>
      ))}
      <select
        aria-label="Evaluation"
        className="w-28 rounded-md bg-panel px-1 text-muted hover:bg-well"
        value=""
        onChange={({ target }) => {
          edit(toggleGlyph(Number(target.value)));
          // A list that kept the focus would take the arrow keys from the moves.
          target.blur();
        }}
      >
        <option value="" hidden>
          {signs.join(" ") || "Evaluation"}
        </option>
        {others.map((glyph) => (
          <option key={glyph} value={glyph}>
            {signOfGlyph(glyph)} {meaningOfGlyph(glyph)}
            {chosen.includes(glyph) && " (remove)"}
          </option>
        ))}
      </select>
    </fieldset>
  );
});
