import { deflateSync } from "node:zlib";
import { launchOptions } from "../scripts/browser.js";
import { expect, test } from "./editor.ts";

const MB = 2 ** 20;
const FEEN = "K^1/1k^ / C/c";

const usual = launchOptions();
test.use({ launchOptions: { ...usual, args: [...usual.args, "--js-flags=--max-old-space-size=512"] } });

test("in a 512 MB heap, a paste that is over a limit is refused by name, and changes nothing", async ({ editor }) => {
  const layer = `${"255/".repeat(254)}255`;
  await editor.open(FEEN);
  for (const [limit, text] of [
    ["maximum of 255", `${layer}/255 / C/c`],
    ["65,025 squares", `${layer}//${layer} / C/c`],
    ["64 MB", `1. e4 {${"x".repeat(64 * MB)}} *`],
    ["100,000 chapters", "1. e4 *\n\n".repeat(100_001)],
    ["1,000,000 nodes", `1. ${"Nf3 Nf6 Ng1 Ng8 ".repeat(250_001)}*`],
    ["10,000 deep", `1. e4 ${"(1. d4 ".repeat(10_001)}`],
  ]) {
    await editor.paste(text);
    await expect(editor.alert).toContainText(limit);
    await editor.shows(FEEN);
  }
});

test("a small link that unpacks to more than the heap is refused by name", async ({ editor, page }) => {
  const data = deflateSync(Buffer.alloc(600 * MB), { level: 4 }).toString("base64url");
  await page.goto(`./#study=1.${data.length}.${data}`);
  await expect(editor.alert).toContainText("the limit of 64 MB");
});
