// Builds the page, the command and the types. With --if-changed it does nothing while `dist` is up to date.
// It has to run in a fresh clone, so it is plain JavaScript and imports nothing that needs installing.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installMissing } from "./install-missing.js";

const FOLDERS = ["src", "scripts", "public"];
const STEPS = [
  "vite build --logLevel warn",
  "vite build --logLevel warn --config vite.node.config.ts",
  "tsc -p tsconfig.types.json",
];
const PRODUCTS = ["dist/app/index.html", "dist/node/cli.js", "dist/types/index.d.ts"];
const STAMP = "dist/sources.sha256";

/**
 * A hash of all that the build reads. Times of change would not do, since git sets them at will.
 * @returns {string}
 */
function hashOfSources() {
  const nested = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  );
  const loose = readdirSync(".").filter((name) => /\.(json|ts|html)$|^(LICENSE|NOTICE)$/.test(name));
  const hash = createHash("sha256").update(process.env.TABIYA_ENGINE ?? "");
  for (const file of [...loose, ...nested].sort()) {
    if (statSync(file).isFile() && !/\.test\.tsx?$/.test(file)) hash.update(`${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}

const sources = hashOfSources();
const isUpToDate = [STAMP, ...PRODUCTS].every((file) => existsSync(file)) && readFileSync(STAMP, "utf8") === sources;

installMissing();
if (!(isUpToDate && process.argv.includes("--if-changed"))) {
  console.log("Building Tabiya…");
  rmSync(STAMP, { force: true });
  for (const step of STEPS) {
    const { status } = spawnSync(step, { shell: true, stdio: "inherit" });
    if (status !== 0) process.exit(status ?? 1);
  }
  writeFileSync(STAMP, sources);
}
