import { fileURLToPath } from "node:url";

/** Where a file is on disk, given its path from the repository's root. */
export const inProject = (path: string): string =>
  fileURLToPath(new URL(`../../../${path}`, import.meta.url));
