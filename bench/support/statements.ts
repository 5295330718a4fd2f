import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { ClaimResult } from "../../src/claim/result";

/** A statement from the literature. */
export interface Published {
  readonly name: string;
  readonly by: string;
  readonly let?: readonly string[];
  readonly given?: string;
  readonly holds: string;
  /** The first and the last size. */
  readonly vertices: readonly [number, number];
  /** "holds"; or the least counterexample, as "10v 9e"; or "refuted", for a hunt. */
  readonly answer: string;
  readonly engine?: string;
  /** One counterexample. */
  readonly graph6?: string;
}

export function publishedStatements(root: string): Published[] {
  return JSON.parse(readFileSync(join(root, "bench/support/statements.json"), "utf8"));
}

export function argumentsFor({ holds, given, vertices, engine, ...statement }: Published): string[] {
  return [
    ...["conjecture", holds, "--min-vertices", String(vertices[0]), "--max-vertices", String(vertices[1])],
    ...(statement.let ?? []).flatMap((text) => ["--let", text]),
    ...(given ? ["--given", given] : []),
    ...(engine ? ["--engine", engine] : []),
  ];
}

/** In the form of `answer`. */
export function answerIn({ verdict, counterexample }: ClaimResult, { engine }: Published): string {
  if (verdict !== "refuted" || engine === "anneal") return verdict === "checked" ? "holds" : verdict;
  return `${counterexample?.facts?.vertices}v ${counterexample?.facts?.edges}e`;
}
