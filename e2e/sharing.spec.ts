import { randomBytes } from "node:crypto";
import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./editor.ts";
import { serveAt } from "./elsewhere.ts";
import { downloaded, field, linkOf, nativeOf, rename, rows, visitor } from "./library.ts";

test("a lesson on a 2D and a 3D board is identical after a reload, through a file and through a link", async ({
  editor,
  page,
  browser,
}) => {
  await editor.open();
  for (const [game, from, main, otherFrom, other] of [
    ["Chess", "e2", "e4", "d2", "d4"],
    ["Raumschach", "a2A", "a3A", "b2B", "b2C"],
  ]) {
    await editor.chooseGame(game);
    await editor.record();
    await editor.click(from, main);
    await editor.button("Undo").focus();
    await page.keyboard.press("ArrowLeft");
    await editor.click(otherFrom, other);
    await editor.textbox("Comment").fill(`Also good in ${game}: 好手`);
    await editor.drag(from, other, "right");
    await editor.cell(main).click({ button: "right" });
  }
  await rename(editor, "Lesson");
  const lesson = await nativeOf(editor);
  const variation = { parent: 0, comment: expect.any(String), marks: [{ kind: "arrow" }, { kind: "circle" }] };
  expect(lesson.chapters).toMatchObject(
    [
      [8, 8],
      [5, 5, 5],
    ].map((shape) => ({ start: { shape }, nodes: [{}, {}, variation] })),
  );
  const position = await editor.feen.inputValue();

  await editor.reload();
  await editor.shows(position);
  expect(await nativeOf(editor)).toEqual(lesson);

  const [chapterLink, link] = [await linkOf(editor), await linkOf(editor, "The whole study")];
  await editor.button("Share").click();
  await editor.button("The whole study").click();
  const file = await downloaded(editor.button("Download the file"));

  const pupil = await visitor(browser);
  await pupil.dropFile(file.name, Buffer.from(file.text));
  await expect(pupil.textbox("Study title")).toHaveValue("Lesson");
  expect(await nativeOf(pupil)).toEqual(lesson);
  for (const [address, chapters] of [
    [chapterLink, lesson.chapters.slice(1)],
    [link, lesson.chapters],
  ]) {
    await pupil.button("Undo").click();
    await pupil.page.goto(address);
    await pupil.shows(position);
    expect(await nativeOf(pupil)).toEqual({ ...lesson, chapters });
    expect(pupil.page.url()).not.toContain("#");
  }
  await pupil.page.close();
});

test("a cut-off link says so, a pasted one is read, and a long one gives way to the file", async ({ editor, page }) => {
  const feen = "k^7/8/8/8/8/8/8/7K^ / C/c";
  await editor.open(feen);
  const link = await linkOf(editor);
  await editor.chooseGame("Shogi");
  await page.goto(link.slice(0, -20));
  await expect(editor.alert).toContainText("The link is cut off");
  await editor.shows(/S\/s$/);
  await editor.paste(link);
  await editor.shows(feen);

  await editor.record();
  await editor.textbox("Comment").fill(randomBytes(9000).toString("base64"));
  await editor.button("Share").click();
  await expect(editor.alert).toContainText("Send the file instead");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
});

test("markup in every text field stays text, and no other address is called", async ({ editor, page, baseURL }) => {
  const markup = '"><img src=x><script>throw 1</script>';
  const requests = [];
  page.context().on("request", (request) => requests.push(request.url()));
  const refusals = [];
  page.on("console", (message) => message.type() === "error" && refusals.push(message.text()));
  const staysText = () => expect(page.locator("img[src=x], body script, body b")).toHaveCount(0);

  await editor.open();
  await editor.record();
  await editor.click("e2", "e4");
  await editor.textbox("Comment").fill(markup);
  await expect(editor.score).toContainText(markup);
  await editor.button("Mark").click();
  await editor.textbox("Text of the next label").fill("<b>x</b>");
  await editor.click("d5");
  await staysText();
  for (const name of ["Study title", "Chapter title"]) await editor.textbox(name).fill(markup);
  await editor.button("Chapter details").click();
  await editor.enter("Name of another header", markup);
  for (const name of ["White", "Black", "Event", "Date", "Result", markup]) {
    await page.getByRole("dialog").getByRole("textbox", { name, exact: true }).fill(markup);
  }
  await editor.button("Close").click();
  await editor.button("Search").click();
  await expect(page.getByRole("table")).toContainText(markup);
  await staysText();
  await editor.button("Close").click();
  const study = await nativeOf(editor);
  expect(study.chapters[0].nodes[1].marks[0].text).toBe("<b>x</b>");

  const link = await linkOf(editor);
  await editor.reload();
  await page.goto(link);
  await expect(editor.score).toContainText(markup);
  expect(await nativeOf(editor)).toEqual(study);
  await field(editor);
  await expect(editor.chapters).toContainText(markup);
  await editor.button("Present").click();
  await expect(page.getByRole("dialog")).toContainText(markup);
  await staysText();
  await editor.button("Close").click();
  await editor.enter("FEEN", markup);
  await expect(editor.alert).toContainText("<img src=x>");
  await editor.button("Library").click();
  await expect(rows(editor)).toContainText([markup, markup]);
  await staysText();
  expect((await downloaded(editor.button(`Download ${markup}`).first())).name).toMatch(/^[\w =]+\.tabiya$/);

  expect(requests.filter((url) => !url.replace(/^blob:/, "").startsWith(baseURL) || url.endsWith("/x"))).toEqual([]);
  expect(refusals).toEqual([]);
  const inlineScriptRan = await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement("script"), { text: "window.ran = true" }));
    return "ran" in window;
  });
  expect(inlineScriptRan).toBe(false);
});

test("Copy works over plain http, where the browser has no clipboard interface", async ({ editor, page, baseURL }) => {
  await serveAt(page, "http://school.test/", baseURL);
  const pasted = async () => {
    await editor.button("Import").click();
    await editor.textbox("Notation").press("ControlOrMeta+V");
    const text = await editor.textbox("Notation").inputValue();
    await editor.button("Close").click();
    return text;
  };
  await page.goto("http://school.test/#feen=K3%20%2F%20C%2Fc");
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await editor.button("Copy as FEEN").click();
  expect(await pasted()).toBe("K3 / C/c");
  await editor.button("Share").click();
  await editor.button("Copy the link").click();
  await expect(page.locator("dialog :focus")).toHaveText("Copied");
  await editor.button("Close").click();
  expect(await pasted()).toContain("http://school.test/#study=");
  await editor.openExport("PNG");
  await editor.button("Copy").click();
  await expect(page.locator("dialog :focus")).toHaveText("Copied");
});
