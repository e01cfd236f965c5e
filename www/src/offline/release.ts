/** One build's files beside the page itself, as paths from the site's root. */
export interface Release {
  version: string;
  /** One file for each language, as `assets/words-CODE-HASH.js`. Only those in use are kept. */
  words: string[];
  light: string[];
  /** Fetched last, so that they do not compete with the page's own first download. */
  heavy: string[];
  /** Kept once used, and never fetched where they are not. */
  onDemand: string[];
}
