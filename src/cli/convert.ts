import { extname } from "node:path";
import type { Command } from "commander";
import { FORMATS, formatNamed } from "../formats/list.ts";
import { chapterWriter, needsWholeStudy } from "../formats/write-each.ts";
import { replaceFile } from "./files.ts";
import { addFlags, choicesOf } from "./flags.ts";
import { type InputOptions, nameIn, printNotes, readChapters, withInputOptions } from "./input.ts";
import { platform } from "./platform.ts";
import { withProgress } from "./progress.ts";

interface ConvertOptions extends InputOptions {
  readonly to?: string;
  readonly output?: string;
  readonly outputEncoding?: string;
}

export function addConvert(program: Command): void {
  const command = program
    .command("convert")
    .description("write the input in another format")
    .argument("[input]", "a file or a folder; standard input if absent or -")
    .option("--to <format>", "the format to write", nameIn(formatNamed))
    .option("-o, --output <file>", "write to a file, whose extension can stand for --to")
    .option("--output-encoding <name>", "the output's encoding, such as shift_jis (default: utf-8)");
  const formats = FORMATS.map(
    ({ name, summary, carries }) => `  ${name.padEnd(15)}${summary}${carries ? "" : " (read only)"}`,
  );
  withInputOptions(command)
    .addHelpText("after", `\nFormats:\n${formats.join("\n")}`)
    .action(convert);
  addFlags(command);
}

async function convert(input: string | undefined, options: ConvertOptions, command: Command): Promise<void> {
  const extension = extname(options.output ?? "").toLowerCase();
  const format = options.to
    ? formatNamed(options.to)
    : FORMATS.find(({ extensions }) => extensions.includes(extension));
  if (!format) command.error("error: name a format with --to, or an output file with a format's extension");
  if (!format.carries) command.error(`error: ${format.label} can be read but not written`);
  const choices = choicesOf(command, format);

  const writer = chapterWriter(format, { ...choices, at: options.at, encoding: options.outputEncoding, platform });
  const whyKept = needsWholeStudy(format) ? `${format.label} is made from all the games at once` : undefined;
  await readChapters(input, options, writer.add, whyKept);
  const { parts, notes } = await withProgress("Writing", writer.finish, whyKept);
  printNotes(notes);
  const isBinary = format.knownByExtension ?? (format.shows && typeof parts[0] !== "string");
  if (options.output !== undefined && options.output !== "-") await replaceFile(options.output, parts);
  else if (isBinary && process.stdout.isTTY) command.error(`error: ${format.label} is not text: name a file with -o`);
  else for (const part of parts) process.stdout.write(part);
}
