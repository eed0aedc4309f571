import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Outcome, Payload } from "../../jobs/pool/protocol.ts";
import { compute } from "../compute.ts";
import { sendOutcome } from "../send.ts";
import type { Plugin } from "../services.ts";

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>loopsmith API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="docs"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script src="/docs/start.js"></script>
</html>`;

const START = `SwaggerUIBundle({
  url: "/openapi.json", dom_id: "#docs", deepLinking: true, filter: true, validatorUrl: null, defaultModelsExpandDepth: 0,
});`;

const POLICY = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";
const ASSETS = { "swagger-ui.css": "text/css", "swagger-ui-bundle.js": "text/javascript" };

/** The OpenAPI document, and Swagger UI on it. Neither costs anything until it is asked for. */
export const docs: Plugin = (app, services) => {
  let document: Outcome<Payload> | undefined;
  app.get("/openapi.json", async (_request, reply) => {
    const outcome = document ?? (await compute(services, reply, { name: "openApi", input: {} }));
    if (outcome.ok) document = outcome;
    return sendOutcome(reply, outcome);
  });

  app.get("/docs", async (_request, reply) => {
    return reply.type("text/html; charset=utf-8").header("content-security-policy", POLICY).send(PAGE);
  });
  app.get("/docs/start.js", async (_request, reply) => reply.type("text/javascript").send(START));
  for (const [name, type] of Object.entries(ASSETS)) {
    app.get(`/docs/${name}`, async (_request, reply) => {
      const asset = await readFile(createRequire(import.meta.url).resolve(`@fastify/swagger-ui/static/${name}`));
      return reply.type(`${type}; charset=utf-8`).header("cache-control", "max-age=3600").send(asset);
    });
  }
};
