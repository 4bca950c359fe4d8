import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { FORMATS, formatNamed } from "./list.ts";

describe("the list of formats", () => {
  it.each(FORMATS)("tells the truth about $name", async (format) => {
    const { read, readBytes, write = await format.loadWriter?.() } = await format.load();
    expect(formatNamed(format.name.toUpperCase())).toBe(format);
    expect(write !== undefined).toBe(format.carries !== undefined);
    expect(format.recognizes === undefined || read !== undefined).toBe(true);
    expect(readBytes !== undefined).toBe(format.recognizesBytes !== undefined || format.knownByExtension === true);
  });

  it("is given when a name is unknown", () => {
    expect(() => formatNamed("doc")).toThrow(/unknown format "doc"; the formats are .*feen, /);
  });
});

/** The modules that loading these ones loads, as paths from `src`. Types and `import()` do not count. */
function loadedWith(paths) {
  const loaded = new Set(paths.map((path) => new URL(path, import.meta.url).href));
  for (const url of loaded) {
    const imports = readFileSync(new URL(url), "utf8").matchAll(
      /^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)";/gm,
    );
    for (const [, path] of imports) loaded.add(new URL(path, url).href);
  }
  return [...loaded].map((url) => url.slice(new URL("..", import.meta.url).href.length));
}

describe("what is loaded", () => {
  const sourcesOf = (paths) => paths.map((path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8"));

  it("with the list is no reader, writer or referee", () => {
    const loaded = loadedWith(["list.ts"]);
    expect(loaded).toContain("formats/chess/pgn/entry.ts");
    expect(loaded.filter((path) => /^(rules|diagram|publishing)\//.test(path))).toEqual([]);
    expect(sourcesOf(loaded).filter((source) => /^export .*\b(read|write)\b/m.test(source))).toEqual([]);
  });

  it("with a reader is nothing of publishing, which workers do not have", () => {
    const entries = loadedWith(["list.ts"]).filter((path) => path.endsWith("/entry.ts"));
    const readers = sourcesOf(entries).flatMap((source, index) =>
      Array.from(source.matchAll(/load: \(\) => import\("(.+?)"\)/g), ([, path]) => `../${entries[index]}/../${path}`),
    );
    const loaded = loadedWith(["read.ts", ...readers]);
    expect(loaded).toContain("formats/stones/senseis/read.ts");
    expect(loaded.filter((path) => path.startsWith("publishing/"))).toEqual([]);
  });
});
