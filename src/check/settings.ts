import { InputError } from "../base/errors";
import { DEFAULT_SEED, type Settings } from "../ledger/plan";
import type { CheckOptions } from "./options";

export function settingsOf(options: Omit<CheckOptions, "engine"> & { readonly engine?: string }): Settings {
  const { maxVertices, keepGoing = false, seed = DEFAULT_SEED, engine, rounds } = options;
  if (rounds !== undefined && engine !== "anneal") throw new InputError("--rounds needs --engine anneal");
  return { maxVertices, keepGoing, seed, engine, rounds };
}
