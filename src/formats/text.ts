import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { Fault } from "../contract/decode.ts";

export interface DecodedText {
  readonly text: string;
  /** The bytes are not Unicode and no encoding was named, so they were read as Windows-1252. */
  readonly guessed: boolean;
}

/** UTF-16 and UTF-32 show in their byte-order mark, or else in the zero bytes of a first character that is ASCII. */
function wideEncodingOf([a, b, c, d]: Uint8Array): string | undefined {
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return "utf-32be";
  if (a > 0 && b === 0 && c > 0 && d === 0) return "utf-16le";
  return a === 0 && b > 0 && c === 0 && d > 0 ? "utf-16be" : undefined;
}

/** What stands inside a Markdown code fence, on the same line numbers. */
function unfenced(text: string): string {
  const opening = /^\s*```\w*/.exec(text);
  if (!opening || !text.trimEnd().endsWith("```")) return text;
  return opening[0].replace(/\S+/, "") + text.slice(opening[0].length, text.lastIndexOf("```"));
}

/** Bytes as text. What the bytes say of their own encoding goes before `encoding`. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  if (encoding !== undefined && !iconv.encodingExists(encoding)) {
    throw new Fault("cannot be read in that encoding; known ones include utf-8, windows-1252, gbk and shift_jis");
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? "utf-8" : wideEncodingOf(bytes);
  const known = marked ?? encoding ?? (isUtf8(bytes) ? "utf-8" : undefined);
  const text = known === "utf-8" ? buffer.toString() : iconv.decode(buffer, known ?? "windows-1252");
  return { text: unfenced(text.startsWith("\uFEFF") ? text.slice(1) : text), guessed: known === undefined };
}

/** Every line ends in a line feed. */
export const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");

/** The minus signs and the spaces of typeset text as those of a keyboard. */
export const withPlainSigns = (text: string): string =>
  text.replace(/[\u2010-\u2013\u2212\uFE63\uFF0D]/g, "-").replace(/[\u00A0\u2002-\u200A\u202F\u3000]/g, " ");

const LONGEST_QUOTE = 40;

/** A piece of the user's text, cut short for a message. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

/** The first few of some names, for a message. */
export function listed(names: readonly string[], most = 8): string {
  const rest = names.length > most ? ` and ${names.length - most} more` : "";
  return names.slice(0, most).join(", ") + rest;
}
