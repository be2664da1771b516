import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    weeks: [
      { words: ["个星期", "星期"], example: "要等[2个星期|2w]。" },
      { words: ["個星期", "周"], example: "要等[2個星期|2w]。", tag: "zh-Hant" },
    ],
    days: { words: ["天"], example: "要等[3天|3d]。", tag: "zh-Hant-HK" },
    hours: [
      { words: ["个小时", "个钟头"], example: "炖[2个小时|2h]。" },
      { words: ["個小時", "個鐘頭"], example: "燉[2個小時|2h]。", tag: "zh-Hant" },
    ],
    minutes: { words: ["分"], example: "加热[1分30秒|1m30s]。" },
    seconds: [
      { words: ["秒钟"], example: "搅拌[30秒钟|30s]。" },
      { words: ["秒鐘"], example: "攪拌[30秒鐘|30s]。", tag: "zh-Hant" },
    ],
  },
  unitsAndHalf: {
    months: [
      { words: ["个半月"], example: "要等[1个半月|1.5mo]。" },
      { words: ["個半月"], example: "要等[1個半月|1.5mo]。", tag: "zh-Hant" },
    ],
    weeks: [
      { words: ["个半星期"], example: "要等[1个半星期|1.5w]。" },
      { words: ["個半星期"], example: "要等[1個半星期|1.5w]。", tag: "zh-Hant" },
    ],
    hours: [
      { words: ["个半小时", "个半钟头"], example: "炖[1个半小时|1h30m]。" },
      { words: ["個半小時", "個半鐘頭"], example: "燉[1個半小時|1h30m]。", tag: "zh-Hant" },
    ],
    minutes: [
      { words: ["分半", "分半钟"], example: "加热[1分半|1m30s]。" },
      { words: ["分半鐘"], example: "加熱[1分半鐘|1m30s]。", tag: "zh-Hant" },
    ],
  },
  joiners: { words: ["零", "又"], example: "用了[1小时零5分钟|1h5m]。" },
  halves: { words: ["半"], example: "要等[2小时半|2h30m]。" },
  to: { words: ["到", "至", "或者", "或"], example: "煮[10到15分钟|10m-15m]。" },
  smallNumbers: { words: ["三", "四", "五", "六", "七", "八", "九", "十"], example: "烤三到15分钟。" },
  from: [
    { words: ["从"], example: "需要[从2小时到3小时|2h-3h]。" },
    { words: ["從"], example: "需要[從2小時到3小時|2h-3h]。", tag: "zh-Hant" },
  ],
  fillers: [
    { words: ["多", "余", "来"], example: "煮[10多分钟|10m]。" },
    { words: ["个多"], example: "炖[2个多小时|2h]。" },
    { words: ["個多"], example: "燉[2個多小時|2h]。", tag: "zh-Hant" },
  ],
  labels: [
    { words: ["步骤", "等级"], example: "步骤2 – [10分钟|10m]" },
    { words: ["步驟", "等級"], example: "步驟2 – [10分鐘|10m]", tag: "zh-Hant" },
  ],
  homographs: [
    // By itself it is more often a score than minutes.
    { words: ["分"], example: "这一关得了90分。" },
    { words: ["分熟", "分之", "分满", "分立", "分量", "分割"], example: "牛排煎至7分熟。" },
    { words: ["分滿"], example: "倒至8分滿。", tag: "zh-Hant" },
    { words: ["天然", "天气", "天赋", "周年", "周岁", "年级", "秒杀"], example: "卖点2 天然食材" },
    {
      words: ["半熟", "半分", "半量", "半透明", "半碗", "半杯", "半勺", "半生", "半个"],
      example: "煮[10分钟|10m]半熟即可。",
    },
    { words: ["半個"], example: "煮[10分鐘|10m]半個就夠。", tag: "zh-Hant" },
    {
      words: ["每天", "今天", "明天", "昨天", "当天", "白天", "每周", "每小时"],
      example: "每天[30分钟|30m]就够。",
    },
    { words: ["每日", "每週", "每小時"], example: "每日[30分鐘|30m]就夠。", tag: "zh-Hant" },
  ],
  parts: [
    { words: ["半小时", "半个小时", "半天", "一刻钟"], example: "腌半小时到2天。" },
    { words: ["半小時", "半個小時"], example: "醃半小時到2天。", tag: "zh-Hant" },
  ],
  ordinals: [
    { words: ["第"], example: "今天是第3天。" },
    { words: ["分之"], example: "只差10分之1秒。" },
  ],
  dateWords: [
    { words: ["月"], example: "3月5日出發。", tag: "zh-Hant-HK" },
    { words: ["点", "时"], example: "8点30分15秒开始。" },
    { words: ["點", "時"], example: "8點30分15秒開始。", tag: "zh-Hant" },
  ],
  neighbours: { words: ["、", ",", "・"], example: "炒[2、3分钟|2m-3m]。" },
  idioms: {
    // It is no fraction, since `一半` before a unit is not half of one.
    fixed: [{ value: 0.5, words: ["半"], example: "先腌[半个小时|30m]，再炖[两个半小时|2h30m]。" }],
    quarterHours: [
      { words: ["刻钟"], example: "蒸[三刻钟|45m]。" },
      { words: ["刻鐘"], example: "蒸[一刻鐘|15m]。", tag: "zh-Hant" },
    ],
    rates: { words: ["每", "同", "任", "某"], example: "每一分钟都很宝贵。" },
    vague: [
      { words: ["几", "数"], example: "等了几十分钟。" },
      { words: ["幾", "數"], example: "等了幾十分鐘。", tag: "zh-Hant" },
    ],
    doubtfulUnits: { words: ["日"], example: "我們十五日出發。", tag: "zh-Hant-HK" },
    homographs: [
      { words: ["十分"], example: "炖[十分钟|10m]，味道十分好。" },
      { words: ["四天王", "九天玄女"], example: "殿里供着四天王。" },
      { words: ["四周"], example: "在四周刷一层油。" },
      { words: ["一分一秒"], example: "时间一分一秒地过去。" },
      { words: ["三天两头", "三分钟热度", "一年半载"], example: "他三天两头迟到。" },
      { words: ["上半年", "下半年"], example: "上半年很忙。" },
      { words: ["了半天", "大半天", "老半天"], example: "找了半天也没找到。" },
      { words: ["这两天", "过两天", "前两天"], example: "这两天很忙。" },
      { words: ["這兩天", "過兩天", "前兩天"], example: "這兩天很忙。", tag: "zh-Hant" },
    ],
    takesAbbreviations: "搅拌[三十秒|30s]。",
  },
} satisfies LanguageRecord;
