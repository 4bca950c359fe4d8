// Finds a program's protocol by asking it.
import { type Client, type Option, SECONDS_TO_START } from "./client.ts";
import type { Conversation } from "./conversation.ts";
import { gtpClient } from "./gtp.ts";
import { uciClient, untilReady } from "./uci.ts";
import { UCI, USI } from "./uci-dialects.ts";

/** UCI and USI engines may pass over a command that they do not know, so silence has to be waited out. */
const MILLISECONDS_BEFORE_USI = 1000;

/**
 * A commercial UCI or USI engine checks its licence just after its greeting. One that fails its copy protection must not
 * be used. One that is not registered may be, once that has been answered. The function returned says whether it is so.
 */
function watchLicence(conversation: Conversation): () => boolean {
  let isUnregistered = false;
  conversation.overhear = (line) => {
    if (/^copyprotection\s+error/.test(line)) conversation.breakOff("failed its own check of copy protection");
    if (isUnregistered || !/^registration\s+error/.test(line)) return;
    isUnregistered = true;
    conversation.send("register later");
  };
  return () => isUnregistered;
}

export async function clientFor(conversation: Conversation, options: readonly Option[]): Promise<Client> {
  const isUnregistered = watchLicence(conversation);
  let hasSaidUsi = false;
  const timer = setTimeout(() => {
    hasSaidUsi = true;
    conversation.send("usi");
  }, MILLISECONDS_BEFORE_USI);
  const greeting = (): Promise<string[]> => {
    const lines: string[] = [];
    return conversation.ask("uci", SECONDS_TO_START, (line) => {
      if (/^(id|option)\s/.test(line)) clearTimeout(timer);
      // A GTP engine has to refuse an unknown command, with a question mark.
      if (/^(id\s|option\s|u[cs]iok$|\?)/.test(line) && lines.length < 10_000) lines.push(line);
      return /^(u[cs]iok$|\?)/.test(line) ? lines : undefined;
    });
  };
  let lines = await greeting().finally(() => clearTimeout(timer));
  if (lines.at(-1) === "usiok") return uciClient(conversation, USI, { lines, isUnregistered }, options);
  if (lines.at(-1) !== "uciok") return gtpClient(conversation, options);
  if (hasSaidUsi) {
    // It was only slow to start. If it speaks both, as Fairy-Stockfish does, it has now gone over to USI.
    await untilReady(conversation);
    lines = await greeting();
  }
  return uciClient(conversation, UCI, { lines, isUnregistered }, options);
}
