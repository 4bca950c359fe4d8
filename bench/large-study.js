// A collection of 30,000 games on the built page: pasting, reloading and searching it, and the tab's memory.
import { parsePgn, startingPosition } from "chessops/pgn";
import { parseSan } from "chessops/san";
import { read, refereeFor } from "tabiya";
import { randomGames } from "./games.js";
import { median } from "./measure.js";
import { close, copy, emptyEditor, peerPage } from "./pages.js";
import { longestTask, memoryDuring } from "./tab.js";

const GAMES = 30_000;
const ROUNDS = 3;
const RELOADS = 7;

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

/** Runs in the page before its own scripts, and notes when it is pasted into and when it shows a score. */
function instrument() {
  addEventListener("keydown", ({ timeStamp }) => Object.assign(window, { pasted: timeStamp }));
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  window.until = async (isSo) => {
    for (const end = Date.now() + 120_000; !isSo(); await window.painted()) {
      if (Date.now() > end) throw new Error(`the page never came to ${isSo}`);
    }
    return performance.now();
  };
  window.shown = window.until(() => document.querySelector("[data-step]"));
}

async function paste(games) {
  await copy(games);
  const page = await emptyEditor(instrument);
  let times;
  const memory = await memoryDuring(page, async () => {
    await page.keyboard.press("ControlOrMeta+V");
    times = await page.evaluate(async () => {
      const first = (await window.shown) - window.pasted;
      const messages = document.querySelector("[data-messages]");
      while (!/Read PGN/.test(messages.textContent)) await new Promise((done) => setTimeout(done, 50));
      return { first, all: performance.now() - window.pasted };
    });
    // The last of it has to be saved.
    await page.waitForTimeout(1000);
  });
  return { page, ...times, ...memory };
}

async function reload(page) {
  await page.reload();
  return page.evaluate(() => window.shown);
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

const one = await paste(gameAt(0));
const pastes = [];
for (let round = 0; round < ROUNDS; round++) {
  await pastes.at(-1)?.page.close();
  pastes.push({ peer: await parsedByChessops(), ...(await paste(text)) });
}
print("Paste: the first game is shown", medianOf(pastes, "first"), "chessops parses", medianOf(pastes, "peer"));
print("Paste: all have arrived", medianOf(pastes, "all"), "chessops parses", medianOf(pastes, "peer"));
print("Paste: the tab's own memory at its peak", mostOf(pastes, "own"), "one game", one.own, "MB");
print("Paste: with the browser's shared code", mostOf(pastes, "resident"), "one game", one.resident, "MB");

const { page } = pastes.at(-1);
const reloads = [];
while (reloads.length < RELOADS) reloads.push({ large: await reload(page), small: await reload(one.page) });
print("Reload", medianOf(reloads, "large"), "one game", medianOf(reloads, "small"));
const longestIn = (tab) => longestTask(tab, () => reload(tab).then(() => tab.waitForTimeout(1000)));
print("Reload: the longest task", await longestIn(page), "one game", await longestIn(one.page));
await one.page.close();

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
  await page.locator("[data-step]").nth(plies).click();
  await button("Search").click();
  const time = await timeToCount(page.getByRole("checkbox", { name: "With the position on the board" }));
  print(`Search for a position ${title}`, time, "chessops replays", replay);
}

await close();
