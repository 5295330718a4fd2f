/** What `--engine` may name. They stand apart from the engines, which the main thread never loads. */
export const ENGINE_NAMES = ["auto", "enumerate", "sat", "anneal"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];
