// The client for GTP version 2, with KataGo's or Leela Zero's analysis where the engine offers it.
import { quote, TabiyaError } from "../../core/error.ts";
import { ownerOf } from "../../core/piece.ts";
import { piecesOf } from "../../core/position.ts";
import { extentOf } from "../../core/shape.ts";
import { opponent, type Side } from "../../core/side.ts";
import { headerOf } from "../../core/study.ts";
import { nameOfSquare } from "../../games/labels.ts";
import { conditionsOf, methodOf, rulesOf } from "../../rules/stones/counting/count.ts";
import type { Abilities } from "../abilities.ts";
import type { Spelling } from "../history.ts";
import {
  type Client,
  type FinalReport,
  type Option,
  type Report,
  SECONDS_TO_START,
  type Search,
  secondsAllowed,
  secondsSince,
  tidyName,
  wordsOf,
} from "./client.ts";
import type { Conversation } from "./conversation.ts";
import { estimateIn, reportIn } from "./gtp-analysis.ts";

/** GTP cannot stop a search, and GNU Go takes what time it needs, so the wait is long. */
const SECONDS_OVER = 30;

const COLOURS = { first: "B", second: "W" };

export async function gtpClient(conversation: Conversation, options: readonly Option[]): Promise<Client> {
  const gtp = new Commands(conversation);
  const [name, version] = [await gtp.run("name"), await gtp.run("version")];
  conversation.name = tidyName(`${name} ${/^[\w.]*/.exec(version)?.[0]}`) || conversation.name;
  const known = new Set(wordsOf(await gtp.run("list_commands")));
  if (options.length > 0 && !known.has("kata-set-param"))
    throw new TabiyaError(`${conversation.name} speaks GTP, which has no options. Put its settings in its command`);
  for (const [option, value] of options) {
    const setting = `${option} ${value}`;
    if (setting.includes("#")) throw new TabiyaError(`GTP cannot carry ${quote(setting)}, since # starts a comment`);
    await gtp.run(`kata-set-param ${setting}`);
  }
  return new GtpClient(conversation, gtp, known);
}

/** Commands and their responses. Each has a number, by which a response is told from whatever else is printed. */
class Commands {
  readonly #conversation: Conversation;
  #count = 0;

  constructor(conversation: Conversation) {
    this.#conversation = conversation;
  }

  /** The response, which ends at an empty line. With `onLine`, its lines after the first go there instead. */
  async run(command: string, seconds = SECONDS_TO_START, onLine?: (line: string) => void): Promise<string> {
    const opening = new RegExp(`^([=?])${++this.#count}\\b(.*)`);
    let response: { sign: string; text: string } | undefined;
    const { sign, text } = await this.#conversation.ask(`${this.#count} ${command}`, seconds, (line) => {
      if (!response) {
        const [, sign, text = ""] = opening.exec(line) ?? [];
        response = sign ? { sign, text } : undefined;
      } else if (line === "") return response;
      else if (onLine) onLine(line);
      else response.text += `\n${line}`;
      return undefined;
    });
    if (sign === "=") return text.trim();
    throw new TabiyaError(`${this.#conversation.name} refused ${quote(command)}: ${quote(text.trim())}`);
  }
}

class GtpClient implements Client {
  readonly abilities: Abilities;
  readonly #conversation: Conversation;
  readonly #gtp: Commands;
  readonly #known: ReadonlySet<string>;
  readonly #family?: "kata" | "lz";
  /** The commands that lead to the board that the engine has. */
  #board: string[] = [];

  constructor(conversation: Conversation, gtp: Commands, known: ReadonlySet<string>) {
    [this.#conversation, this.#gtp, this.#known] = [conversation, gtp, known];
    this.#family = known.has("kata-analyze") ? "kata" : known.has("lz-analyze") ? "lz" : undefined;
    const rectangular = known.has("rectangular_boardsize");
    this.abilities = { name: conversation.name, protocol: "gtp", games: ["go"], rectangular };
  }

  /** Tabiya names a point as GTP does. */
  spellingFor(): Spelling {
    return { write: (standing, move) => standing.write(move), read: (standing, word) => standing.read(word) };
  }

  async search(search: Search): Promise<FinalReport> {
    await this.#setUp(search);
    search.signal?.throwIfAborted();
    return this.#family && "seconds" in search.limits ? this.#analyse(search, this.#family) : this.#play(search);
  }

  /** GTP has no word for a result. */
  async endGame(): Promise<void> {
    await this.#gtp.run("name");
  }

  /** Sends only the moves that are new, if the position follows from the engine's. */
  async #setUp(search: Search): Promise<void> {
    const wanted = this.#commandsFor(search);
    const follows = !search.isNewGame && this.#board.every((command, index) => command === wanted[index]);
    const missing = wanted.slice(follows ? this.#board.length : 0);
    this.#board = [];
    for (const command of missing) await this.#gtp.run(command);
    this.#board = wanted;
  }

  #commandsFor({ chapter, game, history }: Search): string[] {
    const { position } = history.start;
    const { files, ranks } = extentOf(position.shape);
    const method = methodOf(rulesOf(chapter));
    const { komi, compensation } = conditionsOf(chapter, method);
    // KataGo would guess the handicap from the first moves, so it is given White's points for that as komi.
    const rules = this.#known.has("kata-set-rules")
      ? [
          `kata-set-rules ${method === "area" ? "chinese" : "japanese"}`,
          `kata-set-rule ko ${chapter.superko ? "POSITIONAL" : "SIMPLE"}`,
          "kata-set-rule whiteHandicapBonus 0",
          `komi ${komi + compensation}`,
        ]
      : [`komi ${komi}`];
    const play = (side: Side, point: string): string => `play ${COLOURS[side]} ${point}`;
    const stones = piecesOf(position).map(
      ([at, stone]) => [ownerOf(stone) as Side, nameOfSquare(game.labels, position.shape, at)] as const,
    );
    const isHandicap =
      stones.length > 1 &&
      stones.length === Number(headerOf(chapter, "Handicap")) &&
      stones.every(([side]) => side === "first");
    return [
      files === ranks ? `boardsize ${files}` : `rectangular_boardsize ${files} ${ranks}`,
      "clear_board",
      ...rules,
      // Every group of a possible position has a liberty, so its stones capture nothing in any order.
      ...(isHandicap && this.#known.has("set_free_handicap")
        ? [`set_free_handicap ${stones.map(([, point]) => point).join(" ")}`]
        : stones.map(([side, point]) => play(side, point))),
      ...history.words.map((word, ply) => play(ply % 2 === 0 ? position.turn : opponent(position.turn), word)),
    ];
  }

