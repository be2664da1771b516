import { durationBetween } from "cldr-duration";
import { FIELDS } from "../../support/names.js";
import { awkwardPairs, inZone, ZONES } from "../../support/zones.js";

const OFFSETS = ["+05:30", "-11:00", "+14:00"];
const UNITS = FIELDS.slice(0, 8);

/** Temporal counts weeks only where they are the largest unit. */
const unitsFrom = (largest) =>
  UNITS.slice(UNITS.indexOf(largest)).filter((name) => name === largest || name !== "weeks");

/** Temporal throws for some pairs in the hour of yesterday that St John's repeats. */
const NAMED = ZONES.filter((zone) => zone !== "America/St_Johns");

/** `durationBetween`, against `Temporal.ZonedDateTime.prototype.until`. A probe is a zone with its pairs. */
export const between = {
  tags: ["en"],
  probes: (_tag, random) =>
    [...NAMED, ...OFFSETS].flatMap((zone) =>
      inZone(OFFSETS.includes(zone) ? "UTC" : zone, () =>
        random.times(10, () => ({
          zone,
          largest: random.pick(["years", "years", "months", "weeks", "days", "hours"]),
          pairs: awkwardPairs(random, 400),
        })),
      ),
    ),

  reference: (_tag, { zone, largest, pairs }) =>
    pairs.map((pair) => {
      const [start, end] = pair.map((instant) =>
        Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(zone),
      );
      const duration = start.until(end, { largestUnit: largest });
      return unitsFrom(largest).map((name) => duration[name]);
    }),

  ours(_locale, { zone, largest, pairs }) {
    const options = { units: unitsFrom(largest), timeZone: OFFSETS.includes(zone) ? zone : "local" };
    return inZone(OFFSETS.includes(zone) ? "UTC" : zone, () =>
      pairs.map(([start, end]) => Object.values(durationBetween(start, end, options))),
    );
  },
};
