import { readFileSync } from "node:fs";
import { expect, test } from "./editor.ts";
import { serveAt } from "./elsewhere.ts";
import { downloaded, visitor } from "./library.ts";

const CHESS = "-rnbqk^bn-r/+p+p+p+p+p+p+p+p/8/8/8/8/+P+P+P+P+P+P+P+P/-RNBQK^BN-R / C/c";
const RAUMSCHACH = "rnk^nr/ppppp/5/5/5//buqbu/ppppp/5/5/5//5/5/5/5/5//5/5/5/PPPPP/BUQBU//5/5/5/PPPPP/RNK^NR / R/r";
const OPERA = readFileSync(new URL("fixtures/opera.pmn", import.meta.url), "utf8");
const OPERA_MATE = /^1n1Rk\^b1-r\/\+p4\+p\+p\+p\/4q3\/4p1B1\/4P3\/8\/\+P\+P\+P2\+P\+P\+P\/2K\^5 \/ c\/C$/;

test("four jobs in a row, and all of it undone", async ({ editor, page }) => {
  await editor.open();

  await test.step("build a shogi mate problem, with hands", async () => {
    await editor.chooseGame("Shogi");
    await editor.button("Clear the board").click();
    await editor.piece("k^").click();
    await editor.click("e9");
    await editor.piece("s").click();
    await editor.click("d9", "f9");
    await editor.drag(editor.piece("S"), "e7");
    await editor.piece("B").click();
    await editor.click("h5");
    await editor.cell("h5").click({ button: "right" });
    await editor.piece("S").click();
    await editor.button("Sente: put in hand").click();
    await editor.button("Give the rest to the defender").click();
    await editor.shows("3sk^s3/9/4S4/9/7+B1/9/9/9/9 S/18p4g4l4n2rb S/s");
  });

  await test.step("paste the opera game, step through it, and export it", async () => {
    await editor.chooseGame("Chess");
    await editor.paste(OPERA);
    await editor.shows(OPERA_MATE);
    for (let ply = 0; ply < 33; ply++) await page.keyboard.press("ArrowLeft");
    await editor.shows(CHESS);
    await editor.button("Next move").click();
    await expect(editor.cell("e4")).toHaveAccessibleName("e4, white pawn");
    await editor.button("Go to the end").click();
    await expect(editor.score.getByRole("button", { name: "17. Rd8#" })).toHaveAttribute("aria-current", "true");
    await expect(page.getByText("Checkmate: White wins", { exact: true })).toBeVisible();

    const pmn = await editor.exported("PMN");
    await editor.button("New chapter").click();
    await editor.shows(CHESS);
    await editor.button("Import").click();
    await editor.textbox("Notation").fill(pmn);
    await expect(page.getByRole("dialog").getByRole("status")).toHaveText(/^PMN: 17 moves/);
    await page.getByRole("dialog").getByRole("button", { name: "Import" }).click();
    await editor.shows(OPERA_MATE);
  });

  await test.step("paste Raumschach, and move a piece between layers", async () => {
    await editor.paste(RAUMSCHACH);
    await editor.shows(RAUMSCHACH);
    await editor.drag("c1B", "c2C");
    await editor.shows(/\/\/5\/5\/5\/2Q2\/5\/\/5\/5\/5\/PPPPP\/BU1BU\/\/.* r\/R$/);
  });

  await test.step("edit a line", async () => {
    await editor.chooseGame("LineChess");
    await editor.button("Set up").click();
    await editor.enter("Files", "12");
    await editor.drag("h", "l");
    await editor.piece("n").click();
    await editor.drag("h", "k");
    await editor.shows("K^NR2rnnnnnk^ / L/l");
    await editor.button("Undo").click();
    await editor.shows("K^NR2rn4k^ / L/l");
  });

  while (await editor.button("Undo").isEnabled()) await editor.button("Undo").click();
  await editor.shows(CHESS);
  await page.keyboard.press("Control+Shift+Z");
  await editor.shows(/^lnsgk/);
});

test("pieces drag to and from a hand, off the board, and as copies", async ({ editor, page }) => {
  await editor.open("k^2/1+p1/G2 / S/s");
  await editor.drag("b2", page.getByRole("group", { name: "Sente's hand" }));
  await editor.shows("k^2/3/G2 P/ S/s");
  await editor.drag(editor.button("sente pawn, 1 in hand"), "c1");
  await editor.drag("a3", editor.feen);
  await page.keyboard.down("Alt");
  await editor.drag("a1", "a2");
  await page.keyboard.up("Alt");
  await editor.shows("3/G2/G1P / S/s");
  await editor.button("Eraser").click();
  await editor.drag("a1", "c1");
  await editor.shows("3/G2/3 / S/s");
});

