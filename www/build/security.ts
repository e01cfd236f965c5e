import type { Plugin } from "vite";

const policy = (connect: string) =>
  [
    "default-src 'none'",
    "script-src 'self' 'wasm-unsafe-eval'",
    // Workers start from a blob so that they inherit this policy, which needs no header that way.
    "worker-src 'self' blob:",
    `connect-src ${connect}`,
    "style-src 'self'",
    "img-src 'self' data: blob:",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");

export const SAME_ORIGIN_POLICY = policy("'self'");

/** The live page narrows this to the household's own sites before it does anything else. */
const LIVE = "'self' https: http:";

/** Has the browser refuse any request to another origin. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: "content-security-policy",
    // Vite's development server injects styles inline.
    apply: "build",
    transformIndexHtml: (_, { path }) => [
      {
        tag: "meta",
        attrs: {
          "http-equiv": "Content-Security-Policy",
          content: path === "/live.html" ? policy(LIVE) : SAME_ORIGIN_POLICY,
        },
        injectTo: "head-prepend",
      },
    ],
  };
}
