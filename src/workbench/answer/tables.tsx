import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { exactText, isComplex, isScalar, shortText } from "../numbers.ts";

const FIRST_VIEW = 12;
/** Copying the result gives the rest. */
const MOST_CELLS = 20_000;

/** A value for the eye; a number shows all its digits under the pointer. */
export function Entry({ value }: { value: unknown }) {
  if (typeof value === "boolean") return <span>{value ? "yes" : "no"}</span>;
  if (Array.isArray(value)) return <span>{value.map((item) => shortText(item)).join(", ") || "none"}</span>;
  if (!isScalar(value)) return <span>{String(value ?? "")}</span>;
  return (
    <span class={value === 0 ? "number zero" : "number"} title={exactText(value)}>
      {shortText(value, isComplex(value) ? 4 : 5)}
    </span>
  );
}

/** Coefficients, highest power first, as a sum of powers. */
export function Polynomial({ coefficients, variable }: { coefficients: readonly number[]; variable: string }) {
  const terms = coefficients
    .map((value, k) => ({ value, power: coefficients.length - 1 - k }))
    .filter(({ value }) => value !== 0);
  return (
    <span class="number formula" title={`[${coefficients.join(", ")}]`}>
      {terms.length === 0 && "0"}
      {terms.map(({ value, power }, k) => (
        <span key={power}>
          {k > 0 ? (value < 0 ? " − " : " + ") : value < 0 && "−"}
          {(Math.abs(value) !== 1 || power === 0) && shortText(Math.abs(value))}
          {power > 0 && <i>{variable}</i>}
          {power > 1 && <sup>{power}</sup>}
        </span>
      ))}
    </span>
  );
}

interface GridProps<T> {
  label: string;
  rows: readonly (readonly T[])[];
  /** With column names it is a table of records, and without them a matrix between brackets. */
  head?: readonly string[];
  isList?: boolean;
  cell?(entry: T): ComponentChildren;
}

export function Grid<T>({ label, rows, head, isList, cell = (entry) => <Entry value={entry} /> }: GridProps<T>) {
  const [isOpen, setOpen] = useState(false);
  const width = rows[0]?.length ?? 0;
  if (width === 0) return <span class="quiet">none</span>;
  const cols = Math.min(width, isOpen ? Math.max(100, Math.floor(MOST_CELLS / rows.length)) : FIRST_VIEW);
  const shown = rows.slice(0, isOpen ? Math.min(1000, MOST_CELLS / cols) : FIRST_VIEW);
  const isCut = cols < width || shown.length < rows.length;
  return (
    <>
      <div class="scroll">
        <table class={head ? "records" : isList ? "list" : "matrix"} aria-label={label}>
          {head && (
            <thead>
              <tr>
                {head.slice(0, cols).map((name) => (
                  <th key={name}>{name}</th>
                ))}
              </tr>
            </thead>
          )}
          <tbody>
            {shown.map((row, i) => (
              <tr key={i}>
                {row.slice(0, cols).map((entry, j) => (
                  <td key={j}>{cell(entry)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {(isCut || isOpen) && (
        <p class="quiet">
          {isCut && `The first ${shown.length} × ${cols} of ${rows.length} × ${width}. `}
          <button type="button" class="link" onClick={() => setOpen(!isOpen)}>
            {isOpen ? "Show less" : "Show more"}
          </button>
        </p>
      )}
    </>
  );
}
