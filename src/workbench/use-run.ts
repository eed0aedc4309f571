import { useEffect, useRef, useState } from "preact/hooks";
import type { Answer, Problem } from "../client/index.ts";
import type { Fields } from "../formats/json-schema.ts";
import type { Service } from "./service.ts";

export type Run =
  | { readonly status: "idle" | "cancelled" }
  | { readonly status: "running"; readonly progress: number; readonly stage: string }
  | { readonly status: "answered"; readonly request: Fields; readonly answer: Answer }
  | { readonly status: "refused"; readonly request: Fields; readonly problem: Problem }
  | { readonly status: "lost"; readonly message: string };

/** One run at a time. Starting another, or leaving the page, cancels it. */
export function useRun(service: Service, route: string) {
  const [run, setRun] = useState<Run>({ status: "idle" });
  const controller = useRef<AbortController>(undefined);
  useEffect(() => () => controller.current?.abort(), []);

  const stop = (status: "idle" | "cancelled") => {
    controller.current?.abort();
    setRun({ status });
  };

  const start = async (request: Fields) => {
    controller.current?.abort();
    controller.current = new AbortController();
    const { signal } = controller.current;
    const report = (next: Run) => signal.aborted || setRun(next);
    report({ status: "running", progress: 0, stage: "Sending" });
    try {
      const reply = await service.run(route, request, signal, ({ status, progress, stage }) =>
        report({ status: "running", progress, stage: stage ?? (status === "queued" ? "In the queue" : "Computing") }),
      );
      report(
        reply.ok
          ? { status: "answered", request, answer: reply.answer }
          : { status: "refused", request, problem: reply.problem },
      );
    } catch (error) {
      report({ status: "lost", message: (error as Error).message });
    }
  };

  return { run, start, stop };
}
