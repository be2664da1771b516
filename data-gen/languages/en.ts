import type { LanguageRecord } from "../reading/record.js";

export default {
  halves: { words: ["and a half"], example: "Bake [2 and a half hours|2h30m]." },
  to: { words: ["to", "or", "up to", "through", "thru"], example: "Bake [10 to 15 minutes|10m-15m]." },
  smallNumbers: {
    words: ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "twelve"],
    example: "Bake one to 15 minutes.",
  },
  from: { words: ["from"], example: "It takes [from 2 to 3 hours|2h-3h]." },
  between: { words: ["between"], example: "Wait [between 1 and 2 hours|1h-2h]." },
  fillers: {
    words: ["more", "additional", "extra", "full", "consecutive", "business", "working"],
    example: "Simmer [5 more minutes|5m].",
  },
  labels: {
    words: [
      "step",
      "serves",
      "makes",
      "mark",
      "gas",
      "level",
      "speed",
      "round",
      "set",
      "part",
      "servings",
      "yield",
      "exercise",
    ],
    example: "See step 2 – [10 minutes|10m].",
  },
  afterTimeOfDay: { words: ["GMT", "UTC"], example: "We leave at 18h GMT." },
  homographs: [
    {
      words: [
        "every day",
        "each day",
        "per day",
        "next day",
        "same day",
        "every hour",
        "each hour",
        "per hour",
      ],
      example: "Stretch every day, [2 hours|2h] after lunch, and every day [10 minutes|10m] before bed.",
    },
    { words: ["the second"], example: "Fry [2 minutes|2m] on the second side." },
    {
      words: ["medium speed", "high speed", "low speed", "until set"],
      example: "Beat on medium speed [2 - 3 minutes|2m-3m].",
    },
    {
      words: ["every few minutes", "every few hours", "every second", "per second"],
      example: "Bake [1 hour|1h], turning every few minutes.",
    },
  ],
  parts: {
    words: ["a quarter", "one quarter", "three quarters", "three-quarters", "a third", "one half"],
    example: "Bake 1 hour and a quarter.",
  },
  idioms: {
    articles: { words: ["an", "a"], example: "Wait [an hour|1h], then whisk in a second bowl." },
    fractions: [
      { value: 0.5, words: ["half"], example: "Wait [half an hour|30m], or [a half day|0.5d]." },
      { value: 0.25, words: ["quarters", "quarter"], example: "Wait [three quarters of an hour|45m]." },
    ],
    links: { words: ["of an", "of a", "an", "a"], example: "Wait [a quarter of an hour|15m]." },
    plus: [
      {
        value: 0.5,
        words: ["and one half", "and half", "and a half"],
        example: "Bake [two and one half hours|2h30m].",
      },
      {
        value: 0.25,
        words: ["and a quarter", "and one quarter"],
        example: "Bake [an hour and a quarter|1h15m].",
      },
      { value: 0.75, words: ["and three quarters"], example: "Bake [1 hour and three quarters|1h45m]." },
    ],
    singulars: {
      hours: { words: ["hour"], example: "Cook for another [hour and a half|1h30m]." },
      minutes: { words: ["minute"], example: "Stir for another [minute and a half|1m30s]." },
    },
    cues: { words: ["another"], example: "Cook for another [hour|1h]." },
    rates: {
      words: [
        "twice",
        "once",
        "times",
        "per",
        "every",
        "of",
        "miles",
        "kilometers",
        "kilometres",
        "dollars",
        "pounds",
        "words",
        "beats",
      ],
      example: "Stir twice an hour.",
    },
    vague: { words: ["several", "few", "couple", "many"], example: "It took several hundred hours." },
    doubtfulUnits: { words: ["second"], example: "It is her twenty second birthday." },
    homographs: {
      words: ["a minute amount", "a minute quantity", "a minute fraction"],
      example: "Add a minute amount of salt.",
    },
    takesAbbreviations: "Stir for [five min|5m].",
    pastOrTo: { words: ["past", "after", "before"], example: "It is ten minutes past eight." },
  },
} satisfies LanguageRecord;
