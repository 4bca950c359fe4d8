import { launchOptions } from "../scripts/browser.js";
import { expect, test } from "./editor.ts";
import { linkOf } from "./library.ts";

// Playwright hides scrollbars, but on Windows and Linux they take room from the page.
test.use({ launchOptions: { ...launchOptions(), ignoreDefaultArgs: ["--hide-scrollbars"] } });

test("a pupil's board keeps its size in a window that it only just overflows", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("1. e4 e5 *");
  await expect(editor.score).toContainText("e5");
  await page.goto(await linkOf(editor, "Guess"));
  await expect(editor.button("Hint")).toBeVisible();
  await page.setViewportSize({ width: 480, height: 1200 });
  const board = page.getByRole("grid");
  await expect.poll(async () => (await board.boundingBox())?.width).toBeLessThanOrEqual(480);
  const content = await page.getByRole("main").evaluate((main) => main.lastElementChild.getBoundingClientRect().bottom);
  await page.setViewportSize({ width: 480, height: Math.floor(content) - 2 });

  const widths = await board.evaluate(async (grid) => {
    const seen = [];
    while (seen.length < 30) {
      await new Promise(requestAnimationFrame);
      seen.push(grid.getBoundingClientRect().width);
    }
    return [...new Set(seen.slice(15))];
  });
  expect(widths).toHaveLength(1);
});
