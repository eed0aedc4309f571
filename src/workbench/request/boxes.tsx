// The controls of a single field.
import { createContext } from "preact";
import { useContext, useRef } from "preact/hooks";
import type { Problem } from "../../client/index.ts";
import { type Kinds, type Schema, typesOf, wordsOf } from "../../formats/json-schema.ts";
import { isRows } from "../numbers.ts";
import { resolve } from "../schema.ts";
import { Prose } from "../widgets.tsx";
import { textOf, valueIn } from "./text.ts";

export const FormContext = createContext<{ kinds: Kinds; errors: NonNullable<Problem["errors"]> }>({
  kinds: {},
  errors: [],
});

export interface FieldProps {
  name: string;
  /** The field's JSON Pointer, which refusals name it by. */
  pointer: string;
  schema: Schema;
  value: unknown;
  isRequired?: boolean;
  onChange(value: unknown): void;
}

export const isWithin = (pointer: string, parent: string): boolean => `${pointer}/`.startsWith(`${parent}/`);

/** Moves to the control that holds a pointer's value, or that comes nearest. */
export function focusField(pointer: string): void {
  const holders = [...document.querySelectorAll<HTMLElement>("[data-pointer]")];
  const holder = holders.findLast(({ dataset }) => isWithin(pointer, dataset.pointer ?? ""));
  holder?.querySelector<HTMLElement>("textarea, input, select, button")?.focus({ preventScroll: true });
  holder?.scrollIntoView({ block: "center" });
}

/** What is wrong at `pointer` or inside it, except inside the fields that show their own faults. */
export function Faults({ pointer, except = [] }: { pointer: string; except?: readonly string[] }) {
  const { errors } = useContext(FormContext);
  const own = errors.filter(
    (error) => isWithin(error.pointer, pointer) && !except.some((inner) => isWithin(error.pointer, inner)),
  );
  return (
    <div id={`faults${pointer}`} class="faults">
      {own.map((error) => (
        <p key={error.pointer}>
          <code>{error.pointer}</code> {error.detail}
        </p>
      ))}
    </div>
  );
}

/** A box would take seconds to lay out more than this. */
const LONGEST_SHOWN = 300_000;
const MOST_LINES = 10;

type ControlProps = Pick<FieldProps, "value" | "onChange"> & { schema: Schema; shared: object };

function TextBox({ schema, value, onChange, shared }: ControlProps) {
  const types = typesOf(schema, useContext(FormContext).kinds);
  // What was typed stays as it was typed, until the value is changed from elsewhere.
  const typed = useRef<{ text: string; value: unknown }>(undefined);
  if (!typed.current || typed.current.value !== value) typed.current = { text: textOf(value, types), value };
  const { text } = typed.current;
  const onInput = ({ currentTarget }: Event) => {
    const { value: next } = currentTarget as HTMLInputElement;
    typed.current = { text: next, value: valueIn(next, types) };
    onChange(typed.current.value);
  };
  if (text.length > LONGEST_SHOWN) {
    return (
      <button type="button" {...shared} onClick={() => onChange(undefined)}>
        {Math.round(text.length / 1000)} kB, too long to show: clear it
      </button>
    );
  }
  const words = types
    .filter((type) => type.startsWith('"'))
    .join(" or ")
    .replaceAll('"', "");
  const placeholder = schema.default === undefined ? words : textOf(schema.default, types);
  const props = { ...shared, value: text, placeholder, onInput, spellcheck: false, autocomplete: "off" };
  if (types.every((type) => type === "number")) return <input type="text" {...props} />;
  return <textarea {...props} rows={Math.min(MOST_LINES, text.split("\n").length)} />;
}

function WordBox({ schema, value, onChange, shared, words }: ControlProps & { words: unknown[] }) {
  return (
    <select
      {...shared}
      value={words.indexOf(value)}
      onChange={(event) => onChange(words[Number(event.currentTarget.value)])}
    >
      <option value={-1}>{schema.default === undefined ? "(not set)" : `(default: ${schema.default})`}</option>
      {words.map((word, k) => (
        <option key={String(word)} value={k}>
          {String(word)}
        </option>
      ))}
    </select>
  );
}

/** A field with its name, its description and its faults. */
export function Box({ name, pointer, schema: given, value, isRequired, onChange }: FieldProps) {
  const { kinds, errors } = useContext(FormContext);
  const schema = resolve(given, kinds);
  const words = schema.type === "boolean" ? [true, false] : wordsOf(schema);
  const id = `field${pointer}`;
  const shared = {
    id,
    "aria-required": isRequired,
    "aria-invalid": errors.some((error) => isWithin(error.pointer, pointer)),
    "aria-describedby": `about${pointer} faults${pointer}`,
  };
  const isShort = typesOf(schema, kinds).every((type) => !/array|object/.test(type));
  const control = { schema, value, onChange, shared };
  return (
    <div class={isShort ? "field short" : "field"} data-pointer={pointer}>
      <div class="caption">
        <label for={id}>{name}</label>
        <span id={`about${pointer}`}>
          <Prose text={schema.description} />
        </span>
        {isRows(value) && <span class="size">{`${value.length} × ${value[0].length}`}</span>}
      </div>
      {words ? <WordBox {...control} words={words} /> : <TextBox {...control} />}
      <Faults pointer={pointer} />
    </div>
  );
}
