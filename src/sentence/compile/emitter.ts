import { isNumber, type Node, type Variable } from "../../formula/tree";
import { childrenOf, freeVariablesOf } from "../../formula/walk";
import { Code, type Scope, type Value } from "./code";
import { type Context, definitionTask, type Pass, type Setting, type Task } from "./context";
import { costOf } from "./cost";
import { Doubles } from "./doubles";
import type { Fractions } from "./fractions";
import { inlined } from "./inlined";
import type { Level } from "./level";
import { constantOf, emitNode } from "./nodes";
import { assign, holderFor, load, store, tableFor } from "./places";
import { eachIndex } from "./sets";
import { byDegrees, byIndex, isDegreeTerm, isIndexedTerm } from "./tabulated";

interface Binding {
  readonly value: Value;
  /** The value stays the same through this scope. */
  readonly scope: Scope;
  /** The condition on which it has none. */
  readonly lacks?: string;
}

/** A task as a function. It leaves its result in a table, since to return a double would allocate. So would to pass one. */
interface Routine {
  readonly name: string;
  /** For each parameter that is a number, where it is passed. */
  readonly slots: readonly (Value | undefined)[];
  /** For each vertex, the epoch in which its result was found, negated if that failed. None if nothing is cached. */
  readonly stamps: string | undefined;
  /** For a function of a vertex that is cheap enough: the statement that finds it for all vertices, once for each graph. */
  readonly fill: string | undefined;
  resultAt(index: string): Value;
}

/** These take less than to look up a stored value. */
const CHEAP = new Set(["variable", "infinity", "truth", "V", "E", "N", "degree", "adjacent", "same"]);
/** A function of a vertex that costs no more than this is found for all vertices at once. */
const EAGER = 150;
const COSTLY = new Set(["name", "pattern", "over", "on"]);

function isCheap(term: Node): boolean {
  const node = inlined(term);
  if (node.op === "call") return node.operands.length === 0 && isCheap(node.definition.body);
  if (node.op === "name") return node.name === "vertices";
  return constantOf(node) !== undefined || (CHEAP.has(node.op) && childrenOf(node).every(isCheap));
}

const isCached = (parameters: readonly Variable[]): boolean =>
  parameters.length <= 1 && parameters.every(({ type }) => type === "vertex");

/** Writes one function, and decides where each node is computed: in place, once in an outer loop, or once for each graph. */
export class Emitter implements Context {
  readonly numbers: Fractions;
  readonly #bindings = new Map<Variable, Binding>();
  /** The parts of a term that has a table need none. */
  #isByDegrees = false;

  constructor(
    readonly setting: Setting,
    readonly code: Code,
    readonly level: Level,
    private readonly pass: Pass,
  ) {
    this.numbers = new pass(code);
  }

