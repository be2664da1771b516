import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["년간"], example: "[3년간|3y] 보증합니다." },
    months: { words: ["달", "개월간"], example: "[2달|2mo] 보관할 수 있어요." },
    weeks: { words: ["주일", "주간"], example: "[2주일|2w] 숙성하세요." },
    days: { words: ["일간"], example: "[3일간|3d] 복용하세요." },
    minutes: { words: ["분간"], example: "[10분간|10m] 끓이세요." },
    seconds: { words: ["초간"], example: "[30초간|30s] 유지하세요." },
  },
  joiners: { words: ["하고", "과", "그리고"], example: "[1시간하고 10분|1h10m] 걸려요." },
  halves: { words: ["반"], example: "[1시간 반|1h30m] 둔다." },
  to: { words: ["에서", "부터", "내지", "또는", "이나"], example: "[10분에서 15분|10m-15m] 끓이세요." },
  fillers: { words: ["여"], example: "[10여 분|10m] 끓이세요." },
  labels: { words: ["레벨", "단계"], example: "레벨 2 – [10분|10m]" },
  homographs: [
    { words: ["분량", "분할", "분기", "분말", "분위", "일 때"], example: "마늘 2분량을 넣는다." },
    {
      words: ["일차", "일째", "주차", "주째", "분째", "시간째", "개월째", "달째", "년째"],
      example: "운동 3일차입니다.",
    },
    { words: ["초콜릿", "초콜렛", "초코", "초과", "달걀", "달러", "주먹", "일반"], example: "재료 2 초콜릿" },
    {
      words: ["반죽", "반복", "반숙", "반컵", "반으로", "반씩", "반드시", "반대"],
      example: "[10분|10m] 반죽하세요.",
    },
    { words: ["매일", "내일", "요일", "오일", "매주", "인분"], example: "매일 [30분|30m] 걸으세요." },
    // The word for "hours" also means "time".
    {
      words: [
        "조리시간",
        "요리시간",
        "소요시간",
        "준비시간",
        "대기시간",
        "휴식시간",
        "운동시간",
        "제한시간",
        "지속시간",
        "남은 시간",
      ],
      example: "조리시간 [30분|30m]",
    },
  ],
  parts: { words: ["반나절", "반 시간"], example: "반나절에서 2일 정도 둔다." },
  ordinals: [
    { words: ["분의"], example: "[5분|5m]의 연습으로 10분의 1초 줄였다." },
    { words: ["오는", "이달", "지난달", "다음 달", "내달"], example: "행사는 오는 23일 열린다." },
  ],
  dateWords: [
    { words: ["월"], example: "6월 5일에 만나요." },
    { words: ["시"], example: "8시 30분에 만나요." },
  ],
  neighbours: { words: [",", "、", "・"], example: "[1,2분|1m-2m] 볶으세요." },
  idioms: {
    wholeNumbers: { 3: ["석"], 4: ["넉"] },
    phrases: [
      { value: 0.5, unit: "hours", words: ["반 시간"], example: "[반 시간|30m] 끓이세요." },
      { value: 1, unit: "days", words: ["하루"], example: "[하루하고 3시간|1d3h] 걸려요." },
      { value: 2, unit: "days", words: ["이틀"], example: "[이틀|2d] 숙성하세요." },
      { value: 3, unit: "days", words: ["사흘"], example: "[사흘|3d] 숙성하세요." },
      { value: 4, unit: "days", words: ["나흘"], example: "[나흘|4d] 숙성하세요." },
      { value: 5, unit: "days", words: ["닷새"], example: "[닷새|5d] 숙성하세요." },
      { value: 10, unit: "days", words: ["열흘"], example: "[열흘|10d] 숙성하세요." },
      { value: 0.5, unit: "years", words: ["반년"], example: "[반년|0.5y] 걸렸어요." },
    ],
    rates: { words: ["매"], example: "매 한 시간마다 저으세요." },
    vague: { words: ["몇", "수"], example: "몇 십 분 걸려요." },
    // With a number they make many everyday words: `오일`, `일일`, `백일`, `이주`, `공주`.
    doubtfulUnits: { words: ["일", "주"], example: "오늘은 아기의 백일이에요." },
    homographs: [
      // Native numbers with `분` count people.
      {
        words: [
          "두 분",
          "한 분",
          "세 분",
          "네 분",
          "다섯 분",
          "여섯 분",
          "일곱 분",
          "여덟 분",
          "아홉 분",
          "열 분",
          "열한 분",
          "열두 분",
          "스무 분",
        ],
        example: "손님 두 분이 오셨어요.",
      },
      // `이` is also "this".
      {
        words: ["이 시간", "이 분", "이 초", "이 달", "이 년"],
        example: "이 시간에는 충분한 시간이 없어요.",
      },
      { words: ["일 시간", "쉰 시간"], example: "일 시간을 기록하세요." },
      { words: ["구분", "사분", "백분", "공분"], example: "구분이 어려워요." },
      { words: ["십분 활용", "십분 발휘", "십분 이해"], example: "[십 분|10m]을 십분 활용하세요." },
      { words: ["한두 시간", "두세 시간", "한두 달", "두세 달", "하루 이틀"], example: "한두 시간 걸려요." },
    ],
    takesAbbreviations: "[사십오 초|45s] 데우세요.",
  },
} satisfies LanguageRecord;
