import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import type { Browser, BrowserContextOptions } from "@playwright/test";
import { Resvg } from "@resvg/resvg-js";
import jsQR from "jsqr";
import { Editor, expect, test } from "./editor.ts";
import { serveAt } from "./elsewhere.ts";
import { downloaded, linkOf } from "./library.ts";

const MATES = "src/examples/chess.tabiya";
const [ANA, BEN] = readFileSync("src/store/fixtures/results-1.txt", "utf8").trim().split("\n");
const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, colorScheme: "dark" } as const;
/** A published Tabiya on plain http, where browsers offer neither the clipboard nor a service worker. */
const SCHOOL = "http://school.test/tabiya/";

const puzzle = (fen: string, moves: string) =>
  `[StudyName "Week 1"]\n[FEN "${fen}"]\n\n{[%solver first] [%hint Look again.]} ${moves} *\n\n`;
const WEEK_1 =
  puzzle("6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1", "1. Ra8#") + puzzle("k7/8/1K6/8/8/8/8/7R w - - 0 1", "1. Rh8#");

/** Someone with a browser profile of their own, for whom the school's address leads to the server at `real`. */
async function pupilAt(browser: Browser, address: string, real: string, options: BrowserContextOptions = {}) {
  const page = await (await browser.newContext(options)).newPage();
  await serveAt(page, SCHOOL, real);
  const pupil = new Editor(page);
  await page.goto(address);
  return pupil;
}

