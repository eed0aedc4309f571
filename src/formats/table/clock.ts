const STAMP = /^(?:(\d{4}-\d\d-\d\d)[T ])?(\d\d?):([0-5]\d):([0-5]\d)(?:[.,](\d{1,12}))?(Z|[+-]\d\d:?\d\d)?$/;

/** An ISO 8601 instant or a time of day, as whole seconds and a fraction: their sum would lose digits. */
function partsOf(cell: string): [number, number] | undefined {
  const [, date = "1970-01-01", hours, minutes, seconds, fraction = "0", zone = "Z"] = STAMP.exec(cell) ?? [];
  const whole = Date.parse(`${date}T00:00:00${zone}`) / 1000 + 3600 * +hours + 60 * +minutes + +seconds;
  return Number.isFinite(whole) ? [whole, Number(`0.${fraction}`)] : undefined;
}

export const isClockTime = (cell: string): boolean => cell.includes(":") && partsOf(cell) !== undefined;

/** The seconds from `origin` to `cell`; NaN if either is no time. */
export function secondsBetween(origin: string, cell: string): number {
  const [from, to] = [partsOf(origin), partsOf(cell)];
  return from && to ? to[0] - from[0] + (to[1] - from[1]) : Number.NaN;
}
