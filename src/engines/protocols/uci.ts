// The client for UCI, and for USI as its dialect.
import { TabiyaError } from "../../core/error.ts";
import { engineNameOf } from "../../games/conventions.ts";
import type { Game } from "../../games/game.ts";
import { startOf } from "../../games/lookup.ts";
import { refereeFor } from "../../games/referee.ts";
import { perft } from "../../rules/perft.ts";
import type { Standing } from "../../rules/standing.ts";
import { type Abilities, iniFor, isChess960, knowsByName } from "../abilities.ts";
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

/** `greeting` is its answer to `uci` or `usi`. */
export async function uciClient(
  conversation: Conversation,
  dialect: Dialect,
  greeting: readonly string[],
  options: readonly Option[],
): Promise<Client> {
  const named = greeting.map((line) => /^id\s+name\s+(.*)/.exec(line)?.[1]).find(Boolean);
  conversation.name = tidyName(named ?? "") || conversation.name;
  const listed = optionsIn(greeting);
  for (const [name, value] of Object.entries(dialect.unlisted)) {
    if (listed.has(name.toLowerCase())) continue;
    listed.set(name.toLowerCase(), { name, type: "string", choices: [] });
    conversation.send(`setoption name ${name} value ${value}`);
  }
  for (const option of options) conversation.send(commandFor(option, listed, conversation.name));
  const client = new UciClient(conversation, dialect, listed);
  await client.send("isready");
  return client;
}

class UciClient implements Client {
  readonly abilities: Abilities;
  readonly #conversation: Conversation;
  readonly #dialect: Dialect;
  readonly #listed: ReadonlyMap<string, Listed>;
  /** The values that this client has set, by the option's name. */
  readonly #values = new Map<string, string>();
  /** The names under which the engine has been given games that it did not know. */
  readonly #taught = new Map<Game, string>();
  #game?: Game;

  constructor(conversation: Conversation, dialect: Dialect, listed: ReadonlyMap<string, Listed>) {
    [this.#conversation, this.#dialect, this.#listed] = [conversation, dialect, listed];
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

  /** Sends a command. For `isready`, it waits for the answer. */
  async send(command: string): Promise<void> {
    if (command !== "isready") return this.#conversation.send(command);
    await this.#conversation.ask(command, SECONDS_TO_START, (line) => line === "readyok" || undefined);
  }

  async search(search: Search): Promise<FinalReport> {
    const { game, history, limits, signal } = search;
    const most = this.#listed.get("multipv")?.max ?? Number.POSITIVE_INFINITY;
    this.#set("MultiPV", String(Math.min(limits.lines ?? 1, most)));
    if (game !== this.#game || search.isNewGame) await this.#startGame(game);
    signal?.throwIfAborted();
    const moves = history.words.length > 0 ? ` moves ${history.words.join(" ")}` : "";
    await this.send(`position ${this.#dialect.position(history.start, game)}${moves}`);
    const depth = limits.depth && this.#dialect.protocol === "uci" ? ` depth ${limits.depth}` : "";
    return this.#go(`go ${this.#dialect.time(limits, history.standing.position.turn)}${depth}`, search);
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

  async #startGame(game: Game): Promise<void> {
    this.#game = undefined;
    const known = knowsByName(this.abilities, game);
    const name = known ? (isChess960(game) ? "chess" : engineNameOf(game)) : await this.#teach(game);
    this.#set(this.abilities.variantOption, name);
    this.#set("UCI_Chess960", String(isChess960(game)));
    if (!known) await this.#checkLearnt(game);
    for (const command of this.#dialect.newGame) await this.send(command);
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
    await this.send(`position ${this.#dialect.position(start, game)}`);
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
