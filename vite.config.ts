import tailwindcss from "@tailwindcss/vite";
import react from "@vitejs/plugin-react";
import { defineConfig } from "vite";
import { fonts } from "./scripts/artwork/fonts.ts";
import { artwork } from "./scripts/artwork/plugin.ts";
import { engine } from "./scripts/engine.ts";
import { player } from "./scripts/player.ts";
import { site } from "./scripts/site.ts";
import { ISOLATION } from "./src/engines/isolation.ts";

/** Whether an import is a format's entry loading its writer. Workers only read, so they need no copy of those. */
const isWriter = (path: string, importer = ""): boolean =>
  /\/formats\/(.*\/entry|published)\.ts$/.test(importer) && /\/publishing\/|\/write[\w-]*\.ts$/.test(path);

/** The page: a static site that works under any path. */
export default defineConfig({
  base: "./",
  plugins: [react(), tailwindcss(), artwork(), fonts(), engine(), player(), site()],
  server: { headers: ISOLATION },
  worker: {
    format: "es",
    plugins: () => [artwork()],
    rolldownOptions: { external: isWriter, checks: { bundlerTimings: false } },
  },
  // To preload, the first script would have to list every later chunk, and so grow with each feature.
  build: { outDir: "dist/app", modulePreload: false, rolldownOptions: { checks: { bundlerTimings: false } } },
});
