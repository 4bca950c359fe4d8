import { expect, test } from "./editor.ts";
import { stored } from "./library.ts";

const RANK = `${"P2".repeat(78)}P20`;
const LARGEST = `${Array(255).fill(RANK).join("/")} / C/c`;

test("255×255 with 20,000 pieces is zoomed, panned and edited", async ({ editor, page }) => {
  await editor.open();
  await editor.paste(LARGEST);
  await editor.shows(LARGEST);
  const corner = await editor.centreOf("a255");
  await page.mouse.move(corner.x, corner.y);
  await page.mouse.wheel(0, -1200);
  await expect.poll(async () => (await editor.cell("b254").boundingBox())?.width).toBeGreaterThan(30);

  const from = await editor.centreOf("d253");
  await editor.drag("d253", "e252");
  await expect(editor.cell("e252")).toHaveAccessibleName("e252, white pawn");
  expect([await editor.hasInk("d253"), await editor.hasInk("e252")]).toEqual([false, true]);
  await editor.shows(/^[^/]+\/[^/]+\/P5P/);

  await editor.drag("k245", "b254");
  expect((await editor.centreOf("k245")).x).toBeLessThan(from.x);
  await editor.button("Undo").click();
  await editor.shows(LARGEST);
});

test("the keyboard reaches the far end of a long line and of a large cube", async ({ editor, page }) => {
  await editor.open("255 / C/c");
  await editor.cell("iu").click();
  await page.keyboard.press("K");
  await editor.shows("254K^ / C/c");

  await editor.paste(`${Array(40).fill(Array(40).fill(40).join("/")).join("//")} / C/c`);
  await editor.shows(/^40\/40/);
  await page.locator('[role=gridcell][tabindex="0"]').focus();
  for (const key of ["PageDown", "ArrowDown", "ArrowRight"]) {
    for (let times = 0; times < 4; times++) await page.keyboard.press(`Shift+${key}`);
  }
  await page.keyboard.press("q");
  await expect(editor.cell("an1A")).toHaveAccessibleName("an1A, black queen");
  await editor.shows(/\/39q \/ C\/c$/);
});

test("a long collection is in use while it arrives, reports a late fault, and is whole after a reload", async ({
  editor,
  page,
}) => {
  const game = (index: number) =>
    `[White "Player ${index}"]\n\n1. e4 {${"Words. ".repeat(100)}} ${index === 1400 ? "Ke3" : "e5"} *\n`;
  await editor.open();
  await editor.paste(Array.from({ length: 1500 }, (_, index) => game(index + 1)).join("\n"));
  await editor.move("1… e5").click();
  await expect(editor.alert).toContainText(/^Read PGN: 1,500 chapters.+Game 1,400, line [\d,]+, move 1: "Ke3"/);
  await expect(editor.move("1… e5")).toHaveAttribute("aria-current");
  await expect.poll(async () => (await stored(page, "heads"))[0]?.chapters).toBe(1500);
  await editor.button("Open that game").click();
  await expect(editor.textbox("White's name")).toHaveValue("Player 1400");

  await editor.reload();
  await editor.button("Search").click();
  await page.getByRole("searchbox").fill("cut short ke3");
  await expect(page.getByRole("button", { name: /^Open \d/ })).toHaveText(["1400"]);
  await page.getByRole("searchbox").fill("player 1499");
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("1 of 1,500 chapters");
  await page.getByRole("button", { name: /^Open 1499,/ }).click();
  await expect(editor.textbox("White's name")).toHaveValue("Player 1499");
  await expect(editor.move("1… e5")).toBeVisible();
});

test("a long collection that is pasted into Import stays out of its text field, and arrives whole", async ({
  context,
  editor,
  page,
}) => {
  const games = `[White "Heron"]\n\n1. e4 {${"Words. ".repeat(100)}} e5 *\n\n`.repeat(1500);
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await editor.open();
  await page.evaluate((text) => navigator.clipboard.writeText(text), games);
  await editor.button("Import").click();
  await editor.textbox("Notation").press("ControlOrMeta+V");
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText(`Pasted text, ${games.length.toLocaleString("en")} characters`);
  await expect(editor.textbox("Notation")).toBeHidden();
  await dialog.getByRole("button", { name: "Import" }).click();
  await expect(editor.move("1… e5")).toBeVisible();
  await expect.poll(async () => (await stored(page, "heads"))[0]?.chapters).toBe(1500);
});
