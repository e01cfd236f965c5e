import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";
import { languages } from "./build/languages.ts";
import { manual } from "./build/manual.ts";
import { offline } from "./build/offline.ts";
import { contentSecurityPolicy } from "./build/security.ts";

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const hasWebGpu = existsSync(path("../pkg/wasm/webgpu/webgpu.js"));

export default defineConfig({
  base: "./",
  appType: "mpa",
  cacheDir: ".vite",
  plugins: [languages(), contentSecurityPolicy(), manual(), offline()],
  resolve: {
    alias: {
      "lowcast/webgpu": path(hasWebGpu ? "../pkg/src/webgpu.ts" : "build/webgpu-pending.ts"),
      lowcast: path("../pkg/src/index.ts"),
    },
    preserveSymlinks: true,
  },
  server: { fs: { allow: [".", "../pkg", "../locales"] } },
  worker: { format: "es" },
  // The Content-Security-Policy allows no data: scripts or fonts, so nothing is inlined.
  build: {
    assetsInlineLimit: 0,
    target: "es2023",
    rolldownOptions: { input: [path("index.html"), path("live.html")] },
  },
});
