import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Plugin, type ResolvedConfig, transformWithOxc } from "vite";
import type { Release } from "../src/offline/release.ts";
import { MANUAL } from "./manual.ts";

/** Writes the service worker, with the list of this build's files in it. */
export function offline(): Plugin {
  let config: ResolvedConfig;
  return {
    name: "offline",
    apply: "build",
    configResolved(resolved) {
      config = resolved;
    },
    transformIndexHtml: (_, { path }) => [
      {
        tag: "link",
        attrs: {
          rel: "manifest",
          href: `./${path === "/live.html" ? "live" : "manifest"}.webmanifest`,
        },
        injectTo: "head",
      },
    ],
    async writeBundle(_, bundle) {
      const folder = resolve(config.root, config.build.outDir);
      const copied = readdirSync(config.publicDir, { withFileTypes: true })
        .filter((entry) => entry.isFile() && !/^models\.json$|\.safetensors$/.test(entry.name))
        .map(({ name }) => name);
      // The manual is fetched only by those who read it.
      const built = Object.keys(bundle).filter((file) => !file.startsWith(MANUAL));
      const files = [...built, ...copied].sort();
      const hash = createHash("sha256");
      for (const file of files) hash.update(file).update(readFileSync(join(folder, file)));

      const words = files.filter((file) => file.startsWith("assets/words-"));
      const release: Release = {
        version: hash.digest("hex").slice(0, 16),
        words,
        light: files.filter((file) => !/\.wasm$|^index\.html$/.test(file) && !words.includes(file)),
        heavy: files.filter((file) => file.endsWith(".wasm") && !file.includes("webgpu")),
        onDemand: files.filter((file) => file.endsWith(".wasm") && file.includes("webgpu")),
      };
      const source = join(config.root, "src/offline/service-worker.ts");
      const { code } = await transformWithOxc(readFileSync(source, "utf8"), source);
      writeFileSync(
        join(folder, "service-worker.js"),
        `const RELEASE = ${JSON.stringify(release)};\n${code}`,
      );
    },
  };
}
