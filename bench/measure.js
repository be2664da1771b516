// Runs inside the engine under test, and prints one line of JSON.

import "./native-intl.js";
import { ROWS } from "./contenders.js";

/** The fastest counts, since whatever else the machine does can only slow a slice down. */
const ROUNDS = 13;
/** Long enough for Hermes's clock, which counts whole milliseconds. */
const SLICE_MILLISECONDS = 50;

let consumed = 0;

/**
 * Runs batches of calls until a slice of time is up, and returns the nanoseconds of one call.
 * @param {typeof rows[number]} row
 */
function timeSlice(row) {
  const { run, inputs, batch } = row;
  const start = Date.now();
  let index = row.next;
  let calls = 0;
  let elapsed;
  do {
    for (let call = 0; call < batch; call++) {
      const result = run(inputs[index]);
      // Reading a character makes an engine finish a string that it has only linked together.
      consumed += typeof result === "string" ? result.charCodeAt(result.length >> 1) : +!!result;
      if (++index === inputs.length) index = 0;
    }
    calls += batch;
    elapsed = Date.now() - start;
  } while (elapsed < SLICE_MILLISECONDS);
  row.next = index;
  row.batch = Math.ceil(calls / elapsed);
  return (elapsed * 1e6) / calls;
}

const rows = ROWS.map((row) => ({ ...row, next: 0, batch: 1, times: /** @type {number[]} */ ([]) }));

// Every round visits every row, so that a slow spell of the machine falls on all alike.
rows.forEach(timeSlice);
for (let round = 0; round < ROUNDS; round++) {
  rows.forEach((row) => {
    row.times.push(timeSlice(row));
  });
}

print(
  JSON.stringify({
    consumed,
    rows: rows.map(({ job, name, times }) => ({ job, name, nanoseconds: Math.min(...times) })),
  }),
);
