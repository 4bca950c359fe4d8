import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { Editor, expect, test } from "./editor.ts";
import { linkOf, rename } from "./library.ts";

test.use({ serviceWorkers: "allow" });

/** A static host that has the site under a path, and whose worker can be changed as a release would change it. */
async function host() {
  const files = sirv("dist/app");
  const site = { release: 1 };
  const server = createServer((request, response) => {
    request.url = request.url.replace("/club/editor", "");
    if (request.url !== "/sw.js") return files(request, response);
    response.writeHead(200, { "Content-Type": "text/javascript" });
    response.end(`${readFileSync("dist/app/sw.js")}\n// ${site.release}`);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  return Object.assign(site, { url: `http://127.0.0.1:${server.address().port}/club/editor/`, stop });
}

test("the site installs under any path, updates only when asked, and works offline", async ({ editor, page }) => {
  const site = await host();
  try {
    await page.goto(site.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const devtools = await page.context().newCDPSession(page);
    const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
    expect(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito")).toEqual([]);

    await rename(editor, "On the train");
    site.release++;
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(editor.button("Update now")).toBeVisible();
    await expect(editor.button("Undo")).toBeEnabled();
    const other = await page.context().newPage();
    await other.goto(site.url);
    await expect(other.getByRole("textbox", { name: "Study title" })).toHaveValue("On the train");
    await editor.button("Update now").click();
    await expect(page.getByText("Close Tabiya's other tabs first.")).toBeVisible();
    await other.close();
    await expect.poll(() => page.evaluate(async () => (await navigator.locks.query()).held.length)).toBe(1);
    await Promise.all([page.waitForEvent("load"), editor.button("Update now").click()]);
  } finally {
    site.stop();
  }

  await page.goto(`${site.url}?from=home`);
  await expect(editor.textbox("Study title")).toHaveValue("On the train");
  await editor.paste("(;GM[1]SZ[9];B[ee])");
  await editor.shows(/G\/g$|g\/G$/);
  expect(await linkOf(editor)).toContain(`${site.url}#study=`);
  expect(await page.evaluate(() => fetch("./served.tabiya").catch(() => "not cached"))).toBe("not cached");
});

test("a pupil's link works offline, and its tab holds an update back", async ({ editor, page, browser }) => {
  const site = await host();
  const pupil = new Editor(await (await browser.newContext({ serviceWorkers: "allow" })).newPage());
  try {
    await page.goto(site.url);
    await editor.paste("6k1/5ppp/8/8/8/8/8/R3K3 w - - bm Ra8#;");
    await editor.shows(/^6k/);
    await pupil.page.goto(await linkOf(editor, "Solve"));
    await pupil.page.waitForFunction(() => navigator.serviceWorker.controller);

    const teacher = new Editor(await pupil.page.context().newPage());
    await teacher.page.goto(site.url);
    await expect(teacher.feen).toBeVisible();
    site.release++;
    await teacher.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await teacher.button("Update now").click();
    await expect(teacher.page.getByText("Close Tabiya's other tabs first.")).toBeVisible();
  } finally {
    site.stop();
  }
  await pupil.page.reload();
  await pupil.click("a1", "a8");
  await expect(pupil.page.getByRole("region", { name: "Coach" })).toContainText("Solved");
  await pupil.page.context().close();
});

test("on a static host the engine runs after one reload, and then offline", async ({ editor, page }) => {
  const site = await host();
  const analysis = page.getByRole("region", { name: "Analysis" });
  const isEngineKept = () => page.evaluate(() => caches.has("tabiya-engine"));
  try {
    await page.goto(site.url);
    await editor.paste("6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1");
    await editor.shows(/^6k/);
    await page.getByRole("switch", { name: "Analysis" }).click();
    await expect(analysis).toContainText("has to be loaded once more");
    expect(await isEngineKept()).toBe(false);
    await editor.button("Reload the page").click();
    await expect(analysis).toContainText("Ra8#");
    expect(await isEngineKept()).toBe(true);
  } finally {
    site.stop();
  }
  await page.reload();
  await page.getByRole("switch", { name: "Analysis" }).click();
  await expect(analysis).toContainText("Ra8#");
});

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("a static host's page says why there is no analysis", async ({ page }) => {
    const site = await host();
    try {
      await page.goto(site.url);
      await page.getByRole("switch", { name: "Analysis" }).click();
      await expect(page.getByRole("region", { name: "Analysis" })).toContainText("does not isolate the page");
    } finally {
      site.stop();
    }
  });
});
