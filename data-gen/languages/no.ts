// CLDR writes Norwegian as Bokmål.
export { default } from "./nb.js";
