/** What `--engine` may name. They stand apart from the registry, to read which loads every engine. */
export const ENGINE_NAMES = ["auto", "enumerate", "sat", "anneal"] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];
