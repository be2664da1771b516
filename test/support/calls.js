// Also runs on the embedded engines, so it imports nothing and keeps to ES5's built-ins.

/** What a step's `{ "print": … }` stands for: a stretch of the date's ISO 8601 text. */
const STRETCHES = { date: [0, 10], monthDay: [5, 10], time: [11, 16] };

/** A copy with what each `print` and `case` stands for. QML's `JSON.parse` takes no reviver. */
function revive(value, inCase) {
  if (Object(value) !== value) return value;
  if (Array.isArray(value)) return value.map((item) => revive(item, inCase));
  if (value.case) return inCase(value.case);
  const stretch = STRETCHES[value.print];
  if (stretch) return (date) => date.toISOString().slice(stretch[0], stretch[1]);
  const copy = {};
  Object.keys(value).forEach((key) => {
    copy[key] = revive(value[key], inCase);
  });
  return copy;
}

/**
 * Makes one call of test/fixtures/words.jsonl, screens.jsonl or sentences.jsonl.
 * @param inCase Gives the locale of a `{ "case": … }`.
 */
export function makeCall(library, base, { call, input, options, wording, case: caseName }, inCase) {
  const plain = caseName ? inCase(caseName) : base;
  const locale = wording ? library.customizeLocale(plain, revive(wording, inCase)) : plain;
  const given = revive(options || {}, inCase);
  if (call === "formatIsoDuration" || call === "splitDuration") return library[call](input, given);
  if (call === "humanizeRange") return library[call](input[0], input[1], locale, given);
  if (call === "formatRelative") {
    given.timeZone = "UTC";
    given.now = given.now || "2026-06-17T12:00Z";
  }
  return library[call](input, locale, given);
}
