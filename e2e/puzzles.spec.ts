import { AxeBuilder } from "@axe-core/playwright";
import { Editor, expect, test } from "./editor.ts";
import { linkOf, nativeOf, savedAs } from "./library.ts";

const MORPHY = `[FEN "kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1"]

{The secret is a sacrifice.} 1. Ra6 (1. Rxa7+ {Too hasty.} Bxa7) 1... bxa6 (1... Bc7 2. Rxa7#) 2. b7# *`;
const LADDER = `[FEN "7k/8/R7/1R6/8/8/8/K7 w - - 0 1"]\n\n1. Ra7 Kg8 2. Rb8# *`;

const coach = ({ page }: Editor) => page.getByRole("region", { name: "Coach" });
const findings = ({ page }: Editor) => page.getByRole("region", { name: "Findings" });
const holds = (editor: Editor, cell: string, piece: string) =>
  expect(editor.cell(cell)).toHaveAccessibleName(new RegExp(piece));
const accessible = async ({ page }: Editor) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

/** Waits for the pupil's turn. */
async function answer(pupil: Editor, ...cells: string[]) {
  await expect(pupil.button("Hint")).toBeEnabled();
  await pupil.click(...cells);
}

async function makePuzzle(editor: Editor, text: string) {
  await editor.paste(text);
  await expect(editor.page.getByText(/^Read /)).toBeVisible();
  await editor.button("Puzzle").click();
  await editor.page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
}

test("an author is warned of a second key, mends it and shares it, and a pupil solves it", async ({
  editor,
  browser,
}) => {
  await editor.open();
  await makePuzzle(editor, "7k/8/R7/1R6/8/8/8/K7 w - - 0 1");
  await editor.button("Record").click();
  await editor.click("b5", "b7");
  await editor.button("Solve").click();
  await expect(editor.score).toContainText("Ra8#");
  await expect(editor.textbox("Task")).toHaveValue("Mate in 2");
  await editor.button("Check").click();
  await expect(findings(editor)).toContainText("Ra7 mates as fast as Rb7");
  await accessible(editor);
  await editor.button("Play through").click();
  await holds(editor, "a7", "white rook");
  await editor.button("Back to the editor").click();

  // Findings hold only for the position that was checked.
  await editor.button("Set up").click();
  await editor.piece("P").click();
  await editor.click("a7");
  await editor.button("Puzzle").click();
  await expect(findings(editor)).toContainText("The position has changed");
  await editor.button("Undo").click();
  await editor.button("Accept").click();
  await editor.button("Check").click();
  await expect(findings(editor)).toHaveText("Sound: mate in 2.");
  await editor.button("Start").click();
  await editor.textbox("Hint").fill("Take away the seventh rank.");

  const phone = await browser.newContext({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
    colorScheme: "dark",
  });
  const pupil = new Editor(await phone.newPage());
  await pupil.page.goto(await linkOf(editor, "Solve"));
  await expect(pupil.page.getByRole("heading", { name: "Mate in 2" })).toBeVisible();
  await expect(pupil.page.locator("body")).not.toContainText(/R[ab][78]|seventh/);
  await pupil.button("Hint").tap();
  await expect(coach(pupil)).toContainText("seventh rank");
  await accessible(pupil);
  for (const cell of ["a6", "a7"]) await pupil.cell(cell).tap();
  await expect(pupil.page.getByText("black king from h8 to g8")).toBeAttached();
  for (const cell of ["b5", "b8"]) await pupil.cell(cell).tap();
  await expect(coach(pupil)).toContainText("Solved, with some help");
  expect(await pupil.page.evaluate(() => indexedDB.databases())).toEqual([]);
  await phone.close();
});

test("a pupil meets a refutation, other defences and an unlisted mate, and is remembered", async ({ editor, page }) => {
  await editor.open();
  await makePuzzle(editor, MORPHY);
  await expect(editor.score.getByRole("img", { name: "wrong" })).toHaveCount(1);
  await editor.paste(LADDER);
  await expect(editor.score).toContainText("Rb8#");
  await page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
  await editor.paste(await linkOf(editor, "The whole study", "Solve"));

  await answer(editor, "a1", "b2");
  await expect(editor.alert).toContainText("not legal");
  await expect(editor.button("Play it anyway")).toBeHidden();
  await expect(page.getByText("secret")).toBeHidden();
  await editor.drag("a1", "a7");
  await expect(coach(editor)).toContainText("Too hasty.");
  await holds(editor, "a7", "black bishop");
  for (const part of [editor.textbox("Type a move"), page.getByText("White to move")]) await expect(part).toBeHidden();
  await editor.button("Try again").click();
  await answer(editor, "a1", "a6");
  await answer(editor, "b6", "b7");
  await holds(editor, "c7", "black bishop");
  await editor.enter("Type a move", "Rxa7");
  await expect(editor.score).toContainText("secret");

  await page.reload();
  await expect(editor.button("Puzzle 1, solved with help")).toBeVisible();
  await answer(editor, "b5", "b7");
  await expect(coach(editor)).toContainText("mates as fast");
  await answer(editor, "a6", "a8");
  await expect(page.getByText("2 of 2 solved")).toBeVisible();
});

