import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    hours: { words: ["tiếng"], example: "Ướp thịt [2 tiếng|2h]." },
  },
  halves: { words: ["rưỡi"], example: "Hầm [1 tiếng rưỡi|1h30m]." },
  to: { words: ["đến", "tới", "hoặc", "hay"], example: "Luộc [10 đến 15 phút|10m-15m]." },
  hoursTellTime: "Mở cửa từ 8 giờ đến 17 giờ.",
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
  idioms: {
    wholeNumbers: {
      // `linh` is the northern word for the zero of 101 to 109.
      1: ["linh một"],
      2: ["linh hai"],
      3: ["linh ba"],
      4: ["linh bốn"],
      5: ["nhăm", "linh năm"],
      6: ["linh sáu"],
      7: ["linh bảy"],
      8: ["linh tám"],
      9: ["linh chín"],
      20: ["hai chục"],
      24: ["hai tư"],
      25: ["hai lăm"],
      30: ["ba chục"],
      35: ["ba lăm"],
      40: ["bốn chục"],
      45: ["bốn lăm"],
    },
    points: { words: ["chấm"], example: "Hầm [hai chấm năm tiếng|2h30m]." },
    fractions: [
      { value: 0.5, words: ["nửa"], example: "Ướp [nửa tiếng|30m], rồi hầm [hai mươi lăm phút|25m]." },
    ],
    singulars: {
      hours: { words: ["tiếng"], example: "Hầm khoảng [tiếng rưỡi|1h30m]." },
      minutes: { words: ["phút"], example: "Luộc khoảng [phút rưỡi|1m30s]." },
    },
    rates: { words: ["lần", "mỗi", "km", "đồng", "nghìn"], example: "Khuấy hai lần một giờ." },
    vague: [
      { words: ["vài", "mấy", "dăm"], example: "Đợi vài ba ngày." },
      // It makes an ordinal or a day of the week.
      { words: ["thứ"], example: "Hẹn thứ hai tuần sau." },
    ],
    // It is also "five", and follows a month in a date.
    doubtfulUnits: { words: ["năm"], example: "Hẹn tháng ba năm sau." },
    homographs: [
      // The word for zero is also "not".
      {
        words: [
          "không ngày",
          "không giờ",
          "không phút",
          "không giây",
          "không tiếng",
          "không tuần",
          "không tháng",
        ],
        example: "Tôi không ngày nào quên.",
      },
      {
        words: ["một tiếng động", "một tiếng nổ", "một tiếng nói", "một tiếng kêu", "một tiếng vang"],
        example: "Có một tiếng động lớn.",
      },
    ],
    notNumbers: {
      words: [
        "sau",
        "sâu",
        "từ",
        "tự",
        "làm",
        "lắm",
        "tầm",
        "tạm",
        "tắm",
        "tâm",
        "bay",
        "bây",
        "bày",
        "bà",
        "hải",
        "hại",
        "nam",
        "nằm",
        "nấm",
        "muối",
        "nữa",
      ],
      example: "Nghỉ sau giờ học.",
    },
    afterTimeOfDay: { words: ["kém"], example: "Đã tám giờ kém rồi." },
  },
} satisfies LanguageRecord;
