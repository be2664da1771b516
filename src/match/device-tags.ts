import { reject } from "../check/errors.js";
import { checkText } from "../check/limits.js";
import { type Aliases, parseTag, type Subtags } from "./tag.js";

/** POSIX names scripts and variants in a modifier, as in `sr_RS@latin`. */
const SCRIPT_MODIFIERS = { latin: "Latn", cyrillic: "Cyrl", devanagari: "Deva" };

const parseDeviceTag = (text: string, aliases: Aliases): Subtags | undefined => {
  const tag = text
    .trim()
    // Android's resource folders are named `b+sr+Latn` and `zh-rTW`.
    .replace(/^b\+/, "")
    .replace(/[_+](?=.)/g, "-")
    .replace(/^([a-z]+-)r(?=[a-z]{2}\b)/i, "$1")
    // .NET's old names for the two scripts of Chinese.
    .replace(/^zh-ch([st])\b/i, "zh-han$1")
    // In `zh-yue` the second subtag is the language.
    .replace(/^zh-(?=cmn|yue)/i, "");
  const subtags = parseTag(tag, aliases);
  if (!subtags) return undefined;
  const { language, region, variants, rest } = subtags;
  const modifier = /@(latin|cyrillic|devanagari)$/.exec(rest)?.[1] as keyof typeof SCRIPT_MODIFIERS;
  // Java, and so Android, writes the script last, as in `zh_CN_#Hant`.
  const script = SCRIPT_MODIFIERS[modifier] || /#([a-z]{4})\b/.exec(rest)?.[1];
  const variant = /@valencia$/.test(rest) ? "valencia" : undefined;
  if (!script && !variant) return subtags;
  return parseTag(
    [language, script || subtags.script, region, variant].concat(variants).filter(Boolean).join("-"),
  );
};

/** Reads a tag or a list of them as devices write them, leaving out those that name no language. */
export const readDeviceTags = (requested: string | readonly string[], aliases: Aliases): Subtags[] => {
  const list = typeof requested === "string" ? [requested] : requested;
  if (!Array.isArray(list)) reject("requested", "a language tag or an array of them", list);
  return list
    .map((text) => parseDeviceTag(checkText("A language tag", text), aliases))
    .filter((subtags): subtags is Subtags => !!subtags);
};
