export { engine, REPLAY_DAYS } from "./engine.ts";
export { fetchHostedModel, hostedModels } from "./hosted-models.ts";
export type * from "./types.ts";
export { keepOffline } from "./updates.ts";
