const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/** Indented JSON in which a row of a matrix, a complex number or a check keeps to one line. */
export function formatJson(value: unknown, indent = ""): string {
  if (!isNested(value)) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const [open, close] = isList ? "[]" : "{}";
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const inner = `${indent}  `;
  const items = entries.map(([key, item]) => (isList ? "" : `${JSON.stringify(key)}: `) + formatJson(item, inner));
  const isFlat = !entries.some(([, item]) => isNested(item)) && (isList || indent !== "");
  return isFlat ? open + items.join(", ") + close : `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}
