/**
 * The built-in engine's threads share memory, which a browser allows only to a page that is cut off from other sites by
 * these headers. The local server sends them, and on any other host the service worker adds them.
 */
export const ISOLATION: Readonly<Record<string, string>> = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
};
