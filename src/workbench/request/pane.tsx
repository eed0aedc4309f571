import { useEffect, useRef, useState } from "preact/hooks";
import { formatJson } from "../../formats/format-json.ts";
import { type Fields, isFields } from "../../formats/json-schema.ts";
import { type Draft, draftOf } from "../draft.ts";
import { BASE_URL, type Method, type Service } from "../service.ts";
import type { Run } from "../use-run.ts";
import { Choice, CopyAs } from "../widgets.tsx";
import { FormContext, focusField } from "./boxes.tsx";
import { asCurl, asPython, asTypeScript } from "./code.ts";
import { openFiles } from "./files.ts";
import { FieldList } from "./form.tsx";

interface Props {
  service: Service;
  method: Method;
  draft: Draft;
  run: Run;
  setDraft(draft: Draft): void;
  onRun(): void;
  onCancel(): void;
}

/** Text that is no JSON object makes the form invalid, so the last good request cannot be run in its place. */
function JsonEditor({ request, onChange }: { request: Fields; onChange(request: Fields): void }) {
  const [text, setText] = useState(() => formatJson(request));
  const [fault, setFault] = useState("");
  const take = (box: HTMLTextAreaElement) => {
    setText(box.value);
    try {
      const value: unknown = JSON.parse(box.value);
      box.setCustomValidity(isFields(value) ? "" : "The request must be an object.");
      if (isFields(value)) onChange(value);
    } catch (error) {
      box.setCustomValidity((error as Error).message);
    }
    setFault(box.validationMessage);
  };
  return (
    <div class="field" data-pointer="">
      <textarea
        aria-label="The request as JSON"
        aria-invalid={fault !== ""}
        rows={24}
        spellcheck={false}
        value={text}
        onInput={(event) => take(event.currentTarget)}
      />
      <div class="faults">{fault && <p>{fault}</p>}</div>
    </div>
  );
}

/** The files that were last opened, which can be read again with other options. */
function useFiles({ service, method, draft, setDraft }: Props) {
  const [last, setLast] = useState<{ files: File[]; fault?: string }>();
  const [options, setOptions] = useState("");
  const open = async (files: File[]) => {
    if (files.length === 0) return;
    try {
      const { request, notes, trueStates } = await openFiles(files, service, method, draft.request, options);
      setDraft({ ...draftOf({ request }), notice: notes.join(" "), trueStates });
      setLast({ files });
    } catch (error) {
      setLast({ files, fault: (error as Error).message });
    }
  };
  const again = last && !method.acceptsFile && (
    <div class="reread">
      {last.fault && (
        <p class="note bad" role="alert">
          {last.fault}
        </p>
      )}
      <input
        class="grow"
        aria-label="How to read the file"
        placeholder="decimal=comma outputs=y1,y2"
        value={options}
        onInput={(event) => setOptions(event.currentTarget.value)}
      />
      <button type="button" onClick={() => open(last.files)}>
        Read again
      </button>
    </div>
  );
  return { open, again };
}

export function RequestPane(props: Props) {
  const { service, method, draft, run, setDraft, onRun, onCancel } = props;
  const { request, edition } = draft;
  const [view, setView] = useState("Form");
  const [isDragged, setDragged] = useState(false);
  const [form, picker] = [useRef<HTMLFormElement>(null), useRef<HTMLInputElement>(null)];
  const { open, again } = useFiles(props);
  const errors = run.status === "refused" ? (run.problem.errors ?? []) : [];
  const edit = (next: Fields) => setDraft({ ...draft, request: next, example: undefined });

  useEffect(() => {
    if (errors.length > 0) focusField(errors[0].pointer);
  }, [run]);

  // The whole window takes a dropped file and the shortcut, wherever the pointer and the focus are.
  useEffect(() => {
    const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");
    const listening = new AbortController();
    const { signal } = listening;
    const onDrag = (event: DragEvent) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setDragged(event.type === "dragover");
      if (event.type === "drop") void open([...(event.dataTransfer?.files ?? [])]);
    };
    for (const name of ["dragover", "dragleave", "drop"] as const) addEventListener(name, onDrag, { signal });
    const onKey = ({ key, ctrlKey, metaKey }: KeyboardEvent) =>
      key === "Enter" && (ctrlKey || metaKey) && form.current?.requestSubmit();
    addEventListener("keydown", onKey, { signal });
    return () => listening.abort();
  });

  const submit = (event: Event) => {
    event.preventDefault();
    onRun();
  };
  const pick = (input: HTMLInputElement) => {
    void open([...(input.files ?? [])]);
    input.value = "";
  };
  const writers = {
    curl: () => asCurl(BASE_URL, method.route, request),
    TypeScript: () => asTypeScript(BASE_URL, method.route, request),
    Python: () => asPython(BASE_URL, method.route, request),
  };
  return (
    <form ref={form} class={`request card${isDragged ? " dragged" : ""}`} aria-label="Request" onSubmit={submit}>
      <div class="bar">
        <h2>Request</h2>
        <Choice label="View" options={["Form", "JSON"]} chosen={view} onChoose={setView} />
      </div>
      <div class="bar">
        <select
          class="grow"
          aria-label="Example"
          value={draft.example ?? ""}
          onChange={({ currentTarget }) =>
            setDraft(draftOf(method.examples.find(({ name }) => name === currentTarget.value)))
          }
        >
          <option value="" disabled>
            Your own request
          </option>
          {method.examples.map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </select>
        <button
          type="button"
          title="A MAT file, a MATLAB script, CSV or JSON; or drop it on the page"
          onClick={() => picker.current?.click()}
        >
          Open a file…
        </button>
        <input ref={picker} type="file" multiple hidden onChange={(event) => pick(event.currentTarget)} />
      </div>
      {draft.notice && <output class="note">{draft.notice}</output>}
      {again}
      <FormContext.Provider value={{ kinds: service.kinds, errors }}>
        {view === "Form" ? (
          <FieldList
            key={edition}
            pointer=""
            schema={method.request}
            value={request}
            usual={["plant"]}
            onChange={edit}
          />
        ) : (
          <JsonEditor key={edition} request={request} onChange={edit} />
        )}
      </FormContext.Provider>
      <div class="bar actions">
        <button type="submit" class="primary" aria-keyshortcuts="Control+Enter" title="Ctrl+Enter">
          Run
        </button>
        {run.status === "running" ? (
          <>
            <progress class="grow" aria-label="Progress" value={run.progress} />
            <button type="button" onClick={onCancel}>
              Cancel
            </button>
          </>
        ) : (
          <CopyAs what="request" writers={writers} />
        )}
      </div>
    </form>
  );
}
