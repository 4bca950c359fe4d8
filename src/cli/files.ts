import { createReadStream } from "node:fs";
import { chmod, readdir, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, join, resolve } from "node:path";
import { getSystemErrorMap } from "node:util";
import { TabiyaError } from "../core/error.ts";
import type { NamedFile, Output } from "../formats/format.ts";
import { isClutter } from "../formats/plumbing/archives/packing.ts";
import { checkInputSize } from "../formats/read.ts";

/** A file's bytes, or standard input's for `-`. It stops reading as soon as the input is known to be too large. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let start = "";
  let size = 0;
  try {
    const known = path === "-" ? 0 : (await stat(path)).size;
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      start ||= chunk.toString("utf8", 0, 2000);
      size += chunk.length;
      checkInputSize(Math.max(size, known), start);
      chunks.push(chunk);
    }
  } catch (error) {
    throw explained(error, `cannot read ${path}`);
  }
  return Buffer.concat(chunks);
}

/** The input at a path: one file, or the files of a folder and of the folders in it. */
export async function readFiles(path: string): Promise<NamedFile[]> {
  const isFolder = path !== "-" && (await stat(path).catch(() => undefined))?.isDirectory();
  if (!isFolder) return [{ name: basename(path), bytes: await readBytes(path) }];
  const files: NamedFile[] = [];
  const pending = [""];
  let size = 0;
  try {
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      for (const entry of await readdir(join(path, folder), { withFileTypes: true })) {
        const name = folder + entry.name;
        if (isClutter(name)) continue;
        // A link to a folder is not followed, since it may lead in a circle.
        if (entry.isDirectory()) pending.push(`${name}/`);
        const found = await stat(join(path, name)).catch(() => undefined);
        if (!found?.isFile()) continue;
        size += found.size;
        checkInputSize(size, "");
        files.push({ name: `${basename(resolve(path))}/${name}`, bytes: await readBytes(join(path, name)) });
      }
    }
  } catch (error) {
    throw explained(error, `cannot read ${path}`);
  }
  return files;
}

/** Writes beside the file and then renames, so that a failure leaves what was there. The output may come in parts. */
export async function replaceFile(path: string, output: Output | readonly Output[]): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    // A device or a pipe must not be replaced by a file.
    if (existing && !existing.isFile()) return await writeFile(path, output);
    await writeFile(temporary, output, { mode: existing?.mode });
    // The umask may have removed permissions from the new file, so the old file's are set again.
    if (existing) await chmod(temporary, existing.mode);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true }).catch(() => {});
    throw explained(error, `cannot write ${path}`);
  }
}

/** A system error as a plain message. Any other error is returned as it is. */
export function explained(error: unknown, doing: string): unknown {
  const description = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
  return description ? new TabiyaError(`${doing}: ${description}`) : error;
}
