/** The numbers in words of a tag's language. */
export const loadSpelled = async (tag) => (await import(`../../spelled/${tag.split("-")[0]}.js`)).default;
