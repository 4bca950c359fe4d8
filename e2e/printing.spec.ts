import { AxeBuilder } from "@axe-core/playwright";
import jsQR from "jsqr";
import { type Editor, expect, test } from "./editor.ts";
import { downloaded } from "./library.ts";

async function exportAs(editor: Editor, text: string, format: string) {
  await editor.open();
  await editor.pasteAndWait(text);
  await editor.openExport(format);
}

test("a picture follows its options, and goes to the clipboard", async ({ editor, page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await exportAs(editor, "1. e4 e5 *", "PNG");
  await expect(page.getByRole("img", { name: "Preview" })).toBeVisible();
  await expect(page.getByRole("radio", { name: "Sensei's Library" })).toHaveCount(0);
  await editor.textbox("Width").fill("3");
  await expect(editor.textbox("Width")).toHaveAccessibleDescription("Give a whole number from 16 to 10000.");
  await editor.textbox("Width").fill("320");
  await page.getByRole("checkbox", { name: "Side to move" }).uncheck();
  await editor.button("Copy").click();
  await expect(editor.button("Copied")).toBeVisible();
  const copied = await page.evaluate(async () => {
    const { width, height } = await createImageBitmap(await (await navigator.clipboard.read())[0].getType("image/png"));
    return [width, height];
  });
  expect(copied).toEqual([320, 320]);

  await editor.chooseFormat("GIF");
  const { bytes } = await downloaded(editor.button("Download"));
  const frames = await page.evaluate(
    async (data) => {
      const decoder = new ImageDecoder({ type: "image/gif", data: new Uint8Array(data) });
      await decoder.decode({ frameIndex: 2 });
      return decoder.tracks.selectedTrack.frameCount;
    },
    [...bytes],
  );
  expect(frames).toBe(3);
});

test("a booklet is previewed page by page, and fetches only the fonts that it needs", async ({ editor, page }) => {
  const fonts: string[] = [];
  page.on("request", (request) => request.url().includes("/fonts/") && fonts.push(request.url()));
  await exportAs(editor, "(;GM[1]SZ[9]GN[定石];B[cc]C[ここ];W[gg];B[gc])", "PDF");
  await page.getByRole("combobox", { name: "Paper" }).selectOption("A6");
  await editor.textbox("A figure every").fill("1");
  await editor.button("Next page").click();
  await expect(page.getByText(/^2 of \d$/)).toBeVisible();
  const { name, bytes } = await downloaded(editor.button("Download"));
  expect([name, bytes.toString("latin1", 0, 5), bytes.includes("NotoSerifJP")]).toEqual(["定石.pdf", "%PDF-", true]);
  expect(fonts.length).toBeLessThan(12);
  expect(fonts).toEqual([...new Set(fonts)]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the QR code of a printed exercise opens it in the pupil's view", async ({ editor, page }) => {
  const puzzle = '[FEN "6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1"]\n\n{[%solver first] [%task Use the back rank.]} 1. Ra8# *';
  // In a large window, the preview has enough pixels for each square of the code.
  await page.setViewportSize({ width: 1600, height: 1200 });
  await exportAs(editor, puzzle, "PDF");
  await page.getByRole("combobox", { name: "Paper" }).selectOption("A6");
  await page.getByRole("checkbox", { name: "A QR code on each puzzle" }).check();
  await expect(page.getByText(/which a phone cannot reach/)).toBeVisible();
  const scanned = async () => {
    const { width, height, greys } = await page
      .getByRole("img", { name: "Preview" })
      .evaluate((canvas: HTMLCanvasElement) => {
        const { width, height } = canvas;
        const reds = canvas
          .getContext("2d")
          ?.getImageData(0, 0, width, height)
          .data.filter((_, index) => index % 4 === 0);
        return { width, height, greys: Array.from(reds ?? [], (red) => String.fromCharCode(red)).join("") };
      });
    const pixels = new Uint8ClampedArray(4 * greys.length).map((_, index) => greys.charCodeAt(index >> 2));
    return jsQR(pixels, width, height)?.data ?? "";
  };
  await expect.poll(scanned).toContain("#solve=");
  const pupil = await page.context().newPage();
  await pupil.goto(await scanned());
  await expect(pupil.getByText("Use the back rank.")).toBeVisible();
  await expect(pupil.getByText("Ra8#")).toHaveCount(0);
});

test("a long export shows its progress, and can be cancelled", async ({ editor, page }) => {
  await exportAs(editor, `(;GM[1]SZ[19];B[dd]${";W[];B[]".repeat(900)})`, "GIF");
  await expect(page.getByRole("progressbar", { name: "Writing" })).toBeVisible();
  await editor.button("Cancel").click();
  await expect(editor.button("Start again")).toBeVisible();
  await expect(editor.button("Download")).toBeDisabled();
});

test("a shogi game can be saved in Shift_JIS", async ({ editor, page }) => {
  await exportAs(editor, "position startpos moves 7g7f", "KIF");
  await page.getByRole("checkbox", { name: /Shift_JIS/ }).check();
  await expect(editor.textbox("Output")).toHaveValue(/encoding=Shift_JIS[\s\S]*７六歩/i);
  const { name, bytes } = await downloaded(editor.button("Download"));
  expect([name, new TextDecoder("shift_jis").decode(bytes).includes("７六歩")]).toEqual(["tabiya.kif", true]);
});
