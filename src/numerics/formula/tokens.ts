export interface Token {
  readonly kind: "number" | "name" | "symbol" | "end";
  readonly text: string;
  /** Counted from 1. */
  readonly column: number;
}

const NAME = String.raw`[\p{L}_][\p{L}\p{Nd}_]*`;
const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?`;
const TOKEN = new RegExp(String.raw`(${NUMBER})|(${NAME})|\*\*|[<>]=|\S`, "gu");

/** What a variable may be called: letters, digits and underscores, and no digit first. */
export const NAME_PATTERN = new RegExp(`^${NAME}$`, "u");

/** Every character that is not blank belongs to a token; the parser refuses the symbols that it does not know. */
export function tokenize(text: string): Token[] {
  const tokens = Array.from(text.matchAll(TOKEN), (match): Token => {
    const [whole, number, name] = match;
    const kind = number ? "number" : name ? "name" : "symbol";
    return { kind, text: whole === "**" ? "^" : whole, column: match.index + 1 };
  });
  return [...tokens, { kind: "end", text: "", column: text.length + 1 }];
}
