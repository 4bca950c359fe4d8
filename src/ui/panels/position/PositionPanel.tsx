import type { ReactElement } from "react";
import { changePosition } from "../../../core/position.ts";
import { gameOf, gamesOf, hasDrops } from "../../../games/lookup.ts";
import { edit, useEquipment, useFromMoment, useGameName } from "../../../store/editor/editor.ts";
import { setUp } from "../../../store/editor/edits/setup.ts";
import { namedSides } from "../../../store/editor/wording.ts";
import { onDemand } from "../../kit/onDemand.tsx";
import { Row, Section } from "../../kit/Section.tsx";
import { Segmented } from "../../kit/Segmented.tsx";
import { WholeBoard } from "./WholeBoard.tsx";

const BoardShape = onDemand(() => import("./BoardShape.tsx"));
const Counters = onDemand(() => import("./Counters.tsx"));
const Hands = onDemand(() => import("./Hands.tsx"));
const Inspector = onDemand(() => import("./Inspector.tsx"));
const Presets = onDemand(() => import("./Presets.tsx"));
const Problems = onDemand(() => import("./Problems.tsx"));
const Rights = onDemand(() => import("./Rights.tsx"));
const Styles = onDemand(() => import("./Styles.tsx"));

/** What a player needs is open. The model's own terms are folded away, except on a free board, which is made of them. */
export function PositionPanel(): ReactElement {
  const [equipment, name] = [useEquipment(), useGameName()];
  const [game, drops] = [gameOf(equipment, name), hasDrops(equipment, name)];
  const hasRules = useFromMoment(({ standing }) => standing !== undefined);
  const isFree = !gamesOf(equipment, name);
  return (
    <>
      <div className="space-y-2 px-3 pt-1 pb-3">
        <WholeBoard game={game} />
        {game?.presets && <Presets key={game.name} presets={game.presets} />}
        <ToMove />
        {hasRules && <Rights />}
        {hasRules && <Problems />}
      </div>
      <Section key={`hands ${drops}`} title="Hands" closed={!drops}>
        <Hands game={game} />
      </Section>
      <Section title="Board">
        <BoardShape />
        <Styles />
      </Section>
      <Section key={`piece ${isFree}`} title="Custom piece" closed={!isFree}>
        <Inspector />
      </Section>
      {hasRules && (
        <Section title={game?.stones?.kind === "surround" ? "Move number and ko" : "Move counters"} closed>
          <Counters game={game} />
        </Section>
      )}
    </>
  );
}

function ToMove(): ReactElement {
  const { turn, styles } = useFromMoment(({ position: { turn, styles } }) => ({ turn, styles }));
  return (
    <Row caption="To move">
      <Segmented
        label="To move"
        options={namedSides(styles)}
        value={turn}
        onChange={(side) => edit(setUp((now) => changePosition(now, { turn: side })))}
      />
    </Row>
  );
}
