/** Says which tests are skipped for want of a program. Under CI that is a failure. */
export function reportMissing(skipped: string, cause: string) {
  if (process.env.CI) throw new Error(`${cause}. Under CI nothing may be skipped.`);
  process.stderr.write(`Skipping ${skipped}: ${cause}.\n`);
}
