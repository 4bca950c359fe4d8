import type { Page } from "@playwright/test";

/** Lets the page find the site that is served at `real` under another address. */
export const serveAt = (page: Page, address: string, real: string) =>
  page.route(`${address}**`, async (route) => {
    try {
      await route.fulfill({ response: await route.fetch({ url: route.request().url().replace(address, real) }) });
    } catch {
      // The test has ended while a script was on its way. If it has not, the page misses that script, and it fails.
    }
  });
