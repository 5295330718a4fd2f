import { isNumber, type NodeOf, type Variable } from "../../formula/tree";
import { freeVariablesOf } from "../../formula/walk";
import type { Graph } from "../../graph/graph";
import type { Subject } from "../../graph/invariants/subject";
import type { Vocabulary } from "../../graph/invariants/vocabulary";
import type { Value as Plain } from "../exact/values";
import type { Wire } from "./circuit/gates";
import { Workshop } from "./circuit/search";
import { Instance } from "./instance";
import { Declined, OUT_OF_TIME } from "./meter";
import { fixedParameter, openParameter, type Parameter } from "./parameters";
import type { Translations } from "./race";
import { SymbolicGraph } from "./symbolic/graph";
import type { Scalar } from "./symbolic/scalars";
import { leadsItsOrbit } from "./symmetry/leaders";
import { type Chain, planChain } from "./translate/choices";
import { type Listing, planListing } from "./translate/listing";
import type { Step } from "./translate/scene";
import { Translator } from "./translate/translator";

/** A comprehension over choices, to be decided by clauses. It is translated once for each graph. */
export class Question {
  readonly variables: readonly Variable[];
  translations: Translations = { count: 0, time: 0, choices: Infinity };
  readonly #node: NodeOf<"over">;
  readonly #workshop = new Workshop();
  readonly #translator: Translator;
  readonly #chain: Step<Chain>;
  readonly #listing: Step<Listing>;
  #areParametersOpen = true;
  /** That of the call under way, since a subject may be moved on to another graph. */
  #subject!: Subject;
  #last:
    | { readonly graph: Int32Array | Graph; readonly parameters: Parameter[]; readonly instance: Instance }
    | undefined;

  /** Pre: the fold is no union. */
  constructor(node: NodeOf<"over">, vocabulary: Vocabulary) {
    this.#node = node;
    this.variables = [...freeVariablesOf(node)];
    this.#translator = new Translator(this.#workshop, vocabulary);
    this.#chain = planChain(node, this.#translator);
    this.#listing = planListing(node.binder, this.#translator);
  }

  /**
   * The answer on one graph, with a value for each of `variables`, or nothing if there is no value. It may throw Declined, or
   * OUT_OF_TIME; after the second, to ask again goes on with what has been learnt.
   */
  value(subject: Subject, values: readonly Plain[], deadline = Infinity): boolean | Scalar | undefined {
    return this.#asking(subject, values, deadline, (instance) => instance.value());
  }

  /** The least choices that decide the answer, if some do. */
  leastChoices(subject: Subject, values: readonly Plain[], deadline = Infinity): Map<Variable, Plain> | undefined {
    return this.#asking(subject, values, deadline, (instance) => instance.leastChoices());
  }

  #asking<T>(subject: Subject, values: readonly Plain[], deadline: number, ask: (instance: Instance) => T): T {
    this.#workshop.meter.deadline = deadline;
    this.#subject = subject;
    try {
      return ask(this.#on(subject, values));
    } catch (error) {
      // Anything else may leave a clause half written.
      if (error !== OUT_OF_TIME) this.#last = undefined;
      throw error;
    }
  }

  #on(subject: Subject, values: readonly Plain[]): Instance {
    const kept = this.#kept(subject, values);
    if (kept) return kept;
    try {
      this.#translate(subject, values);
    } catch (error) {
      // What cannot be said of any set, such as its eigenvalues, can be said of one.
      if (!(error instanceof Declined && this.#areParametersOpen && values.length > 0)) throw error;
      this.#areParametersOpen = false;
      this.#translate(subject, values);
    }
    return this.#kept(subject, values) as Instance;
  }

  #kept(subject: Subject, values: readonly Plain[]): Instance | undefined {
    if (!this.#last) return undefined;
    const { graph, parameters, instance } = this.#last;
    if (graph instanceof Int32Array) {
      if (graph.length !== subject.order || graph.some((row, v) => row !== subject.rows[v])) return undefined;
    } else if (subject.isSmall || graph !== subject.graph) return undefined;
    const assumed: Wire[] = [];
    if (!parameters.every((parameter, i) => parameter.assume(values[i], assumed))) return undefined;
    instance.assumed = assumed;
    return instance;
  }

  #translate(subject: Subject, values: readonly Plain[]): void {
    const began = performance.now();
    const [workshop, translator, { fold }] = [this.#workshop, this.#translator, this.#node];
    const { gates } = workshop;
    this.#last = undefined;
    workshop.clear();
    const graph = SymbolicGraph.of(gates, subject);
    translator.scene.begin(graph);
    const parameters = this.variables.map((variable, i) => {
      const { type } = variable;
      const parameter = this.#areParametersOpen
        ? openParameter(gates, graph, type, values[i])
        : fixedParameter(graph, type, values[i]);
      translator.cellOf(variable).value = parameter.value;
      return parameter;
    });
    const chain = this.#chain();
    const [choice] = chain.chosen.values();
    const isSymmetric = fold !== "sum" && this.variables.every(({ type }) => isNumber(type) || type === "truth");
    const leads = (): Wire => leadsItsOrbit(gates, this.#subject, this.#node, choice);
    const instance = new Instance(workshop, fold, chain, isSymmetric ? leads : undefined);
    this.#last = {
      graph: subject.isSmall ? subject.rows.slice(0, subject.order) : subject.graph,
      parameters,
      instance,
    };
    const { count, time } = this.translations;
    this.translations = { count: count + 1, time: time + performance.now() - began, choices: this.#listing().count };
  }
}
