// An `Engine` made of a program: started when it is needed, asked one thing at a time, and ended when it fails.
import { TabiyaError } from "../core/error.ts";
import type { Chapter } from "../core/study.ts";
import type { Game } from "../games/game.ts";
import { gameOf } from "../games/lookup.ts";
import { type Abilities, refusalBy } from "./abilities.ts";
import {
  type Answer,
  type Contestant,
  EngineFault,
  type GameResult,
  type Limits,
  type Question,
  type Watch,
} from "./engine.ts";
import { historyOf, possibleStanding } from "./history.ts";
import type { Client, Option, Report } from "./protocols/client.ts";
import { Conversation, type Launch } from "./protocols/conversation.ts";
import { clientFor } from "./protocols/greeting.ts";
import { analysisIn, answerIn } from "./reports.ts";

const MILLISECONDS_BETWEEN_REPORTS = 200;

interface Running {
  readonly conversation: Conversation;
  readonly client: Client;
}

async function run(launch: Launch, name: string, options: readonly Option[]): Promise<Running> {
  const conversation = await Conversation.with(launch, name);
  try {
    return { conversation, client: await clientFor(conversation, options) };
  } catch (error) {
    await conversation.end();
    throw error;
  }
}

export class Driver implements Contestant {
  readonly abilities: Abilities;
  readonly #launch: Launch;
  readonly #options: readonly Option[];
  #running?: Promise<Running>;
  #lastTask: Promise<unknown> = Promise.resolve();
  #isNewGame = false;
  #isPlaying = false;

  /** For a program whose abilities are known. It is started by the first search. */
  constructor(launch: Launch, abilities: Abilities, options: readonly Option[] = []) {
    [this.#launch, this.abilities, this.#options] = [launch, abilities, options];
  }

  /** Starts a program, and asks it what it is. `name` stands for it until it has answered. */
  static async start(launch: Launch, name: string, options: readonly Option[] = []): Promise<Driver> {
    const running = await run(launch, name, options);
    const driver = new Driver(launch, running.client.abilities, options);
    driver.#running = Promise.resolve(running);
    return driver;
  }

  get name(): string {
    return this.abilities.name;
  }

  refusal(chapter: Chapter): string | undefined {
    return refusalBy(this.abilities, chapter);
  }

  newGame(): void {
    this.#isNewGame = true;
  }

  startGame(): void {
    [this.#isNewGame, this.#isPlaying] = [true, true];
  }

  endGame(result: GameResult, signal?: AbortSignal): Promise<EngineFault | undefined> {
    this.#isPlaying = false;
    return this.#inTurn(signal, async () => {
      const running = await this.#running?.catch(() => undefined);
      try {
        await running?.client.endGame(result);
        return undefined;
      } catch (error) {
        if (!(error instanceof EngineFault)) throw error;
        await this.close();
        return error;
      }
    });
  }

  search(question: Question, limits: Limits, watch: Watch = {}): Promise<Answer> {
    return this.#inTurn(watch.signal, () => this.#search(question, limits, watch));
  }

  async close(): Promise<void> {
    const running = this.#running;
    this.#running = undefined;
    await running?.then(
      ({ conversation }) => conversation.end(),
      () => {},
    );
  }

  /** Runs a task after those before it. At the signal the caller goes on at once, while the engine winds it down. */
  #inTurn<T>(signal: AbortSignal | undefined, task: () => Promise<T>): Promise<T> {
    const done = this.#lastTask.then(() => {
      signal?.throwIfAborted();
      return task();
    });
    this.#lastTask = done.catch(() => {});
    return new Promise((resolve, reject) => {
      const abort = (): void => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      done.then(resolve, reject).finally(() => signal?.removeEventListener("abort", abort));
    });
  }

  /** A program that has died since its last search is started again, unless it was in the middle of a game. */
  async #started(signal: AbortSignal | undefined): Promise<Running> {
    const earlier = await this.#running?.catch(() => undefined);
    const death = earlier?.conversation.death;
    if (!earlier || death) await this.close();
    if (death && this.#isPlaying) throw new EngineFault(death.kind, `${death.reason}, while it waited for its turn`);
    // A caller that has given up may have closed the engine by now, and would leave a new program running.
    signal?.throwIfAborted();
    this.#running ??= run(this.#launch, this.name, this.#options);
    const running = await this.#running;
    running.conversation.name = this.name;
    return running;
  }

  async #search(question: Question, limits: Limits, { signal, onAnalysis }: Watch): Promise<Answer> {
    const standing = possibleStanding(question);
    const chapter = { ...question.chapter, start: standing.position };
    const refusal = this.refusal(chapter);
    if (refusal) throw new TabiyaError(refusal);
    if (standing.outcome().winner || standing.moves().length === 0) return { lines: [], seconds: 0 };

    const { client } = await this.#started(signal);
    const game = gameOf(standing.position, chapter.game) as Game;
    const spelling = client.spellingFor(game);
    const reading = { standing, spelling, lines: limits.lines ?? 1 };
    const reports = spaced((report) => signal?.aborted || onAnalysis?.(analysisIn(report, reading)));
    const isNewGame = this.#isNewGame;
    this.#isNewGame = false;
    try {
      const history = historyOf(question, spelling);
      const search = { chapter, game, history, limits, isNewGame, isPlaying: this.#isPlaying, signal };
      const report = await client.search({ ...search, onReport: reports.add });
      signal?.throwIfAborted();
      return answerIn(report, reading, this.name);
    } catch (error) {
      if (error instanceof EngineFault) await this.close();
      throw error;
    } finally {
      reports.end();
    }
  }
}

/** Passes on the latest report now and then. The first goes sooner, though not at once: the shallowest lines flicker. */
function spaced(pass: (report: Report) => void): { add: (report: Report) => void; end: () => void } {
  let latest: Report;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delay = MILLISECONDS_BETWEEN_REPORTS / 4;
  return {
    add(report) {
      latest = report;
      timer ??= setTimeout(() => {
        [timer, delay] = [undefined, MILLISECONDS_BETWEEN_REPORTS];
        pass(latest);
      }, delay);
    },
    end: () => clearTimeout(timer),
  };
}
