import { useMemo } from "preact/hooks";
import type { Answer, Check, Problem } from "../../client/index.ts";
import { formatJson } from "../../formats/format-json.ts";
import type { Fields } from "../../formats/json-schema.ts";
import type { Draft } from "../draft.ts";
import { counted, exactText, shortText } from "../numbers.ts";
import { isDiscrete } from "../plots/figure.ts";
import { Plots } from "../plots/plots.tsx";
import { focusField } from "../request/boxes.tsx";
import { partOf } from "../schema.ts";
import type { Method, Service } from "../service.ts";
import type { Run } from "../use-run.ts";
import { CopyAs } from "../widgets.tsx";
import { asMatlab, asNumpy } from "./code.ts";
import { Parts, ResultContext, type SendOn } from "./parts.tsx";

interface Props {
  service: Service;
  method: Method;
  run: Run;
  draft: Draft;
  sendOn: SendOn;
}

function Checks({ checks }: { checks: readonly Check[] }) {
  return (
    <ul class="checks" aria-label="Checks">
      {checks.map(({ name, passed, value, limit }, k) => (
        <li key={k} class={passed ? "passed" : "failed"}>
          <span class="mark" role="img" aria-label={passed ? "passed" : "failed"}>
            {passed ? "✓" : "✕"}
          </span>
          <span class="check">{name}</span>
          <span class="number" title={exactText(value)}>
            {shortText(value, 3)}
          </span>
          <span class="number quiet limit" title={exactText(limit)}>
            limit {shortText(limit, 3)}
          </span>
        </li>
      ))}
    </ul>
  );
}

function Refused({ problem: { title, code, detail, errors = [], checks, evidence } }: { problem: Problem }) {
  return (
    <div class="card refusal">
      <div class="bar">
        <h2>{title}</h2>
        <code>{code}</code>
      </div>
      <p role="alert">{detail}</p>
      {errors.map(({ pointer }) => (
        <button key={pointer} type="button" onClick={() => focusField(pointer)}>
          Go to <code>{pointer || "the request"}</code>
        </button>
      ))}
      {checks && <Checks checks={checks} />}
      {evidence && <Parts part={partOf({}, evidence, {})} />}
    </div>
  );
}

function Answered({ service, method, draft, sendOn, request, answer }: Props & { request: Fields; answer: Answer }) {
  const { checks, warnings, meta } = answer;
  const fields = answer.result as Fields;
  const subject = useMemo(
    () => ({ method, request, result: partOf(method.result, fields, service.kinds), trueStates: draft.trueStates }),
    [answer],
  );
  const writers = { MATLAB: () => asMatlab(fields), NumPy: () => asNumpy(fields), JSON: () => formatJson(answer) };
  const variable = isDiscrete(subject) ? "z" : "s";
  return (
    <>
      {draft.request !== request && <p class="note warn">The request has changed since this answer. Run it again.</p>}
      <div class="card">
        <div class="bar">
          <h2 class="good" aria-live="polite">
            {counted(checks.length, "check")} passed
          </h2>
          <span class="quiet">computed in {shortText(meta.computeMs, 2)} ms</span>
        </div>
        <Checks checks={checks} />
        {warnings.map(({ code, message }) => (
          <p key={message} class="note warn">
            <code>{code}</code> {message}
          </p>
        ))}
      </div>
      <div class="card">
        <div class="bar">
          <h2 class="grow">Result</h2>
          <button
            type="button"
            class="link to-plots"
            onClick={() => document.querySelector(".plots")?.scrollIntoView()}
          >
            To the plots ↓
          </button>
          <CopyAs what="result" writers={writers} />
        </div>
        <ResultContext.Provider value={{ variable, route: method.route, methods: service.methods, sendOn }}>
          <Parts part={subject.result} />
        </ResultContext.Provider>
      </div>
      <Plots service={service} subject={subject} />
    </>
  );
}

export function AnswerPane(props: Props) {
  const { run } = props;
  if (run.status === "answered") return <Answered {...props} request={run.request} answer={run.answer} />;
  if (run.status === "refused") return <Refused problem={run.problem} />;
  return (
    <output class="waiting">
      {run.status === "idle" && (
        <>
          <b>Run the request to see its checks, its result and its plots.</b>
          Matrices may be pasted from MATLAB, NumPy or a spreadsheet. MAT files, scripts and recordings may be dropped
          anywhere on the page.
        </>
      )}
      {run.status === "running" && <b>{`${run.stage} · ${Math.round(100 * run.progress)}%`}</b>}
      {run.status === "cancelled" && <b>Cancelled.</b>}
      {run.status === "lost" && (
        <>
          <b>No answer came from the service.</b>
          {run.message}
        </>
      )}
    </output>
  );
}