  emit(node: Node): Value {
    if (isCheap(node)) return this.#compute(node);
    if (!this.isLoopInvariant(node)) return this.#lookUp(node);
    // It is computed when it is first needed, since a guard or an empty loop may spare the work.
    const { code } = this;
    const home = this.#homeOf(node);
    const [isDone, lacks] = [code.variable("false", home), code.variable("false", home)];
    let [held, mayFail] = [holderFor(this, node.type, home), false];
    code.block(`if (!${isDone})`, () => {
      code.line(`${isDone} = true;`);
      const write = (): void => {
        held = store(this, held, node.type, this.#lookUp(node));
      };
      mayFail = code.attempt(() => code.within(home, write), `${lacks} = true;`);
    });
    if (mayFail) code.failIf(lacks);
    return held;
  }

  valueOf(variable: Variable): Value {
    const { value, lacks } = this.#bindings.get(variable) as Binding;
    if (lacks) this.code.failIf(lacks);
    return value;
  }

  bind(variables: readonly Variable[], values: readonly Value[], write: () => void): void {
    for (const [i, variable] of variables.entries())
      this.#bindings.set(variable, { value: values[i], scope: this.code.scope });
    write();
    for (const variable of variables) this.#bindings.delete(variable);
  }

  isLoopInvariant(node: Node): boolean {
    return this.#homeOf(node) !== this.code.scope;
  }

  taskOf(node: Node): Task {
    const isExact = node.op === "pattern" || (node.op === "name" && ["truth", "integer"].includes(node.type));
    return {
      key: node.op === "name" ? `name ${node.name}` : node,
      parameters: [...freeVariablesOf(node)],
      type: node.type,
      body: node,
      pass: isExact ? Doubles : undefined,
      write: (context) => (context as Emitter).#compute(node),
    };
  }

  call(task: Task, operands: readonly Value[], level: Level = this.level): Value {
    const { code } = this;
    const pass = task.pass ?? this.pass;
    const routines = level.keep(pass, () => new Map<unknown, Routine>());
    if (!routines.has(task.key))
      routines.set(task.key, new Emitter(this.setting, new Code(code.script), level, pass).#define(task));
    const { name, slots, stamps, fill, resultAt } = routines.get(task.key) as Routine;
    const write = (): Value => {
      for (const [i, slot] of slots.entries()) if (slot) assign(this, slot, task.parameters[i].type, operands[i]);
      const fails = `!${name}(${operands.flatMap((each, i) => (slots[i] ? [] : each.code)).join(", ")})`;
      const index = (stamps && operands[0]?.code) || "0";
      const isStale = `${stamps}[${index}] !== ${level.frame}.epoch`;
      if (fill && level === this.level) code.first(fill);
      code.failIf(!stamps ? fails : fill && level === this.level ? isStale : `${isStale} && ${fails}`);
      return load(this, resultAt(index), task.type, !stamps || level !== this.level);
    };
    return level === this.level ? code.once(`${name} ${operands.map((each) => each.code)}`, write) : write();
  }

  #define({ parameters, type, body, write }: Task): Routine {
    const { code, level } = this;
    const slots = parameters.map((each) => (isNumber(each.type) ? tableFor(this, each.type)("0") : undefined));
    const operands = slots.map((slot) => slot ?? { code: code.script.fresh() });
    const stamps = isCached(parameters) ? code.script.share(level.doubles()) : undefined;
    const index = (stamps && operands[0]?.code) || "0";
    const [stamp, epoch] = [`${stamps}[${index}]`, `${level.frame}.epoch`];
    if (stamps) code.line(`if (${stamp} === -${epoch}) return false; ${stamp} = -${epoch};`);
    const results = tableFor(this, type);
    let isSharp: boolean | undefined;
    this.bind(parameters, operands, () => {
      ({ isSharp } = store(this, results(index), type, write(this)));
    });
    code.line(`${stamps ? `${stamp} = ${epoch};` : ""} return true;`);
    const passed = operands.flatMap((each, i) => (slots[i] ? [] : each.code));
    const name = code.script.define(passed, code);
    const isEager =
      stamps && parameters.length === 1 && level.isSmall && body && costOf(body, this.setting.vocabulary) <= EAGER;
    const fill = isEager ? this.#filling(name) : undefined;
    return { name, slots, stamps, fill, resultAt: (at) => ({ ...results(at), isSharp }) };
  }

  /** A loop that makes no calls keeps its doubles in the processor's registers. */
  #filling(routine: string): string {
    const { script } = this.code;
    const [code, frame, stamp] = [new Code(script), this.level.frame, `${script.share(new Float64Array(1))}[0]`];
    eachIndex(code, "0", `${frame}.order`, (v) => code.line(`${routine}(${v});`));
    code.line(`${stamp} = ${frame}.epoch;`);
    return `if (${stamp} !== ${frame}.epoch) ${script.define([], code)}();`;
  }

  #homeOf(node: Node): Scope {
    return [...freeVariablesOf(node)]
      .map((variable) => (this.#bindings.get(variable) as Binding).scope)
      .reduce((a, b) => (b.depth > a.depth ? b : a), this.code.root);
  }

  #lookUp(node: Node): Value {
    const { isSmall } = this.level;
    if (isSmall && !this.#isByDegrees && isDegreeTerm(node)) {
      this.#isByDegrees = true;
      const value = byDegrees(this, node, () => this.#compute(node));
      this.#isByDegrees = false;
      return value;
    }
    if (isSmall && this.#bindings.size > 1 && isIndexedTerm(this, node))
      return byIndex(this, node, () => this.#compute(node));
    const free = [...freeVariablesOf(node)];
    // With no other variable about, each vertex comes only once.
    if (!COSTLY.has(node.op) || !isCached(free) || (free.length === 1 && this.#bindings.size === 1))
      return this.#compute(node);
    const operands = free.map((variable) => this.valueOf(variable));
    return this.call(this.taskOf(node), operands);
  }

  #compute(term: Node): Value {
    const node = inlined(term);
    if (node.op === "call") {
      const operands = node.operands.map((each) => this.emit(each));
      return isCheap(node) ? this.emit(node.definition.body) : this.call(definitionTask(node.definition), operands);
    }
    if (node.op !== "let") return emitNode(this, node);
    const { variable, value, body } = node;
    const lacks = this.code.variable("false");
    let held = holderFor(this, variable.type);
    const mayFail = this.code.attempt(() => {
      held = store(this, held, variable.type, this.emit(value));
    }, `${lacks} = true;`);
    this.#bindings.set(variable, { value: held, scope: this.#homeOf(value), lacks: mayFail ? lacks : undefined });
    const result = this.emit(body);
    this.#bindings.delete(variable);
    return result;
  }
}
