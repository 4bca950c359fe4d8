// The page as a user meets it, for every browser test.
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { setFont } from "./font.ts";

export { expect };

export class Editor {
  readonly page: Page;
  readonly feen: Locator;
  readonly alert: Locator;
  readonly score: Locator;
  readonly steps: Locator;
  readonly chapters: Locator;

  constructor(page: Page) {
    this.page = page;
    setFont(page).catch(() => undefined);
    this.feen = page.getByRole("textbox", { name: "FEEN" });
    this.alert = page.getByRole("alert");
    this.score = page.getByRole("region", { name: "Score" });
    this.steps = this.score.locator("[data-step]");
    this.chapters = page.getByRole("list", { name: "Chapters" });
  }

  async open(feen?: string) {
    await this.page.goto(feen ? `./#feen=${encodeURIComponent(feen)}` : "./");
    await expect(this.page.getByRole("grid", { name: "Board" })).toBeVisible();
    if (feen) await this.shows(feen);
  }

  /** Waits for the code that saves, which takes a lock. Until it comes the page asks before leaving, and Playwright leaves. */
  async reload() {
    await expect.poll(() => this.page.evaluate(async () => (await navigator.locks.query()).held)).not.toEqual([]);
    await this.page.reload();
  }

  shows = (feen: string | RegExp) => expect(this.feen).toHaveValue(feen);
  cell = (name: string) => this.page.locator(`[data-cell="${name}"]`);
  piece = (epin: string) => this.page.locator(`[data-piece="${epin}"]`);
  button = (name: string) => this.page.getByRole("button", { name, exact: true });
  textbox = (name: string) => this.page.getByRole("textbox", { name, exact: true });

  async chooseGame(name: string) {
    await this.page.getByRole("button", { name: /^Game: / }).click();
    await this.page.getByRole("listbox", { name: "Games" }).getByRole("option", { name, exact: true }).click();
  }

  /** A move of the score, such as "1. e4". The number of a reply, as in "1… e5", is not always shown. */
  move(text: string) {
    const pattern = text
      .replace(/[.+*?]/g, "\\$&")
      .replace(/^\d+… /, "($&)?")
      .replace(" ", " ?");
    return this.score.getByRole("button", { name: new RegExp(`^${pattern}`) });
  }

  /** Chooses from the menu that a button opens. */
  async command(name: string, menu = "Move menu") {
    await this.button(menu).click();
    await this.page.getByRole("menuitem", { name, exact: true }).click();
  }

  /** Record mode, once the referee has arrived. */
  async record() {
    await this.button("Record").click();
    await expect(this.textbox("Type a move")).toBeVisible();
  }

  async enter(field: string, text: string) {
    await this.textbox(field).fill(text);
    await this.textbox(field).press("Enter");
  }

  async click(...cells: string[]) {
    for (const name of cells) await this.cell(name).click();
  }

  async centreOf(target: string | Locator) {
    const box = await (typeof target === "string" ? this.cell(target) : target).boundingBox();
    if (!box) throw new Error(`${target} is not on the page`);
    return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  }

  /** Whether a piece is painted at the middle of a square. A tint is not opaque, so it does not count. */
  async hasInk(cell: string) {
    return this.page
      .locator("main canvas")
      .first()
      .evaluate(
        (canvas: HTMLCanvasElement, { x, y }) => {
          const { left, top } = canvas.getBoundingClientRect();
          return canvas.getContext("2d")?.getImageData(x - left, y - top, 1, 1).data[3] === 255;
        },
        await this.centreOf(cell),
      );
  }

  /** With the real mouse. A string is a square. */
  async drag(from: string | Locator, to: string | Locator, button: "left" | "right" = "left") {
    const [start, end] = [await this.centreOf(from), await this.centreOf(to)];
    await this.page.mouse.move(start.x, start.y);
    await this.page.mouse.down({ button });
    await this.page.mouse.move(end.x, end.y, { steps: 3 });
    await this.page.mouse.up({ button });
  }

  paste(text: string) {
    return this.page.evaluate((pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", pasted);
      // Firefox's ClipboardEvent drops data that a script gives it.
      document.body.dispatchEvent(
        Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }),
      );
    }, text);
  }

  /** Pastes, and waits until that has been read, which shows in another position on the board. */
  async pasteAndWait(text: string) {
    const before = await this.feen.inputValue();
    await this.paste(text);
    await expect(this.feen).not.toHaveValue(before);
  }

  dropFile(name: string, bytes: Uint8Array) {
    return this.page.evaluate(
      ([fileName, content]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(content)], fileName));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...bytes]] as const,
    );
  }

  async openExport(format: string) {
    await this.button("Export").click();
    await this.chooseFormat(format);
  }

  /** On a phone the formats are a menu. */
  async chooseFormat(label: string) {
    if ((this.page.viewportSize()?.width ?? 0) >= 768)
      await this.page.getByRole("radio", { name: label, exact: true }).check();
    else await this.page.getByRole("combobox", { name: "Format" }).selectOption({ label });
  }

  /** What the export dialog shows for a format. */
  async exported(format: string) {
    await this.openExport(format);
    await expect(this.button("Download")).toBeEnabled();
    const text = await this.textbox("Output").inputValue();
    await this.button("Close").click();
    return text;
  }
}

/** Every test also fails on an exception in the page. */
export const test = base.extend<{ editor: Editor }>({
  editor: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await use(new Editor(page));
    expect(errors).toEqual([]);
  },
});
