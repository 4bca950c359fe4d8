// The library's public face. Whatever is exported here has to keep working, so add to it deliberately.
export type { BoardDiff } from "./core/board.ts";
export * as cell from "./core/cell.ts";
export * as epin from "./core/epin.ts";
export { type Place, TabiyaError } from "./core/error.ts";
export { parseFeen } from "./core/feen-read.ts";
export { formatFeen } from "./core/feen-write.ts";
export { positionHash } from "./core/hash.ts";
export type { Mark } from "./core/mark.ts";
export { type Action, applyMove, type Move, type Spot } from "./core/move.ts";
export { type NestedBoard, positionFromNested, toNested } from "./core/nested.ts";
export type { Piece } from "./core/piece.ts";
export * as pin from "./core/pin.ts";
export {
  emptyPosition,
  type Hand,
  type HandDiff,
  type Position,
  pieceAt,
  piecesOf,
  samePosition,
  toggleTurn,
  withBoardDiff,
  withHandDiff,
} from "./core/position.ts";
export { cellOfSquare, type Shape, type Square, squareOfCell } from "./core/shape.ts";
export type { Side } from "./core/side.ts";
export * as sin from "./core/sin.ts";
export * as snn from "./core/snn.ts";
export { type Chapter, finalPosition, type Study, studyOf } from "./core/study.ts";
export type { Node } from "./core/tree.ts";
export { type ReadOptions, type ReadResult, read } from "./formats/read.ts";
export { type WriteOptions, type WriteResult, write } from "./formats/write.ts";
export { type FeaturePlanes, featurePlanes, type PlaneOptions } from "./games/planes.ts";
export { refereeFor } from "./games/referee.ts";
export { type StoneOptions, type StoneResult, solveStones } from "./puzzles/stones/solve.ts";
export type { SolveProgress } from "./rules/mate/prover.ts";
export { type Solution, type SolveOptions, solve } from "./rules/mate/solve.ts";
export { perft } from "./rules/perft.ts";
export type { Candidate, Gesture, Outcome, Problem, Right, Script, Standing, Verdict } from "./rules/standing.ts";
