import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { Marked, Renderer, type RendererObject } from "marked";
import type { Plugin } from "vite";
import { SAME_ORIGIN_POLICY } from "./security.ts";

/** The site's folder, within which each file has the path that it has in the repository. */
export const MANUAL = "manual/";
const GUIDE = "docs/guide.md";
const STYLES = [
  "www/src/ui/styles/tokens.css",
  "www/src/ui/styles/base.css",
  "www/build/manual.css",
];

const onDisk = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const asPage = (path: string) => path.replace(/\.md(?=#|$)/, ".html");
const escaped = (text: string) => text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`);

/** As GitHub names a heading, so that a link works there and here. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** One Markdown file as a page. The pages and pictures that it needs are added to `wanted`. */
function pageOf(path: string, wanted: Set<string>): string {
  const take = (href: string) => {
    const target = posix.join(posix.dirname(path), href.split("#")[0] ?? "");
    const isShipped = /\.(md|png|svg|jpg)$/.test(target) && existsSync(onDisk(target));
    if (isShipped) wanted.add(target);
    return isShipped;
  };
  let title = "";
  const renderer: RendererObject = {
    heading({ tokens, depth, text }) {
      title ||= text.replaceAll("`", "");
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
    // The site has no public repository to point to, so a link to a source file is left as its text.
    link({ href, tokens }) {
      const text = this.parser.parseInline(tokens);
      if (/^(https?:|#)/.test(href)) return `<a href="${escaped(href)}">${text}</a>`;
      return take(href) ? `<a href="${escaped(asPage(href))}">${text}</a>` : text;
    },
    image: ({ href, text }) =>
      take(href) ? `<img src="${escaped(href)}" alt="${escaped(text)}">` : escaped(text),
    // What scrolls sideways must be within a keyboard's reach.
    code: ({ text }) => `<pre tabindex="0"><code>${escaped(text)}</code></pre>\n`,
    table(table) {
      return `<div class="scroll-x" tabindex="0">${Renderer.prototype.table.call(this, table)}</div>\n`;
    },
  };
  const body = new Marked({ renderer }).parse(readFileSync(onDisk(path), "utf8"), { async: false });
  const top = "../".repeat(path.split("/").length);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${SAME_ORIGIN_POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
<title>${escaped(title)} · Lowcast</title>
<link rel="icon" href="${top}icon.svg" type="image/svg+xml">
<link rel="stylesheet" href="${top}${MANUAL}manual.css">
</head>
<body>
<nav class="row"><a href="${top}">Lowcast</a> <a href="${top}live.html">The live page</a></nav>
<main>
${body}</main>
</body>
</html>
`;
}

/** Ships the guide, and every page and picture that it leads to, as pages with no script. */
export function manual(): Plugin {
  return {
    name: "manual",
    apply: "build",
    generateBundle() {
      const emit = (path: string, source: string | Uint8Array) =>
        this.emitFile({ type: "asset", fileName: MANUAL + path, source });
      const wanted = new Set([GUIDE]);
      // A set's loop also visits what is added on the way.
      for (const path of wanted)
        emit(
          asPage(path),
          path.endsWith(".md") ? pageOf(path, wanted) : readFileSync(onDisk(path)),
        );
      emit("manual.css", STYLES.map((path) => readFileSync(onDisk(path), "utf8")).join("\n"));
    },
  };
}
