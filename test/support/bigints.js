import { vi } from "vitest";

/** How many bigints some work writes in decimal, which takes seconds for a huge one. */
export function bigintsWritten(work) {
  const original = String;
  let count = 0;
  const apply = (target, self, [value]) => {
    if (typeof value === "bigint") count++;
    return Reflect.apply(target, self, [value]);
  };
  vi.stubGlobal("String", new Proxy(original, { apply }));
  try {
    work();
  } finally {
    vi.unstubAllGlobals();
  }
  return count;
}
