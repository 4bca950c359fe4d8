import { beforeAll, describe, expect, it } from "vitest";
import { gameDefinedBy } from "../../formats/native/definition.ts";
import { read } from "../../formats/read.ts";
import { crazyhouse } from "../../games/crazyhouse.ts";
import { gameCalled } from "../../games/variants/list.ts";
import { begin, feen, message, score, tap } from "../../testing/play.ts";
import { chapterAt, currentNode } from "../editor/draft.ts";
import { edit, getDraft, go, undo } from "../editor/editor.ts";
import { changeChapter } from "../editor/edits/chapters.ts";
import { chooseGame } from "../editor/edits/choose-game.ts";
import { loadReferee } from "../editor/moment.ts";
import { toStart } from "../editor/navigation.ts";
import { useTool } from "../editor/tool.ts";
import { importInput, openFiles } from "./importing.ts";
import { loadTyped } from "./typed.ts";

beforeAll(loadReferee);

const chapterCount = () => getDraft().study.chapters.length;

describe("a paste", () => {
  it("replaces only an untouched start, and says where anything else is kept", async () => {
    begin();
    await importInput("Q3 / A/a");
    expect([chapterCount(), feen(), message().text]).toEqual([1, "Q3 / A/a", "Read FEEN: a position."]);
    await importInput("R3 / A/a");
    expect([chapterCount(), feen()]).toEqual([2, "R3 / A/a"]);
    expect(message().text).toContain("kept under Chapters, as chapter 1.");
  });

  it("into a start that has a title keeps that title, and its own", async () => {
    begin();
    edit(changeChapter({ title: "Mine" }));
    await importInput("(;SZ[9]GN[Theirs])");
    go(() => ({ chapter: 0, path: [] }));
    await importInput("Q3 / A/a");
    expect(getDraft().study.chapters.map(({ title }) => title)).toEqual(["Mine", "Theirs"]);
    expect(feen()).toBe("Q3 / A/a");
  });

  it("of a link to a position reads its FEEN", async () => {
    begin();
    await importInput("https://example.org/tabiya/#feen=%2BK3%20%2F%20A%2Fa\n");
    expect(feen()).toBe("+K3 / A/a");
  });

  it("of moves plays on from the current position, and says so", async () => {
    begin("K3 / A/a", "record");
    tap("a b");
    await importInput("b-c c-d");
    expect([score(), feen()]).toEqual(["Ka-b Kb-c Kc-d", "3K / a/A"]);
    expect(message().text).toBe("Read PMN: 2 moves, played from the current position.");
  });

  it("of moves that do not fit there plays from the start, following the moves that it shares", async () => {
    begin("K3 / A/a", "record");
    tap("a b b c");
    await importInput("a-b b-d");
    expect([score(), feen()]).toEqual(["Ka-b Kb-c >Kb-d", "3K / A/a"]);
    expect(message().text).toContain("from the chapter's start");
  });

  it("of moves numbered from 1 plays from the start, though they would fit further on", async () => {
    begin();
    await importInput("1. d4 d5");
    await importInput("1. e4 e5");
    await importInput("2. Nf3");
    expect(score()).toBe("d4 >e4 >e5 >Nf3 d5");
  });

  it("of moves keeps their first comment and their result, and a second game is a chapter", async () => {
    begin();
    await importInput("{Intro} 1. d4 d5 1-0");
    expect(chapterAt(getDraft())).toMatchObject({ root: { comment: "Intro" }, headers: [["Result", "1-0"]] });
    await importInput("1. e4 e5 0-1");
    expect([chapterCount(), score()]).toEqual([2, "e4 e5"]);
    expect(message().text).toContain("new chapter");
    await importInput("2. Nf3 1-0");
    expect(message().details).toEqual([expect.stringContaining('Result "1-0" is left out')]);
  });

  it.each([
    ["hello there", "not recognised"],
    ["K3/5 / A/a", /rank 2/i],
    ["a-b c-d", /move 2.*c is empty/i],
  ])("of %j is refused, and the work stays", async (text, reason) => {
    begin("K3 / A/a");
    const before = getDraft();
    expect(await importInput(text)).toBe(false);
    expect(message().kind).toBe("alert");
    expect(message().text).toMatch(reason);
    expect(getDraft()).toBe(before);
  });

  it("of an EPD with a best move is a puzzle with that answer, opened at its start", async () => {
    begin();
    await importInput("6k1/5ppp/8/8/8/8/8/R3K3 w - - bm Ra8#;");
    expect([score(), getDraft().cursor.path]).toEqual(["Ra8#", []]);
  });

  it("with one bad game offers the rest", async () => {
    begin("K3 / A/a");
    await importInput("(;SZ[5];B[aa];W[zz9])(;SZ[5];B[cc])");
    expect([message().kind, feen()]).toEqual(["alert", "K3 / A/a"]);
    message().actions[0].run();
    expect(chapterCount()).toBe(3);
  });

  it("with a game that is cut short keeps the fault and the unread moves there, and leads to it", async () => {
    const text = '[White "A"]\n\n1. d4 *\n\n[White "B"]\n\n1. e4 e5 {Mine} 2. Ke3 Nc6 {Why?} 3. Nf3 1-0';
    begin("K3 / A/a");
    await importInput(text);
    message().actions[0].run();
    expect(message().details[0]).toMatch(/^Game 2, .*direction\. The game's later moves were left out\.$/);
    message().actions[0].run();
    expect(getDraft().cursor).toEqual({ chapter: 2, path: [0, 0] });
    expect(currentNode(getDraft()).comment).toMatch(
      /^Mine\nCut short.*"Ke3".*\nLeft out: Ke3 Nc6 \{Why\?\} 3\. Nf3 1-0$/,
    );
    expect(JSON.stringify((await read(text, { keepGoing: true })).study)).not.toContain("Cut short");
  });

  it.each([
    ["SGF", "(;SZ[5];B[aa];W[zz9];B[cc])"],
    ["broken SGF", "(;SZ[5];B[aa]?;W[bb])"],
    ["UCI", "position startpos moves e2e4 e5e4 d2d4"],
    ["USI", "position startpos moves 7g7f 5e5d 2g2f"],
    ["PMN", "a-b c-d"],
  ])("of %s that is cut short says so at its last move", async (_, text) => {
    begin("K3 / A/a");
    await importInput(text);
    message().actions.at(-1).run();
    expect([getDraft().cursor.path, currentNode(getDraft()).comment]).toEqual([
      [0],
      expect.stringMatching(/^Cut short/),
    ]);
  });

  it("of many games leaves a study with work alone", async () => {
    begin("K3 / A/a");
    await importInput('[White "A"]\n\n1. d4 *\n\n'.repeat(101));
    expect([chapterCount(), message().text]).toEqual([101, expect.stringContaining("This is a new study.")]);
  });

  it("of a game leaves the Puzzle tab, and of a puzzle does not", async () => {
    begin();
    useTool.setState({ tab: "puzzle" });
    await importInput("6k1/5ppp/8/8/8/8/8/R3K3 w - - bm Ra8#;");
    expect(useTool.getState().tab).toBe("puzzle");
    await importInput('[White "A"]\n\n1. e4 e5 2. Nf3 *');
    expect([useTool.getState().tab, message().text]).toEqual(["moves", expect.stringContaining("PGN: 2 moves.")]);
  });
});

describe("a file", () => {
  it("of moves alone leaves the open study as it is", async () => {
    begin();
    const { id } = getDraft();
    await openFiles([new File(["1. e4 e5"], "Short.pgn")]);
    expect([getDraft().id === id, score()]).toEqual([false, "e4 e5"]);
  });

  it("that cannot be read is named, and the others are offered", async () => {
    begin();
    await openFiles([new File(["hello there"], "notes.txt"), new File(["Q3 / A/a"], "Queen.feen")]);
    expect(message().text).toContain("notes.txt");
    message().actions[0].run();
    expect(feen()).toBe("Q3 / A/a");
  });

  it("opens as a study of its own, which Undo leaves again", async () => {
    begin("K3 / A/a");
    const { id } = getDraft();
    await openFiles([new File(["Q3 / A/a"], "Queen.feen")]);
    expect([getDraft().id === id, getDraft().study.title, feen()]).toEqual([false, "Queen", "Q3 / A/a"]);
    expect(message().text).toContain("is in the Library");
    undo();
    expect([getDraft().id, feen()]).toEqual([id, "K3 / A/a"]);
  });
});

describe("PMN of another game than the board's", () => {
  it.each([
    ["c3-c4 g7-g6 b2+h8=+B/B", "Shogi"],
    ["h3-e3 h10-g8", "Xiangqi"],
    ["S*c3 s*f6 S*d4", "Go"],
    ["g7-g6 c3-c4", "Shogi, Lance"],
  ])("as %j asks for its start, and suggests %s", async (moves, label) => {
    begin();
    const before = getDraft();
    await openFiles([new File([moves], "Game.pmn")]);
    expect([getDraft(), message().text]).toEqual([before, expect.stringContaining("PMN has only moves")]);
    expect(message().actions[0].label).toBe(`Start from ${label}`);
    await message().actions[0].run();
    expect([chapterAt(getDraft()).game, getDraft().cursor.path.length]).toEqual([
      label.split(",")[0],
      moves.split(" ").length,
    ]);
  });
});

describe("a typed position", () => {
  it("changes the start and keeps the moves", async () => {
    begin("K3 / A/a", "record");
    tap("a b");
    go(toStart);
    await loadTyped("K2q / A/a");
    expect([chapterCount(), score(), feen()]).toEqual([1, "Ka-b", "K2q / A/a"]);
  });

  it("that is another position altogether leaves the old one as a chapter", async () => {
    begin("KQR3 / A/a");
    await loadTyped("3kqr / A/a");
    expect([chapterCount(), feen()]).toEqual([2, "3kqr / A/a"]);
  });

  it("keeps the chapter's game, and takes a FEN's counters", async () => {
    begin();
    edit(chooseGame(crazyhouse));
    await loadTyped("4k3/8/8/8/8/8/8/4K3 b - - 7 31");
    expect(chapterAt(getDraft())).toMatchObject({ game: "Crazyhouse", counters: { quietPlies: 7, moveNumber: 31 } });
  });
});

describe("in a variant", () => {
  const games = () => getDraft().study.chapters.map(({ game }) => game);
  const choose = (game) => {
    begin();
    edit(chooseGame(game));
  };

  it("a FEN or a FEEN that is typed into the live position stays of that game", async () => {
    choose(gameCalled("atomic"));
    await loadTyped("4k3/8/8/8/8/8/8/R3K3 w Q - 0 1");
    await loadTyped("4k^3/8/8/8/8/8/8/RR2K^3 / C/c");
    expect([games(), feen()]).toEqual([["Atomic"], "4k^3/8/8/8/8/8/8/RR2K^3 / C/c"]);
  });

  it("a pasted FEN is of that game only if it can be of no other", async () => {
    choose(gameCalled("losalamos"));
    await importInput("3k2/6/6/6/6/R2K2 w - - 0 1");
    await importInput("4k3/8/8/8/8/8/8/R3K3 w Q - 0 1");
    expect(games()).toEqual(["Los Alamos", "Chess"]);
  });

  it("a pasted PGN can name a game that the study defines", async () => {
    choose(gameDefinedBy({ ...gameCalled("gardner").definition, name: "Mine" }));
    await importInput('[Variant "Mine"]\n[White "A"]\n\n1. a3 bxa3 *');
    expect([games(), score()]).toEqual([["Mine"], "a3 bxa3"]);
  });
});

it("a pasted variants.ini opens the games that can be played, and names the others", async () => {
  begin();
  await importInput("[mini:chess]\nknight = -\ncustomPiece1 = n:C\n\n[ducks:chess]\nduckGating = true");
  expect([chapterAt(getDraft()).game, message().text]).toEqual(["mini", "Read variants.ini: the rules of mini."]);
  expect(message().details.join()).toMatch(/"ducks" is refused.*duckGating/);
});
