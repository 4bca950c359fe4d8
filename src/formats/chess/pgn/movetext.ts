// Builds a game's tree from its movetext tokens, playing each move as it comes.

import { type Note, type Place, placed, quote, TabiyaError } from "../../../core/error.ts";
import type { Move } from "../../../core/move.ts";
import type { Result } from "../../../core/result.ts";
import { bySide, opponent, type Side } from "../../../core/side.ts";
import type { Node } from "../../../core/tree.ts";
import { appended } from "../../../core/tree.ts";
import { ENGLISH, lettersIn } from "../../../games/piece-letters.ts";
import { nameOfSide } from "../../../games/pieces.ts";
import type { Standing } from "../../../rules/standing.ts";
import type { ReadContext } from "../../format.ts";
import { internMove } from "../../plumbing/intern.ts";
import { USUAL_GAME } from "../variants.ts";
import { outcomeIn } from "./book-words.ts";
import { readComments } from "./comments.ts";
import { glyphOf, LAST_GLYPH, precedesMove, splitGlyphs } from "./glyphs.ts";
import { legalMoveCount, readMove } from "./moves.ts";
import { isDigit, numberIn, type Token } from "./scan.ts";
import type { GameStart } from "./start.ts";
import { mustPassBefore } from "./stones.ts";

interface MutableNode {
  readonly move?: Move;
  children: MutableNode[];
  glyphs?: number[];
  comment?: string;
}

/** The last node of a line, and the state needed to read the next move. */
interface Tip {
  readonly node: MutableNode;
  readonly standing: Standing;
  /** The side to move. It is kept here because reading it from `standing` would build a whole position. */
  readonly turn: Side;
  /** The next move's number, once the text has given one. */
  number: number | undefined;
}

/** A line that a fault has ended, and its tokens from the faulty one on. */
interface Cut {
  readonly node: MutableNode;
  readonly fault: TabiyaError;
  readonly unread: Token[];
}

const textOf = ({ kind, text }: Token): string => (kind === "comment" ? `{${text}}` : kind === "fault" ? "…" : text);

const NO_CHILDREN: MutableNode[] = [];

interface OpenVariation {
  tip: Tip;
  /** The tip before the last move. A variation that opens now starts from there. */
  fork?: Tip;
  /** Comments and glyphs that come before a variation's first move. They are attached to that move. */
  early?: Token[];
  /** Until its first move, the line that it is a variation of. It may turn out to continue that line instead. */
  parent?: OpenVariation;
  /** The number of its first move. */
  firstNumber?: number;
  /** Copies of the last move, each with a continuation that stood in parentheses after it. */
  copies?: MutableNode[];
}

/** Every field is set from the start, so that all lines have one hidden class. */
const lineFrom = (tip: Tip, parent?: OpenVariation): OpenVariation => ({
  tip,
  fork: undefined,
  early: parent && [],
  parent,
  firstNumber: undefined,
  copies: undefined,
});

/** A fast test for a bare move, which nearly every word is: it ends in a digit, or in a digit and `+`. */
const endsInRank = (word: string): boolean =>
  isDigit(word.charCodeAt(word.length - 1)) || (word.endsWith("+") && isDigit(word.charCodeAt(word.length - 2)));

export class Movetext {
  /** The result token that ends the main line, if there is one. */
  result: string | undefined;
  /** The result that words such as "White resigns" give. */
  outcome: Result["outcome"] | undefined;
  private readonly root: MutableNode = { children: [] };
  private readonly comments = new Map<MutableNode, string[]>();
  private readonly cuts: Cut[] = [];
  private readonly outer: OpenVariation[] = [];
  private line: OpenVariation;
  private nodes = 0;
  private secondIsAnnounced = false;
  private misnumbered = false;
  /** True once the numbers are seen to count single moves, as in PSN, and not pairs. */
  private numbersPlies = false;
  private followsSemicolon = false;
  /** After a fault, how many parentheses must close before reading goes on. */
  private skipping = 0;
  private readonly gameStart: GameStart;
  private readonly where: Place;
  private readonly context: ReadContext;

  constructor(gameStart: GameStart, where: Place, context: ReadContext) {
    const { standing, chapter } = gameStart;
    this.line = lineFrom({ node: this.root, standing, turn: chapter.start.turn, number: undefined });
    this.gameStart = gameStart;
    this.where = where;
    this.context = context;
  }

