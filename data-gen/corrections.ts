// The errors in CLDR's data that we correct. They are listed in corrections.json, and are model-labelled.
// The comparison with ICU runs this file as it is, so it imports no other TypeScript.

import { readFileSync } from "node:fs";

/**
 * A place is four words, and each may be several, joined by `|`:
 * - `units`, a width, a unit and a plural form, which may have a case before it, as in `partitive-other`;
 * - `past` or `future`, a width, a unit and a plural form;
 * - `word`, a width, a unit and a count, such as -1 for "yesterday";
 * - `list`, a width, the list's type and a part, such as `middle`.
 */
type Change = readonly [place: string, wrong: string, right: string | null];

/** An entry of corrections.json: one error, with every place that has it. */
interface Fault {
  /** It applies to every locale of this language, but for the exceptions. */
  readonly language: string;
  readonly except?: readonly string[];
  readonly reason: string;
  /** What makes the right text certain: CLDR's own other patterns, or two independent translations. */
  readonly evidence: string;
  readonly changes: readonly Change[];
}

/** An error at one place in CLDR's data, and what it should be. */
export interface Correction extends Omit<Fault, "changes"> {
  readonly kind: string;
  readonly width: string;
  /** A unit in the singular, or a list's type. */
  readonly name: string;
  /** From the name of the file down, as in CLDR's JSON. */
  readonly path: readonly [file: string, ...keys: string[]];
  readonly wrong: string;
  /** `null` removes a word, so that the count is printed. */
  readonly right: string | null;
}

function pathOf(kind: string, width: string, name: string, key: string): Correction["path"] {
  const inWidth = width === "long" ? name : `${name}-${width}`;
  switch (kind) {
    case "units": {
      const form = key.includes("-") ? key.replace("-", "-count-") : `unitPattern-count-${key}`;
      return ["units", width, `duration-${name}`, form];
    }
    case "past":
    case "future":
      return ["dates", "fields", inWidth, `relativeTime-type-${kind}`, `relativeTimePattern-count-${key}`];
    case "word":
      return ["dates", "fields", inWidth, `relative-type-${key}`];
    case "list":
      return ["listPatterns", `listPattern-type-${inWidth}`, key];
    default:
      throw new Error(`corrections.json: a place cannot start with "${kind}"`);
  }
}

/** Each place that a place with alternatives stands for, as its words. */
const placesOf = (place: string): string[][] =>
  place
    .split(" ")
    .reduce<string[][]>(
      (starts, words) => starts.flatMap((start) => words.split("|").map((word) => [...start, word])),
      [[]],
    );

const FAULTS: readonly Fault[] = JSON.parse(
  readFileSync(new URL("corrections.json", import.meta.url), "utf8"),
);

export const CORRECTIONS: readonly Correction[] = FAULTS.flatMap(({ changes, ...fault }) =>
  changes.flatMap(([place, wrong, right]) =>
    placesOf(place).map(([kind = "", width = "", name = "", key = ""]) => ({
      ...fault,
      kind,
      width,
      name,
      path: pathOf(kind, width, name, key),
      wrong,
      right,
    })),
  ),
);

export const correctionsOf = (tag: string): Correction[] =>
  CORRECTIONS.filter(({ language, except }) => language === tag.split("-")[0] && !except?.includes(tag));

type Json = Record<string, unknown>;

/** Mends a locale's JSON in place. It stops if CLDR no longer has the error, so that the entry goes. */
export function applyCorrection(files: Json, tag: string, { path, wrong, right }: Correction): void {
  const parent = path.slice(0, -1).reduce<Json | undefined>((json, key) => json?.[key] as Json, files);
  const key = path.at(-1) as string;
  // A plural form that CLDR leaves out has the pattern of `other`, which is therefore corrected last.
  const current = parent?.[key] ?? parent?.[key.replace(/-count-\w+$/, "-count-other")];
  if (!parent || current !== wrong) {
    throw new Error(`${tag}: ${path.join("/")}: CLDR no longer has "${wrong}"; remove its correction`);
  }
  if (right === null) delete parent[key];
  else parent[key] = right;
}

/** Makes all of a locale's corrections in one of its files, which is given from below its tag. */
export function correctFile(file: Json, tag: string): void {
  for (const correction of correctionsOf(tag)) {
    if (correction.path[0] in file) applyCorrection(file, tag, correction);
  }
}
