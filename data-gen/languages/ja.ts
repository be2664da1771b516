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
  smallNumbers: { words: ["三", "四", "五", "六", "七", "八", "九", "十"], example: "三〜15分煮る。" },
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
  idioms: {
    wholeNumbers: { 0: ["零", "ゼロ"] },
    points: { words: ["点"], example: "[二点五時間|2h30m]かかる。" },
    // `半` is no fraction, since `半分` is a half of anything.
    phrases: [
      { value: 0.5, unit: "hours", words: ["半時間"], example: "[半時間|30m]待つ。" },
      { value: 0.5, unit: "days", words: ["半日"], example: "[半日|0.5d]寝かせる。" },
      { value: 0.5, unit: "years", words: ["半年", "半年間"], example: "保証は[半年|0.5y]です。" },
    ],
    rates: { words: ["同", "統", "均"], example: "同一時間に予約できません。" },
    vague: { words: ["数", "何", "幾"], example: "数十秒かかる。" },
    // Dates, eras and school years have them: `十五日`, `昭和二十年`, `三年生`. `日間` and `年間` are taken.
    doubtfulUnits: { words: ["日", "年"], example: "[三日間|3d]の旅は十五日に始まる。" },
    homographs: [
      { words: ["十分"], example: "[十分間|10m]煮れば十分です。" },
      { words: ["五分五分", "九分九厘"], example: "勝負は五分五分だ。" },
      { words: ["七分袖", "五分袖", "七分丈"], example: "七分袖を着る。" },
      { words: ["腹八分", "村八分"], example: "腹八分にする。" },
      { words: ["十二分に"], example: "十二分に楽しんだ。" },
      { words: ["百分率", "百分位", "四分位"], example: "百分率で示す。" },
      { words: ["二分する", "二分し", "二分され"], example: "意見を二分する。" },
      { words: ["四分音符", "八分音符"], example: "四分音符を書く。" },
      { words: ["一分一秒"], example: "一分一秒を争う。" },
    ],
    takesAbbreviations: "[三分|3m]煮る。",
  },
} satisfies LanguageRecord;
