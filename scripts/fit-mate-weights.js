// Writes src/rules/mate/weights.ts from the odd seeds of bench/tsume-self-play.tsv: node scripts/fit-mate-weights.js
// It samples the moves that df-pn meets, searches each on its own for a few hundred nodes, and fits an ordinal logistic
// regression of how soon that ends in a proof, or in a disproof. The samples depend on the weights that it starts with.
import { readFileSync, writeFileSync } from "node:fs";
import { build } from "vite";

const TABLE = "src/rules/mate/weights.ts";
const SAMPLES_A_PROBLEM = 600;
const NODES_TO_SAMPLE = 8000;
/** A sample is asked whether it was settled within each of these numbers of nodes. */
const LIMITS = [3, 10, 30, 100, 300, 600];
const RIDGE = 3;
/** From the log-odds against to the table's steps. The search was quickest with about this much of the odds. */
const SCALE = 0.42 * (16 / Math.LN2);
/** The steps for even odds: after a check for the proof and the disproof number, and then after a defence. */
const EVEN = [75, 71, 71, 71];

/** Bundles the sources, since the library does not export the solver's parts. */
async function solverParts() {
  const entry = ["rules/mate/prover", "rules/mate/estimate", "rules/mate/weights", "index"]
    .map((name) => `export * from ${JSON.stringify(`${process.cwd()}/src/${name}.ts`)};`)
    .join("\n");
  const plugin = {
    name: "parts",
    resolveId: (id) => (id === "parts" ? "\0parts" : null),
    load: (id) => (id === "\0parts" ? entry : null),
  };
  const outDir = "node_modules/.cache/fit-mate-weights";
  await build({
    configFile: "vite.node.config.ts",
    logLevel: "error",
    plugins: [plugin],
    build: { outDir, rolldownOptions: { input: { parts: "parts" } } },
  });
  return import(`../${outDir}/parts.js`);
}

const { Estimator, Prover, read, refereeFor, WEIGHTS } = await solverParts();

let seed = 1;
function below(count) {
  seed = (seed * 48271) % 2147483647;
  return seed % count;
}

function proverOf(standing) {
  const engine = standing.newEngine();
  return new Prover(engine, engine.turn, { seconds: Infinity, megabytes: 4 });
}

/** Lines that end in a move which the search generated, by reservoir sampling. */
function sampledLines(standing) {
  const prover = proverOf(standing);
  const { search } = prover;
  const generate = search.generate.bind(search);
  const lines = [];
  let met = 0;
  search.generate = (depth) => {
    const end = generate(depth);
    for (const move of search.moves.subarray(search.top, end)) {
      const at = ++met <= SAMPLES_A_PROBLEM ? met - 1 : below(met);
      if (at < SAMPLES_A_PROBLEM) lines[at] = [...search.line.subarray(0, search.ply), move];
    }
    return end;
  };
  search.attempt(() => prover.hasMate(), NODES_TO_SAMPLE);
  return lines;
}

function sampleOf(standing, line) {
  const prover = proverOf(standing);
  const { search } = prover;
  for (const move of line.slice(0, -1)) search.make(move);
  const estimator = new Estimator(search);
  estimator.estimate(line.at(-1));
  const isCheck = search.attackerToMove;
  search.make(line.at(-1));
  const mates = search.attempt(() => prover.hasMate(), LIMITS.at(-1));
  return { isCheck, features: Object.values(estimator.features), mates, nodes: search.nodes };
}

/** Solves linear equations, each a row with its right side last, by Gauss-Jordan elimination. */
function solved(rows) {
  for (const [at, pivot] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[at] / pivot[at];
      for (let column = 0; column < row.length; column++) row[column] -= factor * pivot[column];
    }
  }
  return rows.map((row, at) => row.at(-1) / row[at]);
}

/** Logistic regression by Newton's method. */
function fitted(cases) {
  const size = cases[0].inputs.length;
  let weights = Array(size).fill(0);
  for (let round = 0; round < 8; round++) {
    const rows = weights.map((weight, at) => [
      ...weights.map((_, other) => (other === at ? RIDGE : 0)),
      -RIDGE * weight,
    ]);
    for (const { inputs, isTrue } of cases) {
      const chance = 1 / (1 + Math.exp(-inputs.reduce((sum, input, at) => sum + input * weights[at], 0)));
      for (const [at, row] of rows.entries()) {
        for (let other = 0; other < size; other++) row[other] += chance * (1 - chance) * inputs[at] * inputs[other];
        row[size] += (Number(isTrue) - chance) * inputs[at];
      }
    }
    weights = solved(rows).map((step, at) => weights[at] + step);
  }
  return weights;
}

/** One column of the table. Each limit has a constant of its own, and the table takes their mean. */
function columnOf(samples, wanted, even) {
  const weights = fitted(
    samples.flatMap(({ features, mates, nodes }) =>
      LIMITS.map((limit) => ({
        inputs: [...LIMITS.map((other) => Number(other === limit)), ...features.slice(1)],
        isTrue: mates !== wanted || nodes > limit,
      })),
    ),
  );
  const constant = weights.splice(0, LIMITS.length).reduce((sum, weight) => sum + weight) / LIMITS.length;
  return [even + SCALE * constant, ...weights.map((weight) => SCALE * weight)];
}

const samples = [];
for (const line of readFileSync("bench/tsume-self-play.tsv", "utf8").trim().split("\n")) {
  const [game, sfen] = line.split("\t");
  if (game % 2 !== 1) continue;
  const standing = refereeFor((await read(sfen)).study.chapters[0].start);
  for (const sampled of sampledLines(standing)) samples.push(sampleOf(standing, sampled));
}
const columns = EVEN.map((even, column) =>
  columnOf(
    samples.filter(({ isCheck }) => isCheck === column < 2),
    column % 2 === 0,
    even,
  ),
);
const rows = Object.keys(WEIGHTS).map(
  (name, at) => `  ${name}: [${columns.map((column) => Number(column[at].toFixed(1))).join(", ")}],\n`,
);
writeFileSync(TABLE, readFileSync(TABLE, "utf8").replace(/(?<== \{\n)[^}]*/, rows.join("")));
