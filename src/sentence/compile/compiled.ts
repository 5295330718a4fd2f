import { approximately, type Exact, enclose } from "../../formula/numbers/exact";
import { rational } from "../../formula/numbers/rational";
import type { Node, NodeOf } from "../../formula/tree";
import { hasChoices, isChoice } from "../../formula/walk";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { ExactPass } from "../exact/pass";
import { Code, Script } from "./code";
import type { Pass, Setting } from "./context";
import { Doubles } from "./doubles";
import { Emitter } from "./emitter";
import { exactPassFor, type Shortcut } from "./exactly";
import { Fractions } from "./fractions";
import type { Decider, Site } from "./hook";
import { Level } from "./level";
import { effortIn, Rough, suitsRoughPass } from "./rough";
import { Estimate } from "./runtime/estimate";
import { Expansions, hasIrrationals } from "./ties/expansions";

// A formula gets up to three passes over a graph, each only if the one before is in doubt: doubles with an error bound,
// small fractions, and exact arithmetic. The first two are generated code, and share what they find of the graph.
// With eigenvalues, a rough form of the first pass goes before them all. With irrationals, the second lets them cancel.

export interface Options {
  readonly decider?: Decider;
  readonly choice?: Shortcut;
}

/** It gives undefined if it is in doubt, and otherwise the truth, or true with the number in the register. */
type Program = (subject: Subject, startsWithFractions: boolean) => boolean | undefined;

function programFor(node: Node, setting: Setting, isSmall: boolean, register: Estimate): Program {
  const script = new Script();
  const [code, level] = [new Code(script), Level.of(script, isSmall)];
  const write = (pass: Pass, onSuccess = ""): void => {
    const emitter = new Emitter(setting, code, level, pass);
    emitter.numbers.begin();
    const value = emitter.call(emitter.taskOf(node), []);
    if (node.type !== "truth") code.line(`${script.share(register)}.copy(${emitter.numbers.estimate(value)});`);
    code.line(`${onSuccess} return ${node.type === "truth" ? value.code : "true"};`);
  };
  code.line(`${level.frame}.enter(subject);`);
  if (isSmall && suitsRoughPass(node, setting.vocabulary)) {
    const effort = effortIn(script, node);
    code.block(`if (!skips && ${effort}.spend())`, () => code.attempt(() => write(Rough, `${effort}.earn();`)));
  }
  code.block("if (!skips)", () => code.attempt(() => write(Doubles)));
  write(hasIrrationals(node) ? Expansions : Fractions);
  return script.run(script.define(["subject", "skips"], code)) as Program;
}

/** The code for each size of graph is made when it is first needed. */
class Compiled {
  protected readonly register = new Estimate();
  readonly #setting: Setting;
  #small: Program | undefined;
  #large: Program | undefined;
  #exact: ExactPass | undefined;

  constructor(
    protected readonly node: Node,
    vocabulary: Vocabulary,
    private readonly options: Options,
  ) {
    const sites = new Map<Node, Site | undefined>();
    const siteOf = (over: NodeOf<"over">): Site | undefined => {
      if (isChoice(over.binder) && !sites.has(over)) sites.set(over, options.decider?.(over));
      return sites.get(over);
    };
    this.#setting = { vocabulary, siteOf };
  }

  protected run(subject: Subject, startsWithFractions = false): boolean | undefined {
    if (subject.isSmall) this.#small ??= programFor(this.node, this.#setting, true, this.register);
    else this.#large ??= programFor(this.node, this.#setting, false, this.register);
    return ((subject.isSmall ? this.#small : this.#large) as Program)(subject, startsWithFractions);
  }

  protected get exact(): ExactPass {
    this.#exact ??= exactPassFor(this.#setting.vocabulary, this.options.choice);
    return this.#exact;
  }
}

class CompiledTruth extends Compiled {
  readonly on = (subject: Subject): boolean | undefined => this.run(subject) ?? this.exact.truth(this.node, subject);
}

export class CompiledNumber extends Compiled {
  /** The last result of `approximate` is certainly no farther than this from the true number. */
  error = Number.NaN;

  /** NaN if there is no value. An integer below 2⁵³ comes out exactly. */
  approximate(subject: Subject): number {
    if (this.run(subject)) {
      this.error = this.register.isWhole ? 0 : 2 * this.register.slack;
      return this.register.value;
    }
    const value = this.exact.number(this.node, subject);
    if (value === undefined) return Number.NaN;
    const [lo, hi] = enclose(value);
    const near = Math.min(hi, Math.max(lo, approximately(value)));
    this.error = lo === hi ? 0 : 2 * (hi - lo);
    return near;
  }

  /** Undefined if there is no value. */
  exactly(subject: Subject): Exact | undefined {
    const { register } = this;
    if (!this.run(subject, true) || register.error !== 0) return this.exact.number(this.node, subject);
    return register.isInfinite ? register.p : rational(BigInt(register.p), BigInt(register.q));
  }
}

/** Unless the options are given, choices get all the help there is. Few formulas have any, so that is loaded late. */
function prepared(node: Node, vocabulary: Vocabulary, options: Options | undefined): [Node, Vocabulary, Options] {
  if (options || !hasChoices(node)) return [node, vocabulary, options ?? {}];
  const { deciderFor } = require("../choices/decider") as typeof import("../choices/decider");
  const { narrowed } = require("../choices/narrow/narrow") as typeof import("../choices/narrow/narrow");
  return [narrowed(node, vocabulary), vocabulary, { decider: deciderFor(vocabulary) }];
}

/** Gives undefined where the formula has no value, and throws Undecided where it cannot be settled. Pre: the node is closed. */
export function compileTruth(
  node: Node,
  vocabulary: Vocabulary,
  options?: Options,
): (subject: Subject) => boolean | undefined {
  return new CompiledTruth(...prepared(node, vocabulary, options)).on;
}

/** Its methods throw Undecided where the number cannot be settled. Pre: the node is closed. */
export function compileNumber(node: Node, vocabulary: Vocabulary, options?: Options): CompiledNumber {
  return new CompiledNumber(...prepared(node, vocabulary, options));
}
