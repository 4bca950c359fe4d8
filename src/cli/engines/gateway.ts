// The part of the editor's server that lets its page use the user's own engines.
import { randomBytes, timingSafeEqual } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { TabiyaError } from "../../core/error.ts";
import { decodeRequest, ENGINES_PATH, type Reply } from "../../engines/bridge.ts";
import type { Driver } from "../../engines/driver.ts";
import { type Analysis, EngineFault } from "../../engines/engine.ts";
import { parseJson } from "../../formats/plumbing/json.ts";

const LARGEST_REQUEST = 16 * 2 ** 20;

export interface Gateway {
  /** The path to visit first. It hands the browser the token, and sends it on to the page. */
  readonly entrance: string;
  /** Answers a request whose path starts with `/engines`, and whose Host has been checked. */
  answer(request: IncomingMessage, response: ServerResponse): void;
}

/** `page` is the editor's address on this server. */
export function gatewayTo(engines: readonly Driver[], page: string): Gateway {
  const token = randomBytes(16).toString("hex");
  const isToken = (text = ""): boolean =>
    /^[\da-f]{32}$/.test(text) && timingSafeEqual(Buffer.from(text), Buffer.from(token));
  const entrance = `${ENGINES_PATH}/open?token=`;

  function answer(request: IncomingMessage, response: ServerResponse): unknown {
    const { method, url = "", headers, socket } = request;
    const refuse = (status: number, text: string): unknown => response.writeHead(status).end(text);
    response.setHeader("Cache-Control", "no-store");
    // Cookies are not kept apart by port, so that is in the name.
    const cookie = `tabiya-${socket.localPort}`;
    if (method === "GET" && url.startsWith(`/${entrance}`)) {
      if (isToken(url.slice(entrance.length + 1)))
        response.setHeader("Set-Cookie", `${cookie}=${token}; Path=/${ENGINES_PATH}; HttpOnly; SameSite=Strict`);
      return response.writeHead(302, { Location: `/${page}` }).end();
    }
    // A browser sends Origin with every POST, and with any request that another site's script makes.
    const origin = headers.origin ?? (method === "GET" ? `http://${headers.host}` : undefined);
    if (origin !== `http://${headers.host}`) return refuse(403, "Only Tabiya's own page may use the engines.");
    const shown = new RegExp(`(?:^|; )${cookie}=([^;]*)`).exec(headers.cookie ?? "")?.[1];
    if (engines.length > 0 && !isToken(shown))
      return refuse(401, "To use your own engines, open the address that tabiya serve printed.");
    if (method === "GET" && url === `/${ENGINES_PATH}`) {
      response.setHeader("Content-Type", "application/json");
      return response.end(JSON.stringify(engines.map(({ abilities }) => abilities)));
    }
    const engine = engines.find((_, index) => url === `/${ENGINES_PATH}/${index}`);
    return method === "POST" && engine ? search(engine, request, response) : refuse(404, "There is no such engine.");
  }

  return { entrance: engines.length > 0 ? entrance + token : page, answer };
}

async function bodyOf(request: IncomingMessage): Promise<string> {
  let body = "";
  for await (const chunk of request.setEncoding("utf8")) {
    if (body.length <= LARGEST_REQUEST) body += chunk;
  }
  if (body.length > LARGEST_REQUEST) throw new TabiyaError("the line is too long to send to an engine");
  return body;
}

/** The search stops when the page closes the request. */
async function search(engine: Driver, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const stopper = new AbortController();
  response.on("close", () => stopper.abort()).setHeader("Content-Type", "application/x-ndjson");
  const reply = (message: Reply): unknown => response.write(`${JSON.stringify(message)}\n`);
  try {
    const { question, limits, isNewGame } = decodeRequest(await parseJson(await bodyOf(request)));
    if (isNewGame) engine.newGame();
    const watch = { signal: stopper.signal, onAnalysis: (analysis: Analysis) => reply({ analysis }) };
    reply({ answer: await engine.search(question, limits, watch) });
  } catch (error) {
    if (error instanceof EngineFault) reply({ error: error.message, kind: error.kind });
    else if (error instanceof TabiyaError) {
      if (!response.headersSent) response.statusCode = 400;
      reply({ error: error.message });
    } else if (!stopper.signal.aborted) console.error(error);
  }
  response.end();
}
