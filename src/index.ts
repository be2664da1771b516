export * from "./between/index.js";
export * from "./customize/index.js";
export * from "./duration/index.js";
export * from "./find/index.js";
export * from "./humanize/index.js";
export * from "./iso/index.js";
export type { Width } from "./locale/locale.js";
export { pluralCategory } from "./locale/plural-category.js";
export * from "./match/index.js";
export * from "./number/index.js";
// Other entries export only its type.
export { Precision } from "./number/index.js";
export * from "./parse/index.js";
export { formatList, type ListOptions } from "./print/format-list.js";
export * from "./range/index.js";
export * from "./relative/index.js";
