import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/browser.js";

const port = Number(process.env.TABIYA_TEST_PORT ?? 5318);

/** The browser tests run against the production build, served by the built command. */
export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  // These only end a test that hangs. They allow for a machine that is busy with other work.
  timeout: 180_000,
  expect: { timeout: 60_000 },
  reporter: "dot",
  use: {
    actionTimeout: 60_000,
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
    launchOptions: launchOptions(),
  },
  webServer: { command: `node dist/node/cli.js serve --port ${port} --no-open`, port },
});
