/** Written by build/languages.ts. */
declare module "virtual:languages" {
  const languages: readonly {
    code: import("lowcast").Language;
    /** In the language itself. */
    name: string;
    /** Fluent for the page, and for the package where that does not hold the language. */
    load(): Promise<{ page: string; crate: string }>;
  }[];
  export default languages;
}
