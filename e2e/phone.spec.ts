import { expect, test } from "./editor.ts";

test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

/** Real touches: each entry is where the fingers are, and they lift at the end. */
async function touch(page, frames, beforeLifting = async () => {}) {
  const session = await page.context().newCDPSession(page);
  for (const [index, fingers] of frames.entries()) {
    const touchPoints = fingers.map((point, id) => ({ ...point, id }));
    await session.send("Input.dispatchTouchEvent", { type: index === 0 ? "touchStart" : "touchMove", touchPoints });
  }
  await beforeLifting();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("the board fills the width, and nothing scrolls sideways", async ({ editor, page }) => {
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - 360);
  await editor.open();
  for (const game of ["Chess", "Shogi", "Xiangqi", "Go", "LineChess", "Free board"]) {
    await editor.chooseGame(game);
    expect([game, (await page.getByRole("grid").boundingBox())?.width, await overflow()]).toEqual([game, 360, 0]);
  }
  await editor.chooseGame("Raumschach");
  for (const name of ["Layers side by side", "Record", "Mark", "Chapters"]) {
    await editor.button(name).tap();
    expect([name, await overflow()]).toEqual([name, 0]);
  }
});

test("tap, drag and long press work, and do not scroll the page", async ({ editor, page }) => {
  await editor.open("4/4/4/P3 / S/s");
  const [a1, a3] = [await editor.centreOf("a1"), await editor.centreOf("a3")];
  await touch(page, [[a1], [{ ...a1, y: a1.y - 40 }], [a3]]);
  await editor.shows("4/P3/4/4 / S/s");
  await touch(page, [[a3]], () => editor.shows("4/+P3/4/4 / S/s"));
  expect(await page.evaluate(() => scrollY)).toBe(0);

  await editor.piece("G").tap();
  await editor.cell("d1").tap();
  await editor.shows("4/+P3/4/3G / S/s");
  await editor.button("Mark").tap();
  await editor.cell("b2").tap();
  expect(await editor.exported("Tabiya")).toContain('"kind":"circle","square":9');
});

test("a tap that opens the promotion chooser does not also choose", async ({ editor }) => {
  await editor.open("8/3P4/8/8/8/8/8/K^6k^ / C/c");
  await editor.record();
  await editor.cell("d7").tap();
  await editor.cell("d8").tap();
  await editor.button("Promote to white rook").tap();
  await editor.shows("3R4/8/8/8/8/8/8/K^6k^ / c/C");
});

test("two fingers zoom a go board, and place no stone", async ({ editor, page }) => {
  await editor.open();
  await editor.chooseGame("Go");
  await editor.record();
  const { x, y } = await editor.centreOf("j10");
  await touch(
    page,
    [20, 40, 60].map((apart) => [
      { x: x - apart, y },
      { x: x + apart, y },
    ]),
  );
  await expect.poll(async () => (await editor.cell("j10").boundingBox())?.width).toBeGreaterThan(40);
  await editor.shows(/^[19/]+ /);
  await editor.cell("j10").tap();
  await editor.shows(/\/9S9\//);
});

test("an export's preview and its Download are in view together, and so is an import's fault", async ({
  editor,
  page,
}) => {
  await editor.open();
  await editor.openExport("PNG");
  for (const part of [page.getByRole("img", { name: "Preview" }), editor.button("Download")])
    await expect(part).toBeInViewport({ ratio: 1 });
  await editor.button("Close").tap();
  await editor.button("Import").tap();
  await editor.textbox("Notation").fill("1. e4 e5 2. Bb6");
  await expect(editor.alert).toBeVisible();
  const [fault, button] = await Promise.all(
    [editor.alert, editor.button("Open as a new study")].map((part) => part.boundingBox()),
  );
  expect(fault.y + fault.height).toBeLessThan(button.y);
});

test("with shogi the tabs are in view under a full-width board, and a tap brings their panel", async ({
  editor,
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await editor.open();
  await editor.chooseGame("Shogi");
  await editor.record();
  await expect(editor.button("Chapters")).toBeInViewport({ ratio: 1 });
  expect((await page.getByRole("grid").boundingBox())?.width).toBe(360);
  const tab = await editor.button("Chapters").boundingBox();
  await page.touchscreen.tap(tab.x + 10, tab.y + 10);
  await expect(editor.textbox("Study title")).toBeInViewport({ ratio: 1 });
});

test("the card under the board leads to the comment, and a new puzzle back to the board", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("1. e4 e5");
  await expect(editor.move("1… e5")).toBeAttached();
  await editor.button("Chapters").tap();
  await editor.button("Add a comment").tap();
  await page.keyboard.type("Symmetry.");
  await expect(page.getByRole("region", { name: "Current move" })).toHaveText("1… e5 Symmetry.");
  await editor.button("Chapters").tap();
  await editor.button("New puzzle").tap();
  await expect(editor.cell("a8")).toBeInViewport({ ratio: 1 });
});

test.describe("on its side", () => {
  test.use({ viewport: { width: 740, height: 360 } });

  test("the whole board, its palette and its buttons are in view together", async ({ editor }) => {
    await editor.open();
    for (const part of [editor.cell("a1"), editor.cell("h8"), editor.piece("p"), editor.button("Flip the view")]) {
      await expect(part).toBeInViewport({ ratio: 0.9 });
    }
  });
});
