import { CallRefusal } from "../contract/problem.ts";
import { withinLimit } from "../contract/shape.ts";
import { Budget } from "./budget.ts";
import { decodeText, quoted } from "./text.ts";

/** No request nests a tenth as deep. */
const DEEPEST = 64;
/** Each list, object or field takes far more memory and time than the few bytes that spell it. */
const MOST_CONTAINERS = 5_000_000;
const MOST_FIELDS = 50_000;

const [QUOTE, BACKSLASH, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\:[]{}');

const NUMBERS = /[+-9]+/y;

const malformed = (detail: string) => new CallRefusal("malformed-body", `The body ${detail}.`);

function placeOf(text: string, at: number): string {
  let line = 1;
  for (let k = text.indexOf("\n"); k >= 0 && k < at; k = text.indexOf("\n", k + 1)) line++;
  return `line ${line}, column ${at - text.lastIndexOf("\n", at)}`;
}

/** The index of the quote that ends the string at `start`, or the text's length. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text.charCodeAt(at) !== QUOTE) at += text.charCodeAt(at) === BACKSLASH ? 2 : 1;
  return at;
}

/** Refuses what JSON.parse would spend long on, or pass in silence: deep nesting, a lost end, a repeated field. */
function checkStructure(text: string): void {
  const namesAt: (Set<string> | undefined)[] = [];
  const containers = new Budget(MOST_CONTAINERS, "lists and objects", "");
  let [depth, nameStart, nameEnd] = [0, 0, 0];
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      nameStart = at + 1;
      nameEnd = at = endOfString(text, at);
    } else if (code < COLON) {
      // Digits, signs and commas: nearly all of a large body.
      NUMBERS.lastIndex = at;
      if (NUMBERS.test(text)) at = NUMBERS.lastIndex - 1;
    } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
      if (++depth > DEEPEST) throw malformed(`nests lists and objects more than ${DEEPEST} deep`);
      containers.spend(1);
      namesAt[depth] = code === OPEN_OBJECT ? new Set() : undefined;
    } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
      depth--;
    } else if (code === COLON && nameEnd > nameStart) {
      const name = text.slice(nameStart, nameEnd);
      if (namesAt[depth]?.has(name)) throw malformed(`repeats the field ${quoted(name)} at ${placeOf(text, at)}`);
      withinLimit(namesAt[depth]?.add(name).size ?? 0, MOST_FIELDS, "", "fields in one object");
      nameStart = nameEnd;
    }
  }
  if (depth > 0) throw malformed("is not JSON: it ends before its brackets or quotes close, so it may be cut off");
}

/** What other languages allow and JSON does not. */
const SLIPS: readonly (readonly [RegExp, string])[] = [
  [/\/[/*]|[#%]/, "a comment"],
  [/,\s*[\]}]/, "a comma after the last item"],
  [/\b(NaN|Infinity|Inf|nan|inf)\b/, "a number that is not finite"],
  [/['“”]/, "a quote other than the straight double one"],
  [/\b(True|False|None)\b/, "a word of Python's (JSON has true, false and null)"],
  [/[−–]/, "a typeset minus sign (a matrix sent as text may have it)"],
  [/\d[ \t]+-?\d|;/, "a matrix in MATLAB's spelling (put it in double quotes)"],
];

function causeOf(text: string, error: Error): string {
  let outside = "";
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', outside.length)) {
    outside += text.slice(outside.length, at) + "_".repeat(endOfString(text, at) + 1 - at);
  }
  outside += text.slice(outside.length);
  const found = SLIPS.map(([pattern, slip]) => ({ at: outside.search(pattern), slip })).filter(({ at }) => at >= 0);
  const [first] = found.sort((a, b) => a.at - b.at);
  return first ? `it has ${first.slip} at ${placeOf(text, first.at)}` : error.message;
}

/** Reads a body as JSON, in UTF-8 or UTF-16, with or without a byte-order mark. */
export function readJson(bytes: Uint8Array): unknown {
  const { text } = decodeText(bytes);
  checkStructure(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw malformed(text.trim() === "" ? "is empty" : `is not JSON: ${causeOf(text, error as Error)}`);
  }
}
