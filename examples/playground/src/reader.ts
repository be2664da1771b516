// What the amount or the text is read with. Nothing is read until all of it has been fetched,
// since another language would give wrong values that look right.

import type { Locale } from "cldr-duration";
import { nameOf } from "./locale-info.js";
import { fetchLocale, isFetched, localeOf } from "./locales.js";
import { Problem } from "./messages.js";
import { hasSpelled, loadSpelled, type SpelledModule } from "./spelled.js";
import type { State } from "./state.js";

export interface Reader {
  readonly locale: Locale;
  readonly spelled: SpelledModule | undefined;
}

/** Both are by tag. */
const modules = new Map<string, SpelledModule>();
const failures = { locale: new Set<string>(), spelled: new Set<string>() };

const needsSpelled = ({ mode, language, options }: State): boolean =>
  mode === "find" && !!options.spelled && hasSpelled(language);

export const hasReader = (state: State): boolean =>
  isFetched(state.language) && (!needsSpelled(state) || modules.has(state.language));

export async function fetchReader(state: State): Promise<void> {
  const tag = state.language;
  await Promise.all([
    fetchLocale(tag).catch(() => failures.locale.add(tag)),
    needsSpelled(state) &&
      loadSpelled(tag).then(
        (module) => modules.set(tag, module),
        () => failures.spelled.add(tag),
      ),
  ]);
}

/** There is none while it is on its way. Throws a `Problem` if it could not be fetched. */
export function readerOf(state: State): Reader | undefined {
  const tag = state.language;
  if (hasReader(state))
    return { locale: localeOf(tag), spelled: needsSpelled(state) ? modules.get(tag) : undefined };
  const failure =
    "could not be loaded. Check the connection and reload the page, or choose another language.";
  if (failures.locale.has(tag)) throw new Problem(`${nameOf(tag)} ${failure}`);
  if (failures.spelled.has(tag)) throw new Problem(`The number words of ${nameOf(tag)} ${failure}`);
  return undefined;
}