test("a go puzzle needs no solver, and trying it leaves the study and its history alone", async ({ editor, page }) => {
  await editor.open();
  await makePuzzle(editor, "(;GM[1]SZ[5]AW[aa]AB[ba](;B[ab])(;B[cc];W[ab]C[It runs.])(;B[bb]))");
  await expect(page.getByText("The area is open")).toBeVisible();
  await editor.score.getByRole("button", { name: /B4/ }).click();
  await editor.button("Right").click();
  const before = await nativeOf(editor);
  await editor.button("Try as a pupil").click();
  await answer(editor, "c3");
  await expect(coach(editor)).toContainText("It runs.");
  await page.keyboard.press("Control+z");
  await editor.button("Try again").click();
  await answer(editor, "b4");
  await expect(coach(editor)).toContainText("Solved");
  await editor.button("Start again").click();
  await editor.button("Show the solution").click();
  await holds(editor, "a4", "black");
  await editor.button("Back to the editor").click();
  expect(await nativeOf(editor)).toEqual(before);
  await editor.button("Undo").click();
  await expect(editor.score.getByRole("img", { name: "wrong" })).toHaveCount(2);
});

test("the moves of a game are guessed, with a promotion", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(`[FEN "8/P6k/8/8/8/8/8/K7 w - - 0 1"]\n\n1. a8=R Kg6 2. Kb2 Kf5 3. Kc3 *`);
  await expect(editor.score).toContainText("Kc3");
  await editor.button("Puzzle").click();
  await editor.button("Guess the next move").click();
  await answer(editor, "a7", "a8");
  await editor.button("Promote to white queen").click();
  await expect(coach(editor)).toContainText("Guess again");
  await answer(editor, "a7", "a8");
  await editor.button("Promote to white rook").click();
  await answer(editor, "a1", "b2");
  await editor.button("Show the move").click();
  await expect(coach(editor)).toContainText("the end of the game");
  await expect(page.getByText("1 of 3")).toBeVisible();
});

test("an example is solved from the library, or opened as a copy", async ({ editor, page }) => {
  const cube = page.getByRole("list", { name: "Examples" }).getByRole("listitem").filter({ hasText: "Raumschach" });
  const browse = async () => {
    await editor.button("Library").click();
    await editor.button("Examples").click();
  };
  await editor.open();
  await browse();
  await cube.getByRole("button", { name: /^Solve/ }).click();
  await editor.button("Show the solution").click();
  await expect(editor.score).toContainText("#");
  await editor.button("Back to the editor").click();
  await expect(editor.button("Undo")).toBeDisabled();
  await browse();
  const title = (await cube.innerText()).split("\n")[0];
  await cube.getByTitle("Open a copy").click();
  await expect(editor.textbox("Task")).toHaveValue(/mate/i);
  await savedAs(page, title);
});

test("a long search shows its progress, and can be cancelled", async ({ editor, page }) => {
  await editor.open();
  await editor.button("Puzzle").click();
  await editor.enter("Seconds for each chapter", "600");
  await editor.button("Solve").click();
  await expect(page.getByText(/Solving · [\d,]+ positions/)).toBeVisible();
  await editor.button("Cancel").click();
  await expect(findings(editor)).toHaveText("Cancelled.");
  await expect(editor.button("Undo")).toBeDisabled();
});

test("a mate and its key are shown while the search for a shorter one goes on", async ({ editor, page }) => {
  await editor.open();
  // A mate takes some 12,000 nodes to find, and ruling out a shorter one takes millions.
  await editor.pasteAndWait("ln1gk1snl/2s2g3/p1pp1p1pp/4p1+b2/3P5/2P2+r3/2+r3PPP/5SBK1/PP3G1NL w gnl4ps 1");
  await editor.button("Puzzle").click();
  await editor.enter("Seconds for each chapter", "600");
  await editor.button("Solve").click();
  await expect(page.getByText(/Solving · .* a mate in \d+ plies with \S+/)).toBeVisible();
  await editor.button("Cancel").click();
});

test("Solve in the middle of a game finds the mate that is on the board, and makes a puzzle of it", async ({
  editor,
}) => {
  await editor.open();
  await editor.paste("1. e4 e5 2. Bc4 Nc6 3. Qh5 Nf6 4. d3");
  await editor.button("Previous move").click();
  await editor.button("Puzzle").click();
  await editor.button("Solve").click();
  await expect(findings(editor)).toContainText("After 3… Nf6, white has a mate in 1: Qxf7#.");
  await editor.button("Make it a puzzle").click();
  await expect(editor.textbox("Task")).toHaveValue("Mate in 1");
  const [game, puzzle] = (await nativeOf(editor)).chapters;
  expect([game.nodes.length, game.puzzle, puzzle.nodes.length]).toEqual([8, undefined, 2]);
});
