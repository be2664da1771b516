import { listFiles } from "../../scripts/list-files.js";
import { fromRoot } from "../../scripts/paths.js";

const tags = listFiles(fromRoot("generated/cases"), ".ts").map((name) => name.replace(".ts", ""));

/** Every grammatical case of every locale. */
export const ALL_CASES = (await Promise.all(tags.map((tag) => import(`../../cases/${tag}.js`)))).flatMap(
  Object.values,
);

/** Whether a text has a letter that is not Latin. Modifier letters and the symbol μs are of no script. */
export const hasOtherScript = (text) => /\p{L}/u.test(text.replace(/[μµ]s|[\p{sc=Latin}\p{Lm}]/gu, ""));
