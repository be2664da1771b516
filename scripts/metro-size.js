import { gzipSize } from "./bundle-size.js";
import { bundleWithMetro } from "./metro.js";

/** Twenty widely used languages. */
export const TWENTY = "ru en de es fr it pt nl pl tr uk sv ar he hi id ja ko vi zh".split(" ");

/** By function: its call with a locale, in an app that has no `Intl`. */
const CALLS = {
  humanize: (/** @type {string} */ tag) => `humanize(3720000, ${tag})`,
  formatRelative: (/** @type {string} */ tag) => `formatRelative(0, ${tag}, { now: 7200000 })`,
  parseLocalizedDuration: (/** @type {string} */ tag) => `parseLocalizedDuration("5 min", ${tag}).minutes`,
};

/**
 * An app that prints what each function gives in each locale, escaped to ASCII.
 * @param {Partial<Record<keyof typeof CALLS, string>>} entries By function: the entry that it comes from.
 * @param {string[]} tags
 */
export function appOf(entries, tags) {
  const names = /** @type {(keyof typeof CALLS)[]} */ (Object.keys(entries));
  return [
    ...names.map((name) => `import { ${name} } from "cldr-duration/${entries[name]}";`),
    ...tags.map((tag) =>
      entries.formatRelative
        ? `import { relative as ${tag} } from "cldr-duration/locale/${tag}";`
        : `import ${tag} from "cldr-duration/durations/${tag}";`,
    ),
    ...tags.flatMap((tag) => names.map((name) => `print(escape(${CALLS[name](tag)}));`)),
  ].join("\n");
}

/** The apps whose size under Metro is recorded. */
export const METRO_APPS = [
  { entries: { humanize: "mini" }, tags: ["ru"] },
  { entries: { humanize: "mini" }, tags: TWENTY },
  { entries: { humanize: "humanize" }, tags: ["ru"] },
  { entries: { humanize: "humanize" }, tags: TWENTY },
  { entries: { formatRelative: "mini" }, tags: ["ru"] },
  { entries: { formatRelative: "mini" }, tags: TWENTY },
  { entries: { formatRelative: "relative" }, tags: ["ru"] },
  { entries: { formatRelative: "relative" }, tags: TWENTY },
  {
    entries: { humanize: "humanize", formatRelative: "relative", parseLocalizedDuration: "parse" },
    tags: ["ru"],
  },
].map(({ entries, tags }) => ({
  name: `${Object.entries(entries)
    .map((pair) => pair.join(" of "))
    .join(", ")} with ${tags.length > 1 ? "twenty languages" : tags}`,
  app: appOf(entries, tags),
}));

/** @type {Promise<{ code: string }> | undefined} */
let emptyApp;

/**
 * An app as Metro bundles it, and its gzipped bytes above an empty app, which has Metro's module system.
 * @param {string} app
 */
export async function measureWithMetro(app) {
  emptyApp ??= bundleWithMetro("print(1);");
  const empty = await emptyApp;
  const { code } = await bundleWithMetro(app);
  return { code, bytes: gzipSize(code) - gzipSize(empty.code) };
}
