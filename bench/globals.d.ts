/** How a script reports from the engine under test. */
declare function print(text: string): void;

// What `cldr-duration compile` defines; `main.js` puts it before the measuring script.
declare function compiled(milliseconds: number): string;
declare function compiledTwenty(milliseconds: number, language: string): string;
declare function compiledWithTable(milliseconds: number, table: object): string;
declare function compiledRelative(difference: number): string;
declare const RUSSIAN_TABLE: object;

/** A pattern for the rows to measure, which `main.js` also puts there. */
declare const ONLY: string;

// The peers are installed in tools/peers only when the benchmark runs.
declare module "@formatjs/*";
declare module "date-fns/*";
declare module "dayjs*";
declare module "humanize-duration";
declare module "javascript-time-ago*";
declare module "luxon";
declare module "parse-duration";
declare module "pretty-ms";
declare module "timeago.js*";
