import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["tiếng"], example: "Ướp thịt [2 tiếng|2h]." },
  },
  halves: { words: ["rưỡi"], example: "Hầm [1 tiếng rưỡi|1h30m]." },
  to: { words: ["đến", "tới", "hoặc", "hay"], example: "Luộc [10 đến 15 phút|10m-15m]." },
  from: { words: ["từ"], example: "Ngâm [từ 2 đến 3 tiếng|2h-3h]." },
  abbreviations: {
    minutes: [
      { words: ["ph"], example: "Luộc [10 ph|10m]." },
      { words: ["p"], example: "Hầm [1h30p|1h30m]." },
    ],
  },
  labels: { words: ["bước", "cấp", "mức", "hiệp"], example: "Xem bước 2 – [10 phút|10m]" },
  beforeTimeOfDay: { words: ["lúc"], example: "Gặp nhau lúc 8 giờ." },
  afterTimeOfDay: {
    words: ["sáng", "trưa", "chiều", "tối", "đêm", "khuya"],
    example: "Quán mở cửa 8 giờ sáng.",
  },
  homographs: [
    {
      words: ["hẹn giờ", "bấm giờ", "bây giờ", "mỗi giờ", "mỗi ngày", "hàng ngày", "hằng ngày", "mỗi tuần"],
      example: "Hãy hẹn giờ [12 phút|12m].",
    },
    { words: ["tiếng bíp", "tiếng Anh", "tiếng Việt"], example: "Máy kêu 3 tiếng bíp." },
    // Without their accents, these start with `giờ` or `ngày`.
    { words: ["giò heo", "giò lụa", "ngay lập tức"], example: "Mua 2 giò heo." },
    // These start with the word for "evening".
    { words: ["tối đa", "tối thiểu"], example: "Ngâm [2 giờ|2h] tối đa." },
  ],
  parts: { words: ["nửa tiếng", "nửa giờ", "nửa ngày"], example: "Ướp nửa tiếng đến 2 ngày." },
} satisfies LanguageRecord;
