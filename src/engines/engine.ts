import { counted } from "../base/text";
import type { Statement } from "../claim/claim";
import type { Reach } from "../claim/scope";
import type { SlicingName } from "../graph/generate";
import { type Attempt, isSameAttempt } from "../ledger/plan";
import type { Setting, Work } from "../run/work";

export interface Options extends Reach {
  readonly keepGoing: boolean;
  /** The code is a user's, and may not have been checked for types. */
  readonly users: boolean;
  /** The graphs will come from the user. */
  readonly supplied: boolean;
  /** How long a hunt goes on. */
  readonly rounds?: number;
}

/** Why an engine cannot take a statement, as the end of a sentence that begins with the engine's name. */
export interface Refusal {
  readonly refused: string;
}

/** A way to check statements. It must be quick to answer, and leave all costly planning until a stage is reached. */
export type Engine = (statement: Statement<unknown>, options: Options) => Work | Refusal;

export const sizeName = (vertices: number): string => counted(vertices, "vertex", "vertices");

/** Up to this size, the generator of all graphs lists the trees in seconds. */
const FEW_TREES = 20;

/** Where it costs little, a shard cuts a size as checkpoints of version 2 did, so that it merges with those. */
export function slicingFor(vertices: number, { isShard }: Setting): SlicingName | undefined {
  return isShard && vertices <= FEW_TREES ? "regular" : undefined;
}

/** The parts of a work whose attempts are known at the start: for each stage one, or those of a race. */
export function fixedStages(stages: ReadonlyMap<string, Attempt | Attempt[]>): Omit<Work, "run"> {
  const attempts = [...stages.values()].map((some) => [some].flat());
  return {
    extent: attempts.map(([{ units, covers }]) => `${units} ${covers}`).join("; "),
    stages: [...stages.keys()],
    plan: (stage) => attempts[stage],
    canRun: (stage, attempt) => attempts[stage].some((each) => isSameAttempt(each, attempt)),
  };
}

export const oneStage = (attempt: Attempt): Omit<Work, "run"> => fixedStages(new Map([["all cases", attempt]]));
