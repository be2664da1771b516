/** An error in CLDR's data, and what it should be. */
export interface Correction {
  /** It applies to every locale of this language. */
  readonly language: string;
  /** From the name of the file down, as in CLDR's JSON. */
  readonly path: readonly [file: string, ...keys: string[]];
  readonly wrong: string;
  readonly right: string;
  readonly reason: string;
}

export const CORRECTIONS: readonly Correction[] = [
  {
    language: "fi",
    path: ["units", "long", "duration-year", "partitive-count-other"],
    wrong: "{0} vuoteen",
    right: "{0} vuotta",
    reason: "vuoteen is the illative; the partitive is vuotta, as CLDR has it for the singular",
  },
  {
    language: "fi",
    path: ["units", "long", "duration-minute", "illative-count-other"],
    wrong: "{0} minuutista",
    right: "{0} minuuttiin",
    reason: "minuutista is the elative; the illative is minuuttiin, as CLDR has it for the singular",
  },
  {
    language: "lt",
    path: ["units", "long", "duration-minute", "instrumental-count-few"],
    wrong: "{0} minutėms",
    right: "{0} minutėmis",
    reason:
      "minutėms is the dative; the instrumental ends in -mis, as CLDR has it for seconds (model-labelled)",
  },
];

type Json = Record<string, unknown>;

/** Mends a locale's JSON in place. It stops if CLDR no longer has the error, so that the entry goes. */
export function applyCorrection(files: Json, tag: string, { path, wrong, right }: Correction): void {
  const parent = path.slice(0, -1).reduce<Json | undefined>((json, key) => json?.[key] as Json, files);
  const key = path.at(-1) as string;
  if (parent?.[key] !== wrong) {
    throw new Error(`${tag}: ${path.join("/")}: CLDR no longer has "${wrong}"; remove its correction`);
  }
  parent[key] = right;
}
