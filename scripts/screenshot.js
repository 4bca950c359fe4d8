// Makes the README's picture from the built page: `npm run screenshot`.
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { launchOptions } from "./browser.js";

const VIEWPORT = { width: 1180, height: 720 };

/** Each scene is pasted, and then gets its clicks and its arrows. */
const SCENES = [
  {
    paste: "1. e4 e5 2. Nf3 Nc6 3. Bc4 Nf6 (3... Bc5 {The quiet game.} 4. c3) 4. Ng5! {Two pieces on f7.}",
    arrows: [
      ["c4", "f7"],
      ["g5", "f7"],
    ],
  },
  { paste: "ln1g3nl/1r1sk1gs1/p1pppp1pp/6p2/1p5P1/2P6/PPSPPPP1P/2G2S1R1/LN2KG1NL b Bb 19", colorScheme: "dark" },
  {
    paste: `(;SZ[19]${"pd dp pq dd fq cn jp qo qm op pp oo po pn qn pm ql qp qq rq pl om rr ro cf fc bd cc ci nc qf jd"
      .split(" ")
      .map((point, ply) => `;${"BW"[ply % 2]}[${point}]`)
      .join("")}LB[ol:A][lq:B]C[Press at A, or take the base at B?])`,
    colorScheme: "dark",
  },
  {
    paste: "rnk^nr/ppppp/5/5/5//buqbu/pp1pp/2p2/5/5//5/5/5/2P2/5//5/5/5/PP1PP/BUQBU//5/5/5/PPPPP/RNK^NR / R/r",
    buttons: ["Record", "B"],
    cells: ["c1B"],
  },
];

async function photograph(browser, address, { paste, colorScheme, buttons = [], cells = [], arrows = [] }) {
  const page = await browser.newPage({ viewport: VIEWPORT, colorScheme, serviceWorkers: "block" });
  const cell = (name) => page.locator(`[data-cell="${name}"]`);
  await page.goto(address);
  await page.getByRole("textbox", { name: "FEEN" }).fill(paste);
  await page.keyboard.press("Enter");
  await page.getByRole("textbox", { name: "FEEN" }).blur();
  await page.getByRole("button", { name: "Dismiss" }).click();
  for (const name of buttons) await page.getByRole("button", { name, exact: true }).click();
  for (const name of cells) await cell(name).click();
  for (const [from, to] of arrows) {
    await cell(from).hover();
    await page.mouse.down({ button: "right" });
    await cell(to).hover();
    await page.mouse.up({ button: "right" });
  }
  await page.mouse.move(0, 0);
  return `<img src="data:image/png;base64,${(await page.screenshot()).toString("base64")}">`;
}

const server = await preview({ logLevel: "silent" });
const browser = await chromium.launch(launchOptions());
const pictures = await Promise.all(SCENES.map((scene) => photograph(browser, server.resolvedUrls.local[0], scene)));
const sheet = await browser.newPage({ viewport: { width: 1800, height: 100 } });
await sheet.setContent(`
  <style>
    body { margin: 0; padding: 2px; display: grid; grid-template-columns: 1fr 1fr; gap: 14px }
    img { width: 100%; border-radius: 10px; outline: 1px solid #8888 }
  </style>${pictures.join("")}`);
await sheet.screenshot({ path: "docs/screenshot.png", fullPage: true, omitBackground: true });
await browser.close();
await server.close();
