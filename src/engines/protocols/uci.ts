// The client for UCI, and for USI as its dialect.
import { TabiyaError } from "../../core/error.ts";
import { engineNameOf } from "../../games/conventions.ts";
import type { Game } from "../../games/game.ts";
import { startOf } from "../../games/lookup.ts";
import { refereeFor } from "../../games/referee.ts";
import { perft } from "../../rules/perft.ts";
import type { Standing } from "../../rules/standing.ts";
import { type Abilities, iniFor, isChess960, knowsByName } from "../abilities.ts";
import type { GameResult } from "../engine.ts";
import {
  type Client,
  type FinalReport,
  type Option,
  SECONDS_TO_START,
  type Search,
  secondsAllowed,
  secondsSince,
  tidyName,
  wordsOf,
} from "./client.ts";
import type { Conversation } from "./conversation.ts";
import type { Dialect } from "./uci-dialects.ts";
import { Infos } from "./uci-info.ts";
import { commandFor, type Listed, optionsIn } from "./uci-options.ts";

/** An engine that is this much over its time is told to stop, and is taken to hang if it then takes much longer. */
const SECONDS_OVER = 1;
const SECONDS_TO_STOP = 5;

/**
 * An older Fairy-Stockfish passes over the options of variants.ini that it does not know, such as the regions for
 * promotion, and would analyse some other game. Legan chess needs those, so an engine that lists it has them.
 */
const SIGN_OF_REGIONS = "legan";

/** The options by which an engine gives several lines, and by which it is told that it is analysing. */
const LINES_OPTIONS = ["MultiPV", "USI_MultiPV"];
const MODE_OPTIONS = ["UCI_AnalyseMode", "USI_AnalyseMode"];

interface Greeting {
  /** The engine's answer to `uci` or `usi`. */
  readonly lines: readonly string[];
  /** Known once the engine is ready. */
  readonly isUnregistered: () => boolean;
}

export async function uciClient(
  conversation: Conversation,
  dialect: Dialect,
  { lines, isUnregistered }: Greeting,
  options: readonly Option[],
): Promise<Client> {
  const named = lines.map((line) => /^id\s+name\s+(.*)/.exec(line)?.[1]).find(Boolean);
  conversation.name = tidyName(named ?? "") || conversation.name;
  const listed = optionsIn(lines);
  for (const [name, initial] of Object.entries(dialect.expected))
    if (!listed.has(name.toLowerCase())) listed.set(name.toLowerCase(), { name, type: "string", initial, choices: [] });
  const chosen = new Map(options.map(([name, value]) => [name.toLowerCase(), value]));
  for (const [key, { name, initial }] of listed) {
    // Tabiya never lets an engine ponder, and one that counts on it would spend too much of its time.
    const value = /^(usi_)?ponder$/.test(key) ? "false" : key === "usi_hash" ? initial : undefined;
    if (value && !chosen.has(key)) conversation.send(`setoption name ${name} value ${value}`);
  }
  for (const option of options) conversation.send(commandFor(option, listed, conversation.name));
  await untilReady(conversation);
  if (isUnregistered()) conversation.name += " (unregistered)";
  return new UciClient(conversation, dialect, listed, chosen);
}

export async function untilReady(conversation: Conversation): Promise<void> {
  await conversation.ask("isready", SECONDS_TO_START, (line) => line === "readyok" || undefined);
}

class UciClient implements Client {
  readonly abilities: Abilities;
  readonly #conversation: Conversation;
  readonly #dialect: Dialect;
  readonly #listed: ReadonlyMap<string, Listed>;
  /** The user's settings, by the option's name in small letters. */
  readonly #chosen: ReadonlyMap<string, string>;
  /** The values that this client has set, by the option's name. */
  readonly #values = new Map<string, string>();
  /** The names under which the engine has been given games that it did not know. */
  readonly #taught = new Map<Game, string>();
  /** The game that the engine has been told to start. */
  #game?: Game;

