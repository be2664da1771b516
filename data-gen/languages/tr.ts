import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["sene", "yıla"], example: "Garanti [2 sene|2y] sürer." },
    months: { words: ["aya"], example: "[3 aya|3mo] kadar saklanır." },
    days: { words: ["güne", "günü", "günün"], example: "[3 güne|3d] kadar saklanır." },
    hours: { words: ["saati", "saatin"], example: "Uyku [8 saati|8h] geçmesin." },
  },
  endings: [
    // Accents and dots do not matter, so `lık` is also `lik`, and `lük` is also `luk`.
    {
      words: ["da", "dan", "lık", "dır", "ya", "yı", "nın", "daki", "deki", "teki"],
      example: "Makarna [8 dakikada|8m] pişer.",
    },
    { words: ["ten", "te", "tir"], example: "Hamuru [2 saatten|2h] fazla bekletmeyin." },
    { words: ["lük", "dür"], example: "[14 günlük|14d] deneme başladı." },
    { words: ["de", "den", "ye"], example: "Su [30 saniyede|30s] ısınır." },
    { words: ["liğine"], example: "Hasar [8 saniyeliğine|8s] artar." },
    { words: ["lüğüne"], example: "Eve [2 günlüğüne|2d] döndü." },
  ],
  halves: { words: ["buçuk"], example: "[2 buçuk saat|2h30m] pişirin." },
  to: { words: ["ila", "ile", "veya", "ya da"], example: "[10 ila 15 dakika|10m-15m] pişirin." },
  smallNumbers: {
    words: ["iki", "üç", "dört", "beş", "altı", "yedi", "sekiz", "dokuz", "on"],
    example: "Fırında iki ila 15 dakika pişirin.",
  },
  fillers: { words: ["'ar", "'er", "'şar", "'şer"], example: "İki yüzünü [10'ar dakika|10m] pişirin." },
  abbreviations: {
    minutes: { words: ["dak"], example: "Fırında [20 dak|20m] pişirin." },
  },
  labels: {
    words: ["adım", "aşama", "seviye", "kademe", "set", "tur"],
    example: "Şimdi adım 2 – [10 dakika|10m]",
  },
  homographs: {
    words: ["her gün", "ertesi gün", "aynı gün", "her saat", "her hafta"],
    example: "Siz de her gün [30 dakika|30m] yürüyün.",
  },
  parts: { words: ["yarım saat", "çeyrek saat"], example: "Hamuru yarım saat ila 2 saat bekletin." },
  idioms: {
    // Those with an ending say "each": `beşer dakika`.
    wholeNumbers: { 1: ["birer"], 2: ["ikişer"], 3: ["üçer"], 4: ["dörder"], 5: ["beşer"], 10: ["onar"] },
    points: { words: ["nokta"], example: "[İki nokta beş saat|2h30m] sürer." },
    fractions: [
      {
        value: 0.5,
        words: ["yarım"],
        example: "Hamuru [yarım saat|30m], sonra [üç buçuk saat|3h30m] bekletin.",
      },
      { value: 0.25, words: ["çeyrek"], example: "Fırında [üç çeyrek saat|45m] pişirin." },
    ],
    rates: {
      words: ["herhangi", "her", "belirli", "belli", "uygun", "başka", "erken", "geç", "akıllı"],
      example: "Herkes herhangi bir saatte gelebilir.",
    },
    vague: { words: ["birkaç", "kaç"], example: "Bu iş birkaç yüz saat sürer." },
    homographs: [
      { words: ["onay", "onaya", "onayda", "onaydan"], example: "Ödeme için onay gerekli." },
      {
        words: ["yüzyıl", "yüzyıla", "yüzyılda", "yüzyıldan", "yüzyıldaki", "yüzyıldır", "yüzyıllık"],
        example: "Geçen yüzyıl çok şey değişti.",
      },
    ],
    notNumbers: { words: ["ön", "uç"], example: "Bayramın ön günü çarşı kalabalıktır." },
    afterTimeOfDay: { words: ["geçiyor", "geçe"], example: "Saat sekizi on dakika geçiyor." },
  },
} satisfies LanguageRecord;
