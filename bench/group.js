/**
 * One job, with its inputs, the check of a result, and who can do it. A contender that the engine lacks is undefined.
 * @template Input, Result
 * @typedef {object} Group
 * @property {string} job
 * @property {Input[]} inputs
 * @property {(result: Result, input: Input, index: number) => boolean} check
 * @property {Record<string, ((input: Input) => Result) | undefined>} contenders
 */

/**
 * A contender at one job.
 * @template Input
 * @typedef {{ job: string, name: string, run: (input: Input) => unknown, inputs: Input[] }} Row
 */

/**
 * A group's rows, once each contender has given the right result for every input.
 * @template Input, Result
 * @param {Group<Input, Result>} group
 * @returns {Row<any>[]}
 */
export function checkedRows({ job, inputs, check, contenders }) {
  /** @type {Row<Input>[]} */
  const rows = [];
  Object.keys(contenders).forEach((name) => {
    const run = contenders[name];
    if (!run || !new RegExp(ONLY).test(`${job}, ${name}`)) return;
    inputs.forEach((input, index) => {
      if (!check(run(input), input, index))
        throw new Error(`${job}, ${name}: wrong result for ${JSON.stringify(input)}`);
    });
    rows.push({ job, name, run, inputs });
  });
  return rows;
}
