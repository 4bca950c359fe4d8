import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { quoteWhole } from "../../core/error.ts";
import { BUILT_IN, ENGINE_FOLDER, LEFT_OUT } from "../../engines/built-in.ts";
import { Driver } from "../../engines/driver.ts";
import { EngineFault } from "../../engines/engine.ts";
import type { Option } from "../../engines/protocols/client.ts";
import { asProcess, wordsOfCommand } from "./process.ts";

/** Relative to dist/node, where this code runs. */
const pathOf = (file: string): string => fileURLToPath(new URL(file, import.meta.url));

/** Starts the engine of a command, or the built-in one, and finds its protocol. */
export async function startEngine(command = "built-in", options: readonly Option[] = []): Promise<Driver> {
  if (command !== "built-in") return Driver.start(asProcess(wordsOfCommand(command)), quoteWhole(command), options);
  const folder = pathOf(`../app/${ENGINE_FOLDER}`);
  if (!existsSync(folder)) throw new EngineFault("missing", `${LEFT_OUT}. Name one with --engine`);
  return Driver.start(asProcess([process.execPath, pathOf("engine-host.js"), folder]), BUILT_IN.name, options);
}
