import type { AmountOptions } from "../../amount/settings.js";
import type { HumanizerOptions } from "../../humanize/settings.js";
import type { Locale } from "../../locale/locale.js";
import type { RelativeOptions } from "../../relative/options.js";
import type { Font } from "./font.js";

/** The options of a compiled function for durations. The command's table of flags says which of them it can have. */
export type CompiledOptions = HumanizerOptions;

/** The options of a compiled function for relative time. */
export type CompiledRelativeOptions = Pick<
  RelativeOptions,
  "style" | "units" | "roundingMode" | "nowBelow" | "numberingSystem"
> &
  Pick<AmountOptions, "inputUnit">;

/** One function to write. */
export type Format = {
  readonly name: string;
  /** By language. Every format of a job has the same tags, and the first serves where a call names none. */
  readonly locales: readonly Locale[];
  /** The case that those locales are in. */
  readonly grammaticalCase?: string | undefined;
  readonly font?: Font | undefined;
} & (
  | { readonly relative?: false; readonly options: CompiledOptions }
  | { readonly relative: true; readonly options: CompiledRelativeOptions }
);

/** What a function takes after its number: nothing, a language's tag, or a language's table from a file. */
export type LanguageChoice = {
  /** By language: all that a call or a file may call it. Without these, it has only its tag. */
  readonly names?: readonly (readonly string[])[];
} & (
  | { readonly by: "nothing" | "tag" }
  /** `digest` gives a short text that stands for a longer one, and for the release. */
  | { readonly by: "table"; readonly digest: (text: string) => string }
);