  /** The analysis goes on until the engine gets another command. It is given the time to report at least once. */
  async #analyse(search: Search, family: "kata" | "lz"): Promise<FinalReport> {
    const start = performance.now();
    const seconds = secondsAllowed(search);
    let report: Report | undefined;
    let isStopped = false;
    const stop = (): void => {
      if (!isStopped) this.#conversation.send("protocol_version");
      isStopped = true;
    };
    const timer = setTimeout(() => report && stop(), 1000 * seconds);
    search.signal?.addEventListener("abort", stop);
    const centiseconds = Math.max(1, Math.min(20, Math.round(20 * seconds)));
    const command = `${family}-analyze ${COLOURS[search.history.standing.position.turn]} ${centiseconds}`;
    try {
      await this.#gtp.run(command, seconds + SECONDS_OVER, (line) => {
        report = reportIn(line, family) ?? report;
        if (report) search.onReport(report);
        if (report && secondsSince(start) >= seconds) stop();
      });
    } finally {
      clearTimeout(timer);
      search.signal?.removeEventListener("abort", stop);
    }
    return { lines: [], ...report, best: report?.lines[0]?.words[0] ?? "", seconds: secondsSince(start) };
  }

  async #play(search: Search): Promise<FinalReport> {
    const { turn } = search.history.standing.position;
    const colour = COLOURS[turn];
    await this.#tellTime(search, turn);
    const estimate = this.#known.has("estimate_score") ? await this.#gtp.run("estimate_score") : "";
    search.signal?.throwIfAborted();
    const start = performance.now();
    const patience = secondsAllowed(search) + SECONDS_OVER;
    const family = this.#known.has(`${this.#family}-genmove_analyze`) ? this.#family : undefined;
    let [report, best]: [Report | undefined, string] = [undefined, ""];
    if (family) {
      await this.#gtp.run(`${family}-genmove_analyze ${colour} 20`, patience, (line) => {
        report = reportIn(line, family) ?? report;
        best = /^play\s+(\S+)/.exec(line)?.[1] ?? best;
      });
    } else best = await this.#gtp.run(`genmove ${colour}`, patience);
    const seconds = secondsSince(start);
    const resigns = best.toLowerCase() === "resign";
    if (!resigns) this.#board.push(`play ${colour} ${/^pass$/i.test(best) ? "pass" : best.toUpperCase()}`);
    // Someone who studies a lost position still wants to see a move.
    const wantsMove = resigns && !search.isPlaying && this.#known.has("reg_genmove");
    const shown = wantsMove ? await this.#gtp.run(`reg_genmove ${colour}`) : best;
    return {
      lines: [{ score: estimateIn(estimate, turn), words: [shown] }],
      ...(report as Report | undefined),
      best,
      seconds,
    };
  }

  /** GTP counts whole seconds, and has no increment. Byoyomi is a period of one stone. */
  async #tellTime({ limits }: Search, turn: Side): Promise<void> {
    const [left, byoyomi] = "seconds" in limits ? [0, limits.seconds] : [limits.clock.left[turn], limits.clock.byoyomi];
    const [main, period] = [Math.floor(left), byoyomi > 0 ? Math.max(1, Math.floor(byoyomi)) : 0];
    const isInByoyomi = main === 0 && period > 0;
    const commands = [
      `time_settings ${isInByoyomi ? 0 : Math.max(main, 1)} ${period} ${period > 0 ? 1 : 0}`,
      `time_left ${COLOURS[turn]} ${isInByoyomi ? `${period} 1` : `${main} 0`}`,
    ];
    for (const command of commands) if (this.#known.has(wordsOf(command)[0] ?? "")) await this.#gtp.run(command);
  }
}
