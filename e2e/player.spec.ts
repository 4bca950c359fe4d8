import { execFileSync } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { Editor, expect, test } from "./editor.ts";
import { downloaded, nativeOf } from "./library.ts";

const HOSTILE = `</script><!--<img src=x onerror="throw 1">`;
const GAMES = `[FEN "7k/8/R7/1R6/8/8/8/K7 w - - 0 1"]\n\n1. Ra7 Kg8 2. Rb8# *\n\n[Event "Lesson"]\n\n1. e4 {${HOSTILE}} e5 *`;

test("an HTML file plays a puzzle and a lesson from disk, with no request", async ({ editor, page, browser }, info) => {
  await editor.open();
  await editor.paste(GAMES);
  await expect(editor.chapters.getByRole("listitem")).toHaveCount(2);
  await editor.textbox("Study title").fill(HOSTILE);
  await editor.button("Puzzle").click();
  await page.getByRole("checkbox", { name: "This chapter is a puzzle" }).check();
  const input = JSON.stringify(await nativeOf(editor));
  await editor.openExport("HTML");
  await expect(page.getByText("One file, which opens in any browser.")).toBeVisible();
  const { text } = await downloaded(editor.button("Download"));
  expect(text).toMatch(/^<!doctype/);
  const converted = execFileSync("node", ["dist/node/cli.js", "convert", "--to", "html"], { input, maxBuffer: 1e8 });
  expect(String(converted) === text).toBe(true);
  for (const name of ["Close", "Share"]) await editor.button(name).click();
  const share = page.getByRole("dialog", { name: "Share" });
  await expect(share.getByRole("button", { name: "Solve" })).toHaveAttribute("aria-pressed", "true");
  await share.getByRole("button", { name: "Edit" }).click();
  await expect(share).toContainText("This shows the puzzles’ answers");
  for (const name of ["The whole study", "Solve"]) await share.getByRole("button", { name }).click();
  expect((await downloaded(editor.button("Download a web page"))).text === text).toBe(true);
  const file = pathToFileURL(info.outputPath("lesson.html"));
  await writeFile(file, text);

  const pupil = new Editor(await browser.newPage());
  const traffic: string[] = [];
  pupil.page.on("request", (request) => request.url().startsWith("blob:") || traffic.push(request.url()));
  pupil.page.on("console", (message) => traffic.push(message.text()));
  pupil.page.on("pageerror", (error) => traffic.push(error.message));
  await pupil.page.goto(file.href);
  await expect(pupil.page.getByRole("heading", { level: 1 })).toHaveText(HOSTILE);
  await pupil.click("b5", "b7");
  await expect(pupil.page.getByText("mates as fast")).toBeVisible();
  await expect(pupil.button("Hint")).toBeEnabled();
  await pupil.click("a6", "a8");
  await pupil.button("Next lesson").click();
  await pupil.page.keyboard.press("ArrowRight");
  await expect(pupil.page.getByRole("region", { name: "Coach" })).toContainText(HOSTILE);
  expect(traffic).toEqual([file.href]);
  expect(await pupil.page.evaluate(() => Object.keys(localStorage).sort())).toEqual([
    "tabiya.progress",
    "tabiya.tries",
  ]);
  await pupil.page.close();
});

test("an iframe shows a board that steps, takes no moves and stores nothing", async ({ editor, browser }, info) => {
  await editor.open();
  await editor.paste("1. e4 e5 2. Nf3 *");
  await expect(editor.score).toContainText("Nf3");
  await editor.button("Previous move").click();
  await editor.button("Share").click();
  await editor.button("Embed").click();
  await expect(editor.textbox("Code")).toHaveValue(/^<iframe/);
  const file = pathToFileURL(info.outputPath("blog.html"));
  await writeFile(file, await editor.textbox("Code").inputValue());

  const visit = await browser.newContext();
  const blog = await visit.newPage();
  await blog.goto(file.href);
  const frame = blog.frameLocator("iframe");
  await expect(frame.getByRole("gridcell", { name: "e5, black pawn" })).toBeVisible();
  for (const cell of ["d2", "d4"]) await frame.locator(`[data-cell="${cell}"]`).click();
  await frame.getByRole("button", { name: "Next move" }).click();
  for (const name of ["f3, white knight", "d4, empty"])
    await expect(frame.getByRole("gridcell", { name })).toBeVisible();

  // Outside a frame, where the browser would let it store.
  await blog.goto((await blog.locator("iframe").getAttribute("src")) ?? "");
  await expect(blog.getByRole("link", { name: "Open this in Tabiya" })).toBeVisible();
  expect((await new AxeBuilder({ page: blog }).analyze()).violations).toEqual([]);
  expect(await blog.evaluate(async () => [...Object.keys(localStorage), ...(await indexedDB.databases())])).toEqual([]);
  await visit.close();
});
