import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: { words: ["อาทิตย์"], example: "เก็บได้ [2 อาทิตย์|2w]" },
  },
  joiners: { words: ["กับ", "กับอีก"], example: "อบ [1 ชั่วโมงกับ 10 นาที|1h10m]" },
  halves: { words: ["ครึ่ง"], example: "ตุ๋น [1 ชั่วโมงครึ่ง|1h30m]" },
  to: { words: ["ถึง", "หรือ"], example: "ต้ม [10 ถึง 15 นาที|10m-15m]" },
  from: { words: ["ตั้งแต่"], example: "ใช้เวลา [ตั้งแต่ 2 ถึง 3 ชั่วโมง|2h-3h]" },
  between: { words: ["ระหว่าง"], example: "ใช้เวลา [ระหว่าง 2 ถึง 3 ชั่วโมง|2h-3h]" },
  fillers: { words: ["กว่า"], example: "รอ [10 กว่านาที|10m]" },
  labels: { words: ["ขั้นตอนที่", "ขั้นที่", "รอบที่", "เซตที่", "ระดับ", "เลเวล"], example: "ขั้นตอนที่ 2 – [10 นาที|10m]" },
  homographs: [
    { words: ["วิธี", "วิ่ง", "วิตามิน", "วิดพื้น", "วิดีโอ", "วิชา", "วิป", "ปีกไก่", "ชมพู"], example: "ข้อ 2 วิธีทำ" },
    { words: ["ทุกวัน", "ต่อวัน", "กลางวัน", "ทุกชั่วโมง", "ต่อสัปดาห์"], example: "เดินทุกวัน [30 นาที|30m]" },
    {
      words: ["ครึ่งถ้วย", "ครึ่งช้อน", "ครึ่งหนึ่ง", "ครึ่งทาง", "ครึ่งแรก", "ครึ่งหลัง"],
      example: "แช่ [10 นาที|10m] ครึ่งถ้วยก็พอ",
    },
    {
      words: ["วันจันทร์", "วันอังคาร", "วันพุธ", "วันพฤหัส", "วันศุกร์", "วันเสาร์", "วันอาทิตย์"],
      example: "พฤษภาคม 2556 วันจันทร์",
    },
  ],
  parts: { words: ["ครึ่งชั่วโมง", "ครึ่งวัน"], example: "หมักครึ่งชั่วโมงถึง 2 วัน" },
  dateWords: { words: ["โมง", "ทุ่ม", "นาฬิกา"], example: "เจอกัน 8 โมง 30 นาที" },
  idioms: {
    wholeNumbers: { 100: ["ร้อย"] },
    fixed: [{ value: 0.5, words: ["ครึ่ง"], example: "หมัก [ครึ่งชั่วโมง|30m]" }],
    phrases: [
      { value: 1, unit: "minutes", words: ["นาทีนึง"], example: "รอ [นาทีนึง|1m]" },
      { value: 1, unit: "hours", words: ["ชั่วโมงนึง"], example: "รอ [ชั่วโมงนึง|1h]" },
    ],
    singulars: {
      hours: { words: ["ชั่วโมง"], example: "ตุ๋น [ชั่วโมงครึ่ง|1h30m]" },
      minutes: { words: ["นาที"], example: "ลวก [นาทีครึ่ง|1m30s]" },
    },
    rates: { words: ["ต่อ", "ทุก"], example: "คิดราคาต่อหนึ่งชั่วโมง" },
    vague: [
      { words: ["หลาย", "กี่"], example: "รอหลายสิบนาที" },
      // It makes an ordinal, which the next word may only happen to follow.
      { words: ["ที่"], example: "มาเป็นครั้งที่สองวันนี้" },
    ],
    homographs: [
      { words: ["สองสามวัน", "สองสามนาที", "สองสามชั่วโมง"], example: "รอสองสามวัน" },
      { words: ["ครึ่งปีแรก", "ครึ่งปีหลัง"], example: "ยอดขายครึ่งปีแรกดีขึ้น" },
      { words: ["เรียบร้อย", "โกหก"], example: "งานเสร็จเรียบร้อยวันนี้" },
      { words: ["สองปีก"], example: "นกมีสองปีก" },
    ],
    // It is also the first syllable of many words.
    doubtfulUnits: { words: ["วิ"], example: "จัดโดยศูนย์วิจัย" },
  },
} satisfies LanguageRecord;
