// What a match's results say about the two engines' strength.

/** The finished games, for engine A. */
export interface Tally {
  readonly wins: number;
  readonly losses: number;
  readonly draws: number;
}

export interface Rating {
  /** How much stronger A is. Null without games, or if one engine won them all, which no finite difference explains. */
  readonly elo: number | null;
  /** Half the width of the 95% confidence interval. Null if that has no end, or if all the games had the same result. */
  readonly margin: number | null;
  /** The likelihood of superiority: the chance that A is the stronger, in percent. */
  readonly los: number;
}

/** 95% of a normal distribution lies within this many standard deviations of its mean. */
const Z_95 = 1.959964;

/** The difference at which a player expects this share of the points. */
const eloOf = (share: number): number => 400 * Math.log10(share / (1 - share));

const rounded = (number: number): number | null => (Number.isFinite(number) ? Math.round(10 * number) / 10 + 0 : null);

export function ratingOf({ wins, losses, draws }: Tally): Rating {
  const games = wins + losses + draws;
  const share = (wins + draws / 2) / games;
  const variance = (wins * (1 - share) ** 2 + losses * share ** 2 + draws * (0.5 - share) ** 2) / games;
  const spread = Z_95 * Math.sqrt(variance / games);
  // Draws say nothing of which engine is the stronger.
  const los = wins === losses ? 0.5 : normalBelow((wins - losses) / Math.sqrt(wins + losses));
  return {
    elo: rounded(eloOf(share)),
    margin: spread > 0 ? rounded((eloOf(share + spread) - eloOf(share - spread)) / 2) : null,
    los: Math.round(10_000 * los) / 100,
  };
}

/** The normal distribution function, by the series 1/2 + φ(z) (z + z³/3 + z⁵/15 + …). */
function normalBelow(z: number): number {
  if (Math.abs(z) > 6) return z > 0 ? 1 : 0;
  let sum = 0;
  for (let [term, odd] = [z, 3]; Math.abs(term) > 1e-12; odd += 2) {
    sum += term;
    term *= (z * z) / odd;
  }
  return 0.5 + (sum * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}
