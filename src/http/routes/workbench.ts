import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Plugin } from "../services.ts";

/** The page's own files and this service: nothing inline, nothing evaluated, nothing from elsewhere. */
const POLICY = [
  ...["default-src", "base-uri", "form-action", "frame-ancestors"].map((name) => `${name} 'none'`),
  ...["script-src", "style-src", "img-src", "connect-src"].map((name) => `${name} 'self'`),
].join("; ");

const ASSETS = {
  "index.html": "text/html",
  "main.js": "text/javascript",
  "main.css": "text/css",
  "icon.svg": "image/svg+xml",
};

async function load(name: string) {
  const bytes = await readFile(createRequire(import.meta.url).resolve(`#build/workbench/${name}`));
  return { bytes, etag: `"${createHash("sha256").update(bytes).digest("base64url")}"` };
}

/** The browser page. Its files are read when they are first asked for. */
export const workbench: Plugin = (app) => {
  for (const [name, type] of Object.entries(ASSETS)) {
    let asset: Awaited<ReturnType<typeof load>> | undefined;
    app.get(name === "index.html" ? "/" : `/workbench/${name}`, async (request, reply) => {
      asset ??= await load(name);
      reply.headers({
        "content-security-policy": POLICY,
        "x-content-type-options": "nosniff",
        "referrer-policy": "no-referrer",
        "cache-control": "no-cache",
        etag: asset.etag,
      });
      if (request.headers["if-none-match"] === asset.etag) return reply.code(304).send();
      return reply.type(`${type}; charset=utf-8`).send(asset.bytes);
    });
  }
};
