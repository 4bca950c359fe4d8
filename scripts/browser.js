// Finds a Chromium for tests, screenshots and benchmarks.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

const INSTALLED = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
  "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
];

/**
 * The one named by TABIYA_BROWSER, else one on the PATH, else Playwright's own, else an installed Chrome or Edge.
 * @returns {string}
 */
function findBrowser() {
  if (process.env.TABIYA_BROWSER) return process.env.TABIYA_BROWSER;
  const onPath = (process.env.PATH ?? "").split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = [...onPath, chromium.executablePath(), ...INSTALLED].find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    "No browser found. Install Chromium, run `npx playwright install chromium`, or name one in TABIYA_BROWSER.",
  );
}

const DISABLED_FEATURES = [
  // Chromium draws parts of each new window as web pages, even unseen. That is a fifth of the browser tests' time.
  ...["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "WebUIOmniboxFullPopup", "WebUIReloadButton", "InitialWebUI"],
  "PreloadTopChromeWebUI",
  // This flag replaces Playwright's own, so those of its features that bear on tests or use the network are repeated.
  ...["AimEnabled", "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync"],
  ...["DestroyProfileOnBrowserClose", "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "LensOverlay"],
  ...["MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints", "PaintHolding", "PreconnectToSearch"],
  ...["SuppressFullscreenFromUnfocusedView", "ThirdPartyStoragePartitioning"],
];

/** @returns {import("@playwright/test").LaunchOptions} */
export function launchOptions() {
  return {
    executablePath: findBrowser(),
    args: [
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  };
}
