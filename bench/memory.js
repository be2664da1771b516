// Run with a locale's tag, then counts of calls. Prints, as JSON, the bytes that a
// formatter of each kind holds after each count of varied calls.

import { text } from "node:stream/consumers";
import { getHeapSnapshot } from "node:v8";
import { DurationFormatter, Humanizer } from "cldr-duration";
import { createDurationFormat } from "cldr-duration/intl";
import { loadLocale } from "cldr-duration/locales";
import { FIELDS } from "../test/support/names.js";

const [tag = "en", ...counts] = process.argv.slice(2);
const locale = await loadLocale(tag);

/** @typedef {() => { format(input: any): string }} Make */
/** @typedef {(call: number) => unknown} InputFor */

/** @type {InputFor} */
const fieldsFor = (call) => ({
  [String(FIELDS[call % 10])]: Math.floor(call / 10) % (call % 7 ? 1009 : 1e6),
});

/** @type {Record<string, [Make, InputFor]>} */
const KINDS = {
  DurationFormatter: [() => new DurationFormatter(locale), fieldsFor],
  Humanizer: [() => new Humanizer(locale), (call) => call * 104_729],
  "cldr-duration/intl": [() => new (createDurationFormat([locale]))(tag, { style: "long" }), fieldsFor],
};

/** The bytes of all live strings, arrays and objects. Compiled code comes and goes by itself. */
async function liveBytes() {
  const { snapshot, nodes } = JSON.parse(await text(getHeapSnapshot()));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let start = 0; start < nodes.length; start += fields.length) {
    if (/string|array|object$|closure/.test(types[nodes[start]]))
      bytes += nodes[start + fields.indexOf("self_size")];
  }
  return bytes;
}

/**
 * @param {Make} make
 * @param {InputFor} inputFor
 * @param {number} count
 */
function exercised(make, inputFor, count) {
  const formatter = make();
  for (let call = 0; call < count; call++) formatter.format(inputFor(call)).charCodeAt(0);
  return formatter;
}

/**
 * What the heap loses when the formatter is let go.
 * @param {Make} make
 * @param {InputFor} inputFor
 * @param {number} count
 */
async function bytesHeld(make, inputFor, count) {
  const holder = [exercised(make, inputFor, count)];
  // Calls to another formatter take the engine's own caches off the first.
  const other = exercised(make, inputFor, 20_000);
  await liveBytes();
  const before = await liveBytes();
  holder.pop();
  const held = before - (await liveBytes());
  other.format(inputFor(1));
  return held;
}

/** @type {Record<string, number[]>} */
const bytes = {};
for (const [name, kind] of Object.entries(KINDS)) {
  bytes[name] = [];
  for (const count of counts) bytes[name].push(await bytesHeld(...kind, Number(count)));
}
console.log(JSON.stringify(bytes));
