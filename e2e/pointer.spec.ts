// The board changes under a pointer that is on it.
import { expect, test } from "./editor.ts";

/** Drags from one square to another, and does not let go. */
async function startDrag(editor, from, to, button = "left") {
  await editor.cell(from).hover();
  await editor.page.mouse.down({ button });
  await editor.cell(to).hover();
}

test("a step ends the drag of a piece that it takes away, and no other", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("1. e4 e5 2. Nf3 Nc6");
  await expect(editor.textbox("Type a move")).toBeVisible();
  await startDrag(editor, "c6", "d4");
  await page.keyboard.press("ArrowLeft");
  await page.mouse.up();
  await expect(editor.cell("b8")).toHaveAccessibleName("b8, black knight");
  await expect(editor.alert).toHaveCount(0);

  await startDrag(editor, "f1", "c4");
  await page.keyboard.press("ArrowRight");
  await page.mouse.up();
  await expect(editor.score.locator("[aria-current]")).toHaveText("3. Bc4");
});

test("an arrow begun on one board is not drawn on another", async ({ editor, page }) => {
  await editor.open();
  await editor.chooseGame("Go");
  await editor.record();
  await startDrag(editor, "c2", "e4", "right");
  await page.keyboard.press("ControlOrMeta+z");
  await expect(page.getByRole("gridcell")).toHaveCount(64);
  await page.mouse.up({ button: "right" });
  await expect(editor.button("Undo")).toBeDisabled();
});

test("an arrow ends under the pointer after a flip", async ({ editor, page }) => {
  await editor.open();
  await editor.record();
  await startDrag(editor, "e2", "e3", "right");
  await page.keyboard.press("f");
  await editor.cell("e4").hover();
  await page.mouse.up({ button: "right" });
  await expect(page.getByText(/^green arrow/)).toHaveText("green arrow from e2 to e4");
});

test("the stone to come stays under the pointer after a flip", async ({ editor, page }) => {
  await editor.open();
  await editor.chooseGame("Go");
  await editor.record();
  const pointer = await editor.centreOf("d4");
  await page.mouse.move(pointer.x, pointer.y);
  await page.keyboard.press("f");
  const stone = await editor.centreOf(page.locator("main g[opacity]"));
  expect(Math.hypot(stone.x - pointer.x, stone.y - pointer.y)).toBeLessThan(5);
});
