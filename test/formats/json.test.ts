import { describe, expect, it } from "vitest";
import { readJson } from "../../src/formats/json.ts";

const TEXT = '{"name": "θ \\"[", "A": [[1, -2.5]], "inner": {"A": 1}}';
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("readJson", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\uFEFF${TEXT}`)],
    ["UTF-16LE", utf16(`\uFEFF${TEXT}`)],
    ["UTF-16BE", utf16(`\uFEFF${TEXT}`).swap16()],
    ["UTF-16 without a mark", utf16(TEXT)],
    ["a code fence", Buffer.from(`\`\`\`json\n${TEXT}\n\`\`\`\n`)],
  ])("reads %s", (_, bytes) => expect(readJson(bytes)).toEqual(JSON.parse(TEXT)));

  it.each([
    ["", /is empty/],
    ['{"A": [[1, 2]', /cut off/],
    ["[".repeat(1e6), /more than 64 deep/],
    ['{"A": 1,\n "A": 2}', /repeats the field "A" at line 2/],
    ['{"A": [1, 2,]}', /comma after the last item at line 1, column 12/],
    ['{"url": "a//b"} // note', /a comment at line 1, column 17/],
    [`[${"[],".repeat(5e6)}[]]`, /lists and objects, which is the limit/],
    [`{${Array.from({ length: 50_001 }, (_, k) => `"${k}":0`)}}`, /fields in one object/],
    ['{"A": NaN}', /not finite/],
    ["{'A': 1}", /quote/],
    ['{"A": [0 1; 2 3]}', /MATLAB's spelling/],
  ])("names the fault of body %#", (text, cause) => expect(() => readJson(Buffer.from(text))).toThrow(cause));
});
