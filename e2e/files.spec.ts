import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { zipSync } from "fflate";
import { expect, test } from "./editor.ts";

const PROBLEM = readFileSync("src/formats/stones/sgf/samples/problem.sgf");
const XQF = readFileSync("src/formats/xiangqi/xqf/samples/scrambled.xqf");

test("a zip of go problems, a binary file and a folder each open as a study", async ({ editor, page }, testInfo) => {
  const chapters = page.getByRole("list", { name: "Chapters" }).getByRole("listitem");
  await editor.open();
  await editor.dropFile("Life.zip", zipSync({ "Problem 10.sgf": PROBLEM, "Problem 2.sgf": PROBLEM }));
  await expect(chapters).toContainText(["Problem 2", "Problem 10"]);
  await editor.shows("3sS4/ssssS4/SSSSS4/9/9/9/9/9/9 / G/g");

  await editor.button("Import").click();
  await page.locator("input[type=file]").setInputFiles({ name: "Lesson.xqf", mimeType: "", buffer: XQF });
  await editor.button("Open as a new study").click();
  await editor.shows("rheag^ae1r/9/1c4hc1/p1p1p1p1p/9/9/P1P1P1P1P/1C2C1H2/9/RHEAG^AE1R / x/X");
  await expect(editor.score).toContainText("当头炮");

  const folder = testInfo.outputPath("Corners");
  mkdirSync(`${folder}/hard`, { recursive: true });
  for (const name of ["hard/1.sgf", "first.sgf"]) writeFileSync(`${folder}/${name}`, PROBLEM);
  // A script cannot put a folder in a drop, so this asks the browser for a real one.
  const browser = await page.context().newCDPSession(page);
  const drag = { ...(await editor.centreOf("e5")), data: { items: [], files: [folder], dragOperationsMask: 1 } };
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await browser.send("Input.dispatchDragEvent", { type, ...drag });
  await expect(chapters).toContainText(["first", "hard/1"]);
});

test("packed shogi positions are exported, and imported once their format is named", async ({ editor, page }) => {
  const feen = "lnsgk^gsnl/1r5b1/ppppppppp/9/9/2P6/PP1PPPPPP/1B5R1/LNSGK^GSNL / s/S";
  await editor.open(feen);
  await editor.openExport("PSFEN");
  await expect(page.getByText("A binary file of 32 bytes")).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), editor.button("Download").click()]);
  expect(download.suggestedFilename()).toMatch(/\.psfen$/);
  const buffer = readFileSync(await download.path());
  await page.keyboard.press("Escape");
  await editor.button("Clear the board").click();

  await editor.button("Import").click();
  await page.locator("input[type=file]").setInputFiles({ name: "positions.bin", mimeType: "", buffer });
  await expect(page.getByRole("alert")).toContainText("packed shogi positions");
  await page.getByRole("combobox", { name: "Format" }).selectOption({ label: "PSFEN" });
  await editor.button("Open as a new study").click();
  await editor.shows(feen);
});
