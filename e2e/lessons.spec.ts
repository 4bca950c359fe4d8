import { expect, test } from "./editor.ts";

test("an early move is replaced, a variation promoted, and the lesson presented", async ({ editor, page }) => {
  await editor.open();
  await editor.record();
  for (const move of ["e4", "d5", "exd5", "Nf6"]) await editor.enter("Type a move", move);
  const steps = editor.steps;
  await steps.filter({ hasText: "e4" }).click();
  await editor.command("Replace move");
  await editor.click("d2", "d4");
  await expect(editor.score.getByRole("img", { name: "No longer applies: e4 is empty" })).toBeVisible();

  await editor.click("f7", "f5");
  await editor.textbox("Comment").fill("The Dutch.");
  await editor.button("!? Interesting move").click();
  await editor.drag("g8", "f6", "right");
  await editor.command("Promote variation");
  await expect(steps).toContainText(["Start", "1. d4", "f5!?", "1… d5"]);
  expect(await editor.exported("Tabiya")).toContain('{"kind":"arrow","square":6,"to":21,"color":"green"}');

  await editor.command("Chapter from here");
  await editor.textbox("Chapter title").fill("Second part");
  await editor.chapters.getByRole("button").first().click();
  await editor.button("Present").click();
  const show = page.getByRole("dialog");
  await expect(show).toBeVisible();
  for (const key of ["PageDown", "ArrowRight"]) await page.keyboard.press(key);
  await expect(show.getByText("The Dutch.")).toBeVisible();
  await page.keyboard.press("PageDown");
  await expect(show).toHaveAccessibleName("Second part");
});

test("chapters are framed, reordered, searched and deleted", async ({ editor, page }) => {
  await editor.open();
  await editor.textbox("Chapter title").fill("Corner");
  await editor.button("Chapter details").click();
  await page.getByRole("combobox", { name: "Last of the files shown" }).selectOption("c");
  await page.getByRole("combobox", { name: "Last of the ranks shown" }).selectOption("2");
  await page.getByRole("dialog").getByRole("button", { name: "Black" }).click();
  await editor.button("Close").click();
  await expect(page.getByRole("gridcell")).toHaveCount(6);
  await expect(page.getByRole("gridcell").first()).toHaveAttribute("data-cell", "c1");

  await editor.button("New chapter").click();
  await editor.textbox("White's name").fill("Réti");
  await editor.command("Duplicate the chapter", "Chapter menu");
  await editor.textbox("Chapter title").fill("Copy");
  await editor.command("Move the chapter up", "Chapter menu");
  const rows = editor.chapters.getByRole("listitem");
  await expect(rows).toContainText(["Corner", "Copy", "Réti – ?"]);
  await rows.first().scrollIntoViewIfNeeded();
  await editor.drag(rows.nth(1), rows.nth(0));
  await expect(rows).toContainText(["Copy", "Corner", "Réti – ?"]);
  await editor.command("Delete the chapter", "Chapter menu");
  await expect(rows).toContainText(["Corner", "Réti – ?"]);
  await editor.button("Search").click();
  await page.getByRole("searchbox").fill("reti");
  await expect(page.getByRole("table").getByRole("row")).toHaveText([/White/, /Réti/]);
});

test("of 10,000 chapters, only those in view are in the page", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(Array.from({ length: 10_000 }, (_, index) => `(;SZ[9]GN[Problem ${index + 1}];B[cc])`).join("\n"));
  const rows = editor.chapters.getByRole("listitem");
  await expect(rows.first()).toContainText("Problem 1");
  expect(await rows.count()).toBeLessThan(20);
  await editor.button("Search").click();
  const table = page.getByRole("table", { name: "Chapters" });
  await expect(table).toContainText("Problem 1");
  expect(await table.getByRole("row").count()).toBeLessThan(30);
  await page.getByRole("searchbox").fill("problem 9876");
  await table.getByText("Problem 9876", { exact: true }).click();
  await expect(editor.textbox("Chapter title")).toHaveValue("Problem 9876");
  await page.setViewportSize({ width: 1280, height: 600 });
  await expect(editor.chapters.locator("[aria-current]")).toBeInViewport({ ratio: 0.9 });
});

test("a large file is read with progress, and can be cancelled", async ({ editor, page }) => {
  await editor.open();
  const before = await editor.feen.inputValue();
  const game = `(;SZ[19]${[..."abcdefghijklmnopqrs"].map((file) => `;B[${file}c];W[${file}f]`).join("")})`;
  const worker = page.waitForEvent("worker");
  await editor.paste(game.repeat(30_000));
  const stopped = (await worker).waitForEvent("close");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await editor.button("Cancel").click();
  await stopped;
  await expect(page.getByRole("progressbar")).toBeHidden();
  await editor.shows(before);
});

test("another chapter's score is scrolled to its current step", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("Nf3 Nf6 Ng1 Ng8 ".repeat(50));
  const start = editor.score.getByRole("button", { name: "Start" });
  await start.click();
  await editor.score.hover();
  await page.mouse.wheel(0, 5000);
  await expect(start).not.toBeInViewport();
  await editor.command("Chapter from here");
  await expect(start).toBeInViewport();
});
