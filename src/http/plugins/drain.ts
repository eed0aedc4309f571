import { CallRefusal } from "../../contract/problem.ts";
import type { Plugin } from "../services.ts";

/** While the server shuts down, calls in progress finish, new ones are refused, and no connection is kept alive. */
export const drain: Plugin = (app, { draining }) => {
  app.addHook("onRequest", (_request, _reply, done) => {
    done(draining.aborted ? new CallRefusal("overloaded", "The service is shutting down. Try again.") : undefined);
  });
  app.addHook("onSend", (_request, reply, _payload, done) => {
    if (draining.aborted) reply.header("connection", "close");
    done();
  });
};
