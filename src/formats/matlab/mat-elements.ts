// The container of MAT files of versions 5 to 7 (MathWorks, MAT-File Format): tagged elements, some of them deflated.
import { inflateSync } from "node:zlib";
import { Fault } from "../../contract/decode.ts";
import type { Budget } from "../budget.ts";

export interface Element {
  readonly type: number;
  readonly bytes: Buffer;
  readonly littleEndian: boolean;
}

const HEADER_LENGTH = 128;
export const MATRIX = 14;
const COMPRESSED = 15;

type NumberReader = (view: DataView, at: number, littleEndian: boolean) => number;

/** The width and the reader of each type of number. */
export const NUMBER_TYPES = new Map<number, readonly [number, NumberReader]>([
  [9, [8, (view, at, little) => view.getFloat64(at, little)]],
  [2, [1, (view, at) => view.getUint8(at)]],
  [1, [1, (view, at) => view.getInt8(at)]],
  [3, [2, (view, at, little) => view.getInt16(at, little)]],
  [4, [2, (view, at, little) => view.getUint16(at, little)]],
  [5, [4, (view, at, little) => view.getInt32(at, little)]],
  [6, [4, (view, at, little) => view.getUint32(at, little)]],
  [7, [4, (view, at, little) => view.getFloat32(at, little)]],
  [12, [8, (view, at, little) => Number(view.getBigInt64(at, little))]],
  [13, [8, (view, at, little) => Number(view.getBigUint64(at, little))]],
]);

export const damaged = (what: string) => new Fault(`is a MAT file that is damaged or cut off: ${what}`);

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The version in the header, 0x100 up to version 7 and 0x200 for 7.3; `undefined` for any other file. */
export function matVersion(bytes: Uint8Array): number | undefined {
  const mark = String.fromCharCode(...bytes.subarray(HEADER_LENGTH - 2, HEADER_LENGTH));
  if (mark !== "IM" && mark !== "MI") return undefined;
  const version = viewOf(bytes).getUint16(HEADER_LENGTH - 4, mark === "IM");
  return version === 0x100 || version === 0x200 ? version : undefined;
}

/** The elements that follow each other in these bytes. */
export function* elementsIn({ bytes, littleEndian }: Omit<Element, "type">): Generator<Element, undefined> {
  const view = viewOf(bytes);
  for (let at = 0; at < bytes.length; ) {
    if (at + 8 > bytes.length) throw damaged("it ends inside a tag");
    // Up to four bytes share their tag's eight, and their count is then in the upper half of the type.
    const word = view.getUint32(at, littleEndian);
    const isSmall = word > 0xffff;
    const [type, length] = isSmall ? [word & 0xffff, word >>> 16] : [word, view.getUint32(at + 4, littleEndian)];
    const start = at + (isSmall ? 4 : 8);
    if (start + length > (isSmall ? at + 8 : bytes.length)) throw damaged("an element runs past its end");
    yield { type, bytes: bytes.subarray(start, start + length), littleEndian };
    at = isSmall ? at + 8 : start + (type === COMPRESSED ? length : 8 * Math.ceil(length / 8));
  }
}

/** An element's numbers, read where they lie. */
export function numbersIn({ type, bytes, littleEndian }: Element): { length: number; at(k: number): number } {
  const [width, read] = NUMBER_TYPES.get(type) ?? [];
  if (!width || !read) throw damaged(`it has numbers of the unknown type ${type}`);
  const view = viewOf(bytes);
  return { length: Math.floor(bytes.length / width), at: (k) => read(view, k * width, littleEndian) };
}

function inflate({ bytes, littleEndian }: Element, inflation: Budget): Element {
  try {
    const inflated = inflateSync(bytes, { maxOutputLength: Math.max(1, inflation.left) });
    inflation.spend(inflated.length);
    const element = elementsIn({ bytes: inflated, littleEndian }).next().value;
    if (element) return element;
  } catch (error) {
    if (error instanceof RangeError) inflation.spend(Infinity);
    if (!String((error as { code?: string }).code).startsWith("Z_")) throw error;
  }
  throw damaged("a compressed variable does not inflate");
}

/** One inflated element for each variable of a MAT file. */
export function* variablesIn(file: Uint8Array, inflation: Budget): Generator<Element> {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length).subarray(HEADER_LENGTH);
  const littleEndian = file[HEADER_LENGTH - 1] === "M".charCodeAt(0);
  for (const element of elementsIn({ bytes, littleEndian })) {
    yield element.type === COMPRESSED ? inflate(element, inflation) : element;
  }
}
