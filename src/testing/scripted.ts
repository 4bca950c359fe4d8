import { fileURLToPath } from "node:url";

const SCRIPT = fileURLToPath(new URL("./scripted-engine.js", import.meta.url));

/** The command of an engine that is "honest", "stillborn", "dies", "leaves" after its move, "hangs", "illegal" or "stubborn". */
export const scripted = (vice, pids = "") => `"${process.execPath}" "${SCRIPT}" ${vice} ${pids && `"${pids}"`}`;
