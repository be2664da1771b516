import { defineConfig } from "vite";
import { shortenPrivateNames } from "../../scripts/build/private-names.js";
import { localeNames } from "./locale-names.js";

export default defineConfig({
  base: "./",
  // The page runs the compiler's source on the built locales, so both need the same names.
  plugins: [localeNames, { ...shortenPrivateNames, enforce: "pre" }],
  // Without this the page would carry a list of every locale's chunks, to preload them.
  build: { modulePreload: false },
});
