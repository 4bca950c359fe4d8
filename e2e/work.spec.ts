// Undo does not outlive a reload, so each of these reloads the page before it looks for the work.
import { expect, test } from "./editor.ts";
import { downloaded, nativeOf, rename, rows, savedAs, secondTab, stored } from "./library.ts";

const LADDER = "7k/8/R7/1R6/8/8/8/K7 w - - 0 1";
const chapters = (editor) => editor.chapters.getByRole("listitem");

async function reloadAndOpen(editor, number) {
  await editor.reload();
  await chapters(editor)
    .nth(number - 1)
    .getByRole("button")
    .first()
    .click();
}

for (const [action, act] of [
  ["a pasted game", (editor) => editor.paste('[Event "Club"]\n\n1. e4 e5 *')],
  ["another game", (editor) => editor.chooseGame("Shogi")],
  ["a typed position", (editor) => editor.enter("FEN", LADDER)],
]) {
  test(`three pieces outlast ${action}`, async ({ editor, page }) => {
    await editor.open();
    await editor.button("Clear the board").click();
    await editor.piece("Q").click();
    await editor.click("a1", "b2", "c3");
    await act(editor);
    await expect(page.getByText("kept under Chapters, as chapter 1")).toBeVisible();
    await reloadAndOpen(editor, 1);
    await editor.shows("8/8/8/8/8/2Q5/1Q6/Q7 / C/c");
  });
}

test("two positions pasted in a row are two chapters", async ({ editor }) => {
  await editor.open();
  for (const feen of ["K3 / C/c", "3k / C/c"]) {
    await editor.paste(feen);
    await editor.shows(feen);
  }
  await reloadAndOpen(editor, 1);
  await editor.shows("K3 / C/c");
  await expect(chapters(editor)).toHaveCount(2);
});

for (const button of ["Clear the board", "Start position"]) {
  test(`a solved puzzle outlasts ${button}`, async ({ editor }) => {
    await editor.open();
    await editor.paste(LADDER);
    await editor.shows(/^7k/);
    await editor.button("Puzzle").click();
    await editor.button("Solve").click();
    await expect(editor.textbox("Task")).toHaveValue("Mate in 2");
    const [puzzle] = (await nativeOf(editor)).chapters;
    await editor.button("Position").click();
    await editor.button(button).click();
    await editor.reload();
    expect((await nativeOf(editor)).chapters).toEqual([puzzle, expect.not.objectContaining({ puzzle: puzzle.puzzle })]);
  });
}

test("a game outlasts a preset", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("(;SZ[19];B[pd];W[dp])");
  await expect(editor.score).toContainText("Q16");
  await editor.button("Position").click();
  await page.getByRole("combobox", { name: "Size" }).selectOption("9×9");
  await editor.shows(/^9\//);
  await reloadAndOpen(editor, 1);
  await editor.button("Go to the end").click();
  await expect(editor.cell("p16")).toHaveAccessibleName("Q16, black stone");
});

test("a deleted chapter waits in the library", async ({ editor, page }) => {
  await editor.open();
  await editor.pasteAndWait(LADDER);
  await editor.textbox("Chapter title").fill("Ladder");
  await editor.command("Delete the chapter", "Chapter menu");
  await expect(page.getByText("the Library keeps it under Deleted")).toBeVisible();
  await editor.reload();
  await editor.button("Library").click();
  await editor.button("Deleted (1)").click();
  await expect(rows(editor)).toHaveText([/Ladder/]);
});

test("Share and Export warn of moves that no longer apply, and of a puzzle with no answer", async ({ editor }) => {
  await editor.open();
  await editor.paste("1. e4 e5");
  await editor.button("Go to the start").click();
  await editor.button("Set up").click();
  await editor.drag("e2", "e3");
  await editor.button("Share").click();
  await expect(editor.alert).toContainText("Chapter 1 has 1 move that no longer applies.");
  await editor.button("Close").click();
  await editor.paste("8/8/8/8/8/8/8/K6k w - - dm 2;");
  await editor.shows(/K\^6k/);
  await editor.openExport("Tabiya");
  await expect(editor.alert).toContainText(/no longer applies.*Chapter 2 is a puzzle with no answer/);
  await editor.button("Go there").first().click();
  await expect(editor.score.getByRole("img", { name: /No longer applies/ })).toBeVisible();
});

