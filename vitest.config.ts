import { defineConfig, mergeConfig } from "vitest/config";
import page from "./vite.config.ts";

export default mergeConfig(
  page,
  defineConfig({
    test: {
      // These only end a test that hangs. They allow for a machine that is busy with other work.
      testTimeout: 300_000,
      hookTimeout: 120_000,
      expect: { poll: { timeout: 30_000 } },
      maxWorkers: "100%",
      projects: [
        { extends: true, test: { name: "unit", include: ["src/**/*.test.ts"], setupFiles: "src/testing/seed.ts" } },
        {
          extends: true,
          test: {
            name: "component",
            include: ["src/**/*.test.tsx"],
            environment: "jsdom",
            setupFiles: "src/testing/dom.ts",
          },
        },
      ],
    },
  }),
);
