export { engine } from "./engine.ts";
export { fetchHostedModel, hostedModels } from "./hosted-models.ts";
export { eraseEverything, recall, remember } from "./storage.ts";
export type * from "./types.ts";
export { keepOffline } from "./updates.ts";
