// A form for any request, laid out by its schema.
import type { ComponentChildren } from "preact";
import { useContext, useState } from "preact/hooks";
import {
  type Fields,
  formsOf,
  isFields,
  itemOf,
  type Kinds,
  kindNameOf,
  type Schema,
  wordsOf,
} from "../../formats/json-schema.ts";
import { formFor, type Resolved, resolve } from "../schema.ts";
import { Choice, Prose } from "../widgets.tsx";
import { Box, Faults, type FieldProps, FormContext, isWithin } from "./boxes.tsx";

/** A longer list is edited as JSON. */
const MOST_ITEMS = 16;

const PLANT_FORMS: Record<string, string[]> = {
  "State space": ["A", "B", "C", "D", "E", "dt"],
  "Transfer function": ["num", "den", "dt"],
};

/** The forms of a schema that are objects with named fields, if it has no other forms. */
function objectFormsOf(given: Schema, kinds: Kinds): Resolved[] {
  const schema = resolve(given, kinds);
  const forms = formsOf(schema)?.map((form) => resolve(form, kinds)) ?? [schema];
  return forms.every((form) => form.properties) ? forms : [];
}

/** The fields that a form fixes, such as `type: "box"`. */
const tagsOf = ({ properties = {}, required = [] }: Schema): Fields =>
  Object.fromEntries(
    Object.entries(properties).flatMap(([name, field]) =>
      required.includes(name) && wordsOf(field)?.length === 1 ? [[name, wordsOf(field)?.[0]]] : [],
    ),
  );

const labelOf = (form: Schema) => Object.values(tagsOf(form)).join(" ") || (form.required ?? []).join(", ") || "other";

const without = (fields: Fields, isKept: (name: string) => boolean): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([name, value]) => value !== undefined && isKept(name)));

interface FieldsProps extends Pick<FieldProps, "pointer" | "schema"> {
  value: Fields;
  /** The fields to offer, and those of them to show even when they are empty. */
  names?: readonly string[];
  usual?: readonly string[];
  onChange(value: Fields): void;
}

/** The fields that are required or were filled come first; the others fold away. */
export function FieldList({ pointer, schema, value, names, usual = [], onChange }: FieldsProps) {
  const { properties = {}, required = [] } = schema;
  const { errors } = useContext(FormContext);
  const [filled] = useState(Object.keys(value));
  const offered = [...new Set([...(names ?? Object.keys(properties)), ...Object.keys(value)])];
  const pointerOf = (name: string) => `${pointer}/${name}`;
  const fieldFor = (name: string) => (
    <Field
      key={name}
      name={name}
      pointer={pointerOf(name)}
      schema={Object.hasOwn(properties, name) ? properties[name] : { description: "Not a field of the plain form." }}
      value={Object.hasOwn(value, name) ? value[name] : undefined}
      isRequired={required.includes(name)}
      onChange={(next) => onChange(without({ ...value, [name]: next }, () => true))}
    />
  );
  const shown = offered.filter((name) => [required, filled, usual].some((list) => list.includes(name)));
  const folded = offered.filter((name) => !shown.includes(name));
  const hasFault = folded.some((name) => errors.some((error) => isWithin(error.pointer, pointerOf(name))));
  return (
    <>
      <Faults pointer={pointer} except={offered.map(pointerOf)} />
      {shown.map(fieldFor)}
      {folded.length > 0 && (
        <details class="more" open={hasFault || shown.length === 0 || undefined}>
          <summary>
            More: <code>{folded.join(", ")}</code>
          </summary>
          {folded.map(fieldFor)}
        </details>
      )}
    </>
  );
}

function Group({
  name,
  pointer,
  schema,
  value,
  isRequired,
  onChange,
  children,
}: FieldProps & { children: ComponentChildren }) {
  const { description } = resolve(schema, useContext(FormContext).kinds);
  return (
    <fieldset class={Array.isArray(value) ? "group items" : "group"} data-pointer={pointer} aria-label={name}>
      <div class="caption">
        <b>{name}</b>
        <span>
          <Prose text={description} />
        </span>
        {value !== undefined && !isRequired && (
          <button type="button" class="link" aria-label={`Remove ${name}`} onClick={() => onChange(undefined)}>
            Remove
          </button>
        )}
      </div>
      {children}
    </fieldset>
  );
}

