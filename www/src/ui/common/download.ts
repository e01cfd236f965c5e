/** Long enough for the browser to have started saving. */
const KEEP_URL_MS = 60_000;

export function download(name: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}

/** With the mark without which Excel would not read the person's accents as UTF-8. */
export const downloadCsv = (name: string, text: string) =>
  download(`${name}.csv`, "text/csv", `\ufeff${text}`);
