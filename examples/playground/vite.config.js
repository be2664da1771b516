import { defineConfig } from "vite";
import { localeNames } from "./locale-names.js";

export default defineConfig({
  base: "./",
  plugins: [localeNames],
  // Without this the page would carry a list of every locale's chunks, to preload them.
  build: { modulePreload: false },
});