function PlantFields(props: FieldsProps) {
  const { value, onChange } = props;
  const [form, setForm] = useState("num" in value || "den" in value ? "Transfer function" : "State space");
  // Looking at the other form loses nothing.
  const [aside, setAside] = useState<Fields>({});
  const choose = (next: string) => {
    const all = { ...aside, ...value };
    setForm(next);
    setAside(without(all, (name) => !PLANT_FORMS[next].includes(name)));
    onChange(without(all, (name) => PLANT_FORMS[next].includes(name)));
  };
  return (
    <>
      <Choice label="Form of the plant" options={Object.keys(PLANT_FORMS)} chosen={form} onChoose={choose} />
      <FieldList key={form} {...props} names={PLANT_FORMS[form]} usual={["A", "B", "C", "num", "den"]} />
    </>
  );
}

function ObjectFields({ forms, ...props }: FieldsProps & { forms: Resolved[] }) {
  const { kinds } = useContext(FormContext);
  const labels = forms.map(labelOf);
  const [chosen, setChosen] = useState(() => labelOf(formFor(props.schema, props.value, kinds)));
  const schema = forms[Math.max(0, labels.indexOf(chosen))];
  if (schema.kind === "PlantInput") return <PlantFields {...props} schema={schema} />;
  const choose = (label: string) => {
    setChosen(label);
    props.onChange(tagsOf(forms[labels.indexOf(label)]));
  };
  return (
    <>
      {forms.length > 1 && <Choice label="Form" options={labels} chosen={chosen} onChoose={choose} />}
      <FieldList key={chosen} {...props} schema={schema} />
    </>
  );
}

function Items({ name, pointer, schema, value, onChange, empty }: FieldProps & { value: unknown[]; empty: unknown }) {
  const change = (k: number, item: unknown) => {
    const items = item === undefined ? value.toSpliced(k, 1) : value.with(k, item);
    onChange(items.length > 0 ? items : undefined);
  };
  return (
    <>
      <Faults pointer={pointer} except={value.map((_, k) => `${pointer}/${k}`)} />
      {value.map((item, k) => (
        <Field
          // Removing an item moves the later ones up, so all are laid out afresh.
          key={`${k} of ${value.length}`}
          {...{ name: `${name}[${k}]`, pointer: `${pointer}/${k}`, schema: itemOf(schema, k), value: item }}
          onChange={(next) => change(k, next ?? (isFields(item) ? undefined : ""))}
        />
      ))}
      <button type="button" class="add" onClick={() => onChange([...value, empty])}>
        Add to {name}
      </button>
      {value.length > 0 && !isFields(empty) && (
        <button type="button" class="add" onClick={() => change(value.length - 1, undefined)}>
          Remove the last
        </button>
      )}
    </>
  );
}

function Field(props: FieldProps) {
  const { kinds } = useContext(FormContext);
  const { name, pointer, value, isRequired, onChange } = props;
  const schema = resolve(props.schema, kinds);
  const forms = objectFormsOf(schema, kinds);
  if (forms.length > 0 && (value === undefined || isFields(value))) {
    return (
      <Group {...props}>
        {value || isRequired ? (
          <ObjectFields {...{ pointer, schema, forms, onChange }} value={value ?? {}} />
        ) : (
          <>
            <Faults pointer={pointer} />
            <button type="button" class="add" onClick={() => onChange(tagsOf(forms[0]))}>
              Add {name}
            </button>
          </>
        )}
      </Group>
    );
  }
  const [itemForm] = schema.type === "array" ? objectFormsOf(itemOf(schema, 0), kinds) : [];
  const empty = itemForm ? tagsOf(itemForm) : kindNameOf(itemOf(schema, 0)) === "Matrix" ? [[0]] : undefined;
  const items = value ?? [];
  if (!empty || !Array.isArray(items) || items.length > MOST_ITEMS) return <Box {...props} />;
  return (
    <Group {...props}>
      <Items {...props} schema={schema} value={items} empty={empty} />
    </Group>
  );
}
