import { PageError } from "../page-error.ts";
import type { HostedModel } from "./types.ts";

function hostedModel(entry: unknown, list: URL): HostedModel | undefined {
  const { name, description, file } = (entry ?? {}) as Record<string, unknown>;
  if (typeof name !== "string" || typeof file !== "string") return undefined;
  const url = new URL(file, list);
  if (url.origin !== list.origin) return undefined;
  return { name, url: url.href, ...(typeof description === "string" && { description }) };
}

/** The models in the `models.json` beside the page. A site with no such file has none. */
export async function hostedModels(): Promise<HostedModel[]> {
  const list = new URL("models.json", document.baseURI);
  const response = await fetch(list).catch(() => undefined);
  if (!response?.ok) return [];
  const entries: unknown = (await response.json().catch(() => undefined))?.models;
  const models = Array.isArray(entries) ? entries.map((entry) => hostedModel(entry, list)) : null;
  if (models?.every((model) => model !== undefined)) return models;
  throw new PageError("error-model-list");
}

export async function fetchHostedModel({ name, url }: HostedModel): Promise<Uint8Array> {
  const response = await fetch(url).catch(() => undefined);
  if (response?.ok) return new Uint8Array(await response.arrayBuffer());
  throw new PageError("error-model-not-downloaded", { name });
}