test("a game is recorded with no rules", async ({ editor, page }) => {
  await editor.open("p3/P3/K^2R / A/a");
  await editor.button("Record").click();
  await editor.drag("a1", "c1");
  await editor.drag("d1", "b1");
  await editor.command("Join with previous");
  await editor.button("Pass").click();
  await page.getByRole("checkbox", { name: "Captures go to the hand" }).check();
  await editor.drag("a2", "a3");
  await editor.command("Promote piece");
  await page.getByRole("menuitemradio", { name: "Promote to first player enhanced P" }).click();
  await editor.shows("+P3/4/1RK^1 P/ a/A");
  await expect(editor.steps).toHaveText(["Start", "1. Ka1-c1,Rd1-b1", "2. pass", "3. Pa2×a3=+P"]);

  await editor.button("Export").click();
  await page.getByRole("radio", { name: "PMN", exact: true }).check();
  await expect(editor.textbox("The start position that these moves need")).toHaveValue("p3/P3/K^2R / A/a");
  const [download] = await Promise.all([page.waitForEvent("download"), editor.button("Download").click()]);
  expect(download.suggestedFilename()).toBe("tabiya.pmn");
  expect(JSON.parse(readFileSync(await download.path(), "utf8"))).toHaveLength(3);
});

test("a position comes by link, by typing and as a file, and bad input changes nothing", async ({ editor, page }) => {
  await editor.open("+K^'2 2p/ C/s");
  await expect(page).not.toHaveURL(/#/);
  await page.evaluate(() => location.assign("#feen=ab%2Fcd+%2F+G%2Fg"));
  await editor.shows("ab/cd / G/g");
  await editor.enter("FEEN", "Q2 / C/c");
  await expect(editor.cell("a")).toHaveAccessibleName("a, white queen");
  await editor.dropFile("rook.feen", Buffer.from("\ufeffR2 / C/c\r\n"));
  await editor.shows("R2 / C/c");

  await editor.paste("a-b\nc-a");
  await expect(editor.alert).toHaveText(/^Line 2, move 2.*c is empty/);
  await page.evaluate(() => location.assign("#feen=8%2"));
  await expect(editor.alert).toContainText("cut off");
  await editor.shows("R2 / C/c");
});

test("the site works under any path", async ({ editor, page, baseURL }) => {
  await page.route("**/*", (route) => route.abort());
  await serveAt(page, `${baseURL}some/folder/`, baseURL);
  await page.goto("./some/folder/");
  await editor.shows(CHESS);
  await editor.paste(RAUMSCHACH);
  await editor.shows(RAUMSCHACH);
});

test("downloaded PMN opens in a fresh browser, and PCN carries the start along", async ({ editor, browser }) => {
  await editor.open();
  await editor.paste("position sfen 4k4/9/4P4/9/9/9/9/9/4K4 b G 1 moves 5i5h 5a4a G*4b");
  await editor.shows(/^5k/);
  const end = await editor.feen.inputValue();
  await editor.openExport("PMN");
  const start = await editor.textbox("The start position that these moves need").inputValue();
  const pmn = await downloaded(editor.button("Download"));
  await editor.button("With the start, as PCN").click();
  await expect(editor.textbox("Output")).toHaveValue(/"setup"/);
  const pcn = await downloaded(editor.button("Download"));

  const other = await visitor(browser);
  await other.dropFile(pmn.name, pmn.bytes);
  await expect(other.alert).toContainText("needs the position that they start from");
  await other.button("Give the start position").click();
  await other.textbox("Start position").fill(start);
  await expect(other.page.getByRole("dialog").getByRole("status")).toHaveText("PMN: 3 moves");
  await other.button("Open as a new study").click();
  await other.shows(end);

  await other.button("Import").click();
  await other.textbox("Notation").fill("h3-e3 h10-g8");
  await other.button("Xiangqi").click();
  await expect(other.page.getByRole("dialog").getByRole("status")).toHaveText("PMN: 1 move");
  await other.button("Open as a new study").click();
  await other.shows(/X\/x$/);
  await other.dropFile(pcn.name, pcn.bytes);
  await other.shows(end);
  await other.page.close();
});
