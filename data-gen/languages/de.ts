import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["Stdn"], example: "Den Teig [2 Stdn|2h] kühlen." },
    seconds: { words: ["sec"], example: "Alles [30 sec|30s] mixen." },
  },
  endings: [
    { words: ["en", "chen"], example: "Nach [3 Tagen|3d] ist er reif." },
    { words: ["ige", "ig", "igen", "iger", "iges", "igem"], example: "Eine [10-minütige|10m] Pause hilft." },
  ],
  halves: {
    words: ["einhalb", "und eine halbe", "und einen halben"],
    example: "Den Braten [2 einhalb Stunden|2h30m] garen.",
  },
  to: { words: ["bis", "oder", "bis zu"], example: "Das dauert [10 bis 15 Minuten|10m-15m]." },
  smallNumbers: {
    words: ["zwei", "drei", "vier", "fünf", "sechs", "sieben", "acht", "neun", "zehn", "zwölf"],
    example: "Das dauert zwei bis 15 Minuten.",
  },
  from: { words: ["von"], example: "Das dauert [von 10 bis 15 Minuten|10m-15m]." },
  between: { words: ["zwischen"], example: "Das dauert [zwischen 10 und 15 Minuten|10m-15m]." },
  fillers: {
    words: ["weitere", "weiteren", "volle", "vollen", "ganze", "zusätzliche"],
    example: "Noch [5 weitere Minuten|5m] backen.",
  },
  labels: { words: ["Schritt", "Stufe", "Gas", "Level", "Runde"], example: "Schritt 2 – [10 Minuten|10m]." },
  homographs: [
    {
      words: [
        "jeden Tag",
        "pro Tag",
        "am Tag",
        "nächsten Tag",
        "jede Stunde",
        "pro Stunde",
        "pro Woche",
        "jede Woche",
        "der Woche",
      ],
      example: "Übe jeden Tag [10 Minuten|10m].",
    },
    {
      words: [
        "kleiner Stufe",
        "kleinster Stufe",
        "niedriger Stufe",
        "niedrigster Stufe",
        "mittlerer Stufe",
        "hoher Stufe",
        "höchster Stufe",
      ],
      example: "Auf kleiner Stufe [10-15 Minuten|10m-15m] garen.",
    },
  ],
  parts: {
    words: [
      "eine Viertelstunde",
      "Viertelstunde",
      "Dreiviertelstunde",
      "eine Dreiviertelstunde",
      "eine halbe Stunde",
      "anderthalb",
      "eineinhalb",
    ],
    example: "Es dauert 1 Stunde und eine Viertelstunde.",
  },
  idioms: {
    wholeNumbers: { 2: ["zwo"], 100: ["hundert"] },
    articles: { words: ["eine", "einer", "'ne", "ne"], example: "Warte [eine Stunde|1h]." },
    points: { words: ["Punkt"], example: "Es dauert [zwei Punkt fünf Stunden|2h30m]." },
    fractions: [
      {
        value: 0.5,
        words: ["halbe", "halb", "halben", "halber", "halbes"],
        example: "Den Teig [eine halbe Stunde|30m] kühlen.",
      },
      { value: 0.25, words: ["Viertel"], example: "Den Teig [eine Viertelstunde|15m] kühlen." },
    ],
    fixed: [
      { value: 1.5, words: ["anderthalb"], example: "Den Braten [anderthalb Stunden|1h30m] garen." },
      { value: 0.75, words: ["Dreiviertel"], example: "Den Teig [eine Dreiviertelstunde|45m] kühlen." },
    ],
    plus: [
      { value: 0.5, words: ["undeinhalb"], example: "Den Braten [zweiundeinhalb Stunden|2h30m] garen." },
      { value: 0.25, words: ["einviertel"], example: "Den Braten [zweieinviertel Stunden|2h15m] garen." },
    ],
    phrases: [
      {
        value: 105,
        unit: "minutes",
        words: ["eindreiviertel Stunden"],
        example: "Den Braten [eindreiviertel Stunden|105m] garen.",
      },
    ],
    singulars: {
      hours: { words: ["Stunde"], example: "Es dauert eine knappe [Stunde|1h]." },
      minutes: { words: ["Minute"], example: "Es dauert eine knappe [Minute|1m]." },
    },
    cues: { words: ["knappe", "knappen", "gute", "guten"], example: "Es dauert eine knappe [Stunde|1h]." },
    rates: {
      words: ["Bruchteil", "Drittel", "Viertel", "Hälfte"],
      example: "Es dauert den Bruchteil einer Minute.",
    },
    vague: {
      words: ["mehrere", "mehreren", "einige", "einigen", "paar", "viele"],
      example: "Es dauerte mehrere hundert Stunden.",
    },
    homographs: {
      words: ["halbtags", "Halbjahr", "Halbjahre", "Halbjahren"],
      example: "Sie arbeitet halbtags.",
    },
    pastOrTo: { words: ["nach", "vor"], example: "Es ist zehn Minuten nach acht." },
  },
} satisfies LanguageRecord;
