// The two web servers: the editor for this computer, and one page for a class.
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { type AddressInfo, isIP } from "node:net";
import { gzipSync } from "node:zlib";
import sirv from "sirv";
import { ENGINES_PATH } from "../engines/bridge.ts";
import type { Driver } from "../engines/driver.ts";
import { ISOLATION } from "../engines/isolation.ts";
import type { Output } from "../formats/format.ts";
import { gatewayTo } from "./engines/gateway.ts";
import { explained } from "./files.ts";

const LOOPBACK = "127.0.0.1";

/** The browser keeps a library for each port, so the default one should be the same from run to run. */
export const DEFAULT_PORT = 5317;
/** Easy to type, and not the editor's, which would otherwise have to move to a port that has another library. */
export const CLASS_PORT = 8000;

const onlyReading =
  (listener: RequestListener): RequestListener =>
  (request, response) => {
    if (request.method === "GET" || request.method === "HEAD") listener(request, response);
    else response.writeHead(405).end();
  };

/** Listens on `port`, or without one on the first free port from `usual` on. */
async function listen(
  listener: RequestListener,
  host: string,
  port: number | undefined,
  usual: number,
): Promise<AddressInfo> {
  const server = createServer(listener);
  for (let candidate = port ?? usual; !server.listening; candidate++) {
    try {
      await once(server.listen(candidate, host), "listening");
    } catch (error) {
      const tryNext = port === undefined && (error as NodeJS.ErrnoException).code === "EADDRINUSE";
      if (!tryNext)
        throw explained(error, `cannot listen on port ${candidate}${host === LOOPBACK ? "" : ` of ${host}`}`);
    }
  }
  return server.address() as AddressInfo;
}

export interface Offer {
  /** A native file, for the editor to open. */
  readonly study?: Output;
  readonly engines: readonly Driver[];
}

/** Serves the built app. Resolves to the address to visit. */
export async function serveEditor(appFolder: string, port: number | undefined, offer: Offer): Promise<string> {
  const files = onlyReading(filesListener(appFolder, offer.study));
  const gateway = gatewayTo(offer.engines, offer.study === undefined ? "" : "#served");
  const listener: RequestListener = (request, response) => {
    // Checking the Host header stops DNS rebinding, by which another site could fetch the user's file.
    const local = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "");
    if (!local) response.writeHead(403).end("Tabiya answers only to 127.0.0.1 and localhost.");
    else if (request.url?.startsWith(`/${ENGINES_PATH}`)) gateway.answer(request, response);
    else files(request, response);
  };
  const bound = await listen(listener, LOOPBACK, port, DEFAULT_PORT);
  return `http://${bound.address}:${bound.port}/${gateway.entrance}`;
}

function filesListener(appFolder: string, study: Output | undefined): RequestListener {
  const app = sirv(appFolder, {
    etag: true,
    setHeaders: (response) => response.setHeader("Cache-Control", "no-cache"),
  });
  return (request, response) => {
    for (const [name, value] of Object.entries(ISOLATION)) response.setHeader(name, value);
    if (study !== undefined && request.url === "/") response.writeHead(302, { Location: "index.html#served" }).end();
    else if (study !== undefined && request.url === "/served.tabiya") {
      response.writeHead(200, { "Content-Type": "application/json", "Cache-Control": "no-store" }).end(study);
    } else app(request, response);
  };
}

/** Serves one page from memory. No request reaches the disk. */
export function servePage(page: Output, host: string, port: number | undefined): Promise<AddressInfo> {
  const zipped = gzipSync(page);
  const listener: RequestListener = ({ url = "", headers }, response) => {
    // DNS rebinding needs a name of the other site's, so a bare address is safe to answer to.
    const name = (headers.host ?? "").replace(/:\d+$/, "").replace(/^\[(.*)\]$/, "$1");
    if (!isIP(name) && name !== "localhost") response.writeHead(403).end("Tabiya answers only to its own address.");
    else if (!/^\/(\?|$)/.test(url)) response.writeHead(404).end("There is only the page at /.");
    else {
      const zips = /\bgzip\b/.test(String(headers["accept-encoding"]));
      response.setHeader("Content-Type", "text/html; charset=utf-8").setHeader("Cache-Control", "no-store");
      if (zips) response.setHeader("Content-Encoding", "gzip");
      response.end(zips ? zipped : page);
    }
  };
  return listen(onlyReading(listener), host, port, CLASS_PORT);
}
