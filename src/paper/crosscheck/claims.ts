import { basename } from "node:path";
import { InputError, messageOf } from "../../base/errors";
import { counted } from "../../base/text";
import { claim, type Part, type Predicate, part } from "../../claim/claim";
import type { Scope } from "../../claim/scope";
import type { GraphOptions } from "../../claim/scopes/graphs";
import { each } from "../../claim/scopes/listed";
import { sampled } from "../../claim/scopes/sampled";
import { isConnected } from "../../graph/properties";
import type { SourcedClaim } from "../../load/code";
import { originOf } from "../../load/code";
import { loadUserModule } from "../../load/load";
import type { Trials } from "../../program/program";
import { trialsOn } from "../../program/trials";
import type { Certificate } from "../../verify/certificate";
import type { GraphSchemeName } from "../schemes/graph-schemes";
import { ORIENTER } from "./orienter";
import type { Protocol } from "./protocol";
import { storer } from "./storer";

/** One phase of a crosscheck, as data that can cross to a worker. With no scheme, the code orients. */
export interface Phase {
  readonly scheme?: GraphSchemeName;
  readonly cases: "small graphs" | { readonly samples: number } | { readonly saved: readonly Certificate[] };
}

/** Somebody's code. It may return a promise, or throw to say how it failed. */
type Code = (question: unknown) => unknown;

const protocolOf = ({ scheme }: Phase): Protocol<unknown> => (scheme ? storer(scheme) : ORIENTER) as Protocol<unknown>;

/** The lemmas do not ask for a connected graph, and code that searches from one root forgets that. */
function disconnected(options: GraphOptions): GraphOptions {
  const { where = () => true, described } = options;
  return {
    ...options,
    connected: false,
    where: (graph) => !isConnected(graph) && where(graph),
    described: `not connected, ${described}`,
  };
}

function partsOf<T>(protocol: Protocol<T>, { cases }: Phase, holds: Predicate<T>): Part[] {
  const on = (name: string, scope: Scope<T>): Part =>
    part({ name, forAll: { ...scope, witness: protocol.record }, holds });
  if (cases === "small graphs") {
    const further = on("disconnected graphs", protocol.small(disconnected));
    return [
      on(
        cases,
        protocol.small((options) => options),
      ),
      { ...further, statement: { ...further.statement, mayBeEmpty: true } },
    ];
  }
  const { described, arbitrary } = protocol.samples;
  if ("samples" in cases) return [on("large graphs", sampled(described, arbitrary, { runs: cases.samples }))];
  return [on("saved failures", each(counted(cases.saved.length, "saved failure"), cases.saved.map(protocol.replay)))];
}

/** `command` is given if the code is a program. */
export function claimOn(code: Code, source: string, phase: Phase, command?: string): SourcedClaim {
  const protocol = protocolOf(phase);
  const holds: Predicate<unknown> = Object.assign(
    async (value: unknown) => protocol.judge(value, await code(protocol.question(value))),
    { underTest: true, command },
  );
  const crosscheck = claim({
    id: "crosscheck",
    source,
    statement: protocol.statement,
    parts: partsOf(protocol, phase, holds),
  });
  return { claim: crosscheck, file: source, named: true };
}

/** The questions that show whether a program works at all. */
export function trialsFor(phase: Phase): Trials {
  const { small, question } = protocolOf(phase);
  const scope = small((options) => options);
  return () => trialsOn(scope, question, () => undefined);
}

/** What a worker calls to build the claim about a TypeScript function. */
export function claimsFor({ file, phase }: { file: string; phase: Phase }): SourcedClaim[] {
  const { path, exported } = loadUserModule(file);
  const name = protocolOf(phase).exported;
  const all = Object.values(exported ?? {}).filter((value) => typeof value === "function");
  const candidates = [exported, exported?.default, exported?.[name], all.length === 1 && all[0]];
  const code = candidates.find((value) => typeof value === "function") as Code | undefined;
  if (!code) throw new InputError(`${file}: export the function to test as the default, or by the name "${name}"`);
  const worded: Code = async (question) => {
    try {
      return await code(question);
    } catch (error) {
      throw new Error(`the code threw: ${messageOf(error)}`);
    }
  };
  return [{ ...claimOn(worded, basename(file), phase), origin: originOf(path) }];
}
