// FormatJS's RelativeTimeFormat.
import "./formatjs-base.js";
import "@formatjs/intl-relativetimeformat/polyfill-force.js";
import "@formatjs/intl-relativetimeformat/locale-data/ru.js";

export const FormatJsRelativeTimeFormat = Intl.RelativeTimeFormat;
