import type { RelativeOptions } from "cldr-duration";

/** A kind of screen: its options, the same as code, and dates that show each of its forms. */
export interface Screen {
  readonly name: string;
  readonly options: RelativeOptions;
  /** The lines of the options' literal. */
  readonly code: readonly string[];
  /** By description. */
  readonly dates: Readonly<Record<string, string | null>>;
}

/** A Wednesday. The screens have a fixed present and zone, so that their code prints the same anywhere. */
export const SCREEN_NOW = "2026-06-17T12:00";

const asDate = (date: Date) => date.toISOString().slice(0, 10);
const asTime = (date: Date) => date.toISOString().slice(11, 16);
const AS_DATE = "(date) => date.toISOString().slice(0, 10)";
const AS_TIME = "(date) => date.toISOString().slice(11, 16)";

export const SCREENS: readonly Screen[] = [
  {
    name: "Feed",
    options: {
      style: "compact",
      frame: "none",
      tense: "past",
      nowBelow: 5000,
      steps: [{ belowDays: 360 }, { text: asDate }],
    },
    code: [
      'style: "compact", frame: "none", tense: "past", nowBelow: 5000,',
      "steps: [",
      "  { belowDays: 360 },",
      `  { text: ${AS_DATE} },`,
      "],",
    ],
    dates: {
      "2 seconds old": "2026-06-17T11:59:58",
      "5 minutes old": "2026-06-17T11:55",
      "3 hours old": "2026-06-17T09:00",
      "2 months old": "2026-04-17T12:00",
      "Over a year old": "2025-05-13T12:00",
    },
  },
  {
    name: "Messenger",
    options: {
      style: "compact",
      tense: "past",
      nowBelow: 60_000,
      capitalize: true,
      steps: [
        { below: 3_600_000, frame: "none" },
        { belowDays: 1, text: asTime },
        { belowDays: 2, units: ["days"] },
        { text: asDate },
      ],
    },
    code: [
      'style: "compact", tense: "past", nowBelow: 60_000, capitalize: true,',
      "steps: [",
      '  { below: 3_600_000, frame: "none" },',
      `  { belowDays: 1, text: ${AS_TIME} },`,
      '  { belowDays: 2, units: ["days"] },',
      `  { text: ${AS_DATE} },`,
      "],",
    ],
    dates: {
      "Just sent": "2026-06-17T11:59:30",
      "Half an hour old": "2026-06-17T11:30",
      "This morning": "2026-06-17T08:15",
      "Last night": "2026-06-16T23:00",
      "A week old": "2026-06-10T12:00",
    },
  },
  {
    name: "Deadline",
    options: {
      frame: "none",
      tense: "future",
      roundingMode: "expand",
      maxUnits: 2,
      units: ["days", "hours", "minutes"],
      placeholder: "—",
    },
    code: [
      'frame: "none", tense: "future", roundingMode: "expand",',
      'units: ["days", "hours", "minutes"], maxUnits: 2, placeholder: "—",',
    ],
    dates: {
      "In 49 hours": "2026-06-19T13:00",
      "In 124.2 minutes": "2026-06-17T14:04:12",
      "In 10 seconds": "2026-06-17T12:00:10",
      Passed: "2026-06-17T11:00",
      "No deadline": null,
    },
  },
  {
    name: "Due date",
    options: { units: ["months", "weeks", "days"], firstDayOfWeek: 1, capitalize: true },
    code: ['units: ["months", "weeks", "days"], firstDayOfWeek: 1, capitalize: true,'],
    dates: {
      "16 June": "2026-06-16",
      "17 June": "2026-06-17",
      "18 June": "2026-06-18",
      "25 June": "2026-06-25",
      "20 July": "2026-07-20",
    },
  },
];
