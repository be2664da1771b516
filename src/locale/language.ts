/** The first subtag of a locale's tag. */
export const languageOf = (tag: string): string => tag.split("-")[0] || tag;
