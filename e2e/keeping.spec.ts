import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./editor.ts";
import {
  downloaded,
  field,
  nativeOf,
  newStudy,
  openStudy,
  rename,
  rows,
  savedAs,
  secondTab,
  stallStorage,
  stored,
  visitor,
} from "./library.ts";

const KINGS = "4k^3/8/8/8/8/8/8/4K^3 / C/c";

/** Starts a reload, which the page must ask about, and stays. */
async function staysWhenAsked(page) {
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
}

test("an edit survives a page that is left before the storage answers", async ({ editor, page }) => {
  await editor.open();
  await rename(editor, "First");
  await savedAs(page, "First");
  await stallStorage(page);
  await rename(editor, "Last words");
  await editor.reload();
  await expect(editor.textbox("Study title")).toHaveValue("Last words");

  await rename(editor, "And closed");
  await page.close({ runBeforeUnload: true });
  const next = await secondTab(editor);
  await expect(next.textbox("Study title")).toHaveValue("And closed");
  await savedAs(next.page, "And closed");
});

test("until the code that saves has come, the page asks before it is left", async ({ editor, page }) => {
  const late = new Promise((resolve) => page.route("**/saver-*.js", resolve, { times: 1 }));
  await editor.open();
  await rename(editor, "Early");
  await staysWhenAsked(page);
  await (await late).continue();
  await editor.reload();
  await expect(editor.textbox("Study title")).toHaveValue("Early");
});

test("a link neither overwrites a study nor litters the library", async ({ editor, page }) => {
  await editor.open();
  await rename(editor, "Mine");
  for (let visit = 0; visit < 3; visit++) {
    await editor.open(KINGS);
    await editor.reload();
    await editor.shows(KINGS);
  }
  await editor.open(KINGS);
  await expect(async () => expect(await stored(page, "heads")).toHaveLength(2)).toPass();
  await openStudy(editor, "Mine");
  await editor.shows(/^-?rnbq/);
});

test("two tabs follow each other, and editing at once keeps both versions", async ({ editor, page }) => {
  await editor.open();
  await rename(editor, "Shared");
  await savedAs(page, "Shared");
  const other = await secondTab(editor);
  await rename(other, "Followed");
  await expect(editor.textbox("Study title")).toHaveValue("Followed");

  const release = await stallStorage(page);
  await rename(editor, "Left");
  await rename(other, "Right");
  await release();
  await savedAs(page, "Left", "Right");
  const loser = (await stored(page, "heads")).find(({ copy }) => copy).title === "Left" ? editor : other;
  const winner = loser === editor ? "Right" : "Left";
  await expect(loser.alert).toContainText("kept as a copy");
  await loser.button("Undo").click();
  await savedAs(page, "Followed", winner);
});

test("a full store says so, offers the work, and saves again once there is room", async ({ editor, page, baseURL }) => {
  const devtools = await page.context().newCDPSession(page);
  const origin = new URL(baseURL).origin;
  await editor.open();
  await devtools.send("Storage.overrideQuotaForOrigin", { origin, quotaSize: 1 });
  await rename(editor, "No room");
  await expect(editor.alert).toContainText("storage is full");
  const { name, text } = await downloaded(editor.button("Download the study"));
  expect([name, JSON.parse(text)]).toEqual(["No room.tabiya", await nativeOf(editor)]);

  await devtools.send("Storage.overrideQuotaForOrigin", { origin });
  await rename(editor, "Room again");
  await savedAs(page, "Room again");
  await expect(editor.alert).toBeHidden();
});

test("without storage the page works, says so, and holds its studies until it is left", async ({ editor, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    }
  });
  await editor.open();
  await expect(editor.alert).toContainText("storage is unavailable");
  await rename(editor, "One");
  await newStudy(editor, "Two");
  await openStudy(editor, "One");
  await expect(await field(editor)).toHaveValue("One");
  await staysWhenAsked(page);
  await expect(editor.textbox("Study title")).toHaveValue("One");
});

test("a storage that hangs neither holds up the board nor loses what is edited meanwhile", async ({ editor, page }) => {
  await editor.open();
  await rename(editor, "Old");
  await savedAs(page, "Old");
  const release = await stallStorage(page);
  // The code that saves is late too.
  const late = new Promise((resolve) => page.context().route("**/start-*.js", resolve));
  const other = await secondTab(editor);
  await rename(other, "Meanwhile");
  await (await late).continue();
  await release();
  await savedAs(page, "Meanwhile", "Old");
  await expect(other.textbox("Study title")).toHaveValue("Meanwhile");
});

for (const [kind, store, value, words, trace] of [
  ["damaged", "chapters", '{"title":"half a chap', "chapter 1: its record is damaged", "half a chap"],
  ["newer", "heads", { version: 99 }, "from a newer Tabiya: it has version 99", '"version":99'],
] as const) {
  test(`a ${kind} record is named, offered as a file and left as it is`, async ({ editor, page }) => {
    await editor.open();
    await rename(editor, "Precious");
    await savedAs(page, "Precious");
    await stored(page, store, value);
    const before = await stored(page, store);
    await editor.reload();
    await expect(editor.alert).toContainText(words);
    expect((await downloaded(editor.button("Download the record"))).text).toContain(trace);
    await rename(editor, "Next");
    await savedAs(page, "Next", "Precious");
    expect(await stored(page, store)).toContainEqual(before[0]);
  });
}

test("a deleted study is restored, and a backup brings the library to another browser", async ({
  editor,
  page,
  browser,
}) => {
  await editor.open(KINGS);
  await rename(editor, "Kings");
  const kings = await nativeOf(editor);
  await newStudy(editor, "Other");
  await editor.button("Library").click();
  await editor.button("Delete Kings").click();
  await expect(rows(editor)).toHaveText([/Other/]);
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
  await editor.button("Deleted (1)").click();
  await editor.button("Restore Kings").click();
  await expect(rows(editor)).toHaveCount(0);
  const { name, text } = await downloaded(editor.button("Back up"));

  const elsewhere = await visitor(browser);
  await elsewhere.button("Library").click();
  for (const words of ["Restored 2 of 2 studies.", "The library already had 2."]) {
    await elsewhere.page.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer: Buffer.from(text) });
    await expect(elsewhere.page.getByRole("dialog")).toContainText(words);
  }
  await elsewhere.button("Close").click();
  await openStudy(elsewhere, "Kings");
  expect(await nativeOf(elsewhere)).toEqual(kings);
  await elsewhere.page.close();
});

test("a component that crashes leaves a way to the work, and back", async ({ editor, page }) => {
  await editor.open(KINGS);
  const study = await nativeOf(editor);
  await page.route("**/KeysDialog-*.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: "export default () => { throw new Error('boom') }" }),
  );
  await page.keyboard.press("?");
  await expect(editor.alert).toContainText("boom");
  expect(JSON.parse((await downloaded(editor.button("Download the study"))).text)).toEqual(study);
  await editor.button("Go back").click();
  await editor.shows(KINGS);
});
