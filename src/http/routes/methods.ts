import { compute } from "../compute.ts";
import { bodyOf } from "../plugins/body.ts";
import { NOT_JSON } from "../plugins/problems.ts";
import { sendFailure, sendJson, sendOutcome } from "../send.ts";
import type { Plugin } from "../services.ts";

export const methods: Plugin = (app, services) => {
  const listing = JSON.stringify({ methods: services.methods });
  app.get("/v1/methods", (_request, reply) => void sendJson(reply, listing));

  for (const { route, acceptsFile } of services.methods) {
    app.post<{ Querystring: Record<string, unknown> }>(`/v1/${route}`, (request, reply) => {
      const { bytes, isFile } = bodyOf(request);
      if (isFile && !acceptsFile) return void sendFailure(reply, NOT_JSON);
      const input = isFile ? { route, body: bytes, query: { ...request.query } } : { route, body: bytes };
      void compute(services, reply, { name: "answer", input }).then((outcome) => sendOutcome(reply, outcome));
    });
  }
};
