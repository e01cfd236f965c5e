import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const inPackage = (path: string) => fileURLToPath(new URL(`../pkg/${path}`, import.meta.url));

export default defineConfig({
  base: "./",
  cacheDir: ".vite",
  resolve: {
    alias: {
      "lowcast/webgpu": inPackage("src/webgpu.ts"),
      lowcast: inPackage("src/index.ts"),
    },
    preserveSymlinks: true,
  },
  server: { fs: { allow: [".", inPackage("")] } },
  worker: { format: "es" },
  // The Content-Security-Policy allows no data: scripts or fonts, so nothing is inlined.
  build: { assetsInlineLimit: 0, target: "es2023" },
});
