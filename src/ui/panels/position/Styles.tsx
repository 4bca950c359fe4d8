import type { ReactElement } from "react";
import { changePosition } from "../../../core/position.ts";
import { letterFor, SIDES, type Side } from "../../../core/side.ts";
import { capitalised } from "../../../core/text.ts";
import { STYLES, styleOf } from "../../../games/lookup.ts";
import { nameOfSide } from "../../../games/pieces.ts";
import { edit, useEquipment } from "../../../store/editor/editor.ts";
import { setUp } from "../../../store/editor/edits/setup.ts";
import { LetterField } from "../../kit/LetterField.tsx";
import { Row } from "../../kit/Section.tsx";
import { Select } from "../../kit/Select.tsx";

const UNCLAIMED_LETTER = "A";
const OPTIONS = [...STYLES.map(({ letter, name }) => [letter, name] as const), [UNCLAIMED_LETTER, "Other"] as const];

const restyle = (side: Side, letter: string): boolean =>
  edit(setUp((now) => changePosition(now, { styles: { ...now.styles, [side]: letterFor(side, letter) } })));

/** Each side's style, by its name or as any letter. A defined game has pieces of its own, and so no choice. */
export default function Styles(): ReactElement[] {
  const { styles } = useEquipment();
  if (styles.game) return [];
  return SIDES.map((side) => {
    const caption = `${capitalised(side)} style`;
    const onChange = (letter: string): boolean => restyle(side, letter);
    return (
      <Row key={side} caption={`${capitalised(nameOfSide(side, styles)).replace(" player", "")}'s pieces`}>
        <Select
          label={caption}
          options={OPTIONS}
          value={styleOf(styles, side)?.letter ?? UNCLAIMED_LETTER}
          onChange={onChange}
        />
        <LetterField label={`${caption}'s letter`} value={styles[side]} onChange={onChange} />
      </Row>
    );
  });
}