/** Reads the QR code in a screenshot of the whole window, as a camera would see it. */
async function scanned({ page }: Editor) {
  await expect(page.getByRole("img", { name: "QR code of the link" })).toBeVisible();
  const { width, height } = page.viewportSize();
  const png = (await page.screenshot()).toString("base64");
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><image href="data:image/png;base64,${png}"/></svg>`;
  const { pixels } = new Resvg(svg, { font: { loadSystemFonts: false } }).render();
  return jsQR(new Uint8ClampedArray(pixels), width, height, { inversionAttempts: "dontInvert" })?.data;
}

const isAccessible = async ({ page }: Editor) =>
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

const coach = ({ page }: Editor) => page.getByRole("region", { name: "Coach" });

async function play(pupil: Editor, from: string, to: string, answer: string) {
  await expect(pupil.button("Show the solution")).toBeEnabled();
  await pupil.click(from, to);
  await expect(coach(pupil)).toContainText(answer);
}

/** Hands in, and returns what the button puts on the clipboard. */
async function handIn(pupil: Editor, name: string, button: string) {
  await pupil.button("Hand in").click();
  await expect(pupil.button(button)).toBeDisabled();
  await pupil.page.keyboard.type(name);
  await isAccessible(pupil);
  await pupil.button(button).click();
  await expect(pupil.button("Copied")).toBeVisible();
  await pupil.page.evaluate(() => {
    const field = document.querySelector("dialog").appendChild(document.createElement("input"));
    field.focus();
  });
  await pupil.page.keyboard.press("ControlOrMeta+V");
  const copied = await pupil.page.locator(":focus").inputValue();
  await pupil.page.context().close();
  return copied;
}

/** The table's rows as a screen reader has them. */
const tableOf = ({ page }: Editor) =>
  page
    .getByRole("table", { name: "Results" })
    .locator("tbody tr")
    .evaluateAll((rows) =>
      rows.map((row) => [
        row.firstChild.textContent,
        ...[...row.querySelectorAll("[role=img]")].map((cell) => cell.ariaLabel),
      ]),
    );

test("a teacher hands out a set, two pupils solve it, and their codes make a table", async ({
  editor: teacher,
  page,
  browser,
  baseURL,
}) => {
  await teacher.open();
  await teacher.paste(WEEK_1);
  await expect(teacher.textbox("Study title")).toHaveValue("Week 1");
  await teacher.button("Share").click();
  await page.getByRole("textbox", { name: "Address of a published Tabiya" }).fill(SCHOOL);
  await teacher.button("Close").click();
  await teacher.reload();
  await teacher.button("Share").click();
  for (const name of ["The whole study", "Solve"]) await page.getByRole("dialog").getByRole("button", { name }).click();
  await expect(teacher.textbox("Link")).toHaveValue(new RegExp(`^${SCHOOL}#solve=`));
  const link = await teacher.textbox("Link").inputValue();
  await isAccessible(teacher);
  await teacher.button("QR code").click();
  expect(await scanned(teacher)).toBe(link);
  await isAccessible(teacher);
  await page.keyboard.press("Escape");
  await expect(teacher.button("QR code")).toBeFocused();
  await teacher.button("Close").click();

  const zoe = await pupilAt(browser, link, baseURL, PHONE);
  expect(await zoe.page.evaluate(() => isSecureContext)).toBe(false);
  await play(zoe, "a1", "a8", "Solved!");
  await zoe.button("Next puzzle").click();
  await play(zoe, "h1", "h7", "That is not it");
  await zoe.page.reload();
  await zoe.button("Hint").click();
  await play(zoe, "h1", "h8", "Solved");
  await expect(zoe.button("Hand in")).toBeInViewport({ ratio: 1 });
  const code = await handIn(zoe, "Zoë", "Copy the code");

  const ben = await pupilAt(browser, link, baseURL);
  await play(ben, "a1", "a8", "Solved!");
  await ben.button("Next puzzle").click();
  await play(ben, "h1", "h7", "That is not it");
  await ben.button("Show the solution").click();
  await ben.button("Retry the 1 missed").click();
  await expect(ben.page.getByText("Missed: 1 of 1")).toBeVisible();
  await play(ben, "h1", "h8", "Solved!");
  await expect(ben.page.getByText("1 of 2 right first time, and 1 more on another go.")).toBeVisible();
  for (const name of ["Forget my progress", "Keep it"]) await ben.button(name).click();
  const resultLink = await handIn(ben, "=Ben", "Copy as a link");
  expect(resultLink).toMatch(`${SCHOOL}#result=TABIYA1-`);

  await teacher.paste(`[10:02] Zoë: done! ${code}\n[10:05] Ben: ${resultLink}\n${code}\n${code.slice(0, -9)}\n${ANA}`);
  const dialog = page.getByRole("dialog", { name: "Results: Week 1" });
  await expect(dialog.getByRole("status")).toHaveText("Added 2 codes. 1 code was here already.");
  await expect(dialog.getByRole("alert")).toContainText('Line 4: the code that seems to be from "Zoë" is damaged');
  await expect(dialog.getByRole("alert")).toContainText('is for another set, "Four chess mates"');
  await expect(dialog).toContainText("no proof against cheating");
  const table = [
    ["=Ben", "solved", "solution shown, later solved alone, first wrong move Rh7"],
    ["Zoë", "solved", "solved with help, 1 hint, first wrong move Rh7"],
  ];
  await expect.poll(() => tableOf(teacher)).toEqual(table);
  const wrongMoves = dialog.getByRole("region", { name: "Wrong moves" });
  await expect(wrongMoves.getByRole("button")).toHaveText(["Rh7, 2 pupils =Ben, Zoë"]);
  await isAccessible(teacher);
  await teacher.button("Puzzle 1").click();
  await expect(wrongMoves).toContainText("Nobody made a wrong move");
  const csv = await downloaded(teacher.button("Download CSV"));
  expect([csv.name, ...csv.text.split("\r\n").slice(1)]).toEqual([
    "Week 1 results.csv",
    `"'=Ben",1,"solved",0,,"solution shown, later solved alone",0,"Rh7"`,
    `"Zoë",1,"solved",0,,"solved with help",1,"Rh7"`,
    "",
  ]);

  await teacher.reload();
  expect(await linkOf(teacher, "The whole study", "Solve")).toBe(link);
  for (const name of ["Puzzle", "Results"]) await teacher.button(name).click();
  await expect.poll(() => tableOf(teacher)).toEqual(table);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a result link finds its study in the library, and a code can be pasted into Import", async ({
    editor,
    page,
  }) => {
    await editor.open();
    await editor.dropFile("mates.tabiya", readFileSync(MATES));
    await editor.shows(/^6nb/);
    await editor.dropFile("week.pgn", Buffer.from(WEEK_1));
    await editor.shows(/^6k/);
    await page.goto(`./#result=${ANA}`);
    const dialog = page.getByRole("dialog", { name: "Results: Four chess mates" });
    await expect(dialog.getByRole("rowheader", { name: "Ana Müller" })).toBeVisible();
    expect(page.url()).not.toContain("#");
    for (const name of ["Close", "Import"]) await editor.button(name).click();
    await editor.textbox("Notation").fill(BEN);
    await expect(dialog.getByRole("rowheader", { name: "Ben" })).toBeVisible();
    await isAccessible(editor);
    await editor.button("Remove Ben").click();
    await expect(dialog.getByRole("rowheader", { name: "Ben" })).toBeHidden();
    await editor.textbox("Pupils’ codes").fill(BEN);
    await editor.button("Add").click();
    await expect(dialog.getByRole("rowheader", { name: "Ben" })).toBeVisible();
  });
});

