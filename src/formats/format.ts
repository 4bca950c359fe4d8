import type { Note, TabiyaError } from "../core/error.ts";
import type { Puzzle } from "../core/puzzle.ts";
import type { Progress } from "../core/reporting.ts";
import type { Chapter, Study } from "../core/study.ts";
import type { Step } from "../core/tree.ts";
import type { Game } from "../games/game.ts";
import type { Language } from "../games/piece-letters.ts";
import type { PublishingJob } from "../publishing/job.ts";
import type { Standing } from "../rules/standing.ts";

/**
 * The `reason` with which moves are refused if they have neither a start position nor a game. The page looks for it,
 * and then asks for a start.
 */
export const NEEDS_START = "PMN has only moves, so it needs a start position (--setup) or a game (--game)";

/** The parts of a study, beyond a position, that a format may or may not have room for. */
export type Feature =
  "moves" | "variations" | "comments" | "glyphs" | "marks" | "headers" | "puzzles" | "chapters" | "extras";

/**
 * How sure a recogniser is that a text is in its format. The surest recogniser wins.
 * - `certain`: the text has a signature: it names the format, or has a form that no other could have.
 * - `likely`: it opens with syntax that is typical of this format.
 * - `possible`: it opens as this format can, but so can others: a bare board, or bare moves.
 * - `faint`: only a later line looks like this format, or the opening looks like a damaged one.
 */
export type Confidence = "certain" | "likely" | "possible" | "faint";

/**
 * A format's entry in the list. The whole list is loaded before anything is read or written, so an entry must stay
 * small, and reach its reader and writer only through `load` and `loadWriter`.
 */
export interface Format {
  /** What `--from` and `--to` take. */
  readonly name: string;
  readonly label: string;
  /** One line for the export dialog and the command line's help. */
  readonly summary: string;
  /** The first is used for downloads. */
  readonly extensions: readonly string[];
  /**
   * The recogniser: a quick look at the trimmed text, which gives undefined if it is not in this format. It should be
   * loose enough that a faulty file reaches the reader, which can say what is wrong. A format with no recogniser is
   * read only when the user names it.
   */
  readonly recognizes?: (text: string) => Confidence | undefined;
  /** The recogniser of a binary format, whose module has `readBytes` in place of `read`. */
  readonly recognizesBytes?: (bytes: Uint8Array) => boolean;
  /** Set for a binary format with no signature. A file is read as it if its name has one of the `extensions`. */
  readonly knownByExtension?: true;
  /** The parts of a study that its writer keeps; `write` reports the others as lost. Absent if it has no writer. */
  readonly carries?: readonly Feature[];
  /**
   * What stands between two chapters, if a file is a plain sequence of them. The command line then writes a collection
   * chapter by chapter, giving the writer a `study` of one chapter each time.
   */
  readonly between?: string;
  /** The owners, such as "SGF", of the extras that its writer keeps, if it does not carry all extras. */
  readonly extras?: readonly string[];
  /** Whether it can hold a game, which is undefined for a mixed game or a free board. If absent, it holds any. */
  readonly fits?: (game: Game | undefined) => boolean;
  /** What it keeps of a variant or a user's own game: all its rules, or only its name. If absent, neither. */
  readonly keepsGames?: "rules" | "names";
  /** The standard names of the legacy encodings that its files are found in. If absent, any may be guessed. */
  readonly encodings?: readonly string[];
  /** Matches a file's declaration of its encoding. The first group is the encoding's name. */
  readonly charset?: RegExp;
  /** True if it has moves but no position, so that the user has to say where they start. */
  readonly movesOnly?: boolean;
  /** For a format that cannot mark a chapter as a puzzle: the puzzle that a chapter plainly is, if any. */
  readonly impliedPuzzle?: (chapter: Chapter) => Puzzle | undefined;
  /** Set for an output that is made to be looked at, and not for another program to read. */
  readonly shows?: "picture" | "document";
  /** True if it writes only the puzzles of a study that has any. */
  readonly onlyPuzzles?: boolean;
  /** Loads the module with its reader. A small format has its writer there too. */
  readonly load: () => Promise<FormatModule>;
  /** Loads a writer that has a module of its own. Name that `write*.ts`, and workers leave it out of their bundle. */
  readonly loadWriter?: () => Promise<Writer>;
}

