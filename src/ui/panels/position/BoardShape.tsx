import { Crop } from "lucide-react";
import type { ReactElement } from "react";
import { LIMITS } from "../../../core/limits.ts";
import type { Shape } from "../../../core/shape.ts";
import { SURFACES } from "../../../core/study.ts";
import { capitalised } from "../../../core/text.ts";
import { appearanceOf } from "../../../games/appearance.ts";
import { gamesOf } from "../../../games/lookup.ts";
import { openDialog } from "../../../store/dialog.ts";
import { setCrop, startCropping } from "../../../store/editor/cropping.ts";
import type { Edit } from "../../../store/editor/draft.ts";
import { edit, getDraft, getMoment, useEquipment, useFromChapter } from "../../../store/editor/editor.ts";
import { changeChapter, resize } from "../../../store/editor/edits/chapters.ts";
import { letGo, useTool } from "../../../store/editor/tool.ts";
import { startNew } from "../../../store/editor/whereabouts.ts";
import { counted } from "../../../store/editor/wording.ts";
import { notify, refuse } from "../../../store/messages.ts";
import { Button } from "../../kit/Button.tsx";
import { NumberField } from "../../kit/NumberField.tsx";
import { Row } from "../../kit/Section.tsx";
import { Segmented } from "../../kit/Segmented.tsx";

export const AXES = ["Files", "Ranks", "Layers"] as const;

/** A new dimension starts square, or three layers deep, as far as the limit on squares allows. */
export function withDimensions(shape: Shape, dimensions: number): Shape {
  const [files = 1, ranks = Math.min(files, 19)] = shape.toReversed();
  const layers = shape.at(-3) ?? Math.max(1, Math.min(3, Math.floor(LIMITS.squares / (files * ranks))));
  return [layers, ranks, files].slice(-dimensions);
}

/** A defined game takes its rules to the new board. The code for that is fetched when it is first needed. */
function changeShape(to: Shape): void {
  if (!getMoment().position.styles.game) changeBoard(resize(to));
  else import("../../../store/inventing/apply.ts").then(({ resizeGame }) => changeBoard(resizeGame(to)), refuse);
}

function changeBoard(change: Edit): void {
  const [{ cursor }, { pieceCount }] = [getDraft(), getMoment().position.board];
  startNew(change);
  const lost = pieceCount - getMoment().position.board.pieceCount;
  if (lost > 0 && cursor.chapter === getDraft().cursor.chapter) {
    notify(`${counted(lost, "piece")} did not fit the new board. Undo brings everything back.`);
  }
}

export default function BoardShape(): ReactElement {
  const equipment = useEquipment();
  const { shape } = equipment;
  const chapter = useFromChapter(({ game, surface, crop }) => ({ game, surface, crop }));
  const cropping = useTool((tool) => tool.cropping);
  return (
    <>
      <Row caption="Dimensions">
        <Segmented
          label="Dimensions"
          options={[1, 2, 3].map((count) => [count, `${count}D`])}
          value={shape.length}
          onChange={(count) => changeShape(withDimensions(shape, count))}
        />
      </Row>
      {AXES.slice(0, shape.length).map((axis, back) => (
        <Row key={axis} caption={axis}>
          <NumberField
            label={axis}
            min={1}
            max={LIMITS.dimensionSize}
            stepped
            value={shape.at(-1 - back) ?? 1}
            onChange={(size) => changeShape(shape.with(-1 - back, size))}
          />
        </Row>
      ))}
      <Row caption="Part shown">
        {chapter.crop && <Button label="Remove the crop" onClick={() => edit(setCrop(undefined))} />}
        <Button label="Crop" icon={Crop} aria-pressed={cropping} onClick={cropping ? letGo : startCropping} />
      </Row>
      <Row caption="Rules">
        <Button label="Invent a game…" onClick={() => openDialog("invent")} />
      </Row>
      {!gamesOf(equipment, chapter.game) && (
        <Row caption="Surface">
          <Segmented
            label="Surface"
            options={SURFACES.map((surface) => [surface, capitalised(surface)])}
            value={appearanceOf(equipment, chapter).look.surface}
            onChange={(surface) => edit(changeChapter({ surface }))}
          />
        </Row>
      )}
    </>
  );
}
