import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";

/** A description, with its `code` set apart. All of it stays text. */
export function Prose({ text = "" }: { text?: string }) {
  const pieces = text.replaceAll("**", "").split("`");
  return <>{pieces.map((piece, k) => (k % 2 === 1 ? <code key={k}>{piece}</code> : piece))}</>;
}

interface ChoiceProps<Option extends string> {
  label: string;
  options: readonly Option[];
  chosen: Option;
  onChoose(option: Option): void;
}

/** One of a few options, side by side. */
export function Choice<Option extends string>({ label, options, chosen, onChoose }: ChoiceProps<Option>) {
  return (
    <fieldset class="choice" aria-label={label}>
      {options.map((option) => (
        <button key={option} type="button" aria-pressed={option === chosen} onClick={() => onChoose(option)}>
          {option}
        </button>
      ))}
    </fieldset>
  );
}

export function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ComponentChildren }) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} aria-labelledby={id} onClose={onClose}>
      <div class="bar">
        <h2 id={id}>{title}</h2>
        <button type="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {children}
    </dialog>
  );
}

type Writers = Readonly<Record<string, () => string>>;

function CodeView({ writers }: { writers: Writers }) {
  const [language, setLanguage] = useState(Object.keys(writers)[0]);
  const [outcome, setOutcome] = useState("");
  const area = useRef<HTMLTextAreaElement>(null);
  const code = writers[language]();
  const choose = (option: string) => {
    setLanguage(option);
    setOutcome("");
  };
  // Browsers keep the clipboard from pages that come over plain HTTP from another host.
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(code);
      setOutcome("Copied.");
    } catch {
      area.current?.select();
      setOutcome("Selected: press Ctrl+C to copy.");
    }
  };
  return (
    <>
      <Choice label="Language" options={Object.keys(writers)} chosen={language} onChoose={choose} />
      <textarea ref={area} aria-label="Code" readOnly rows={18} value={code} />
      <div class="bar">
        <output>{outcome}</output>
        <button type="button" class="primary" onClick={copy}>
          Copy
        </button>
      </div>
    </>
  );
}

/** A button that shows something as code in several languages, to be copied. */
export function CopyAs({ what, writers }: { what: string; writers: Writers }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        Copy {what}…
      </button>
      {isOpen && (
        <Dialog title={`Copy the ${what}`} onClose={() => setOpen(false)}>
          <CodeView writers={writers} />
        </Dialog>
      )}
    </>
  );
}
