import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";

test("the first board needs under 150 kB of script and style", () => {
  const files = readFileSync("dist/app/index.html", "utf8").match(/assets\/[^"]+\.(js|css)/g);
  const sizes = files.map((file) => gzipSync(readFileSync(`dist/app/${file}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(150_000);
});

// Outside the project, where Node cannot find the development packages.
let folder = "";
test.beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "tabiya-"));
});
test.afterEach(() => rmSync(folder, { recursive: true }));

test("the packed command analyses, with only the packages that it depends on", () => {
  // npm 10 builds before it packs, whatever it is told, and other tests are using the build. So a copy is packed.
  const { scripts: _, ...manifest } = JSON.parse(readFileSync("package.json", "utf8"));
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
  cpSync("dist", join(folder, "dist"), { recursive: true });
  const archive = String(execFileSync("npm", ["pack", "--silent"], { cwd: folder })).trim();
  execFileSync("tar", ["xzf", archive], { cwd: folder });
  const home = join(folder, "package");
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(home, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve("node_modules", name), link, "junction");
  }
  const input = "6k1/5ppp/8/8/8/8/8/R3K3 w - - 0 1";
  const output = execFileSync(process.execPath, [join(home, "dist/node/cli.js"), "analyse", "--json"], { input });
  expect(JSON.parse(String(output)).chapters[0]).toMatchObject({ best: "a1a8", lines: [{ score: { mate: 1 } }] });

  const engine = join(home, "dist/app/engine", readdirSync(join(home, "dist/app/engine"))[0]);
  for (const file of ["stockfish.js", "stockfish.wasm", "Copying.txt"]) {
    const original = readFileSync(`node_modules/fairy-stockfish-nnue.wasm/${file}`);
    expect(readFileSync(join(engine, file)).equals(original)).toBe(true);
  }
});
