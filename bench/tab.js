// What a tab costs while it does something: its memory, and its longest task.
import { existsSync, readFileSync } from "node:fs";

const SAMPLE_MILLISECONDS = 50;

/**
 * The peak memory of the largest tab's process, workers included, in MB. `own` is its private memory, which is what a
 * browser's task manager shows; `resident` adds the browser's code, which all tabs share. Only Linux tells these.
 */
export async function memoryDuring(page, work) {
  const session = await page.context().browser().newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const files = processInfo.flatMap(({ type, id }) => (type === "renderer" ? `/proc/${id}/status` : []));
  const peak = { own: 0, resident: 0 };
  const sampler = setInterval(() => {
    for (const status of files.filter(existsSync).map((file) => readFileSync(file, "utf8"))) {
      const megabytes = (name) => Number(new RegExp(`${name}:\\s*(\\d+)`).exec(status)?.[1] ?? 0) / 1024;
      peak.own = Math.max(peak.own, megabytes("RssAnon") + megabytes("VmSwap"));
      peak.resident = Math.max(peak.resident, megabytes("VmHWM"));
    }
  }, SAMPLE_MILLISECONDS);
  await work().finally(() => clearInterval(sampler));
  return peak;
}

/** The longest task on a page's main thread, in milliseconds of processor time. */
export async function longestTask(page, work) {
  const browser = page.context().browser();
  await browser.startTracing(page, { categories: ["toplevel"] });
  await work();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mainThreads = new Set(traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf));
  const tasks = traceEvents.filter((event) => mainThreads.has(threadOf(event)));
  return tasks.reduce((longest, { tdur = 0 }) => Math.max(longest, tdur), 0) / 1000;
}
