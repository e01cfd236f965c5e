import type { Plugin } from "vite";

/** The package names its whole CPU module, which the page never loads: it has the two parts. */
export function withoutWholeModule(): Plugin {
  return {
    name: "without-whole-module",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        for (const file of Object.keys(bundle))
          if (/cpu_bg-.*\.wasm$/.test(file)) delete bundle[file];
      },
    },
  };
}
