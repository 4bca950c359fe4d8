// The piece that stands in wherever there is no picture.
import { lettering, letteringWidth } from "../lettering.ts";
import { circle, type Drawing, ORIGIN, path } from "../shapes.ts";
import { shadow } from "./piece-set.ts";

const TONES = {
  light: { face: "#fdfaf1", rim: "#e0d6bd", edge: "#2b2823", ink: "#1d1b18" },
  dark: { face: "#26282d", rim: "#4d515b", edge: "#0c0d0f", ink: "#fdfaf1" },
  neutral: { face: "#cfdde8", rim: "#93abbf", edge: "#22303c", ink: "#14202a" },
} as const;

export type Tone = keyof typeof TONES;

const MOST_CHARACTERS = 5;

/** As much of a piece's text as a token has room for, never cut inside a character. */
export function labelOf(piece: string): string {
  const start = piece.slice(0, 100).replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}]/gu, "\ufffd");
  const characters = Array.from(new Intl.Segmenter().segment(start), ({ segment }) => segment);
  return characters.length > MOST_CHARACTERS ? `${characters.slice(0, MOST_CHARACTERS - 1).join("")}…` : start;
}

export function token(label: string, tone: Tone): Drawing {
  const { face, rim, edge, ink } = TONES[tone];
  const size = Math.min(54, 64 / letteringWidth(label, 1));
  return [
    shadow(43.5),
    path(circle(ORIGIN, 42), { fill: rim, stroke: edge, strokeWidth: 3 }),
    path(circle(ORIGIN, 36), { fill: face }),
    ...lettering(label, ORIGIN, size, ink),
  ];
}
