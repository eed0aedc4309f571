import { Fault } from "../../contract/decode.ts";
import { quoted, withLineFeeds, withPlainSigns } from "../text.ts";

export interface Token {
  readonly kind: "number" | "name" | "string" | "symbol" | "end";
  readonly text: string;
  readonly line: number;
  /** Inside brackets the spaces decide: `[1 -2]` has two entries and `[1 - 2]` one. */
  readonly spaceBefore: boolean;
  readonly spaceAfter: boolean;
}

const NUMBER = /(\d+(\.(?![*/^']|\.\.)\d*)?|\.\d+)([eEdD][+-]?\d+)?[ij]?/y;
const NAME = /[A-Za-z][\w]{0,62}(\.[A-Za-z]\w{0,62}){0,8}/y;
const STRING = /'[^'\n]*'|"[^"\n]*"/y;
const SYMBOL = /\.[*/^']|[=~<>!]=|[\s\S]/y;
const PATTERNS = [
  ["number", NUMBER],
  ["name", NAME],
  ["string", STRING],
  ["symbol", SYMBOL],
] as const;

const BLOCK_MARK = /(?<=^[ \t]{0,200})[%#][{}](?=[ \t]*$)/my;

/** MATLAB text as tokens, one at a time, without its comments and continuations. A line's end is the symbol "\n". */
export class Scanner {
  /** The token that comes next. */
  token: Token;
  /** The brackets that are open before that token, the innermost last. */
  readonly open: string[] = [];
  private readonly source: string;
  private at = 0;
  private line = 1;

  constructor(text: string) {
    this.source = withPlainSigns(withLineFeeds(text)).replace(/[‘’′]/g, "'");
    this.token = this.scan();
  }

  is(symbol: string): boolean {
    return this.token.kind === "symbol" && this.token.text === symbol;
  }

  next(): Token {
    const passed = this.token;
    if (passed.kind === "symbol" && "([{".includes(passed.text)) this.open.push(passed.text);
    if (passed.kind === "symbol" && ")]}".includes(passed.text)) this.open.pop();
    this.token = this.scan(passed);
    return passed;
  }

  /** Passes this symbol if it comes next. */
  take(symbol: string): boolean {
    const found = this.is(symbol);
    if (found) this.next();
    return found;
  }

  expect(symbol: string): void {
    if (!this.take(symbol)) throw this.unexpected();
  }

  unexpected(): Fault {
    if (this.token.kind === "end" || this.is("\n")) return new Fault("ends too soon: a bracket or a value is missing");
    return new Fault(`has ${quoted(this.token.text)} where it does not belong`);
  }

  /** Passes to the end of the line, or from a `%{` on a line of its own to its `%}`. Such blocks may nest. */
  private skipComment(): void {
    const { source } = this;
    for (let depth = 0; ; this.line++) {
      BLOCK_MARK.lastIndex = this.at;
      if (BLOCK_MARK.test(source)) depth += source[this.at + 1] === "{" ? 1 : -1;
      const end = source.indexOf("\n", this.at);
      this.at = end < 0 ? source.length : end;
      if (depth <= 0 || end < 0) return;
      do this.at++;
      while (source[this.at] === " " || source[this.at] === "\t");
    }
  }

  private skipBlanks(): void {
    for (let continued = false; ; ) {
      const char = this.source[this.at];
      if (char === " " || char === "\t" || char === "\f") this.at++;
      else if (char === "%" || char === "#" || (char === "." && this.source.startsWith("...", this.at))) {
        continued ||= char === ".";
        this.skipComment();
        if (!continued || this.at === this.source.length) return;
        this.at++;
        this.line++;
      } else return;
    }
  }

  private scan(previous?: Token): Token {
    const start = this.at;
    this.skipBlanks();
    const { source, line } = this;
    const spaceBefore = this.at > start;
    const followsValue = previous && (previous.kind !== "symbol" || /[)\]}']$/.test(previous.text));
    const isTranspose = source[this.at] === "'" && followsValue && !spaceBefore && previous.kind !== "string";
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = this.at;
      if ((kind === "string" && isTranspose) || !pattern.test(source)) continue;
      const text = source.slice(this.at, pattern.lastIndex);
      this.at = pattern.lastIndex;
      if (text === "\n") this.line++;
      return { kind, text, line, spaceBefore, spaceAfter: source[this.at] === " " || source[this.at] === "\t" };
    }
    return { kind: "end", text: "", line, spaceBefore, spaceAfter: false };
  }
}
