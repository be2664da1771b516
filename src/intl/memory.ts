/** Enough for an app's locales and styles, and a bound on the memory held. */
const CAPACITY = 8;

/** Keeps what was made for the last few keys, since apps construct the same formatter on every render. */
export const createMemory = <Value>(): ((key: string, make: () => Value) => Value) => {
  const keys: string[] = [];
  const values: Value[] = [];
  let next = 0;
  return (key, make) => {
    const index = keys.indexOf(key);
    if (index >= 0) return values[index] as Value;
    const value = make();
    keys[next] = key;
    values[next] = value;
    next = (next + 1) % CAPACITY;
    return value;
  };
};
