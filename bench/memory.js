// What a long history and a large study keep on the heap. It needs `node --expose-gc`.
import { emptyPosition, read, refereeFor, studyOf, withBoardDiff, write } from "tabiya";
import { runnerImport } from "vite";
import { pgnOf, randomGames } from "./games.js";

/** The page's own history, edits and packing, which the library does not export. */
const fromStore = async (file) =>
  (await runnerImport(new URL(`../src/store/editor/${file}`, import.meta.url).pathname, { configFile: false })).module;
const [{ changed, historyOf }, { draftOf }, { setUp }, { packed }] = await Promise.all(
  ["history.ts", "draft.ts", "edits/setup.ts", "../packing/chapter.ts"].map(fromStore),
);

const kept = [];

async function weigh(title, most, build) {
  const used = () => {
    globalThis.gc();
    const { heapUsed, external } = process.memoryUsage();
    return (heapUsed + external) / 2 ** 20;
  };
  const before = used();
  kept.push(await build());
  const megabytes = used() - before;
  console.log(`${title.padEnd(52)}${megabytes.toFixed(0).padStart(5)} MB, of at most ${most}`);
  if (megabytes > most) process.exitCode = 1;
}

await weigh("1,000 edits on 255×255 with 20,000 pieces", 100, () => {
  const pieces = Array.from({ length: 20_000 }, (_, index) => [index * 3, "P"]);
  const start = withBoardDiff(emptyPosition([255, 255], { first: "C", second: "c" }), pieces);
  let history = historyOf(draftOf(studyOf(start)));
  for (let edit = 0; edit < 1000; edit++) {
    history = changed(history, setUp((position) => withBoardDiff(position, [[edit * 63 + 1, "q"]]))(history.draft));
  }
  return history;
});

const [{ start }] = (await read("position startpos")).study.chapters;
const games = randomGames(refereeFor(start), 500, 80);
await weigh("10,000 chess games of up to 80 plies", 500, () =>
  read(Array.from({ length: 10_000 }, (_, index) => pgnOf(games[index % games.length], index)).join("\n")),
);
await weigh("The same, from a native file", 500, async () => read((await write(kept.at(-1).study, "tabiya")).output));
await weigh("The same, packed as the page keeps it", 500, () => kept.at(-1).study.chapters.map(packed));
