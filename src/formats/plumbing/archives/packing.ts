// Tells archives by their signatures. Every file is tested, so the code that unpacks them is kept out of here.

export type Packing = "gzip" | "zip" | "tar";

const hasAt = (bytes: Uint8Array, offset: number, signature: string): boolean =>
  [...signature].every((character, index) => bytes[offset + index] === character.charCodeAt(0));

export function packingOf(bytes: Uint8Array): Packing | undefined {
  // The third byte is gzip's only method. A packed shogi position can start with the first two.
  if (hasAt(bytes, 0, "\x1f\x8b\x08")) return "gzip";
  // The second signature is that of a zip with no files.
  if (hasAt(bytes, 0, "PK\x03\x04") || hasAt(bytes, 0, "PK\x05\x06")) return "zip";
  return hasAt(bytes, 257, "ustar\0") || hasAt(bytes, 257, "ustar  \0") ? "tar" : undefined;
}

/** Whether a path is one that systems and tools leave in a folder: a hidden file, a Mac's resource fork, a thumbnail. */
export const isClutter = (path: string): boolean =>
  /(?:^|\/)(?:\.[^./]|(?:__MACOSX|thumbs\.db|desktop\.ini)(?:\/|$))/i.test(path);
