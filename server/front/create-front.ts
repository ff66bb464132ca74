import { randomBytes } from "node:crypto";
import type { IncomingMessage, Server, ServerResponse } from "node:http";
import next from "next";
import { serveFrameAsset } from "@/lib/examples/frame-assets";
import { findClientAddress } from "@/lib/platform/client-address";
import { Problem } from "@/lib/platform/errors";
import { siteOrigin } from "@/lib/platform/origin";
import { packagePath } from "@/lib/platform/paths";
import { ADDRESS_HEADER, NONCE_HEADER } from "@/lib/platform/request-headers";
import { config, log } from "@/lib/platform/runtime";
import { contentSecurityPolicy, setSecurityHeaders } from "./security-headers";
import { sendProblem } from "./send-problem";

export interface Front {
  handle(request: IncomingMessage, response: ServerResponse): void;
  close(): Promise<void>;
}

/** What answers HTTP: the sandbox's files itself, and the rest through Next. */
export async function createFront(options: {
  dev: boolean;
  server: Server;
}): Promise<Front> {
  const { dev, server } = options;
  const app = next({
    dev,
    dir: packagePath(),
    httpServer: server,
    quiet: !dev,
  });

  await app.prepare();

  const handleWithNext = app.getRequestHandler();

  function handle(request: IncomingMessage, response: ServerResponse): void {
    if (serveFrameAsset(request, response)) {
      return;
    }

    // Next answers a broken percent-escape with a 500.
    if (!isDecodable(request.url ?? "")) {
      sendProblem(
        response,
        new Problem(
          400,
          "invalid_url",
          "The address has a broken percent-escape.",
        ),
      );

      return;
    }

    const nonce = randomBytes(16).toString("base64");
    const policy = contentSecurityPolicy(
      siteOrigin(request.headers.host),
      `'nonce-${nonce}'${dev ? " 'unsafe-eval'" : ""}`,
    );

    // Next reads the nonce for its scripts from this request header.
    request.headers["content-security-policy"] = policy;
    request.headers[NONCE_HEADER] = nonce;
    request.headers[ADDRESS_HEADER] = findClientAddress(
      request.socket.remoteAddress ?? "unknown",
      request.headers["x-forwarded-for"]?.toString(),
      config().trustedProxies,
    );

    // Uploads send a stricter policy, and Next drops a header already set.
    if (!request.url?.startsWith("/uploads/")) {
      response.setHeader("content-security-policy", policy);
    }

    setSecurityHeaders(response);

    handleWithNext(request, response).catch((error: unknown) => {
      log().error({ err: error }, "A request failed");
      response.destroy();
    });
  }

  return { handle, close: () => app.close() };
}

function isDecodable(url: string): boolean {
  try {
    decodeURIComponent(url.split("?", 1)[0] ?? "");

    return true;
  } catch {
    return false;
  }
}
