/** How many random cases to try. `npm test` takes a quarter of them, and `.ci/run` sets `SWEEP=wide` for all. */
export const sweep = (count) => (process.env.SWEEP === "wide" ? count : Math.ceil(count / 4));
