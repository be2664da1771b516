/** The formats of a watch's app, for `compile --formats`: a stopwatch, a countdown and a notification's age. */
export const WATCH_FORMATS = {
  lap: { style: "digital", clock: "ms", precision: "fixedFraction(1)" },
  left: { style: "compact", maxUnits: 2, lessThan: "<{0}", units: ["hours", "minutes"] },
  ago: { relative: true, nowBelow: 60000 },
};
