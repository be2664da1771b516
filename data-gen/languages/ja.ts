import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["年間"], example: "保証は[3年間|3y]です。" },
    months: {
      words: ["ヶ月", "ヵ月", "カ月", "ケ月", "か月間", "ヶ月間", "ヵ月間", "カ月間"],
      example: "冷凍で[2ヶ月|2mo]もちます。",
    },
    days: { words: ["日間"], example: "[3日間|3d]寝かせる。" },
    minutes: { words: ["分間"], example: "[10分間|10m]煮る。" },
    seconds: { words: ["秒間"], example: "[30秒間|30s]混ぜる。" },
  },
  joiners: { words: ["と"], example: "残りは[2日と3時間|2d3h]です。" },
  halves: { words: ["半"], example: "[1分半|1m30s]加熱する。" },
  to: { words: ["から", "か", "または"], example: "[10分から15分|10m-15m]煮る。" },
  labels: { words: ["手順", "ステップ", "レベル"], example: "手順2 – [10分|10m]" },
  homographs: [
    { words: ["分立", "分目", "分量", "分割"], example: "生クリームを8分立てにする。" },
    { words: ["日目", "時間目", "週間目", "か月目", "ヶ月目", "年目"], example: "3日目が食べごろです。" },
    { words: ["日本", "日曜", "日の夜", "日の朝"], example: "その2 日本の味" },
    { words: ["半熟", "半分", "半量", "半透明", "半生", "半個"], example: "[6分|6m]半熟にゆでる。" },
    {
      words: ["毎日", "今日", "明日", "翌日", "前日", "当日", "曜日", "人分"],
      example: "毎日[30分|30m]歩く。",
    },
    // The word for "hours" also means "time".
    {
      words: [
        "調理時間",
        "所要時間",
        "準備時間",
        "加熱時間",
        "焼き時間",
        "発酵時間",
        "待ち時間",
        "休憩時間",
        "制限時間",
        "残り時間",
        "効果時間",
        "持続時間",
        "継続時間",
      ],
      example: "調理時間[30分|30m]",
    },
  ],
  parts: { words: ["半日"], example: "半日から2日おく。" },
  ordinals: [
    { words: ["第"], example: "大会の第3日です。" },
    { words: ["分の"], example: "[5分|5m]の練習で10分の1秒縮まった。" },
  ],
  dateWords: [
    { words: ["月"], example: "3月5日に届きます。" },
    { words: ["時"], example: "10時30分に集合。" },
  ],
  neighbours: { words: ["、", ",", "・"], example: "[2、3分|2m-3m]炒める。" },
} satisfies LanguageRecord;