  constructor(
    conversation: Conversation,
    dialect: Dialect,
    listed: ReadonlyMap<string, Listed>,
    chosen: ReadonlyMap<string, string>,
  ) {
    [this.#conversation, this.#dialect, this.#listed, this.#chosen] = [conversation, dialect, listed, chosen];
    const variant = listed.get("uci_variant") ?? listed.get("usi_variant");
    // An engine of one game has no way to say which. Pikafish is the one for xiangqi that speaks UCI.
    const only = dialect.protocol === "usi" ? "shogi" : /pikafish/i.test(conversation.name) ? "xiangqi" : "chess";
    this.abilities = {
      name: conversation.name,
      protocol: dialect.protocol,
      games: variant?.choices ?? [only],
      variantOption: variant?.name,
      chess960: listed.has("uci_chess960"),
      learnsGames: listed.has("variantpath") && variant?.choices.includes(SIGN_OF_REGIONS) === true,
    };
  }

  spellingFor(game: Game): ReturnType<Dialect["spelling"]> {
    return this.#dialect.spelling(game, this.abilities);
  }

  async search(search: Search): Promise<FinalReport> {
    const { game, history, limits, signal } = search;
    this.#setMode(search);
    if (game !== this.#game || search.isNewGame) await this.#startGame(game);
    signal?.throwIfAborted();
    const moves = history.words.length > 0 ? ` moves ${history.words.join(" ")}` : "";
    this.#conversation.send(`position ${this.#dialect.position(history.start, game)}${moves}`);
    const depth = limits.depth && this.#dialect.protocol === "uci" ? ` depth ${limits.depth}` : "";
    return this.#go(`go ${this.#dialect.time(limits, history.standing.position.turn)}${depth}`, search);
  }

  endGame(result: GameResult): Promise<void> {
    this.#leaveGame(result);
    return untilReady(this.#conversation);
  }

  async #go(command: string, search: Search): Promise<FinalReport> {
    const conversation = this.#conversation;
    const stop = (): void => {
      clearTimeout(timer);
      conversation.waitAtMost(SECONDS_TO_STOP, "stop");
      conversation.send("stop");
    };
    const seconds = secondsAllowed(search) + SECONDS_OVER;
    const timer = setTimeout(stop, 1000 * seconds);
    search.signal?.addEventListener("abort", stop);
    const infos = new Infos(this.#dialect.mateUnits);
    const start = performance.now();
    try {
      return await conversation.ask(command, seconds + SECONDS_TO_STOP, (line) => {
        const [kind, ...words] = wordsOf(line);
        if (kind === "info" && infos.add(words)) search.onReport(infos.report());
        if (kind !== "bestmove") return undefined;
        return { ...infos.report(words[0]), best: words[0] ?? "", seconds: secondsSince(start) };
      });
    } finally {
      clearTimeout(timer);
      search.signal?.removeEventListener("abort", stop);
    }
  }

  /** Sets an option, if the engine has it. */
  #set(name: string | undefined, value: string): void {
    const listed = this.#listed.get(name?.toLowerCase() ?? "");
    if (!listed || this.#values.get(listed.name) === value) return;
    this.#values.set(listed.name, value);
    this.#conversation.send(`setoption name ${listed.name} value ${value}`);
  }

  /** The user's own setting of either option stands, unless more lines are needed. */
  #setMode({ limits, isPlaying }: Search): void {
    for (const name of LINES_OPTIONS) {
      const key = name.toLowerCase();
      const lines = Math.max(limits.lines ?? 1, Number(this.#chosen.get(key) ?? 1));
      this.#set(name, String(Math.min(lines, this.#listed.get(key)?.max ?? lines)));
    }
    for (const name of MODE_OPTIONS) if (!this.#chosen.has(name.toLowerCase())) this.#set(name, String(!isPlaying));
  }

  #leaveGame(result: GameResult): void {
    if (this.#game && this.#dialect.endsGames) this.#conversation.send(`gameover ${result}`);
    this.#game = undefined;
  }

  async #startGame(game: Game): Promise<void> {
    // Analysis has no result, but many USI engines hear no `isready` until they are told that the game is over.
    this.#leaveGame("draw");
    const known = knowsByName(this.abilities, game);
    const name = known ? (isChess960(game) ? "chess" : engineNameOf(game)) : await this.#teach(game);
    this.#set(this.abilities.variantOption, name);
    this.#set("UCI_Chess960", String(isChess960(game)));
    if (!known) await this.#checkLearnt(game);
    for (const command of this.#dialect.newGame) {
      if (command === "isready") await untilReady(this.#conversation);
      else this.#conversation.send(command);
    }
    this.#game = game;
  }

  /** Gives it the game as a variants.ini. The name is made up, since it keeps the first game of each name. */
  async #teach(game: Game): Promise<string> {
    const name = this.#taught.get(game) ?? `tabiya${this.#taught.size + 1}`;
    if (!this.#taught.has(game)) this.#set("VariantPath", await this.#conversation.saveFile(iniFor(game, name)));
    this.#taught.set(game, name);
    return name;
  }

  /** It says nothing of a rule that it has not understood, so its moves are counted. */
  async #checkLearnt(game: Game): Promise<void> {
    const start = refereeFor(startOf(game), { game: game.name }) as Standing;
    if (start.problems().length > 0) return;
    this.#conversation.send(`position ${this.#dialect.position(start, game)}`);
    const theirs = await this.#conversation.ask(
      "go perft 2",
      SECONDS_TO_START,
      (line) => /^Nodes searched: (\d+)/.exec(line)?.[1],
    );
    const ours = perft(start, 2);
    if (Number(theirs) === ours) return;
    throw new TabiyaError(
      `${this.abilities.name} does not play ${game.name} by its rules: it counts ${theirs} ways to play the first two moves, and there are ${ours}`,
    );
  }
}
