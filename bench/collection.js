// A collection of 30,000 games on the built page: pasting, reloading and searching it, and the tab's memory.
import { existsSync, readFileSync } from "node:fs";
import { parsePgn, startingPosition } from "chessops/pgn";
import { parseSan } from "chessops/san";
import { read, refereeFor } from "tabiya";
import { randomGames } from "./games.js";
import { median } from "./measure.js";
import { close, emptyEditor, peerPage } from "./pages.js";

const GAMES = 30_000;
const ROUNDS = 3;
const RELOADS = 5;

const [{ start }] = (await read("position startpos")).study.chapters;
const lines = randomGames(refereeFor(start), 2000, 80);
const NAMES = "Heron Otter Wren Stoat Marten Plover Badger Finch Lynx Curlew Vole".split(" ");

/** A game with the tags that a server gives it. Its address holds what looks like a move in another language. */
function gameAt(index) {
  const player = (step) => `${NAMES[(index * step) % NAMES.length]}${(index * step) % 997}`;
  const result = ["1-0", "0-1", "1/2-1/2"][index % 3];
  const tags = {
    Event: `Open ${index % 50}`,
    Site: `https://example.org/Sf3${index.toString(36)}`,
    Date: `${1990 + (index % 35)}.01.01`,
    Round: index % 9,
    White: player(3),
    Black: player(7),
    Result: result,
  };
  const section = Object.entries(tags).map(([name, value]) => `[${name} "${value}"]\n`);
  const words = lines[index % lines.length].map(
    (san, ply) => `${ply % 2 ? "" : `${ply / 2 + 1}. `}${san}${ply % 12 === 11 ? "\n" : " "}`,
  );
  return `${section.join("")}\n${words.join("")}${result}\n`;
}

const text = Array.from({ length: GAMES }, (_, index) => gameAt(index)).join("\n");

/** Runs in the page before its own scripts: notes the longest task, and waits for an element. */
function instrument() {
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) window.longest = Math.max(window.longest, duration);
  }).observe({ type: "longtask" });
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.until = async (isSo) => {
    for (const end = Date.now() + 120_000; !isSo(); await window.painted()) {
      if (Date.now() > end) throw new Error(`the page never came to ${isSo}`);
    }
    return performance.now();
  };
  window.shown = window.until(() => document.querySelector("[data-step]"));
}

/** Lets a page fetch the games. Passed to it as an argument, they would be copied several times in its memory. */
const serve = (page, body) => page.route("**/games.pgn", (route) => route.fulfill({ body }));

async function paste(body) {
  const page = await emptyEditor(instrument);
  await serve(page, body);
  const times = await page.evaluate(async () => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", await (await fetch("games.pgn")).text());
    window.longest = 0;
    const before = performance.now();
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    const first = (await window.shown) - before;
    const messages = document.querySelector("[data-messages]");
    while (!messages.textContent.includes("Read PGN")) await new Promise((done) => setTimeout(done, 50));
    return { first, all: performance.now() - before, longest: window.longest };
  });
  // The last of it has to be saved.
  await page.waitForTimeout(2000);
  return { page, ...times };
}

/** The most memory that any tab's process has had, workers included, in MB. Only Linux tells. */
async function peakOf(page) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const files = processInfo.flatMap(({ type, id }) => (type === "renderer" ? `/proc/${id}/status` : []));
  const peaks = files.filter(existsSync).map((file) => /VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1] ?? 0);
  return Math.max(0, ...peaks) / 1024;
}

async function reload(page) {
  await page.reload();
  const time = await page.evaluate(() => window.shown);
  await page.waitForTimeout(1000);
  return { time, longest: await page.evaluate(() => window.longest) };
}

async function parsedByChessops() {
  const page = await peerPage("parsePgn");
  const time = await page.evaluate((games) => {
    const before = performance.now();
    window.show(games);
    return performance.now() - before;
  }, text);
  await page.close();
  return time;
}

function replayedByChessops() {
  const games = parsePgn(text);
  const before = performance.now();
  for (const game of games) {
    const position = startingPosition(game.headers).unwrap();
    for (const { san } of game.moves.mainline()) position.play(parseSan(position, san));
  }
  return performance.now() - before;
}

/** From a click on a control until the table of chapters has its count and is painted. */
const timeToCount = (control) =>
  control.evaluate(async (element) => {
    const before = performance.now();
    element.click();
    await window.painted();
    const status = () => document.querySelector("dialog [role=status]")?.textContent;
    return (await window.until(() => /chapters$/.test(status()))) - before;
  });

/** The slowest key of a name, until the table has been drawn anew. Each key of this name changes what is listed. */
const slowestKey = (page, name) =>
  page.getByRole("searchbox").evaluate(async (field, typed) => {
    const table = document.querySelector("dialog table");
    const times = [];
    for (const key of typed) {
      const [old, before] = [table.textContent + field.parentElement.textContent, performance.now()];
      document.execCommand("insertText", false, key);
      times.push((await window.until(() => table.textContent + field.parentElement.textContent !== old)) - before);
    }
    return Math.max(...times);
  }, name);

function print(title, ours, peer, theirs, unit = "ms") {
  const figure = (value) => `${value.toFixed(0)} ${unit}`.padStart(9);
  const beside = peer ? `   ${peer.padEnd(22)}${figure(theirs)}   ${(ours / theirs).toFixed(2)}×` : "";
  console.log(`${title.padEnd(44)}${figure(ours)}${beside}`);
}

const medianOf = (rounds, name) => median(rounds.map((round) => round[name]));
const mostOf = (rounds, name) => Math.max(...rounds.map((round) => round[name]));

const one = (await paste(gameAt(0))).page;
const smallPeak = await peakOf(one);
const pastes = [];
for (let round = 0; round < ROUNDS; round++) {
  await pastes.at(-1)?.page.close();
  const peer = await parsedByChessops();
  const pasted = await paste(text);
  pastes.push({ ...pasted, peer, peak: await peakOf(pasted.page) });
}
print("Paste: the first game is shown", medianOf(pastes, "first"), "chessops parses", medianOf(pastes, "peer"));
print("Paste: all have arrived", medianOf(pastes, "all"), "chessops parses", medianOf(pastes, "peer"));
print("Paste: the longest task", mostOf(pastes, "longest"));
print("Paste: the tab's peak", mostOf(pastes, "peak"), "one game", smallPeak, "MB");

const { page } = pastes.at(-1);
const [large, small] = [[], []];
while (large.length < RELOADS) {
  large.push(await reload(page));
  small.push(await reload(one));
}
print("Reload", medianOf(large, "time"), "one game", medianOf(small, "time"));
print("Reload: the longest task", mostOf(large, "longest"), "one game", mostOf(small, "longest"));
print("The tab's peak after the reloads", await peakOf(page), undefined, undefined, "MB");

const button = (name) => page.getByRole("button", { name, exact: true });
print("Opening the table", await timeToCount(button("Search")));
await page.waitForTimeout(500);
print("Search by name: the slowest key", await slowestKey(page, "n123"));
await page.getByRole("searchbox").clear();
const replay = replayedByChessops();
for (const [title, plies] of [
  ["that every game has", 0],
  ["after one move", 1],
  ["after 20 moves", 40],
]) {
  await button("Close").click();
  if (plies > 0) await page.locator("[data-step]").nth(plies - 1).click();
  await button("Search").click();
  const time = await timeToCount(page.getByRole("checkbox", { name: "With the position on the board" }));
  print(`Search for a position ${title}`, time, "chessops replays", replay);
}
print("The tab's peak after the searches", await peakOf(page), undefined, undefined, "MB");

await close();
