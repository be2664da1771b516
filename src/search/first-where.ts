/**
 * The first whole number after `low`, and up to `high`, that passes a test. The test must fail up to
 * some number and pass from there on; it is taken to fail at `low` and to pass at `high`.
 */
export const firstWhere = (low: number, high: number, passes: (candidate: number) => boolean): number => {
  let failing = low;
  let passing = high;
  while (passing - failing > 1) {
    const middle = failing + Math.floor((passing - failing) / 2);
    if (passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
};
