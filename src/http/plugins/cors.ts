import type { Plugin } from "../services.ts";

export const cors: Plugin = async (app, { settings: { CORS_ORIGINS } }) => {
  if (CORS_ORIGINS.length === 0) return;
  await app.register(import("@fastify/cors"), {
    origin: CORS_ORIGINS.includes("*") ? "*" : CORS_ORIGINS,
    methods: ["GET", "POST", "DELETE"],
    exposedHeaders: ["location", "retry-after", "x-request-id"],
    strictPreflight: false,
  });
};
