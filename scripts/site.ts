// What makes the built page a safe, installable app: its security policy, icons, manifest and service worker.
import { readFileSync } from "node:fs";
import { Resvg } from "@resvg/resvg-js";
import type { Plugin, PluginOption } from "vite";
import { VitePWA } from "vite-plugin-pwa";

const POLICY = [
  "default-src 'self'",
  "img-src 'self' blob: data:",
  "font-src 'self' data:",
  "connect-src 'self' blob: data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");

/** In the page itself, so that any static host enforces it. The development server needs inline scripts. */
const policy = (): Plugin => ({
  name: "policy",
  apply: "build",
  transformIndexHtml: (html) =>
    html.replace(/<meta charset[^>]*>/, `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`),
});

const ICONS = [
  { src: "icon-192.png", size: 192, purpose: "any" },
  { src: "icon-512.png", size: 512, purpose: "any" },
  { src: "icon-maskable.png", size: 512, purpose: "maskable" },
];

/** The system cuts its own shape out of a maskable icon, so the background fills it and the picture keeps clear. */
const maskable = (svg: string): string =>
  svg
    .replace(/viewBox="[^"]*"/, 'viewBox="-6 -6 76 76"')
    .replace(/<rect [^>]*(fill="[^"]*")\/>/, '<rect x="-6" y="-6" width="76" height="76" $1/>');

const icons = (): Plugin => ({
  name: "icons",
  generateBundle() {
    const svg = readFileSync(new URL("../public/icon.svg", import.meta.url), "utf8");
    for (const { src, size, purpose } of ICONS) {
      const options = { fitTo: { mode: "width", value: size }, font: { loadSystemFonts: false } } as const;
      const source = new Resvg(purpose === "maskable" ? maskable(svg) : svg, options).render().asPng();
      this.emitFile({ type: "asset", fileName: src, source });
    }
  },
});

const offline = (): PluginOption =>
  VitePWA({
    // src/store/library/offline.ts registers the worker.
    injectRegister: false,
    manifest: {
      name: "Tabiya",
      short_name: "Tabiya",
      theme_color: "#1c6b58",
      background_color: "#f3f1ec",
      icons: ICONS.map(({ src, size, purpose }) => ({ src, sizes: `${size}x${size}`, type: "image/png", purpose })),
    },
    strategies: "injectManifest",
    srcDir: "src/store/library",
    filename: "sw.ts",
    injectManifest: {
      globPatterns: ["**/*.{html,js,css,svg,png,txt}"],
      globIgnores: ["engine/**"],
      rollupFormat: "iife",
      buildPlugins: { vite: [{ name: "quiet", config: () => ({ logLevel: "warn" }) }] },
    },
  });

export const site = (): PluginOption => [policy(), icons(), offline()];
