// The manual's recipe, with the four real libraries. The expected sentences are model-labelled.

import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { bundleApp } from "../../scripts/bundle-size.js";
import { install } from "../../scripts/install.js";
import { EXAMPLES } from "./pages.js";

const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];

/** A language, a message with the name of its forms in it, the unit, and the sentences for 1, 2, 5 and 21 of that unit. */
const MESSAGES = [
  [
    "de",
    "Fällig in <de_dative>.",
    DAY,
    ["Fällig in 1 Tag.", "Fällig in 2 Tagen.", "Fällig in 5 Tagen.", "Fällig in 21 Tagen."],
  ],
  [
    "ru",
    "Подождите <ru_accusative>.",
    MINUTE,
    ["Подождите 1 минуту.", "Подождите 2 минуты.", "Подождите 5 минут.", "Подождите 21 минуту."],
  ],
  [
    "ru",
    "Ответим в течение <ru_genitive>.",
    HOUR,
    [
      "Ответим в течение 1 часа.",
      "Ответим в течение 2 часов.",
      "Ответим в течение 5 часов.",
      "Ответим в течение 21 часа.",
    ],
  ],
  [
    "pl",
    "Zablokowano na <pl_accusative>.",
    HOUR,
    [
      "Zablokowano na 1 godzinę.",
      "Zablokowano na 2 godziny.",
      "Zablokowano na 5 godzin.",
      "Zablokowano na 21 godzin.",
    ],
  ],
  [
    "fi",
    "Vanhenee <fi_genitive> kuluttua.",
    HOUR,
    [
      "Vanhenee 1 tunnin kuluttua.",
      "Vanhenee 2 tunnin kuluttua.",
      "Vanhenee 5 tunnin kuluttua.",
      "Vanhenee 21 tunnin kuluttua.",
    ],
  ],
  [
    "ar",
    "مقفل لمدة <ar_genitive>.",
    HOUR,
    ["مقفل لمدة ساعة واحدة.", "مقفل لمدة ساعتين.", "مقفل لمدة 5 ساعات.", "مقفل لمدة 21 ساعة."],
  ],
  ["en", "Due in <en>.", DAY, ["Due in 1 day.", "Due in 2 days.", "Due in 5 days.", "Due in 21 days."]],
];

const ADD_TO_CATALOG = "CATALOGS[language] = { ...CATALOGS[language], [id]: message }";

/** By library: how a message names its forms, how to add a message to the recipe's, and how to print one. */
const LIBRARIES = {
  i18next: {
    placeholder: "{{time, duration(forms: $1)}}",
    add: "i18next.addResource(language, 'translation', id, message)",
    translate: "(lng, id, time) => i18next.changeLanguage(lng).then((t) => t(id, { time }))",
  },
  Fluent: {
    placeholder: '{ DURATION($$time, forms: "$1") }',
    add: "(BUNDLES[language] ??= bundleOf(language, '')).addResource(new FluentResource(id + ' = ' + message))",
    translate: "withFluent",
  },
  FormatJS: { placeholder: "{$1}", add: ADD_TO_CATALOG, translate: "withFormatJs" },
  Lingui: { placeholder: "{$1}", add: ADD_TO_CATALOG, translate: "withLingui" },
};

const { code: RECIPE } = EXAMPLES.find(({ code }) => code.includes("FluentBundle"));
const MORE_FORMS = ["ru", "pl", "fi", "ar"].map(
  (tag) => `
    import ${tag} from "cldr-duration/durations/${tag}";
    import * as ${tag}Cases from "cldr-duration/cases/${tag}";
    addForms("${tag}", ${tag}, ${tag}Cases);`,
);

/**
 * Builds and runs the recipe in a mode of NODE_ENV, and returns the sentence for each request.
 * A message is a language, an id and a text. A request is a tag, an id and a time.
 */
function translate({ library, mode, recipe = RECIPE, messages = [], requests }) {
  const { placeholder, add, translate } = LIBRARIES[library];
  const own = messages.map(([language, id, text]) => [language, id, text.replace(/<(\w+)>/, placeholder)]);
  const app = `${recipe} ${MORE_FORMS.join("")}
    for (const [language, id, message] of ${JSON.stringify(own)}) ${add};
    const sentences = [];
    for (const request of ${JSON.stringify(requests)}) sentences.push(await (${translate})(...request));
    process.stdout.write(JSON.stringify(sentences));`;
  const input = bundleApp(app, {
    format: "esm",
    jsx: "automatic",
    define: { "process.env.NODE_ENV": JSON.stringify(mode) },
    nodePaths: [install("tools/peers")],
  });
  const options = { input, encoding: "utf8", stdio: "pipe", env: { ...process.env, NODE_ENV: mode } };
  return JSON.parse(
    execFileSync(process.execPath, ["--input-type=module"], options).replaceAll("\u00a0", " "),
  );
}

const SETUPS = Object.keys(LIBRARIES).flatMap((library) =>
  ["development", "production"].map((mode) => ({ library, mode })),
);

describe.each(SETUPS)("the recipe with $library in $mode", (setup) => {
  test("gives whole sentences", () => {
    const messages = MESSAGES.map(([language, text], index) => [language, `own${index}`, text]);
    const requests = MESSAGES.flatMap(([language, , unit], index) =>
      [1, 2, 5, 21].map((count) => [language, `own${index}`, count * unit]),
    );
    expect(translate({ ...setup, messages, requests })).toEqual(MESSAGES.flatMap((row) => row[3]));
  });

  test("prints the duration in the language of the message that is shown", () => {
    const cases = [
      ["de-DE", "due", "Fällig in 2 Tagen"],
      ["de-AT", "due", "Fällig in 2 Tagen"],
      ["en-US", "due", "Due in 2 days"],
      // French has neither messages nor forms. Russian has forms, and no messages.
      ["fr", "due", "Due in 2 days"],
      ["fr-FR", "due", "Due in 2 days"],
      ["ru-RU", "due", "Due in 2 days"],
      // German has messages, but not this one.
      ["de", "untranslated", "Locked for 2 days"],
      ["de-DE", "untranslated", "Locked for 2 days"],
    ];
    const messages = [["en", "untranslated", "Locked for <en>"]];
    const requests = cases.map(([tag, id]) => [tag, id, 2 * DAY]);
    expect(translate({ ...setup, messages, requests })).toEqual(cases.map(([, , sentence]) => sentence));
  });
});

test("without its compiler, Lingui fails in production alone", () => {
  const recipe = RECIPE.replace("i18n.setMessagesCompiler(compileMessage);", "");
  const sentences = ["development", "production"].flatMap((mode) =>
    translate({ library: "Lingui", mode, recipe, requests: [["de", "due", 2 * DAY]] }),
  );
  expect(sentences).toEqual(["Fällig in 2 Tagen", "Fällig in {de_dative}"]);
});
