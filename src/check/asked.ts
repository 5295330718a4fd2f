// What `conjecture` and `table` share, as commands and as functions.
import type { Invariant } from "../claim/own/invariant";
import type { SourcedClaim } from "../load/code";
import type { Selection } from "../load/select";

/** The size up to which a question goes unless told. Most such are answered before a worker has started. */
export const FEW_VERTICES = 8;

/** The options that both take, with their defaults filled in. */
export interface Graphs {
  readonly given: readonly string[];
  readonly let: readonly string[];
  /** Only from the library, and never for a worker. */
  readonly invariants?: readonly Invariant[];
  readonly minVertices?: number;
  readonly maxVertices: number;
}

/** The same as they are given, with those that say how to search. */
export interface Asking extends Partial<Omit<Graphs, "given" | "let">> {
  readonly given?: string | readonly string[];
  readonly let?: string | readonly string[];
  readonly engine?: string;
  readonly rounds?: number;
}

/** A question that is wholly in formulas. */
export interface Asked {
  /** Reads the formulas, and refuses one that is wrong. */
  claim(): SourcedClaim;
  /** How a worker builds the same claim. */
  readonly selection: Selection;
  /** The words that name it on the command line. */
  readonly command: readonly string[];
  readonly maxVertices: number;
}

export const asList = (texts: string | readonly string[] = []): string[] => [texts].flat();

export function graphsIn(options: Asking, usualSize = FEW_VERTICES): Graphs {
  const { invariants, minVertices, maxVertices = Math.max(usualSize, minVertices ?? 0) } = options;
  return { given: asList(options.given), let: asList(options.let), invariants, minVertices, maxVertices };
}

/** Flags as they are typed. One that is given a list is repeated. */
export function wordsOf(flags: Readonly<Record<string, unknown>>): string[] {
  return Object.entries(flags).flatMap(([flag, values]) =>
    [values ?? false]
      .flat()
      .flatMap((value) => (value === false ? [] : value === true ? [flag] : [flag, String(value)])),
  );
}

export function sharedWords({ let: lets, given, minVertices, engine, rounds }: Asking): string[] {
  const how = { "--engine": engine !== "auto" && engine, "--rounds": rounds };
  return wordsOf({ "--let": lets, "--given": given, "--min-vertices": minVertices, ...how });
}
