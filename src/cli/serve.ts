import { isIP } from "node:net";
import { networkInterfaces } from "node:os";
import { parse } from "node:path";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import { quoteWhole } from "../core/error.ts";
import type { Study } from "../core/study.ts";
import { inProse } from "../core/text.ts";
import type { Driver } from "../engines/driver.ts";
import type { Output } from "../formats/format.ts";
import { write } from "../formats/write.ts";
import { type QrCode, qrCodeOf } from "../publishing/qr.ts";
import { collect } from "./engines/options.ts";
import { startEngine } from "./engines/start.ts";
import { type InputOptions, printNotes, readInput, wholeNumber, withInputOptions } from "./input.ts";
import { drawnInText, type Interfaces, outwardAddresses, reachOf, urlsOf } from "./network.ts";
import { platform } from "./platform.ts";
import { withProgress } from "./progress.ts";
import { CLASS_PORT, DEFAULT_PORT, serveEditor, servePage } from "./server.ts";

interface ServeOptions extends InputOptions {
  readonly port?: number;
  readonly host?: string;
  readonly engine?: readonly string[];
  readonly open: boolean;
}

/** The folder of the built page, relative to dist/node, where this code runs. */
const APP_FOLDER = "../app";

export function addServe(program: Command): void {
  const command = program
    .command("serve", { isDefault: true })
    .description("open the editor in the browser (the default command)")
    .argument("[file]", "a file or a folder to open, in any format")
    .option(
      "--host <address>",
      "offer the file's pupil view, and not the editor, at this address of this computer (0.0.0.0: all of them)",
      parseHost,
    )
    .option(
      "--port <n>",
      `the port (default: ${DEFAULT_PORT}, with --host ${CLASS_PORT}, or the next that is free)`,
      wholeNumber(0, 65_535),
    )
    .option("--engine <command>", "a UCI, USI or GTP engine for the page to analyse with; may be repeated", collect)
    .option("--no-open", "only print the address");
  withInputOptions(command).action(serve);
}

const interfaces = (): Interfaces => Object.values(networkInterfaces()).flatMap((list) => list ?? []);

/** Names are not looked up: what is bound is then just what was asked for. */
function parseHost(text: string): string {
  if (text === "localhost") return "127.0.0.1";
  const address = text.replace(/^\[(.*)\]$/, "$1");
  if (isIP(address) && !address.includes("%")) return address;
  const own = outwardAddresses(interfaces());
  throw new InvalidArgumentError(
    `Give an IP address of this computer${own.length > 0 ? `: ${own.join(" or ")}` : ""}.`,
  );
}

async function serve(file: string | undefined, options: ServeOptions, command: Command): Promise<void> {
  const { host, port } = options;
  if (host !== undefined && file === undefined) command.error("error: --host needs a file to offer");
  if (host !== undefined && options.engine)
    printNotes(["No engine is offered with --host, so --engine has no effect."]);
  const shown = host === undefined ? "on the editor" : "on the pupil's view";
  printNotes(
    idleFlags(file, command).map((flag) => `${flag} has no effect ${file === undefined ? "without a file" : shown}.`),
  );
  const study = file === undefined ? undefined : await readStudy(file, options);
  const address = await (study && host !== undefined ? offerToClass(study, host, port) : offerEditor(study, options));
  if (!options.open) return;
  const { default: open } = await import("open");
  const giveUp = (): void => console.error("note: no browser could be opened; visit the address yourself.");
  await open(address).then((browser) => browser.on("error", giveUp), giveUp);
}

/**
 * The flags given that have no effect: `--at`, since the editor gets whole chapters, and every input option if there is
 * no file.
 */
function idleFlags(file: string | undefined, command: Command): string[] {
  const isIdle = (name: string): boolean =>
    file === undefined ? !["port", "open", "engine"].includes(name) : name === "at";
  return command.options
    .filter((flag) => isIdle(flag.attributeName()) && command.getOptionValueSource(flag.attributeName()) === "cli")
    .map((flag) => `--${flag.name()}`);
}

/** The file is read here and not in the page, so that the input options apply and a bad file fails at once. */
async function readStudy(file: string, options: InputOptions): Promise<Study> {
  const { study } = await readInput(file, options);
  return { ...study, title: study.title || (file === "-" ? "" : parse(file).name) };
}

const written = async (study: Study, format: "tabiya" | "html"): Promise<Output> =>
  (await withProgress("Writing", (supervision) => write(study, format, { platform, ...supervision }))).output;

async function offerEditor(study: Study | undefined, { port, engine: commands = [] }: ServeOptions): Promise<string> {
  const appFolder = fileURLToPath(new URL(APP_FOLDER, import.meta.url));
  const engines: Driver[] = [];
  try {
    for (const command of commands) engines.push(await startEngine(command));
    const address = await serveEditor(appFolder, port, { study: study && (await written(study, "tabiya")), engines });
    console.log(`Tabiya is at ${address}`);
    if (engines.length > 0) console.log(`That address lets the page use ${inProse(engines.map(({ name }) => name))}.`);
    return address;
  } catch (error) {
    await Promise.all(engines.map((engine) => engine.close()));
    throw error;
  }
}

/** Serves the study as the web page that Share makes, which needs nothing that plain HTTP lacks. */
async function offerToClass(study: Study, host: string, port: number | undefined): Promise<string> {
  const bound = await servePage(await written(study, "html"), host, port);
  const [url = "", ...others] = urlsOf(bound.address, bound.port, interfaces());
  const hasPuzzles = study.chapters.some(({ puzzle }) => puzzle);
  const lines = [
    `${study.title ? quoteWhole(study.title) : "The study"} is open to pupils at ${url}`,
    others.length > 0 && `On this computer's other networks, it is at ${others.join(" and ")}`,
    `\n${drawnInText((await qrCodeOf(url)) as QrCode, process.stdout.isTTY === true)}\n`,
    reachOf(bound.address, interfaces()),
    `Only the pupil's view of this file is served${hasPuzzles ? ", in which the answers are hidden but not secret" : ""}.`,
    hasPuzzles && "To see the results, open the same file in the editor, and paste the pupils' codes there.",
    "Press Ctrl+C to stop.",
  ];
  console.log(lines.filter(Boolean).join("\n"));
  return url;
}
