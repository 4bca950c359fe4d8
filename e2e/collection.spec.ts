import { expect, test } from "./editor.ts";
import { openStudy } from "./library.ts";

const GAMES = [
  ["Heron", "Otter", "2024.05.14", "1. d4 Nf6 2. c4 e6 3. Nc3 {A pin is coming.}", "1-0"],
  ["Otter", "Wren", "2023.03.01", "1. c4 e6 2. d4 Nf6 3. Nc3", "1/2-1/2"],
  ["Wren", "Heron", "2025.01.09", "1. d4 Nf6 2. c4 e6 3. g3", "0-1"],
  ["Stoat", "Wren", "2022.07.30", "1. e4", "1-0"],
]
  .map(
    ([white, black, date, moves, result]) =>
      `[White "${white}"]\n[Black "${black}"]\n[Date "${date}"]\n[Result "${result}"]\n\n${moves} ${result}\n`,
  )
  .join("\n");

const tableOf = (page) => page.getByRole("table", { name: "Chapters" });
const whitesOf = (page) => tableOf(page).locator("td:nth-child(3)");
const choose = (page, title) => page.getByRole("checkbox", { name: `Choose ${title}` });

test.beforeEach(async ({ editor }) => {
  await editor.open();
  await editor.paste(GAMES);
  await expect(editor.chapters.getByRole("listitem")).toHaveCount(4);
});

test("the table sorts, counts the matches and says why each matched", async ({ editor, page }) => {
  await editor.button("Search").click();
  await expect(tableOf(page).getByRole("row").nth(1).getByRole("cell")).toHaveText([
    "",
    "1",
    "Heron",
    "Otter",
    "2024.05.14",
    "1-0",
    "3",
  ]);
  await editor.button("Date").click();
  await expect(whitesOf(page)).toHaveText(["Stoat", "Otter", "Heron", "Wren"]);
  await editor.button("Keep this order").click();

  await page.getByRole("searchbox").fill("heron");
  await expect(page.getByRole("dialog").getByRole("status")).toHaveText("2 of 4 chapters");
  await expect(tableOf(page).locator("td:last-child")).toHaveText(["White: Heron", "Black: Heron"]);
  await editor.button("Open 4, Wren – Heron").press("Enter");
  await expect(editor.textbox("White's name")).toHaveValue("Wren");
});

test("several chapters are moved, exported and deleted", async ({ editor, page }) => {
  await editor.button("Search").click();
  await choose(page, "Wren").click();
  await choose(page, "Stoat").click({ modifiers: ["Shift"] });
  await editor.command("To the top", "Move");
  await expect(whitesOf(page)).toHaveText(["Wren", "Stoat", "Heron", "Otter"]);

  await choose(page, "Heron").click();
  await editor.command("To a new study", "Move");
  await expect(whitesOf(page)).toHaveText(["Wren", "Stoat", "Otter"]);
  await choose(page, "Wren").click();
  await editor.button("Delete").click();
  await expect(whitesOf(page)).toHaveText(["Stoat", "Otter"]);

  await choose(page, "Otter").click();
  await page.getByRole("dialog").getByRole("button", { name: "Export" }).click();
  await expect(editor.textbox("Output")).toHaveValue(/White "Otter"/);
  await expect(editor.textbox("Output")).not.toHaveValue(/Stoat/);
  await editor.reload();
  await openStudy(editor, "Heron – Otter");
  await expect(editor.textbox("Black's name")).toHaveValue("Otter");
});

test("a position is found across the study, with what was played and how it scored", async ({ editor, page }) => {
  await editor.move("2… e6").click();
  await editor.command("Find this position");
  await expect(whitesOf(page)).toHaveText(["Heron", "Otter", "Wren"]);
  const played = page.getByRole("table", { name: "Moves played" }).getByRole("row");
  await expect(played.nth(1)).toHaveAccessibleName("Nc3 2 75% White won 1, 1 drawn, Black won 0");
  await expect(played.nth(2)).toHaveAccessibleName("g3 1 0% White won 0, 0 drawn, Black won 1");

  await editor.button("Nc3").click();
  await whitesOf(page).filter({ hasText: "Otter" }).click();
  await expect(editor.move("2… Nf6")).toHaveAttribute("aria-current");
});
