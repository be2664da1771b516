import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    days: { words: ["өдөр", "өдрийн"], example: "[3 өдөр|3d] хүлээнэ." },
  },
  endings: [
    { words: ["ын"], example: "[10 минутын|10m] дараа гаргана." },
    { words: ["ийн"], example: "[2 цагийн|2h] дараа гаргана." },
  ],
  to: { words: ["эсвэл"], example: "[10 эсвэл 15 минут|10m-15m] чанана." },
} satisfies LanguageRecord;
