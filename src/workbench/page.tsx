import { useLayoutEffect, useRef } from "preact/hooks";
import { AnswerPane } from "./answer/pane.tsx";
import type { SendOn } from "./answer/parts.tsx";
import type { Draft } from "./draft.ts";
import { RequestPane } from "./request/pane.tsx";
import type { Method, Service } from "./service.ts";
import { useRun } from "./use-run.ts";
import { Prose } from "./widgets.tsx";

interface Props {
  service: Service;
  method: Method;
  draft: Draft;
  setDraft(draft: Draft): void;
  sendOn: SendOn;
}

export function MethodPage({ service, method, draft, setDraft, sendOn }: Props) {
  const { run, start, stop } = useRun(service, method.route);
  const answer = useRef<HTMLElement>(null);
  // On a narrow screen the answer lies below the form.
  useLayoutEffect(() => {
    const top = answer.current?.getBoundingClientRect().top ?? 0;
    if (run.status === "answered" && (top < 0 || top > innerHeight / 2)) answer.current?.scrollIntoView();
  }, [run.status]);
  const replace = (next: Draft) => {
    if (next.edition !== draft.edition) stop("idle");
    setDraft(next);
  };
  return (
    <>
      <header class="intro">
        <code>POST /v1/{method.route}</code>
        <h1 tabIndex={-1}>{method.summary}</h1>
        <p>
          <Prose text={method.description} />
        </p>
      </header>
      <div class="panes">
        <RequestPane
          {...{ service, method, draft, run }}
          setDraft={replace}
          onRun={() => start(draft.request)}
          onCancel={() => stop("cancelled")}
        />
        <section ref={answer} class="answer" aria-label="Answer" data-status={run.status}>
          <AnswerPane {...{ service, method, run, draft, sendOn }} />
        </section>
      </div>
    </>
  );
}
