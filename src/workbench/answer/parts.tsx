// Shows any result, by the kinds of its fields.
import { type ComponentChildren, createContext } from "preact";
import { useContext, useState } from "preact/hooks";
import { byQuestion } from "../menu.tsx";
import { counted, isListOf, isNumbers, isRows, isScalar } from "../numbers.ts";
import { isPlant, type Part, partNamed } from "../schema.ts";
import type { Method } from "../service.ts";
import { Entry, Grid, Polynomial } from "./tables.tsx";

/** Opens another method with a part of this result as one of its fields. */
export type SendOn = (part: Part, route: string, field: string) => void;

export const ResultContext = createContext<{
  /** Of polynomials: s or z. */
  variable: string;
  /** The route that gave the result. */
  route: string;
  methods: readonly Method[];
  sendOn?: SendOn;
}>({ variable: "s", route: "", methods: [] });

/** Longer lists, such as the samples of a run, stay folded: they are for the plots. */
const LONGEST_UNFOLDED = 12;
const MOST_UNFOLDED = 100;
const MOST_SECTIONS = 200;
/** Beside plants, these can be sent on, to a field of the same name. */
const CARRIED_ON = ["observer", "checkpoint"];

const isSimple = ({ value }: Part) => typeof value !== "object" || isScalar(value);

const isVerdict = ({ name }: { name: string }) => name === "verdict" || name === "status";

function Folded({ summary, children }: { summary: string; children: () => ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="folded" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{summary}</summary>
      {isOpen && children()}
    </details>
  );
}

function SendTo({ part, field }: { part: Part; field: string }) {
  const { methods, route: source, sendOn } = useContext(ResultContext);
  // Only a plant means the same in every group.
  const group = field === "plant" ? "" : source.slice(0, source.lastIndexOf("/"));
  const targets = methods.filter((method) => method.route.startsWith(group) && method.request.properties?.[field]);
  const [route, setRoute] = useState("");
  return (
    <span class="send">
      <select
        aria-label={`Send ${part.path} to`}
        value={route}
        onChange={(event) => setRoute(event.currentTarget.value)}
      >
        <option value="">Send to…</option>
        {byQuestion(targets).map(([question, answers]) => (
          <optgroup key={question} label={question}>
            {answers.map((method) => (
              <option key={method.route}>{method.route}</option>
            ))}
          </optgroup>
        ))}
      </select>
      {route && (
        <button type="button" onClick={() => sendOn?.(part, route, field)}>
          Send
        </button>
      )}
    </span>
  );
}

function Numbers({ part: { kind, path, value } }: { part: Part }) {
  const { variable } = useContext(ResultContext);
  const polynomial = (coefficients: number[]) => <Polynomial {...{ coefficients, variable }} />;
  if (kind?.startsWith("Polynomial")) {
    return isNumbers(value) ? polynomial(value) : <Grid label={path} rows={value as number[][][]} cell={polynomial} />;
  }
  if (isRows(value)) return <Grid label={path} rows={value} />;
  const list = [value].flat();
  if (kind === "Indices" && list.length <= LONGEST_UNFOLDED) return <Entry value={list} />;
  return <Grid label={path} rows={list.map((item) => [item])} isList />;
}

const LONGEST_IN_CELL = 6;

const fitsCell = (part: Part) =>
  isSimple(part) ||
  (part.kind !== "Polynomial" &&
    isListOf(part.value, (item) => typeof item !== "object") &&
    part.value.length <= LONGEST_IN_CELL);

const isRecord = ({ value, parts }: Part) => !Array.isArray(value) && parts.length > 0 && parts.every(fitsCell);

/** Objects that hold only single values and short lists, as one table: the items of a list, or fields that are alike. */
function recordsOf({ value, parts }: Part) {
  if (!parts.every(isRecord)) return undefined;
  const head = [...new Set(parts.flatMap((item) => item.parts.map(({ name }) => name)))];
  const rows = parts.map((item) => head.map((name) => partNamed(item, name)?.value));
  if (Array.isArray(value)) return { head, rows };
  const areAlike = parts.length > 1 && parts.every((item) => item.parts.length === head.length);
  return areAlike ? { head: ["", ...head], rows: rows.map((row, k) => [parts[k].name, ...row]) } : undefined;
}

