import { expect, test } from "./editor.ts";
import { CORNER_PROBLEM, KIF, OPERA, SGF } from "./games.ts";

test.use({ viewport: { width: 1280, height: 720 } });

const boxOf = async (locator) => (await locator.boundingBox()) ?? Promise.reject(new Error("It is not on the page"));

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

test("a game's players and result are edited where they are shown", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(OPERA);
  await expect(editor.textbox("White's name")).toHaveValue("Morphy");
  await expect(editor.textbox("White's rank")).toHaveValue("2690");
  await expect(editor.score).toContainText("1-0 White wins");
  await editor.move("1… e5").click();
  await expect(page.getByRole("img", { name: "Black: 9:58 left" })).toBeVisible();

  await editor.enter("Black's name", "The duke");
  await editor.enter("Result", "0-1");
  await editor.enter("Chapter title", "Development");
  await editor.enter("Study title", "Classics");
  const pgn = await editor.exported("PGN");
  for (const tag of ['Black "The duke"', 'Result "0-1"', 'ChapterName "Development"', 'StudyName "Classics"']) {
    expect(pgn).toContain(`[${tag}]`);
  }
});

test("chess is set in two columns, beside the chapters, and its variations fold", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(OPERA);
  const [first, reply, second] = await Promise.all(
    ["1. e4", "1… e5", "2. Nf3"].map((text) => boxOf(editor.move(text))),
  );
  expect([reply.y, second.x]).toEqual([first.y, first.x]);
  expect((await boxOf(editor.score)).height).toBeGreaterThanOrEqual(360);
  await expect(editor.chapters).toBeInViewport();
  await expect(page.locator("[data-piece]")).toHaveCount(0);

  await editor.button("Fold the variation").click();
  await expect(editor.move("4. Nxd4")).toHaveCount(0);
  await editor.button("Unfold the variation").click();
  await editor.move("4. Nxd4").click({ button: "right" });
  await page.getByRole("menuitem", { name: "Promote variation" }).click();
  expect(await editor.exported("PGN")).toMatch(/3\. d4 exd4 \(\s?3\.\.\. Bg4/);
});

test("shogi has a move to a row, with its times and its ending", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(KIF);
  const [first, second] = [await boxOf(editor.move("1. ▲７六歩")), await boxOf(editor.move("2. △３四歩"))];
  expect(second.x).toBe(first.x);
  expect(second.y).toBeGreaterThan(first.y);
  await expect(editor.move("3. ▲２六歩")).toContainText("1:10");
  await expect(page.getByRole("img", { name: "Sente: 1:13 used" })).toBeVisible();
  await expect(editor.score).toContainText("Sente wins · 投了");
});

test("go has its komi and rules, a tree graph, and moves that run on", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(SGF);
  await expect(editor.textbox("Rules")).toHaveValue("Japanese");
  await expect(editor.textbox("Black's rank")).toHaveValue("3d");
  expect((await boxOf(editor.score)).height).toBeGreaterThanOrEqual(360);
  const parentOf = (text: string) => editor.move(text).evaluateHandle((step) => step.closest("div"));
  expect(await page.evaluate(([a, b]) => a === b, [await parentOf("19."), await parentOf("42.")])).toBe(true);

  await editor.move("2.").click();
  await page.locator('[data-node="4 1"]').click();
  await expect(editor.move("4. R3")).toHaveAttribute("aria-current");
  await editor.enter("Komi", "7.5");
  expect(await editor.exported("SGF")).toContain("KM[7.5]");
});

test("the board shows forks and glyphs, and the wheel steps", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(OPERA);
  await editor.move("3. d4").click();
  await expect(page.locator("[data-next-move]")).toHaveCount(2);
  await editor.cell("e4").hover();
  await page.mouse.wheel(0, 100);
  await expect(page.locator("[data-glyph]")).toHaveAttribute("data-glyph", "?");
  await expect(page.locator("[data-next-move]")).toHaveCount(0);
  expect(overlap(await boxOf(page.locator("[data-glyph]")), await boxOf(editor.cell("g4")))).toBe(true);
  const colourOf = (text: string) =>
    editor.score.getByText(text, { exact: true }).evaluate((node) => getComputedStyle(node).color);
  expect(new Set(await Promise.all(["Bg4?", "Qb3!", "Nf3"].map(colourOf))).size).toBe(3);
});

