import type { Cause } from "../../numerics/refusal.ts";

/** A mistake in an expression, at a column counted from 1. Its message reads on from "has at column 7". */
export class TextFault extends Error {
  override readonly name = "TextFault";
  readonly column: number;
  readonly code: Cause;
  readonly evidence: Record<string, unknown>;

  constructor(column: number, message: string, code: Cause = "invalid-request", evidence = {}) {
    super(message);
    this.column = column;
    this.code = code;
    this.evidence = evidence;
  }
}

export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  readonly column: number;
  /** What stands before it. Between square brackets a blank can part two blocks, and a new line two rows. */
  readonly gap: "none" | "blank" | "line";
}

const NAME = String.raw`\p{L}[\p{L}\p{N}_]{0,63}`;
export const LMI_NAME = new RegExp(`^${NAME}$`, "u");

const TOKEN = new RegExp(
  String.raw`((?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)|(${NAME})|(<=|>=|==|\.'|[-+*/'()\[\],;<>≺≻⪯⪰≤≥−’])`,
  "uy",
);
const BLANKS = /(?:\.\.\.[ \t]*\r?\n|\s)*/y;

/** What is pasted from a paper or an editor. */
const SPELLINGS = new Map(
  Object.entries({ "≺": "<", "≻": ">", "⪯": "<=", "⪰": ">=", "≤": "<=", "≥": ">=", "−": "-", "’": "'", ".'": "'" }),
);

const HINTS = new Map(
  Object.entries({
    "=": 'a single "="; an equality is written "=="',
    "^": "a power, which is not supported; write the product, and a transpose as '",
  }),
);

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; ; at = TOKEN.lastIndex) {
    BLANKS.lastIndex = at;
    const blanks = BLANKS.exec(text)?.[0] ?? "";
    const isNewLine = blanks.includes("\n") && !blanks.includes("...");
    const place = { column: at + blanks.length + 1, gap: isNewLine ? "line" : blanks ? "blank" : "none" } as const;
    if (place.column > text.length) return [...tokens, { kind: "end", text: "", ...place }];
    TOKEN.lastIndex = place.column - 1;
    const match = TOKEN.exec(text);
    if (!match)
      throw new TextFault(place.column, HINTS.get(text[place.column - 1]) ?? "a character that has no meaning");
    const kind = match[1] ? "number" : match[2] ? "name" : "symbol";
    tokens.push({ kind, text: SPELLINGS.get(match[0]) ?? match[0], ...place });
  }
}
