import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["masaa"], example: "Loweka kwa [masaa 3|3h]." },
  },
  halves: { words: ["na nusu"], example: "Pika kwa [saa 2 na nusu|2h30m]." },
  to: { words: ["hadi", "mpaka", "au"], example: "Chemsha kwa [dakika 5 hadi 10|5m-10m]." },
  afterTimeOfDay: { words: ["asubuhi", "mchana", "jioni", "usiku"], example: "Tukutane saa 2 asubuhi." },
  homographs: { words: ["kila siku"], example: "Tembea kila siku [dakika 30|30m]." },
} satisfies LanguageRecord;
