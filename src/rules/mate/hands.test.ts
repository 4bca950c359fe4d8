import { expect, test } from "vitest";
import { standingOf } from "../../testing/referee.ts";
import { FIRST } from "../engine/codes.ts";
import { Engine } from "../engine/engine.ts";
import { tablesOf } from "../engine/tables.ts";
import { PackedHands } from "./hands.ts";

test.each([
  ["+P", false],
  ["G", true],
])("where a pawn promotes to %s, whether the hands stay in the hash is %s", async (promoted, hashesHands) => {
  const standing = await standingOf("Minishogi");
  const { shape, armies } = standing.newEngine().tables;
  const { pieces } = armies.first.rules;
  const pawn = { ...pieces.P, promotion: { ...pieces.P.promotion, to: [promoted] } };
  const army = { ...armies.first, rules: { ...armies.first.rules, pieces: { ...pieces, P: pawn } } };
  const engine = new Engine(tablesOf(shape, { first: army, second: army }));
  engine.load(standing.position);
  const hands = new PackedHands(engine, FIRST, true);
  expect([engine.hashesHands, hands.full === 0]).toEqual([hashesHands, hashesHands]);
});
