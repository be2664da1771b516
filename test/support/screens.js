// Also runs on the embedded engines, so it imports nothing and keeps to ES5's built-ins.

/** What a step's `{ "call": … }` stands for in test/fixtures/labels.jsonl. */
const CALLS = {
  date: (date) => date.toISOString().slice(0, 10),
  time: (date) => date.toISOString().slice(11, 16),
  weekday: (date) => "Sun Mon Tue Wed Thu Fri Sat".split(" ")[date.getUTCDay()],
};

/** The locale and options of a screen. */
export function screenOf(library, locale, screen) {
  const options = JSON.parse(JSON.stringify(screen.options));
  (options.steps || []).forEach((step) => {
    if (step.text?.call) step.text = CALLS[step.text.call];
  });
  return { locale: screen.wording ? library.customizeLocale(locale, screen.wording) : locale, options };
}
