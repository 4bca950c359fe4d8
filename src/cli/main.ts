#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { TabiyaError } from "../core/error.ts";
import { addAnalyse } from "./analyse.ts";
import { addConvert } from "./convert.ts";
import { addInfo } from "./info.ts";
import { addMatch } from "./match.ts";
import { addPerft } from "./perft.ts";
import { addServe } from "./serve.ts";
import { addSolve } from "./solve.ts";

const BAD_INPUT = 1;
const WRONG_CALL = 2;

const program = new Command("tabiya")
  .description("A position editor for any board game in one, two or three dimensions")
  .version(version)
  .exitOverride();
addServe(program);
addConvert(program);
addInfo(program);
addPerft(program);
addSolve(program);
addAnalyse(program);
addMatch(program);

// `tabiya convert … | head` closes the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : WRONG_CALL;
  else if (error instanceof TabiyaError) {
    console.error(`tabiya: ${error.message}`);
    process.exitCode = BAD_INPUT;
  } else throw error;
}