test("a move's menu works from the keyboard", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("1. e4 e5 2. Nf3");
  await editor.button("Move menu").press("Enter");
  await expect(page.getByRole("menuitem", { name: "Replace move" })).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await expect(page.getByRole("menuitem", { name: "Delete from here" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(editor.move("2. Nf3")).toHaveCount(0);
  await expect(editor.move("1… e5")).toHaveAttribute("aria-current");
});

test("the first screen is plain, and offers ways to begin", async ({ editor, page }) => {
  await editor.open();
  await expect(page.getByText("Paste anything")).toBeVisible();
  await expect(page.getByRole("group", { name: "Dimensions" })).toBeInViewport();
  await expect(page.getByText(/Diminished|Terminal|Derived|quiet plies/i)).toHaveCount(0);
  await editor.button("Try the examples").click();
  await expect(page.getByRole("dialog")).toContainText("Mates in the cube");
  await editor.button("Close").click();

  await editor.chooseGame("Go");
  await editor.click("d4", "p16");
  await expect(editor.cell("d4")).toHaveAccessibleName(/black stone/);
  await expect(editor.cell("p16")).toHaveAccessibleName(/white stone/);
  await editor.button("New puzzle").click();
  await expect(editor.chapters.getByRole("listitem")).toHaveCount(2);
  await expect(editor.chapters.locator("[aria-current]")).toContainText("Puzzle");
  await expect(editor.cell("d4")).toHaveAccessibleName(/empty/);
});

for (const viewport of [
  { width: 1280, height: 720 },
  { width: 390, height: 844 },
]) {
  test(`a message covers no control at ${viewport.width} px`, async ({ editor, page }) => {
    await page.setViewportSize(viewport);
    await editor.open();
    await editor.paste("1. e4 e5 2. Ke4");
    await expect(editor.alert).toBeInViewport();
    const covered = await page.locator("main :is(button, input, select):visible").evaluateAll((controls) =>
      controls
        .filter((control) => {
          if (control.closest("[data-messages]")) return false;
          control.scrollIntoView({ block: "nearest" });
          const { x, y, width, height } = control.getBoundingClientRect();
          return document.elementFromPoint(x + width / 2, y + height / 2)?.closest("[data-messages]");
        })
        .map((control) => control.outerHTML),
    );
    expect(covered).toEqual([]);
  });
}

test("on a phone, the move and its comment stay in view under the board", async ({ editor, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await editor.open();
  const current = page.getByRole("region", { name: "Current move" });
  for (const game of [KIF, SGF, OPERA]) {
    await editor.pasteAndWait(game);
    await editor.button("Dismiss").last().click();
    await editor.button("Previous move").click();
    await expect(current).toBeInViewport({ ratio: 1 });
  }
  await editor.button("Go to the start").click();
  for (let ply = 0; ply < 6; ply++) await editor.button("Next move").click();
  await expect(current).toHaveText("3… Bg4? A weak move already.");
  await expect(editor.cell("a8")).toBeInViewport({ ratio: 1 });
});

test("a corner problem is cropped for pupils, and a crop can be dragged out", async ({ editor, page }) => {
  const cells = page.getByRole("gridcell");
  await editor.open();
  await editor.pasteAndWait(CORNER_PROBLEM);
  await editor.button("Puzzle").click();
  await page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
  await editor.button("Try as a pupil").click();
  await expect(cells).toHaveCount(7 * 6);
  await editor.button("Back to the editor").click();
  await expect(cells).toHaveCount(19 * 19);

  await editor.command("Crop the board", "Chapter menu");
  await editor.drag("i5", "a1");
  await expect(cells).toHaveCount(9 * 5);
});

test("Present is a live board, and keeps what is tried only on request", async ({ editor, page }) => {
  const dialog = page.getByRole("dialog");
  await editor.open();
  await editor.paste("1. e4 e5 2. Nf3 {Attacks the pawn.}");
  await editor.move("1… e5").click();
  await editor.button("Present").click();
  await expect(dialog).toContainText("White to move");
  await expect(dialog).not.toContainText("Nf3");
  await page.keyboard.press("n");
  await expect(dialog.getByRole("group", { name: "Next moves" })).toContainText("Nf3");

  await editor.drag("d1", "h5");
  await editor.drag("h5", "f7", "right");
  await expect(dialog).toContainText("not in the lesson");
  await editor.button("Clear the marks").click();
  await expect(editor.button("Clear the marks")).toBeDisabled();
  await page.keyboard.press("r");
  await expect(editor.cell("d1")).toHaveAccessibleName("d1, white queen");

  await editor.click("f2", "f4");
  await editor.button("Keep in the lesson").click();
  await editor.click("e5", "f4");
  await editor.button("Close").click();
  expect(await editor.exported("PGN")).toMatch(/2\. Nf3 \{ ?Attacks the pawn\. ?\} \( ?2\. f4 ?\) \*/);
});

test("Export opens on the likely format, remembers another, and prints", async ({ editor, page }) => {
  const chosen = page.getByRole("radio", { checked: true });
  await page.addInitScript(() =>
    Object.assign(window, { print: () => document.body.setAttribute("data-printed", "") }),
  );
  await editor.open();
  await editor.paste(OPERA);
  await editor.move("1. e4").waitFor();
  await editor.button("Export").click();
  await expect(chosen).toHaveAccessibleName("PGN");
  await editor.button("Print").click();
  await expect(page.locator("[data-printed]")).toBeAttached();
  const pages = await page.locator("#printed img").count();
  expect(String(await page.pdf({ preferCSSPageSize: true })).match(/\/Type \/Page\b/g)).toHaveLength(pages);

  await editor.chooseFormat("SVG");
  await editor.reload();
  await editor.button("Export").click();
  await expect(chosen).toHaveAccessibleName("SVG");
  await editor.button("Close").click();
  await editor.command("Puzzle from here");
  await editor.button("Export").click();
  await expect(chosen).toHaveAccessibleName("Worksheet");
});
