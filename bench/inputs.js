const COUNT = 4096;

let state = 1;

/** Park and Miller's generator, which gives the same values on every engine. */
function below(/** @type {number} */ limit) {
  state = (state * 16807) % 2147483647;
  return state % limit;
}

/**
 * @template T
 * @param {() => T} make
 */
function times(make) {
  const values = [];
  while (values.length < COUNT) values.push(make());
  return values;
}

/** Days up to a year, with hours, minutes and seconds; a field is zero one time in five. */
export const fields = times(() => ({
  days: below(5) ? below(366) : 0,
  hours: below(5) ? below(24) : 0,
  minutes: below(5) ? below(60) : 0,
  seconds: 1 + below(59),
}));

export const clocks = fields.map(({ hours, minutes, seconds }) => ({ hours: hours || 1, minutes, seconds }));

/** @param {{ days?: number, hours: number, minutes: number, seconds: number }} duration */
export const toMilliseconds = ({ days = 0, hours, minutes, seconds }) =>
  (((days * 24 + hours) * 60 + minutes) * 60 + seconds) * 1000;

/** The same durations, with some milliseconds that round away. */
export const amounts = fields.map((duration) => toMilliseconds(duration) + below(500));

export const clockAmounts = clocks.map((duration) => toMilliseconds(duration) + below(500));

/** Doubles with all their digits, from 0 to a million. */
export const doubles = times(() => (below(1e9) / 1e9) * ([10, 1000][below(3)] ?? 1e6) + below(1000) / 7e9);

export const NOW = Date.UTC(2026, 5, 17, 12);

/** Past dates, spread evenly by their order of magnitude from a second to ten years. */
export const dates = times(() => NOW - Math.round(1000 * 3.15e8 ** (below(1e6) / 1e6)));
