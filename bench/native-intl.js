// Imported before the polyfills, which replace these.
/** @type {Partial<typeof Intl>} */
const host = typeof Intl === "object" ? Intl : {};
export const {
  DurationFormat: NativeDurationFormat,
  NumberFormat: NativeNumberFormat,
  RelativeTimeFormat: NativeRelativeTimeFormat,
} = host;
