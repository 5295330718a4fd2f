import type { Group } from "../claim/scope";
import { caseAt, GROUP, nth } from "../engines/cases/pulse";
import { UnitRun } from "../engines/cases/unit";
import { groupAt, runPiece } from "../engines/pieces";
import { engineNamed } from "../engines/sentence/engines";
import { haltOf, type Outcome, type Seen } from "../engines/tally";
import type { Turn } from "../engines/turn";
import { decideFormula } from "../engines/z3/engine";
import { Graph } from "../graph/graph";
import type { Certificate } from "../verify/certificate";
import { type Plan, reachOf, type Settings, type Suite } from "./plan";

/** One unit of one part. It is plain data, so that it can cross to a worker. */
export interface Task {
  readonly part: number;
  readonly stage: number;
  readonly unit: number;
  /** The user's own graphs, from `packGraphs`, in place of the generator's. */
  readonly graphs?: string;
  readonly below?: readonly number[];
  readonly turn?: Turn;
  /** The folder that keeps the proofs of SAT. */
  readonly proofs?: string;
}

/** Runs tasks, here or in workers. `run` never rejects: what goes wrong is a halt. */
export interface Executor {
  readonly plan: Plan;
  /** The digest that a checkpoint of version 1 would hold. */
  readonly code: string;
  /** Where the spec of each part lies. */
  readonly specs: readonly (string | undefined)[];
  readonly warnings?: readonly string[];
  readonly jobs: number;
  run(task: Task, signal: AbortSignal, seen: Seen): Promise<Outcome>;
  close(): Promise<void>;
}

type Packed = [vertexCount: number, ends: readonly number[], names?: readonly string[]];

export function packGraphs(graphs: readonly Graph[]): string {
  return JSON.stringify(
    graphs.map(({ vertexCount, ends, names }): Packed => (names ? [vertexCount, ends, names] : [vertexCount, ends])),
  );
}

function* groupsOf({ plan, parts }: Suite, settings: Settings, task: Task): Iterable<Group<unknown>> {
  const scope = parts[task.part].statement.forAll;
  const { stages, maxVertices } = plan.parts[task.part];
  if (task.graphs === undefined || !scope.overGraphs) {
    const [{ ofCase }, reach] = [stages[task.stage], reachOf(settings, maxVertices)];
    yield* ofCase ? groupAt(scope, ofCase, reach) : scope.groups(task.stage, task.unit, reach);
  } else for (const packed of JSON.parse(task.graphs) as Packed[]) yield scope.overGraphs.on(Graph.fromEnds(...packed));
}

export async function runTask(
  suite: Suite,
  settings: Settings,
  task: Task,
  pulse: Int32Array,
  seen: Seen,
): Promise<Outcome> {
  const { statement } = suite.parts[task.part];
  const { implication, users, maxVertices } = suite.plan.parts[task.part];
  const { holds } = statement;
  try {
    if (typeof holds === "string")
      return { tally: await decideFormula(implication as NonNullable<typeof implication>, users) };
    const options = {
      seed: settings.seed,
      keepGoing: settings.keepGoing,
      unit: task.unit,
      below: task.below,
      pulse,
      seen,
      users,
    };
    if (statement.question && task.graphs === undefined)
      return await engineNamed(settings.engine).run(statement.question, task.stage, {
        ...options,
        ...reachOf(settings, maxVertices),
        turn: task.turn,
        against: suite.plan.parts[task.part].stages[task.stage].race?.against,
        proofs: task.proofs,
      });
    const { ofCase } = suite.plan.parts[task.part].stages[task.stage];
    if (ofCase) return await runPiece(statement, ofCase, options);
    return await new UnitRun(statement, holds, options).run(groupsOf(suite, settings, task));
  } catch (error) {
    return haltOf(error);
  }
}

/** The case that a task was on when its pulse stopped. No predicate is run. */
export function locate(
  suite: Suite,
  settings: Settings,
  task: Task,
  pulse: Int32Array,
): { rank: number[]; input: Certificate } | undefined {
  const group = nth(groupsOf(suite, settings, task), pulse[GROUP]);
  return group && caseAt(suite.parts[task.part].statement.forAll, group, pulse, settings.seed);
}
