// FormatJS's DurationFormat.
import "./formatjs-base.js";
import "@formatjs/intl-listformat/polyfill-force.js";
import "@formatjs/intl-listformat/locale-data/ru.js";

export { DurationFormat as FormatJsDurationFormat } from "@formatjs/intl-durationformat";
