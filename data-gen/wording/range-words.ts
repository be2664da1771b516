// Words that CLDR lacks. They are model-labelled: a language model chose them, and no native speaker has checked them.

/** Each is a list with spaces. The "and" of "between … and" is that of the locale's lists. */
export interface RangeWords {
  readonly from?: string;
  /** The words for "to", and those for "or". */
  readonly to: string;
  readonly between?: string;
  /** What prose puts between a number and its unit, as in "5 more minutes" and "a 5-minute rest". */
  readonly fillers?: string;
  /** The starts of its units' words that are usual in prose. Swedish "sek" is left out, since it is money too. */
  readonly abbreviations?: string;
  /** Words for days that the locale lacks. */
  readonly days?: string;
}

/** By language. */
export const RANGE_WORDS: Record<string, RangeWords | undefined> = {
  af: { from: "van", to: "tot of", between: "tussen" },
  am: { to: "እስከ ወይም" },
  ar: { from: "من", to: "إلى أو", between: "بين" },
  bg: { from: "от", to: "до или", between: "между", abbreviations: "сек" },
  bn: { to: "থেকে বা" },
  br: { to: "da pe", between: "etre" },
  ca: { from: "de", to: "a o", between: "entre" },
  cs: { from: "od", to: "až do nebo", between: "mezi", abbreviations: "hod sek" },
  da: { from: "fra", to: "til eller", between: "mellem" },
  de: { from: "von", to: "bis oder", between: "zwischen", fillers: "weitere" },
  el: { from: "από", to: "έως με ή", between: "μεταξύ" },
  en: { from: "from", to: "to or", between: "between", fillers: "- more additional extra full" },
  es: { from: "de", to: "a o u", between: "entre", abbreviations: "seg" },
  fa: { from: "از", to: "تا یا", between: "بین" },
  fi: { to: "tai" },
  fr: { from: "de", to: "à ou", between: "entre", fillers: "bonnes petites d'" },
  fy: { from: "fan", to: "oant of", between: "tusken" },
  gl: { from: "de", to: "a ou", between: "entre" },
  he: { to: "עד או", between: "בין" },
  hi: { to: "से या" },
  hr: { from: "od", to: "do ili", between: "između" },
  id: { from: "dari", to: "sampai hingga atau", between: "antara" },
  is: { from: "frá", to: "til eða", between: "milli" },
  it: { from: "dalle dai da", to: "alle ai a o", between: "tra", fillers: "d'" },
  ja: { to: "から か" },
  jv: { to: "nganti utawa" },
  km: { from: "ពី", to: "ទៅ ឬ" },
  kn: { to: "ರಿಂದ ಅಥವಾ" },
  ko: { to: "에서 내지 또는" },
  mk: { from: "од", to: "до или", between: "меѓу" },
  mn: { to: "эсвэл" },
  nb: { from: "fra", to: "til à eller", between: "mellom" },
  ne: { to: "देखि वा" },
  nl: { from: "van", to: "tot à of", between: "tussen" },
  nn: { from: "frå", to: "til à eller", between: "mellom" },
  no: { from: "fra", to: "til à eller", between: "mellom" },
  oc: { from: "de", to: "a o", between: "entre" },
  pl: { from: "od", to: "do lub", between: "między", abbreviations: "sek" },
  pt: { from: "de", to: "a ou", between: "entre", abbreviations: "seg" },
  ro: { to: "la sau", between: "între" },
  ru: {
    from: "от",
    to: "до или",
    between: "между",
    fillers: "-х -ти -ми",
    abbreviations: "сек",
    days: "сутки суток",
  },
  sk: { from: "od", to: "až do alebo", between: "medzi", abbreviations: "hod sek" },
  sl: { from: "od", to: "do ali", between: "med" },
  sq: { from: "nga", to: "deri ose", between: "midis" },
  sr: { from: "од od", to: "до или do ili", between: "између između" },
  sv: { from: "från", to: "till à eller", between: "mellan" },
  ta: { to: "முதல் அல்லது" },
  th: { to: "ถึง หรือ" },
  tr: { to: "ila veya" },
  uk: { from: "від", to: "до або чи", between: "між", abbreviations: "сек" },
  uz: { to: "yoki ёки" },
  vi: { from: "từ", to: "đến hoặc" },
  zh: { from: "从 從", to: "到 至 或者 或" },
};

/** By language: how it says "and a half". None can be taken for anything else, so the parser reads all in every locale. */
export const HALF_WORDS: Record<string, readonly string[]> = {
  ar: ["ونصف"],
  cs: ["a půl"],
  de: ["einhalb"],
  en: ["and a half"],
  es: ["y media", "y medio"],
  fr: ["et demie", "et demi"],
  it: ["e mezza", "e mezzo"],
  ko: ["반"],
  nb: ["og en halv"],
  nl: ["en een half"],
  pl: ["i pół"],
  pt: ["e meia", "e meio"],
  ru: ["с половиной"],
  sv: ["och en halv"],
  tr: ["buçuk"],
  uk: ["з половиною"],
  zh: ["半"],
};
