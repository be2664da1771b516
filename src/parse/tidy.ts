/** Most texts have neither a mark before a digit nor a run of blanks. */
const UNTIDY = /[.,:\u066b]\d|[ .]{3}/;

/** Readies a normalized text for the scan. */
export const tidy = (normalized: string): string => {
  const text = normalized.trim();
  if (!UNTIDY.test(text)) return text;
  return (
    text
      // ".5h" gets its zero, and so does ",5h" at the start.
      .replace(/(^[-+ ]*,|(^|[-+ ])[.\u066b])(?=\d)/g, (mark) => `${mark.slice(0, -1)}0.`)
      // So does a timesheet's ":30".
      .replace(/^([-+]?):(?=\d)/, (_, sign) => `${sign}0:`)
      // After a space a comma may as well be a list's, and of two dots neither is sure.
      .replace(/( ,|\.\.)(?=\d)/g, "$1?")
      // Every path of the scan steps over each run of blanks.
      .replace(/([ .])[ .]+(?=[ .])/g, "$1")
  );
};
