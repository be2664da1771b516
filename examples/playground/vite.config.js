import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  // Without this the page would carry a list of every locale's chunks, to preload them.
  build: { modulePreload: false },
});
