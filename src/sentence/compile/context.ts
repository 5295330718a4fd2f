import type { Definition, Node, NodeOf, Type, Variable } from "../../formula/tree";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Code, Value } from "./code";
import type { Fractions } from "./fractions";
import type { Site } from "./hook";
import type { Level } from "./level";

/** The arithmetic of a pass. */
export type Pass = new (code: Code) => Fractions;

/** What becomes a function of its own. */
export interface Task {
  /** Tasks with the same key are one. */
  readonly key: unknown;
  readonly parameters: readonly Variable[];
  readonly type: Type;
  /** What it computes, if that is a node. */
  readonly body?: Node;
  /** If it is the same in every pass, so that they share what is cached. */
  readonly pass?: Pass;
  write(context: Context): Value;
}

export interface Setting {
  readonly vocabulary: Vocabulary;
  siteOf(node: NodeOf<"over">): Site | undefined;
}

export function definitionTask(definition: Definition): Task {
  const { parameters, body } = definition;
  return { key: definition, parameters, type: body.type, body, write: (context) => context.emit(body) };
}

/** One function, in one pass, at one level. */
export interface Writer {
  readonly code: Code;
  readonly numbers: Fractions;
  readonly level: Level;
}

/** What the code for a node is written with. */
export interface Context extends Writer {
  readonly setting: Setting;
  emit(node: Node): Value;
  /** The value of a variable, which fails if it has none. */
  valueOf(variable: Variable): Value;
  bind(variables: readonly Variable[], values: readonly Value[], write: () => void): void;
  /** Whether the node keeps its value through the loop that it stands in. */
  isLoopInvariant(node: Node): boolean;
  /** A node as a function of its free variables. */
  taskOf(node: Node): Task;
  /** The result of a task of no parameters, or of one vertex, is cached for each graph. */
  call(task: Task, operands: readonly Value[], level?: Level): Value;
}
