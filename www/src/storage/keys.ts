import { NAME } from "./tabs.ts";

export const PREFIX = `${NAME}.`;

// A browser that forbids storage throws on any use of it. Choices then last for the visit.
export function readKey(name: string): string | null {
  try {
    return localStorage.getItem(PREFIX + name);
  } catch {
    return null;
  }
}

export function writeKey(name: string, text: string): void {
  try {
    localStorage.setItem(PREFIX + name, text);
  } catch {}
}
