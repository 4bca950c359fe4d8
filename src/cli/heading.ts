import { quoteWhole } from "../core/error.ts";

/** `Chapter 2: "Title"`. Quoting keeps a file's control characters from reaching the terminal. */
export const chapterHeading = (number: number, title: string): string =>
  `Chapter ${number}${title && `: ${quoteWhole(title)}`}`;
