import { AxeBuilder } from "@axe-core/playwright";
import { type Editor, expect, test } from "./editor.ts";

const region = ({ page }: Editor, name: string) => page.getByRole("region", { name, exact: true });
const accessible = async ({ page }: Editor) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test("an author of a corner problem is warned of a second key and mends it, and a pupil's own move is refuted", async ({
  editor,
  page,
}) => {
  await editor.open("9/9/9/9/9/9/9/9/9 / G/g");
  await editor.piece("S").click();
  await editor.click("a3", "b3", "c3", "d3", "e3", "f3", "f2", "f1");
  await editor.piece("s").click();
  await editor.click("a2", "b2", "c2", "d2", "e2");
  await editor.button("Record").click();
  await editor.click("e1");
  await editor.button("Puzzle").click();
  await page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
  await expect(region(editor, "Target and area")).toContainText("Target: white at A2. Area: 5 points.");
  await editor.button("Check").click();
  await expect(region(editor, "Findings")).toContainText("Black B1 works as well as Black E1");
  await accessible(editor);

  // With a white stone on D1, only the vital point kills.
  await editor.button("Start").click();
  await editor.button("Set up").click();
  await editor.piece("s").click();
  await editor.click("d1");
  await editor.button("Puzzle").click();
  await editor.button("Change").click();
  await editor.click("c2");
  await editor.button("Done").click();
  await expect(region(editor, "Target and area")).toContainText("Target: white at C2. Area: 4 points.");
  await editor.button("Solve").click();
  await expect(editor.textbox("Task")).toHaveValue("Black to play and kill");
  await editor.button("Check").click();
  await expect(region(editor, "Findings")).toContainText("Sound: White dies.");

  await editor.button("Try as a pupil").click();
  await expect(editor.button("Hint")).toBeEnabled();
  await editor.click("g1");
  await expect(region(editor, "Coach")).toContainText("White lives.");
  await expect(editor.cell("b1")).toHaveAccessibleName(/white/);
  await editor.button("Try again").click();
  await editor.click("b1");
  await expect(region(editor, "Coach")).toContainText("Solved");
});

test("an open area is warned of once, and findings stay with their chapter", async ({ editor, page }) => {
  await editor.open();
  await editor.pasteAndWait("(;GM[1]SZ[9]AB[ag:eg][eh]AW[ah:dh])");
  await editor.button("Puzzle").click();
  await expect(region(editor, "Target and area")).toContainText("Target: white");
  await editor.button("Solve").click();
  await expect(region(editor, "Findings")).toContainText("White dies");
  await expect(page.getByText("The area is open")).toHaveCount(1);

  await editor.paste("(;GM[1]SZ[9]AB[ag:eg][eh][ei]AW[ah:dh][di])");
  await expect(region(editor, "Findings")).toContainText("The last result is for another chapter");
  await expect(region(editor, "Findings")).not.toContainText("White dies");
});

test("a game of go is counted, and its result and territory are written", async ({ editor, page }) => {
  await editor.open();
  await editor.paste("(;GM[1]SZ[9]KM[6.5]AB[da:di][he]AW[ea:ei][be];B[];W[])");
  await editor.button("Count").click();
  await expect(region(editor, "Count")).toContainText("White wins by 15.5.");
  await editor.click("h5");
  await expect(region(editor, "Count")).toContainText("Black wins by 21.5.");
  await editor.cell("h5").press("Enter");
  await editor.enter("Komi", "0.5");
  await expect(region(editor, "Count")).toContainText("White wins by 9.5.");
  await accessible(editor);
  await editor.button("Write the result").click();
  await expect(page.locator("[data-territory] path")).toHaveCount(27 + 36 + 2);
  expect(await editor.exported("SGF")).toMatch(/RE\[W\+9\.5\].*TB\[aa\].*TW\[fa\]/s);
});
