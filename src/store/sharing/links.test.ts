import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { studies } from "../../testing/arbitraries.ts";
import { firstChapter } from "../editor/draft.ts";
import { packed } from "../packing/chapter.ts";
import { packLink, readLink, unpackLink } from "./links.ts";

const afterName = (fragment) => fragment.trim().slice("#study=".length);
const VERSION_1 = afterName(readFileSync(new URL("../fixtures/link-1.txt", import.meta.url), "utf8"));

test("any study comes back from a link that needs no escaping", async () => {
  const cursor = { chapter: 0, path: [] };
  await fc.assert(
    fc.asyncProperty(studies(), async (study) => {
      const fragment = await packLink(study, cursor);
      expect(fragment).toMatch(/^#study=[\w.-]+$/);
      expect(await readLink(afterName(fragment))).toEqual({ study, cursor });
    }),
    { numRuns: 25 },
  );
});

test.each([
  ["as it is", VERSION_1],
  ["at the end of a sentence", `${VERSION_1}).`],
  ["broken over lines", `${VERSION_1.slice(0, 50)}\r\n${VERSION_1.slice(50, 99)}%20${VERSION_1.slice(99)}`],
])("a link of version 1 opens %s", async (_how, value) => {
  expect(await readLink(value)).toMatchObject({
    study: { title: "On a line", chapters: [{ title: "Start" }, { title: "Jump" }] },
    cursor: { chapter: 1, path: [0] },
  });
});

test("a link that is cut off anywhere says so", async () => {
  for (let length = 0; length < VERSION_1.length; length++) {
    await expect(unpackLink(VERSION_1.slice(0, length))).rejects.toThrow("cut off");
  }
});

test("a changed character is never misread", async () => {
  const whole = await unpackLink(VERSION_1);
  for (let index = 6; index < VERSION_1.length; index += 7) {
    const changed = [...VERSION_1].with(index, VERSION_1[index] === "A" ? "g" : "A").join("");
    expect([whole, "the link is damaged"]).toContainEqual(
      await unpackLink(changed).catch(({ message }) => message.split(".")[0]),
    );
  }
});

test("a newer link is refused by name", () =>
  expect(unpackLink("2.anything")).rejects.toThrow("from a newer Tabiya: it has version 2"));

test("a link that unpacks to more than 64 MB is refused by name", async () => {
  const data = deflateSync(Buffer.alloc(65 * 2 ** 20), { level: 1 }).toString("base64url");
  await expect(unpackLink(`1.${data.length}.${data}`)).rejects.toThrow("the limit of 64 MB");
});

test("a collection that is far too large for a link is refused before it is written", async () => {
  const chapter = packed({ ...firstChapter(), root: { comment: "x".repeat(1000), children: [] } });
  const study = { title: "", chapters: Array(5000).fill(chapter) };
  await expect(packLink(study, { chapter: 0, path: [] })).rejects.toThrow("too large for a link");
});
