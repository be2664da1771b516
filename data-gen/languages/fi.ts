import type { LanguageRecord } from "../reading/record.js";

export default {
  units: {
    years: { words: ["vuoden"], example: "Takuu on [2 vuoden|2y] mittainen." },
    months: { words: ["kuukauden"], example: "Tule [2 kuukauden|2mo] päästä." },
    weeks: { words: ["viikon"], example: "Tule [2 viikon|2w] päästä." },
    days: {
      words: ["vuorokautta", "vuorokausi", "vuorokauden", "vrk"],
      example: "Anna maustua [2 vuorokautta|2d].",
    },
    hours: { words: ["tunnin"], example: "Tule [2 tunnin|2h] päästä." },
    minutes: { words: ["minuutin"], example: "Pidä [10 minuutin|10m] tauko." },
    seconds: { words: ["sekunnin"], example: "Pidä [30 sekunnin|30s] tauko." },
  },
  endings: {
    words: ["ssa", "ksi", "lla", "n", "in", "än", "on", "nen", "sen"],
    example: "Se kypsyy [10 minuutissa|10m].",
  },
  halves: { words: ["ja puoli"], example: "Paista [2 ja puoli tuntia|2h30m]." },
  to: { words: ["tai"], example: "Paista [10 tai 15 minuuttia|10m-15m]." },
  abbreviations: {
    seconds: { words: ["sek"], example: "Vatkaa [30 sek|30s]." },
  },
  labels: { words: ["Vaihe", "taso"], example: "Vaihe 2 – [10 minuuttia|10m]." },
  homographs: {
    words: ["joka päivä", "kertaa päivässä", "kerran päivässä", "kertaa viikossa"],
    example: "Kävele joka päivä [30 minuuttia|30m].",
  },
  parts: {
    words: ["vartti", "varttia", "vartin", "kolme varttia", "puoli tuntia", "puolitoista"],
    example: "Paista 1 tunti ja vartti.",
  },
  idioms: {
    wholeNumbers: { 1: ["yks"], 2: ["kaks"], 5: ["viis"], 6: ["kuus"] },
    points: { words: ["piste"], example: "Se kestää [kaksi piste viisi tuntia|2h30m]." },
    fractions: [
      {
        value: 0.5,
        words: ["puoli", "puolen", "puolta", "puolessa", "puoleksi", "puoleen"],
        example: "Kohota [puoli tuntia|30m].",
      },
      { value: 0.25, words: ["neljännes"], example: "Odota [neljännestunti|15m]." },
    ],
    fixed: [
      {
        value: 1.5,
        words: ["puolitoista", "puolentoista", "puoltatoista", "puolessatoista", "puoleksitoista"],
        example: "Hauduta [puolitoista tuntia|1h30m].",
      },
    ],
    quarterHours: {
      words: ["varttia", "vartti", "vartin", "vartissa", "vartiksi", "varttitunti", "varttitunnin"],
      example: "Paista [kolme varttia|45m].",
    },
    singulars: {
      years: { words: ["vuosi", "vuoden"], example: "Siihen meni [vuosi ja 2 kuukautta|1y2mo]." },
      months: { words: ["kuukausi", "kuukauden"], example: "Siihen meni [kuukausi ja 3 päivää|1mo3d]." },
      weeks: { words: ["viikko", "viikon"], example: "Siihen meni [viikko ja 2 päivää|1w2d]." },
      days: {
        words: ["vuorokausi", "vuorokauden", "päivä"],
        example: "Siihen meni [vuorokausi ja 5 tuntia|1d5h].",
      },
      hours: { words: ["tunti", "tunnin", "tunniksi"], example: "Kohota noin [tunti|1h]." },
      minutes: { words: ["minuutti", "minuutin"], example: "Sekoita noin [minuutti|1m]." },
    },
    cues: {
      words: ["noin", "vielä", "reilu", "reilun", "vajaa", "vajaan", "vähintään"],
      example: "Kohota noin [tunti|1h].",
    },
    vague: {
      words: ["pari", "parin", "muutama", "muutaman", "monta", "useita"],
      example: "Siihen menee pari kolme tuntia.",
    },
    homographs: [
      { words: ["puolenpäivän", "puoleenpäivään"], example: "Tule puolenpäivän aikaan." },
      {
        words: ["varttia yli", "vartin yli", "vartti yli", "varttia vaille", "vartin vaille"],
        example: "Kello on varttia yli kolme.",
      },
    ],
    pastOrTo: { words: ["yli", "vaille"], example: "Kello on viisi minuuttia yli kuusi." },
  },
} satisfies LanguageRecord;
