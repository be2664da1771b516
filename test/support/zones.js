/** A missing midnight, half an hour of summer time, a missing day, a midnight that repeats, and plainer ones. */
export const ZONES = [
  "America/Sao_Paulo",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "America/St_Johns",
  "America/New_York",
  "Europe/Berlin",
  "Asia/Kathmandu",
  "UTC",
];

/** Does some work with the host's clock in a zone. */
export function inZone(zone, work) {
  const own = process.env.TZ;
  process.env.TZ = zone;
  try {
    return work();
  } finally {
    if (own === undefined) delete process.env.TZ;
    else process.env.TZ = own;
  }
}

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** The instants from 2005 to 2021 at which the host's clocks change, to the quarter hour. */
function clockChanges() {
  const offset = (instant) => new Date(instant).getTimezoneOffset();
  const changes = [];
  for (let day = Date.UTC(2005, 0); day < Date.UTC(2021, 0); day += DAY) {
    if (offset(day) === offset(day + DAY)) continue;
    let instant = day;
    while (offset(instant) === offset(day)) instant += HOUR / 4;
    changes.push(instant);
  }
  return changes;
}

/** Pairs of instants in the host's zone, most of them with an end near a clock change or a month's end. */
export function awkwardPairs(random, count) {
  const changes = clockChanges();
  const jitter = () => (random.below(17) - 8) * (HOUR / 4) + random.pick([0, 0, 1, -1, random.below(HOUR)]);
  const awkward = () =>
    changes.length && random.oneIn(2)
      ? random.pick(changes)
      : new Date(
          2005 + random.below(16),
          random.pick([2, 2, random.below(12)]),
          1 - random.below(4),
          random.pick([0, random.below(24)]),
        ).getTime();
  const days = () =>
    random.pick([
      0,
      0,
      1,
      1,
      2,
      7,
      28 + random.below(5),
      58 + random.below(5),
      364 + random.below(4),
      random.below(3000),
    ]);
  return random.times(count, () => {
    const one = awkward() + jitter();
    const other = random.oneIn(5)
      ? awkward() + jitter()
      : one + random.pick([1, -1]) * days() * DAY + jitter();
    return random.oneIn(2) ? [one, other] : [other, one];
  });
}
