// What the page remembers. A browser may forbid storage, and the page then only forgets.
import { useState } from "preact/hooks";

function attempt<T>(use: () => T): T | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}

export function useStored(storage: "localStorage" | "sessionStorage", name: string): [string, (value: string) => void] {
  const key = `loopsmith.${name}`;
  const [value, setValue] = useState(() => attempt(() => window[storage].getItem(key)) ?? "");
  const store = (next: string) => {
    attempt(() => window[storage].setItem(key, next));
    setValue(next);
  };
  return [value, store];
}
