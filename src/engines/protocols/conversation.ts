// Lines of text to and from a program, with a limit on every wait.
import { EngineFault } from "../engine.ts";

/** A running program: a process, or a worker on the page. */
export interface Program {
  send(line: string): void;
  /** Puts a text where the program can read it, and gives the path. */
  saveFile(text: string): Promise<string>;
  /** Ends it, by force if it does not go. */
  end(): Promise<void>;
}

export interface Listener {
  readonly onLine: (line: string) => void;
  /** `how` follows the program's name in a sentence: "ended with status 3". */
  readonly onEnd: (how: string) => void;
}

export type Launch = (listener: Listener) => Promise<Program>;

interface Wait {
  readonly hear: (line: string) => void;
  readonly fail: (error: unknown) => void;
}

export class Conversation {
  /** What errors call the program. */
  name: string;
  /** Gets every line, whether or not a question is open. */
  overhear?: (line: string) => void;
  #program?: Program;
  #wait?: Wait;
  #timer?: ReturnType<typeof setTimeout>;
  #death?: EngineFault;

  private constructor(name: string) {
    this.name = name;
  }

  static async with(launch: Launch, name: string): Promise<Conversation> {
    const conversation = new Conversation(name);
    conversation.#program = await launch({
      onLine(line) {
        conversation.overhear?.(line.trim());
        conversation.#wait?.hear(line.trim());
      },
      onEnd: (how) => conversation.breakOff(how),
    });
    return conversation;
  }

  /** Why the conversation is over, if it is. */
  get death(): EngineFault | undefined {
    return this.#death;
  }

  /** A control character becomes a space, so that no text can start a command of its own. */
  send(line: string): void {
    if (!this.#death) this.#program?.send(line.replace(/[\p{Cc}\u2028\u2029]/gu, " "));
  }

  saveFile(text: string): Promise<string> {
    return (this.#program as Program).saveFile(text);
  }

  /** Sends a command, and hands each line that follows to `hear`, until that returns something. */
  ask<T>(command: string, seconds: number, hear: (line: string) => T | undefined): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      if (this.#death) return reject(this.#death);
      const settle = (): void => {
        clearTimeout(this.#timer);
        this.#wait = undefined;
      };
      const fail = (error: unknown): void => {
        settle();
        reject(error);
      };
      this.#wait = {
        fail,
        hear(line) {
          try {
            const result = hear(line);
            if (result === undefined) return;
            settle();
            resolve(result);
          } catch (error) {
            fail(error);
          }
        },
      };
      this.waitAtMost(seconds, command);
      this.send(command);
    });
  }

  /** Sets how much longer the open question may take. `command` is what the error says went unanswered. */
  waitAtMost(seconds: number, command: string): void {
    clearTimeout(this.#timer);
    const [word] = command.replace(/^\d+ /, "").split(" ");
    const reason = `${this.name} did not answer "${word}" in ${Math.round(seconds)} seconds, and was ended`;
    if (this.#wait) this.#timer = setTimeout(() => this.#wait?.fail(new EngineFault("hung", reason)), 1000 * seconds);
  }

  async end(): Promise<void> {
    this.send("quit");
    this.breakOff("was closed");
    await this.#program?.end();
  }

  /** Fails the open question and all later ones. `how` follows the program's name in a sentence. */
  breakOff(how: string): void {
    this.#death ??= new EngineFault("died", `${this.name} ${how}`);
    this.#wait?.fail(this.#death);
  }
}