function sizeOf({ value, parts }: Part): string {
  if (isRows(value)) return `${value.length} × ${value[0].length}`;
  return Array.isArray(value) ? counted(value.length, "item") : counted(parts.length, "field");
}

/** How many numbers a part shows at first. One that would show too many is folded, and shows none. */
function bulkOf(part: Part): number {
  const { kind, path, value, parts } = part;
  if (parts.length > 0) {
    const bulk =
      parts.length > MOST_SECTIONS
        ? Infinity
        : parts.reduce((total, item) => total + (isFolded(item) ? 1 : bulkOf(item)), 0);
    if (!isPlant(part)) return bulk;
    return path.includes(".") ? Infinity : Math.min(bulk, MOST_UNFOLDED);
  }
  if (!Array.isArray(value)) return 1;
  const isMain = kind === "Matrix" && /^(plant\.)?\w+$/.test(path);
  const count = isRows(value) ? value.length * value[0].length : value.length;
  if (isMain) return Math.min(count, MOST_UNFOLDED);
  return value.length > LONGEST_UNFOLDED || (isRows(value) && value[0].length > LONGEST_UNFOLDED) ? Infinity : count;
}

const bulks = new WeakMap<Part, number>();

function isFolded(part: Part): boolean {
  const bulk = bulks.get(part) ?? bulkOf(part);
  bulks.set(part, bulk);
  const isListOfGroups = Array.isArray(part.value) && part.parts.some(({ parts }) => parts.length > 0);
  return bulk > (isListOfGroups ? MOST_UNFOLDED / 2 : MOST_UNFOLDED);
}

function Item({ part }: { part: Part }) {
  const records = part.parts.length > 0 ? recordsOf(part) : undefined;
  const isGroup = part.parts.length > 0 && !records;
  const content = () =>
    records ? <Grid label={part.path} {...records} /> : isGroup ? <Parts part={part} /> : <Numbers part={part} />;
  const field = isPlant(part) ? "plant" : CARRIED_ON.find((name) => name === part.path);
  return (
    <section class={isGroup ? "item nest" : "item"} aria-label={part.path}>
      <div class="name">
        <h3 title={part.description}>{part.name}</h3>
        {isRows(part.value) && !isFolded(part) && <span class="size">{sizeOf(part)}</span>}
        {field && <SendTo part={part} field={field} />}
      </div>
      {isFolded(part) ? <Folded summary={sizeOf(part)}>{content}</Folded> : content()}
    </section>
  );
}

/** Single values first, then lists and matrices, then whatever has fields of its own. */
export function Parts({ part }: { part: Part }) {
  const parts = part.parts.filter(
    ({ value }) =>
      value !== null && (Array.isArray(value) || typeof value !== "object" || Object.keys(value).length > 0),
  );
  const [simple, others] = [parts.filter(isSimple), parts.filter((item) => !isSimple(item))];
  const isNest = (item: Part) => Number(item.parts.length > 0 && item.name !== "plant");
  return (
    <div class="parts">
      {simple.length > 0 && (
        <dl>
          {simple
            .sort((a, b) => Number(isVerdict(b)) - Number(isVerdict(a)))
            .map(({ name, description, value }) => (
              <div key={name} class={isVerdict({ name }) ? "verdict" : undefined}>
                <dt title={description}>{name}</dt>
                <dd>
                  <Entry value={value} />
                </dd>
              </div>
            ))}
        </dl>
      )}
      {others
        .slice(0, MOST_SECTIONS)
        .sort((a, b) => isNest(a) - isNest(b))
        .map((item) => (
          <Item key={item.name} part={item} />
        ))}
      {others.length > MOST_SECTIONS && (
        <p class="quiet">Copy the result for the other {others.length - MOST_SECTIONS}.</p>
      )}
    </div>
  );
}
