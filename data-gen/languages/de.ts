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
} satisfies LanguageRecord;