  add(token: Token): void {
    const { kind } = token;
    if (this.skipping > 0) {
      if (kind === "(") this.skipping++;
      else if (kind === ")" && --this.skipping === 0) this.close();
      if (this.skipping > 0) this.cuts.at(-1)?.unread.push(token);
      return;
    }
    try {
      this.take(token);
    } catch (error) {
      if (!(error instanceof TabiyaError)) throw error;
      const fault = new TabiyaError(error.reason + this.adviceOn(token), this.placeOf(token));
      this.context.problem(fault);
      // A faulty tag before the first move is skipped, and the moves are still read.
      if (kind === "fault" && this.nodes === 0) return;
      if (this.context.markCut) this.cuts.push({ node: this.line.tip.node, fault, unread: [token] });
      this.skipping = this.outer.length === 0 ? Infinity : kind === "(" ? 2 : 1;
    }
  }

  finish(last: Token | undefined): Node {
    if (last && this.outer.length > 0 && this.skipping === 0) {
      this.context.problem(new TabiyaError('a variation has no closing ")"', this.placeOf(last)));
    }
    // A sign that belongs before a move, with no move after it, goes on the last one.
    const { early = [] } = this.line;
    this.line.early = undefined;
    if (this.outer.length === 0) for (const token of early) this.annotate(token);
    const { shape } = this.gameStart.chapter.start;
    const note: Note = (text) => this.context.note(placed(text, this.where));
    for (const [node, comments] of this.comments) Object.assign(node, readComments(comments, shape, note));
    for (const { node, fault, unread } of this.cuts) this.context.markCut?.(node, fault, unread.map(textOf).join(" "));
    return this.root;
  }

  private take(token: Token): void {
    const { kind, text } = token;
    if (kind === "word") this.word(token);
    else if (kind === "number") this.number(token);
    else if (kind === "(") this.open();
    else if (kind === ")") this.close();
    else if (kind === ";") this.followsSemicolon = true;
    else if (kind === "ending") this.ending(token);
    else if (kind === "fault") throw new TabiyaError(text);
    else if (kind === "result" && this.outer.length === 0) this.result = text;
    else if (kind === "comment" || text !== "*") this.annotate(token);
  }

  private open(): void {
    const { fork } = this.line;
    if (!fork) throw new TabiyaError("a variation opens before any move that it could replace");
    this.outer.push(this.line);
    this.line = lineFrom({ ...fork }, this.line);
  }

  private close(): void {
    const { early = [] } = this.line;
    const line = this.outer.pop();
    if (!line) throw new TabiyaError('a ")" closes no variation');
    this.line = line;
    this.secondIsAnnounced = false;
    for (const token of early) this.annotate(token);
  }

  private ending(token: Token): void {
    const { standing, turn } = this.line.tip;
    const names = bySide((side) => nameOfSide(side, standing.position.styles));
    if (this.outer.length === 0) this.outcome = outcomeIn(token.text, turn, names) ?? this.outcome;
    this.annotate(token);
  }

  private number(token: Token): void {
    const written = numberIn(token);
    const isSecond = token.text.endsWith("..");
    // Books put several variations in one pair of brackets, with semicolons between them.
    if (this.followsSemicolon && this.outer.length > 0 && written === this.line.firstNumber) {
      this.close();
      this.open();
    }
    this.followsSemicolon = false;
    const { line } = this;
    const { parent } = line;
    if (parent && (written || isSecond) && !this.isDue(line.tip, written, isSecond)) {
      if (this.isDue(parent.tip, written, isSecond)) this.continueFrom(parent);
    }
    const { tip } = line;
    const number = written || tip.number;
    if (tip.number !== undefined && number !== tip.number && !this.misnumbered) this.renumber(token, number);
    tip.number = number;
    line.firstNumber ??= number;
    // An unwritten pass puts a stone game's numbers out of step with its turns.
    this.secondIsAnnounced = isSecond && !this.gameStart.game?.stones;
  }

  /** Whether a move number fits the next move of a line. */
  private isDue({ number, turn }: Tip, written: number, isSecond: boolean): boolean {
    return (!written || written === (number ?? written)) && (this.numbersPlies || isSecond === (turn === "second"));
  }

  private renumber(token: Token, number: number | undefined): void {
    const { tip } = this.line;
    const { game } = this.gameStart;
    if (game?.stones) return;
    const maySwitch = !this.numbersPlies && !game?.style.numbersPairs && tip.turn === "second";
    if (maySwitch && number === (tip.number ?? 0) + 1) this.numbersPlies = true;
    else {
      this.misnumbered = true;
      this.note(token, `the text numbers this move ${number}, so moves may be missing.`);
    }
  }

  /**
   * Makes the open variation go on from its parent's last move, and not replace it. It hangs from a copy of that move,
   * so that a line which ends there still does.
   */
  private continueFrom(parent: OpenVariation): void {
    const copy: MutableNode = { move: parent.tip.node.move, children: NO_CHILDREN };
    const { node } = this.line.tip;
    node.children = appended(node.children, copy);
    parent.copies = appended(parent.copies ?? [], copy);
    this.line.tip = { ...parent.tip, node: copy };
    this.line.parent = undefined;
  }

