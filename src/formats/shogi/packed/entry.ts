import type { Format } from "../../format.ts";
import { isStandardShogi } from "../entry-fields.ts";

const readOnly = (name: string, summary: string): Format => ({
  name,
  label: name.toUpperCase(),
  summary,
  extensions: [`.${name}`],
  knownByExtension: true,
  load: async () => (await import("./packed.ts")).moduleOf(name),
});

const WRITTEN = { carries: ["chapters"], between: "", fits: isStandardShogi } as const;

export const HCP: Format = {
  ...readOnly("hcp", "A shogi position of each chapter in 32 bytes, for cshogi"),
  ...WRITTEN,
};

export const PSFEN: Format = {
  ...readOnly("psfen", "A shogi position of each chapter in 32 bytes, for YaneuraOu"),
  ...WRITTEN,
};

export const HCPE = readOnly("hcpe", "The positions in cshogi's 38-byte training records");

export const PSV = readOnly("psv", "The positions in YaneuraOu's 40-byte training records");
