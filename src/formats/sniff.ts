// Tells a file's format from its content.
import { Fault } from "../contract/decode.ts";
import type { Budget } from "./budget.ts";
import { matVersion } from "./matlab/mat-elements.ts";
import { decodeText, withLineFeeds } from "./text.ts";

export type TextFormat = "script" | "table";

export type SniffedFile =
  | { readonly format: "mat"; readonly bytes: Uint8Array }
  | { readonly format: TextFormat; readonly text: string; readonly guessed: boolean };

const SAVE_AS_V7 = "save it with save('plant.mat','A','B','C','D','-v7')";

/** Files that are known and not read, by how they start. */
const OTHERS: readonly (readonly [string, string])[] = [
  ["MATLAB 7.3", `is a MAT file of version 7.3, which is HDF5: ${SAVE_AS_V7}`],
  ["\x89HDF", `is an HDF5 file: ${SAVE_AS_V7}`],
  ["MATLAB 5.0", "is a MAT file that is damaged or cut off: its header is not whole. Send it as binary, not as text"],
  ["Octave-1-", `is in Octave's binary format: ${SAVE_AS_V7}`],
  ["# Created by Octave", `is in Octave's text format: ${SAVE_AS_V7}`],
  ["PK\x03\x04", "is a ZIP archive, as .xlsx, .mlx, .slx and .npz files are: save it as CSV, a script or a MAT file"],
  ["\xd0\xcf\x11\xe0", "is an Excel 97 workbook: save the sheet as CSV"],
  ["\x93NUMPY", "is a NumPy array file: save it with scipy.io.savemat"],
  ["\x1f\x8b", "is compressed with gzip: unpack it first"],
];

/** A table's title may hold `rate = 100`, but its last line is one of numbers. */
function textFormatOf(text: string): TextFormat {
  const code = withLineFeeds(text).replace(/[%#].*/g, "");
  if (/^[ \t]*[A-Za-z][\w.]* *=[ \t]*[-(]?\[/m.test(code)) return "script";
  const trimmed = code.trimEnd();
  const lastLine = trimmed.slice(trimmed.lastIndexOf("\n") + 1);
  const isAssigned = /(^|;)[ \t]*(?!sep=)[A-Za-z][\w.]* *=/m.test(code);
  return isAssigned && !/^\s*"?[-+.\d][^=\]]*$/.test(lastLine) ? "script" : "table";
}

export function sniff(
  bytes: Uint8Array,
  options: { encoding?: string; format?: TextFormat },
  lines: Budget,
): SniffedFile {
  const version = matVersion(bytes);
  if (version === 0x100) return { format: "mat", bytes };
  const start = String.fromCharCode(...bytes.subarray(0, 32));
  const other = version === 0x200 ? OTHERS[0] : OTHERS.find(([mark]) => start.startsWith(mark));
  if (other) throw new Fault(other[1]);
  const { text, guessed } = decodeText(bytes, options.encoding);
  for (const _ of text.matchAll(/\r\n?|\n/g)) lines.spend(1);
  if (text.trim() === "") throw new Fault("is empty");
  if (text.includes("\0")) {
    throw new Fault(`is neither text nor a MAT file of version 5 to 7. If it is one of version 4, ${SAVE_AS_V7}`);
  }
  if (/^\s*\{\s*"/.test(text)) throw new Fault("is JSON, which needs no import: send it as the field that it holds");
  return { format: options.format ?? textFormatOf(text), text, guessed };
}
