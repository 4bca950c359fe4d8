import { AxeBuilder } from "@axe-core/playwright";
import { expect, test } from "./editor.ts";
import { OPERA, SGF } from "./games.ts";

test("a position is built and a move recorded with the keyboard alone", async ({ editor, page }) => {
  const press = async (keys: string) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  const tabTo = async (target, key = "Tab") => {
    for (let tries = 0; tries < 60 && !(await target.evaluate((node) => node === document.activeElement)); tries++) {
      await press(key);
    }
    await expect(target).toBeFocused();
  };
  await editor.open("2/2//2/2 / S/s");
  await tabTo(editor.cell("a2B"));
  await press("k ArrowRight p + ArrowDown G PageDown R Delete ArrowLeft K");
  await editor.shows("k^+p/1G//2/K^1 / S/s");
  await press("PageUp ArrowRight Enter");
  await tabTo(editor.button("Sente: put in hand"));
  await press("Enter");
  await editor.shows("k^+p/2//2/K^1 G/ S/s");

  await tabTo(editor.button("Record"), "Shift+Tab");
  await press("Enter");
  await tabTo(editor.cell("b1B"));
  await press("ArrowLeft PageDown Enter ArrowRight ArrowUp PageUp Enter");
  await editor.shows("k^K^/2//2/2 GP/ s/S");
  await expect(
    page.locator("[aria-live]").filter({ hasText: "sente king from a1A to b2B, takes gote tokin" }),
  ).toHaveCount(1);

  await press("?");
  await expect(page.getByRole("dialog", { name: "Keys and gestures" })).toBeVisible();
  await press("Escape");
  await expect(editor.cell("b2B")).toBeFocused();
});

test("a button that goes away when pressed hands the focus on", async ({ editor, page }) => {
  const press = (name: string) => editor.button(name).press("Enter");
  await editor.open();
  await editor.record();
  await editor.enter("Type a move", "e4");
  await press("Move menu");
  await page.getByRole("menuitem", { name: "Replace move" }).press("Enter");
  await expect(editor.move("Start")).toBeFocused();
  await press("Cancel");
  await expect(editor.textbox("Comment")).toBeFocused();

  await editor.cell("b1").press("Enter");
  await editor.cell("b4").press("Enter");
  await press("Play it anyway");
  await expect(editor.cell("b4")).toBeFocused();

  await press("Puzzle");
  await press("Guess the next move");
  await press("Back to the editor");
  await expect(editor.cell("a8")).toBeFocused();

  await press("Chapter details");
  await editor.enter("Name of another header", "Site");
  await press("Remove Site");
  await expect(editor.textbox("Name of another header")).toBeFocused();
  await press("Close");

  await press("Library");
  await press("Delete Untitled");
  await expect(editor.button("Back up")).toBeFocused();
  await press("Close");

  await editor.open(`${Array(40).fill(40).join("/")} / C/c`);
  await press("Zoom in");
  await press("Show the whole board");
  await expect(editor.button("Zoom in")).toBeFocused();

  // For the mouse it stays off the board, where it would take the arrow keys from the moves.
  await editor.paste("no notation");
  await editor.button("Dismiss").click();
  await expect(page.locator(":focus")).toHaveCount(0);
});

async function audit(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ editor, page }) => {
    await page.emulateMedia({ colorScheme });
    await editor.open("rbsgk^/4p/5/P4/K^GSBR 2P/ S/s");
    await expect(page.getByRole("list", { name: "Problems with the position" })).toBeVisible();
    await audit(page);
    await editor.record();
    await editor.click("a2", "a3", "e4", "a1");
    await expect(editor.alert).toBeVisible();
    await audit(page);
    await editor.button("Mark").click();
    await audit(page);
    for (const name of ["Chapter details", "Import", "Export", "Settings", "Keys and gestures", "Present"]) {
      await editor.button(name).click();
      await expect(page.getByRole("dialog")).toBeVisible();
      await audit(page);
      await page.getByRole("dialog").getByRole("button", { name: "Close" }).click();
    }
  });

  test(`axe finds nothing around a game in the ${colorScheme} theme`, async ({ editor, page }) => {
    await page.emulateMedia({ colorScheme });
    await editor.open();
    for (const game of [SGF, OPERA]) {
      await editor.pasteAndWait(game);
      await editor.button("Dismiss").last().click();
      await editor.button("Move menu").click();
      await expect(page.getByRole("menu")).toBeVisible();
      await audit(page);
      await page.keyboard.press("Escape");
    }
    await editor.move("1. e4").click();
    await editor.command("Find this position");
    await expect(page.getByRole("table", { name: "Moves played" })).toBeVisible();
    await audit(page);
  });
}

test("the theme and the coordinates are remembered", async ({ editor, page }) => {
  await editor.open();
  await editor.button("Settings").click();
  await editor.button("Dark").click();
  await editor.button("Indices").click();
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await expect(editor.cell("e2")).toHaveAccessibleName("52, white pawn");
});

for (const [reducedMotion, slides] of [
  ["no-preference", true],
  ["reduce", false],
] as const) {
  test(`a piece ${slides ? "slides" : "jumps"} where reduced motion is ${reducedMotion}`, async ({ editor, page }) => {
    await page.emulateMedia({ reducedMotion });
    await editor.open("K3 / A/a");
    await editor.paste("a-d");
    await editor.shows("3K / a/A");
    const inked = async () => [await editor.hasInk("a"), await editor.hasInk("d")];
    await page.evaluate(() => {
      const now = performance.now();
      performance.now = () => now;
    });
    await editor.button("Previous move").click();
    expect(await inked()).toEqual([!slides, slides]);
    await page.evaluate(() => Reflect.deleteProperty(performance, "now"));
    await expect.poll(inked).toEqual([true, false]);
  });
}