test("typing stays in its chapter while another tab reorders them", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("(;SZ[9]GN[One];B[aa])(;SZ[9]GN[Two];B[bb])");
  await expect(editor.chapters.getByRole("listitem")).toHaveCount(2);
  await rename(editor, "Both");
  await editor.button("Moves").click();
  await editor.textbox("Comment").pressSequentially("Before");
  await expect.poll(async () => String(await stored(page, "chapters"))).toContain("Before");
  const other = await secondTab(editor);
  await other.command("Move the chapter down", "Chapter menu");
  await expect(editor.button("Undo")).toBeDisabled();
  await page.keyboard.type(" and after");
  await editor.reload();
  const found = (await nativeOf(editor)).chapters.map(({ title, nodes }) => [title, nodes[0].comment]);
  expect(found).toEqual([
    ["Two", undefined],
    ["One", "Before and after"],
  ]);
});

test("restoring a backup adds no second copy of a study with an arrow", async ({ editor, page }) => {
  await editor.open();
  await editor.record();
  await editor.drag("e2", "e4", "right");
  await editor.button("Library").click();
  const { name, bytes } = await downloaded(editor.button("Back up"));
  await page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: bytes });
  await expect(page.getByRole("dialog")).toContainText("The library already had 1.");
  await editor.reload();
  await editor.button("Library").click();
  await expect(rows(editor)).toHaveCount(1);
});

test("while a large study resumes, the page says so and shows no other board", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("(;SZ[9];B[cc];W[gg];B[cg];W[gc])".repeat(10_000));
  await editor.shows(/G\/g$/);
  await rename(editor, "Many");
  await savedAs(page, "Many");
  await page.addInitScript(() => {
    window.seen = new Set();
    new MutationObserver(() => {
      for (const { textContent } of document.querySelectorAll("h1")) window.seen.add(textContent);
      if (document.querySelector('[aria-label="e2, white pawn"]')) window.seen.add("chess");
    }).observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  await (await page.context().newCDPSession(page)).send("Emulation.setCPUThrottlingRate", { rate: 6 });
  await editor.reload();
  await expect(editor.feen).toHaveValue(/G\/g$/);
  const seen = await page.evaluate(() => [...window.seen]);
  expect([seen.includes("Opening Many…"), seen.includes("chess")]).toEqual([true, false]);
});

for (const granted of [true, false]) {
  test(`the browser is asked to keep real work, and ${granted ? "agrees" : "refuses"}`, async ({ editor, page }) => {
    await page.addInitScript((answer) => {
      window.asked = 0;
      navigator.storage.persist = async () => ++window.asked > 0 && answer;
    }, granted);
    const asked = () => page.evaluate(() => window.asked);
    const warning = page.getByText("Studies are kept only in this browser.", { exact: true });
    await editor.open("K3 / C/c");
    await savedAs(page, "");
    expect(await asked()).toBe(0);
    await rename(editor, "Real work");
    await expect.poll(asked).toBe(1);
    // The warning fades by itself, so waiting for it to be hidden would prove nothing.
    if (granted) return expect(await warning.isVisible()).toBe(false);
    await expect(warning).toBeVisible();
    expect((await downloaded(editor.button("Back up now"))).text).toContain("Real work");

    // It is said once, and from then on in the Library.
    await editor.reload();
    await rename(editor, "More work");
    await expect.poll(asked).toBe(1);
    expect(await warning.isVisible()).toBe(false);
    await editor.button("Library").click();
    await expect(page.getByText(/Safari does after seven days/)).toBeVisible();
  });
}

test("a position with a title outlasts Clear the board", async ({ editor }) => {
  await editor.open();
  await editor.paste(LADDER);
  await expect(editor.textbox("FEN")).toHaveValue(LADDER);
  await editor.textbox("Chapter title").fill("Ladder");
  await editor.button("Clear the board").click();
  await reloadAndOpen(editor, 1);
  await expect(editor.textbox("FEN")).toHaveValue(LADDER);
});
