import { writeDecimal } from "./decimal.ts";

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,:[]{}');
/** Room for a number and the punctuation about it. */
const MARGIN = 32;
/** Kept between calls. A text that outgrows it gets a buffer of its own. */
const SCRATCH = new ArrayBuffer(1 << 20);

class Writer {
  bytes = new Uint8Array(SCRATCH);
  private view = new DataView(SCRATCH);
  end = 0;

  value(value: unknown): void {
    if (typeof value === "number") this.number(value);
    else if (typeof value === "string") this.string(value);
    else if (Array.isArray(value)) this.list(value);
    else if (typeof value === "object" && value !== null) this.object(value as Record<string, unknown>);
    else this.text(JSON.stringify(value ?? null));
  }

  private number(x: number): void {
    this.reserve(MARGIN);
    const end = writeDecimal(this.view, this.end, x);
    if (end >= 0) this.end = end;
    else this.text(Number.isFinite(x) ? String(x) : "null");
  }

  private string(text: string): void {
    this.reserve(text.length + 2);
    const { bytes, end } = this;
    for (let k = 0; k < text.length; k++) {
      const code = text.charCodeAt(k);
      if (code < 32 || code > 126 || code === QUOTE || code === BACKSLASH) {
        this.reserve(6 * text.length + 2);
        this.end += new TextEncoder().encodeInto(JSON.stringify(text), this.bytes.subarray(end)).written;
        return;
      }
      bytes[end + 1 + k] = code;
    }
    bytes[end] = bytes[end + text.length + 1] = QUOTE;
    this.end += text.length + 2;
  }

  private list(items: readonly unknown[]): void {
    this.byte(OPEN_LIST);
    for (let k = 0; k < items.length; k++) {
      if (k > 0) this.byte(COMMA);
      this.value(items[k]);
    }
    this.byte(CLOSE_LIST);
  }

  private object(fields: Record<string, unknown>): void {
    this.byte(OPEN_OBJECT);
    const start = this.end;
    for (const name in fields) {
      if (fields[name] === undefined) continue;
      if (this.end > start) this.byte(COMMA);
      this.string(name);
      this.byte(COLON);
      this.value(fields[name]);
    }
    this.byte(CLOSE_OBJECT);
  }

  /** ASCII only. */
  private text(text: string): void {
    for (let k = 0; k < text.length; k++) this.byte(text.charCodeAt(k));
  }

  private byte(code: number): void {
    this.reserve(1);
    this.bytes[this.end++] = code;
  }

  private reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const larger = new Uint8Array(2 * (this.end + count));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

/** The UTF-8 of `JSON.stringify(value)` for plain data, a few times faster on numbers. The next call overwrites it. */
export function jsonBytes(value: unknown): Uint8Array {
  const writer = new Writer();
  writer.value(value);
  return writer.bytes.subarray(0, writer.end);
}
