// Opens the built page and its peers in one browser, and times a step in each.
import { chromium } from "@playwright/test";
import { build, preview } from "vite";
import { launchOptions } from "../scripts/browser.js";
import { median } from "./measure.js";

export const STEPS = 60;
const ROUNDS = 5;

const server = await preview({ logLevel: "silent" });
const browser = await chromium.launch(launchOptions());
const [{ output: peerFiles }] = await build({
  configFile: false,
  logLevel: "silent",
  build: { write: false, lib: { entry: "bench/peers/boards.js", formats: ["iife"], name: "peers" } },
});

const newPage = () =>
  browser.newPage({ viewport: { width: 1366, height: 768 }, reducedMotion: "reduce", serviceWorkers: "block" });

export async function peerPage(name, frames) {
  const page = await newPage();
  for (const { code, source } of peerFiles) {
    await (code ? page.addScriptTag({ content: code }) : page.addStyleTag({ content: String(source) }));
  }
  await page.evaluate(
    ([peer, given]) => Object.assign(window, { show: window.peers[peer](given) }) && 0,
    [name, frames],
  );
  return page;
}

/** Puts text on the browser's clipboard. */
export async function copy(text) {
  const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.goto(`${server.resolvedUrls.local[0]}icon.svg`);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.close();
}

/** The editor on a first visit. `prepare` runs in the page before its own scripts, after every reload too. */
export async function emptyEditor(prepare) {
  const page = await newPage();
  if (prepare) await page.addInitScript(prepare);
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByRole("grid").waitFor();
  return page;
}

/** The editor with something pasted in. */
export async function editorPage(text) {
  const page = await emptyEditor();
  await page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);
  await page.getByText(/^Read .+: /).waitFor({ timeout: 300_000 });
  await page.getByRole("button", { name: "Dismiss" }).last().click();
  return page;
}

/** From now on, a step presses one of two keys, and changes to the other after every `run` steps. */
export const pressing = (page, keys, run) =>
  page.evaluate(
    ([pressed, length]) => {
      window.show = (_, step) => {
        const key = pressed[Math.floor(step / length) % 2];
        document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true, cancelable: true }));
      };
    },
    [keys, run],
  );

/** From now on, a step clicks a button. */
export const clicking = (button) =>
  button.evaluate((element) => {
    window.show = () => element.click();
  });

/** Processor time of the main thread, so a busy machine matters little. With a pause, work that was put off counts. */
async function millisecondsPerStep(page, { steps = STEPS, pause = 0 }) {
  await page.mouse.move(0, 0);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const spent = async () =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const before = await spent();
  await page.evaluate(
    async ([count, milliseconds]) => {
      for (let step = 0; step < count; step++) {
        window.show(Math.abs(count / 2 - 1 - step), step);
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done, milliseconds)));
      }
    },
    [steps, pause],
  );
  const seconds = (await spent()) - before;
  await session.detach();
  return (seconds * 1000) / steps;
}

export async function compare(title, ours, peer, theirs, pace = {}) {
  const rounds = [];
  while (rounds.length <= ROUNDS)
    rounds.push([await millisecondsPerStep(ours, pace), await millisecondsPerStep(theirs, pace)]);
  rounds.shift();
  const [mine, other] = [0, 1].map((side) => `${median(rounds.map((round) => round[side])).toFixed(1)} ms`.padStart(9));
  const ratio = median(rounds.map(([a, b]) => a / b)).toFixed(2);
  console.log(`${title.padEnd(36)}${mine}   ${peer.padEnd(22)}${other}   ${ratio}× the time`);
}

export async function close() {
  await browser.close();
  await server.close();
}