export interface FormatModule {
  readonly read?: Reader;
  /** For a format whose files can be large: reads as `read` does, but builds each chapter only when it is asked for. */
  readonly readLazily?: (text: string, context: ReadContext) => Promise<LazyStudy>;
  readonly readBytes?: BinaryReader;
  readonly write?: Writer;
  /** For a format with `between` whose chapters have something around them: starts a file with that title. */
  readonly sequence?: (title: string) => Sequence;
  /** Only for a game's `positionFormat`: the position on one line, which the page shows under the board. */
  readonly line?: (standing: Standing, game: Game) => string;
  /**
   * Matches users' own words, such as comments and names; by default, strings in double quotes. Everywhere else,
   * typographic spaces, dashes and quotes are made plain before the reader sees them. The pattern must match an
   * unclosed comment or string too, or searching takes quadratic time.
   */
  readonly verbatim?: RegExp;
}

/** Writes a fault into the comment of the last node that was read before it. `unread` is the rest of that line. */
export type MarkCut = (node: { comment?: string }, fault: TabiyaError, unread?: string) => void;

export interface ReadContext {
  readonly note: Note;
  readonly progress: Progress;
  /**
   * Reports a fault that spoils only one game. It throws, unless the user asked to keep going: then the reader keeps
   * the moves before the fault, and goes on with the next variation or game.
   */
  readonly problem: (error: TabiyaError) => void;
  /** Present if the caller wants a line that a problem has cut short to say so. */
  readonly markCut?: MarkCut;
  /** The game that the user named. */
  readonly game?: Game;
  /** Finds a game that the user defined, by its name. It throws if that game's definition was refused. */
  readonly ownGame?: (name: string) => Game | undefined;
  /** The language of the chess pieces' letters, if the user named it. */
  readonly language?: Language;
  /** A chapter with no moves, for input that has only moves: the user's set-up, or else the named game's start. */
  readonly base?: Chapter;
}

/** A notation's writer gets all that a picture or a document gets. */
export interface WriteContext extends PublishingJob {
  /** The `steps` of any chapter, for a format that holds one position of each. */
  readonly stepsIn: (chapter: Chapter) => readonly Step[];
}

/** Reads a whole input. The text is never blank, and its lines end in `\n`. */
export type Reader = (text: string, context: ReadContext) => Study | Promise<Study>;

/** A study whose chapters may not have been read yet. They can be gone through once. */
export interface LazyStudy {
  readonly title: string;
  readonly chapters: Iterable<Chapter> | AsyncIterable<Chapter>;
}

/** Reads a binary file. It is given the encoding that the user named, and says which one its texts were in. */
export type BinaryReader = (
  bytes: Uint8Array,
  context: ReadContext,
  encoding: string | undefined,
) => Promise<Study & { readonly encoding: string }>;

/** A file of a folder or an archive. Its name is a path, with `/` after each folder. */
export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface ReadResult {
  readonly study: Study;
  /** The format's name. Of several files, this and the encoding are the first one's. */
  readonly format: string;
  readonly encoding: string;
  /** Remarks on what was guessed, mended or skipped. */
  readonly notes: readonly string[];
  /** What could not be read. Empty without `keepGoing`. */
  readonly problems: readonly TabiyaError[];
}

export type Output = string | Uint8Array;

export type Writer = (context: WriteContext) => Output | Promise<Output>;

/** A file that is being written a chapter at a time. */
export interface Sequence {
  /** Writes the next chapter, which is the only one in the context's `study`. */
  readonly write: Writer;
  /** What goes before and after the chapters, once they have all been written. */
  readonly frame?: () => readonly [opening: string, closing: string];
}