  /** Now that a line has gone on, its continuations become variations of its new move. */
  private adoptContinuations(copies: readonly MutableNode[], { fork, tip }: OpenVariation): void {
    const dropped = new Set(copies);
    if (fork) fork.node.children = fork.node.children.filter((child) => !dropped.has(child));
    tip.node.children = tip.node.children.concat(copies.flatMap(({ children }) => children));
  }

  private word(token: Token): void {
    const { text } = token;
    if (endsInRank(text) && text[0] !== "$") this.play(token, text);
    else if (glyphOf(text) !== undefined) {
      if (precedesMove(text)) this.line.early ??= [];
      this.annotate(token);
    } else {
      const [move, ...glyphs] = splitGlyphs(text);
      this.play(token, move);
      for (const glyph of glyphs) this.glyph(token, glyph);
    }
  }

  private play(token: Token, text: string): void {
    const { line, gameStart } = this;
    if (line.parent && line.firstNumber === undefined) this.continueIfOnlyLegal(token, text, line.parent);
    if (gameStart.game?.stones?.kind === "flip" && mustPassBefore(text, line.tip.standing)) this.push([]);
    const { standing, turn } = line.tip;
    if (this.secondIsAnnounced && turn === "first") {
      const { styles } = standing.position;
      const [first, second] = [nameOfSide("first", styles), nameOfSide("second", styles)];
      throw new TabiyaError(`${quote(text)} is numbered as ${second}'s move, but it is ${first}'s turn`);
    }
    this.secondIsAnnounced = this.followsSemicolon = false;
    this.push(readMove(standing, text, gameStart, (foul) => this.note(token, foul)));
  }

  /** With no number to tell, moves in parentheses continue the line only if they cannot replace its last move. */
  private continueIfOnlyLegal(token: Token, text: string, parent: OpenVariation): void {
    const isLegalAt = ({ standing }: Tip): boolean => legalMoveCount(standing, [text], this.gameStart) > 0;
    if (isLegalAt(this.line.tip) || !isLegalAt(parent.tip)) return;
    this.note(token, `${quote(text)} cannot replace the move before its parenthesis, so it was read as the reply.`);
    this.continueFrom(parent);
  }

  private push(move: Move): void {
    const { line } = this;
    const { node: parent, standing, turn, number } = line.tip;
    this.nodes++;
    const node: MutableNode = { move: internMove(move), children: NO_CHILDREN };
    const tip = {
      node,
      standing: standing.after(move),
      turn: opponent(turn),
      number: number && number + (turn === "first" && !this.numbersPlies ? 0 : 1),
    };
    parent.children = appended(parent.children, node);
    const { early, copies } = line;
    if (copies) this.adoptContinuations(copies, line);
    line.fork = line.tip;
    line.tip = tip;
    line.early = line.parent = line.copies = undefined;
    if (early) for (const annotation of early) this.annotate(annotation);
  }

  /** The likely cause of a faulty word, and the way out. */
  private adviceOn({ kind, text }: Token): string {
    const { game, language, isInferred } = this.gameStart;
    if (kind !== "word") return "";
    if (/^\p{Lu}?\p{Ll}{3,}\W*$/u.test(text)) return ". Words among the moves belong in {braces}";
    const letters = game?.style === USUAL_GAME.style ? lettersIn(text) : [];
    if (letters.some((letter) => language || !ENGLISH.pieces.has(letter))) {
      return ". If the piece letters are in another language, name it with --language";
    }
    if (!isInferred || this.nodes > 1) return "";
    return ". If the moves are of another game or position, name it with --game or --setup";
  }

  private annotate(token: Token): void {
    const { tip, early } = this.line;
    if (early) early.push(token);
    else if (token.kind === "word") this.glyph(token, glyphOf(token.text) ?? 0);
    else if (!this.comments.get(tip.node)?.push(token.text)) this.comments.set(tip.node, [token.text]);
  }

  private glyph(token: Token, glyph: number): void {
    const { node } = this.line.tip;
    if (glyph > LAST_GLYPH) this.note(token, `glyphs end at $${LAST_GLYPH}, so ${quote(token.text)} is left out.`);
    else if (glyph > 0 && !node.glyphs?.includes(glyph)) node.glyphs = [...(node.glyphs ?? []), glyph];
  }

  private placeOf({ kind, line }: Token): Place {
    const { number, standing } = this.line.tip;
    const isEarly = kind === "fault" && this.nodes === 0;
    return { ...this.where, line, move: isEarly ? undefined : (number ?? standing.counters.moveNumber) };
  }

  private note(token: Token, text: string): void {
    this.context.note(placed(text, this.placeOf(token)));
  }
}
