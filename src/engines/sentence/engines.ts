import type { Engine } from "./engine";

/** Each is loaded only when it is used. */
const ENGINES = {
  auto: (): Engine => (require("./auto") as typeof import("./auto")).choosing(),
  enumerate: (): Engine => (require("./enumerate") as typeof import("./enumerate")).enumerating(),
  sat: (): Engine => (require("../sat/engine") as typeof import("../sat/engine")).satisfying,
  anneal: (): Engine => (require("../anneal/engine") as typeof import("../anneal/engine")).annealing,
};

export type EngineName = keyof typeof ENGINES;
export const ENGINE_NAMES = Object.keys(ENGINES) as EngineName[];

export function engineNamed(name: EngineName = "auto"): Engine {
  return ENGINES[name]();
}
