// A line that a fault has cut short says so in a comment, which outlasts the import's message and which Search finds.
import { placed, type TabiyaError } from "../../core/error.ts";
import { formatCount } from "../../core/limits.ts";
import type { MarkCut } from "../../formats/format.ts";

export const CUT = "Cut short";

/** Far more than the rest of any real game. */
const LONGEST_UNREAD = 20_000;

export const withFullStop = (text: string): string => (/[.?]$/.test(text) ? text : `${text}.`);

/** Writes the numbers in a fault's place as the page writes counts: "Game 20,000". */
export const withGroupedDigits = (sentence: string): string =>
  sentence.replace(/(?<=(?:^|, )(?:game|chapter|line) )\d{4,}(?=[,:] )/gi, (digits) => formatCount(Number(digits)));

/** How the comment on a fault begins. */
export const commentOn = ({ reason, place: { game, move } }: TabiyaError): string =>
  `${CUT} by a fault in the input. ${withFullStop(withGroupedDigits(placed(reason, { game, move })))}`;

export const markCut: MarkCut = (node, fault, unread = "") => {
  const rest =
    unread.length > LONGEST_UNREAD ? `${unread.slice(0, unread.lastIndexOf(" ", LONGEST_UNREAD) + 1)}…` : unread;
  node.comment = [node.comment, commentOn(fault), rest && `Left out: ${rest}`].filter(Boolean).join("\n");
};