test("Present shows a lesson's Read link as a QR code, and says when it is too long for one", async ({
  editor,
  page,
  browser,
  baseURL,
}) => {
  const long = randomBytes(3000).toString("base64");
  await editor.open();
  await editor.paste(`[Event "Short"]\n\n1. e4 {The centre.} e5 *\n\n[Event "Long"]\n\n1. d4 {${long}} *`);
  await expect(editor.score).toContainText("The centre.");
  const link = await linkOf(editor, "Read");
  await editor.button("Present").click();
  await editor.button("QR code").waitFor();
  await page.keyboard.press("q");
  const dialog = page.getByRole("dialog", { name: "QR code" });
  await expect(dialog.getByRole("alert")).toContainText("too long for a QR code");
  await expect(dialog).toContainText("A phone cannot open this link");
  expect((await downloaded(editor.button("Download a web page"))).text).toContain("The centre.");
  await editor.button("This chapter").click();
  expect(await scanned(editor)).toBe(link);
  await page.keyboard.press("Escape");
  await expect(editor.button("Draw")).toBeVisible();

  const reader = await pupilAt(browser, link, baseURL);
  await reader.button("Next move").click();
  await expect(coach(reader)).toContainText("The centre.");
  await expect(reader.page.getByRole("button", { name: /^(Share|Record|Hand in)$/ })).toHaveCount(0);
  expect(await reader.page.evaluate(() => indexedDB.databases())).toEqual([]);
  await reader.page.context().close();
});

test("a set from `serve --host` is solved over plain http, and its code is taken by the editor", async ({
  editor,
  page,
  browser,
}) => {
  const server = spawn("node", ["dist/node/cli.js", "serve", MATES, "--host", "127.0.0.1", "--port", "0", "--no-open"]);
  try {
    const [address] = /http\S+/.exec(String(await once(server.stdout, "data")));
    const pupil = await pupilAt(browser, SCHOOL, address, PHONE);
    await pupil.button("Show the solution").click();
    await pupil.button("Hand in early").click();
    await pupil.page.keyboard.type("Cy");
    await expect(pupil.button("Copy as a link")).toBeHidden();
    const code = await pupil.textbox("Your code").inputValue();
    await pupil.page.context().close();

    await editor.open();
    await editor.dropFile("mates.tabiya", readFileSync(MATES));
    await editor.shows(/^6nb/);
    await editor.paste(code);
    await expect(page.getByRole("table", { name: "Results" })).toBeVisible();
    expect(await tableOf(editor)).toEqual([["Cy", "solution shown", "not tried", "not tried", "not tried"]]);
  } finally {
    server.kill();
  }
});
