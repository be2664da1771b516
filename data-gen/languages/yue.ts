import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: [
      { words: ["個星期", "星期"], example: "要等[2個星期|2w]。" },
      { words: ["个星期"], example: "要等[2个星期|2w]。", tag: "yue-Hans" },
    ],
    days: { words: ["日"], example: "要等[3日|3d]。" },
    hours: [
      { words: ["個鐘", "個鐘頭", "個小時"], example: "煲[2個鐘|2h]。" },
      { words: ["个钟", "个钟头", "个小时"], example: "煲[2个钟|2h]。", tag: "yue-Hans" },
    ],
  },
  unitsAndHalf: {
    hours: [
      { words: ["個半鐘", "個半小時"], example: "煲[1個半鐘|1h30m]。" },
      { words: ["个半钟", "个半小时"], example: "煲[1个半钟|1h30m]。", tag: "yue-Hans" },
    ],
  },
  to: { words: ["至", "到", "或者", "或"], example: "蒸[10至15分鐘|10m-15m]。" },
  homographs: [
    { words: ["每日", "今日", "聽日", "每天"], example: "每日[30分鐘|30m]就夠。" },
    { words: ["日本"], example: "路線2 日本" },
    { words: ["半熟", "半碗", "半杯", "半生", "半個"], example: "煮[6分鐘|6m]半熟就得。" },
  ],
  ordinals: { words: ["第"], example: "今日係第3日。" },
  dateWords: [
    { words: ["月"], example: "3月5日見。" },
    { words: ["點", "時"], example: "8點30秒開始。" },
    { words: ["点", "时"], example: "8点30秒开始。", tag: "yue-Hans" },
  ],
  neighbours: { words: ["、", ",", "・"], example: "炒[2、3分鐘|2m-3m]。" },
  idioms: {
    wholeNumbers: { 20: ["廿"], 30: ["卅"] },
    fixed: [{ value: 0.5, words: ["半"], example: "煲[半個鐘|30m]。" }],
    rates: { words: ["每"], example: "每一分鐘都好緊要。" },
    vague: [
      { words: ["幾", "數"], example: "等咗幾十分鐘。" },
      { words: ["几", "数"], example: "等咗几十分钟。", tag: "yue-Hans" },
    ],
    homographs: { words: ["上半年", "下半年", "呢兩日"], example: "上半年好忙。" },
    takesAbbreviations: "攪[三十秒|30s]。",
  },
} satisfies LanguageRecord;
