import { deflateSync } from "node:zlib";
import { launchOptions } from "../scripts/browser.js";
import { expect, test } from "./editor.ts";

const MB = 2 ** 20;
const FEEN = "K^1/1k^ / C/c";

const usual = launchOptions();
test.use({ launchOptions: { ...usual, args: [...usual.args, "--js-flags=--max-old-space-size=512"] } });

test("in a 512 MB heap, a paste that is over a limit is refused by name, and changes nothing", async ({
  editor,
  page,
}) => {
  await editor.open(FEEN);
  for (const [limit, start, part, count, end] of [
    ["maximum of 255", "", "255/", 255, "255 / C/c"],
    ["65,025 squares", "", `${"255/".repeat(255)}/`, 1, `${"255/".repeat(254)}255 / C/c`],
    ["64 MB", "1. e4 {", "x", 64 * MB, "} *"],
    ["100,000 chapters", "", "1. e4 *\n\n", 100_001, ""],
    ["1,000,000 nodes", "1. ", "Nf3 Nf6 Ng1 Ng8 ", 250_001, "*"],
    ["10,000 deep", "1. e4 ", "(1. d4 ", 10_001, ""],
  ]) {
    await page.evaluate(
      ([before, repeated, times, after]) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", before + repeated.repeat(times) + after);
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
      },
      [start, part, count, end],
    );
    await expect(editor.alert).toContainText(limit);
    await editor.shows(FEEN);
  }
});

test("a small link that unpacks to more than the heap is refused by name", async ({ editor, page }) => {
  const data = deflateSync(Buffer.alloc(600 * MB), { level: 4 }).toString("base64url");
  await page.goto(`./#study=1.${data.length}.${data}`);
  await expect(editor.alert).toContainText("the limit of 64 MB");
});
