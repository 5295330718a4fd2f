import type { Arbitrary } from "fast-check";
import type { Scope } from "../../claim/scope";
import type { GraphOptions } from "../../claim/scopes/graphs";
import type { Certificate } from "../../verify/certificate";

/** One kind of constructive code that `crosscheck` can test. */
export interface Protocol<T> {
  readonly statement: string;
  /** The name that a TypeScript function may be exported by. */
  readonly exported: string;
  /** All small cases that the paper's lemma covers, among the graphs that `narrow` leaves of its own options. */
  small(narrow: (options: GraphOptions) => GraphOptions): Scope<T>;
  readonly samples: { readonly described: string; readonly arbitrary: () => Arbitrary<T> };
  question(value: T): unknown;
  /** Returns true, or throws an error that says what is wrong with the answer. */
  judge(value: T, answer: unknown): true;
  /** The input of a failure as it is saved, and back. */
  record(value: T): Certificate;
  replay(saved: Certificate): T;
}
