import { spawn } from "node:child_process";
import { once } from "node:events";
import { AxeBuilder } from "@axe-core/playwright";
import { scripted } from "../src/testing/scripted.ts";
import { type Editor, expect, test } from "./editor.ts";

const panel = ({ page }: Editor) => page.getByRole("region", { name: "Analysis" });
const bestLine = (editor: Editor) => panel(editor).getByRole("listitem").first();
const arrows = ({ page }: Editor) => page.locator("[data-engine-move]");
const accessible = async ({ page }: Editor) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

/** White's one piece leaps three and one, and takes the queen. */
const INVENTED = `[dromedary:chess]
maxRank = 6
maxFile = f
castling = false
promotionRegionWhite = *6
customPiece1 = c:C
startFen = 5k/4pp/2q3/6/4PP/1C3K w - - 0 1`;

test("the built-in engine analyses chess, shogi and an invented game, and only when asked", async ({
  editor,
  page,
}) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await editor.open();
  await editor.paste("6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1");
  await editor.shows(/^6k\^1/);
  expect(fetched.filter((url) => /stockfish|host\.worker/.test(url))).toEqual([]);
  await page.getByRole("switch", { name: "Analysis" }).click();
  await expect(bestLine(editor)).toContainText("#1 1. Ra8#");
  await expect(arrows(editor)).not.toHaveCount(0);
  await accessible(editor);
  await editor.button("Add the line of 1. Ra8#").click();
  await expect(editor.move("1. Ra8#")).toBeVisible();
  expect(await editor.exported("PGN")).not.toContain("%cal");

  await editor.button("Present").click();
  await expect(editor.button("Draw")).toBeVisible();
  await expect(arrows(editor)).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(arrows(editor)).not.toHaveCount(0);

  await editor.paste("4k4/9/4P4/9/9/9/9/9/4K4 b G 1");
  await expect(bestLine(editor)).toContainText("#1 ▲５二金");
  await expect(arrows(editor)).not.toHaveCount(0);

  await editor.paste(INVENTED);
  await expect(bestLine(editor)).toContainText("1. Cxc4");

  await editor.paste("4k3/8/8/8/8/8/8/4K2P w - - 0 1");
  await expect(panel(editor)).toContainText("This position is impossible. A white pawn cannot stand on h1.");
  await expect(arrows(editor)).toHaveCount(0);
});

test("a review marks a blunder in one undoable step, and makes a puzzle of it", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("1. f3 e5 2. g4 {Oh dear} Qh4# 0-1");
  await expect(editor.move("2. g4")).toBeVisible();
  await editor.button("Review").click();
  await page.getByRole("menuitem", { name: /^Quick/ }).click();
  await expect(editor.move("2. g4??")).toBeVisible();
  await expect(editor.score).toContainText("Oh dear");
  const graph = page.getByRole("slider", { name: "Evaluation graph" });
  const { width, height } = await graph.boundingBox();
  await graph.click({ position: { x: 0.75 * width, y: height / 2 } });
  await expect(editor.move("2. g4??")).toHaveAttribute("aria-current");
  await accessible(editor);

  await editor.button("Undo").click();
  await expect(graph).toBeHidden();
  await editor.button("Redo").click();
  await editor.button("Make puzzles").click();
  await page.getByRole("menuitem", { name: /^From White's/ }).click();
  await expect(editor.chapters.getByText("Move 2", { exact: true })).toBeVisible();
});

test("the current move stays in view when the analysis takes its room", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(
    "1. a3 a6 2. b3 b6 3. c3 c6 4. d3 d6 5. e3 e6 6. f3 f6 7. g3 g6 8. h3 h6 9. a4 a5 10. b4 b5 11. c4 c5",
  );
  await editor.move("11… c5").click();
  await page.getByRole("switch", { name: "Analysis" }).click();
  await expect(bestLine(editor)).toBeVisible();
  await expect(editor.move("11… c5")).toBeInViewport({ ratio: 1 });
});

test("Check gives an opinion of a puzzle that wins material", async ({ editor, page }) => {
  const findings = page.getByRole("region", { name: "Findings" });
  await editor.open();
  await editor.paste('[FEN "q3k3/6pp/8/3N4/8/8/6PP/6K1 w - - 0 1"]\n\n1. h3 *');
  await expect(editor.move("1. h3")).toBeVisible();
  await editor.button("Puzzle").click();
  await page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
  await editor.button("Set up").click();
  await editor.button("Puzzle").click();
  await editor.button("Record the answer").click();
  await expect(editor.button("Record")).toHaveAttribute("aria-pressed", "true");
  await editor.enter("Seconds for each chapter", "1");
  await editor.button("Check").click();
  await expect(findings).toContainText("opinion of Fairy-Stockfish, not a proof");
  await expect(findings).toContainText(/Nc7\+ \(.*\) is better than 1\. h3/);
});

test("the user's own engines answer through the server, and a failure costs no work", async ({ editor, page }) => {
  const flags = ["serve", "--no-open", "--port", "0", "--engine", scripted("honest")];
  const server = spawn(process.execPath, ["dist/node/cli.js", ...flags]);
  try {
    await page.goto(/http:\S+/.exec(String(await once(server.stdout, "data")))[0]);
    expect(page.url()).not.toContain("token");
    await page.getByRole("switch", { name: "Analysis" }).click();
    await expect(bestLine(editor)).toContainText("+0.12 1. e4");
    // It knows only 1. e4 e5, and plays e2e4 again.
    await editor.paste("1. e4 e5");
    await expect(panel(editor).getByRole("alert")).toContainText('Scripted played "e2e4"');
    await editor.button("Previous move").click();
    await expect(bestLine(editor)).toContainText("-0.12 1… e5");
  } finally {
    server.kill();
  }
  await once(server, "close");
  await editor.button("Next move").click();
  await expect(panel(editor)).toContainText("Is tabiya serve still running?");
  await expect(editor.move("1… e5")).toHaveAttribute("aria-current");
});
