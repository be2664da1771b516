// The manual's recipe, with the four real libraries. The expected sentences are model-labelled.

import { expect, test } from "vitest";
import { EXAMPLES } from "./pages.js";
import { runExample } from "./run-example.js";

const [MINUTE, HOUR, DAY] = [6e4, 36e5, 864e5];

/** A language, a message with the case in it, the unit, and the sentences for 1, 2, 5 and 21 of that unit. */
const MESSAGES = [
  [
    "de",
    "Fällig in <dative>.",
    DAY,
    ["Fällig in 1 Tag.", "Fällig in 2 Tagen.", "Fällig in 5 Tagen.", "Fällig in 21 Tagen."],
  ],
  [
    "ru",
    "Подождите <accusative>.",
    MINUTE,
    ["Подождите 1 минуту.", "Подождите 2 минуты.", "Подождите 5 минут.", "Подождите 21 минуту."],
  ],
  [
    "ru",
    "Ответим в течение <genitive>.",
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
    "Zablokowano na <accusative>.",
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
    "Vanhenee <genitive> kuluttua.",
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
    "مقفل لمدة <genitive>.",
    HOUR,
    ["مقفل لمدة ساعة واحدة.", "مقفل لمدة ساعتين.", "مقفل لمدة 5 ساعات.", "مقفل لمدة 21 ساعة."],
  ],
  ["en", "Due in <dative>.", DAY, ["Due in 1 day.", "Due in 2 days.", "Due in 5 days.", "Due in 21 days."]],
];

/** By library: how a message names a case, and the call that formats `message` in `language`. */
const LIBRARIES = {
  i18next: [
    "{{time, duration(case: $1)}}",
    "i18next.t('missing', { lng: language, defaultValue: message, time })",
  ],
  Fluent: [
    '{ DURATION($$time, case: "$1") }',
    "{ const own = bundleFor(language); own.addResource(new FluentResource('own = ' + message)); return own.formatPattern(own.getMessage('own').value, { time }); }",
  ],
  FormatJS: ["{$1}", "new IntlMessageFormat(message, language).format(inEachCase(time, language))"],
  Lingui: [
    "{$1}",
    "setupI18n({ locale: language, messages: { [language]: { own: message } } })._('own', inEachCase(time, language))",
  ],
};

const { code: recipe } = EXAMPLES.find(({ code }) => code.includes("FluentBundle"));
const moreLanguages = ["ru", "pl", "fi", "ar"].map(
  (
    tag,
  ) => `import ${tag} from "cldr-duration/durations/${tag}"; import * as ${tag}Cases from "cldr-duration/cases/${tag}";
    FORMS.${tag} = { nominative: ${tag}, ...${tag}Cases };`,
);

test.each(Object.entries(LIBRARIES))(
  "the recipe gives whole sentences with %s",
  (_name, [placeholder, call]) => {
    const calls = MESSAGES.map(([language, message, unit]) => {
      const own = JSON.stringify(message.replace(/<(\w+)>/, placeholder));
      return `[1, 2, 5, 21].map((count) => translate("${language}", ${own}, count * ${unit})); // []`;
    });
    const program = [
      recipe,
      ...moreLanguages,
      `const translate = (language, message, time) => ${call};`,
      ...calls,
    ];
    const printed = runExample(program.join("\n")).slice(-calls.length);
    expect(printed.map(({ actual }) => actual.map((text) => text.replaceAll("\u00a0", " ")))).toEqual(
      MESSAGES.map((row) => row[3]),
    );
  },
);
