import type { Definition, Node, Variable } from "../tree";
import { childrenOf, freeVariablesOf } from "../walk";

/** Terms with one form have one value, or both have none. The form of −x is minus the form of x. */
type Form = number;
type Forms = ReadonlyMap<Variable, Form>;

const COMMUTATIVE = [
  "and",
  "or",
  "iff",
  "==",
  "same",
  "min",
  "max",
  "union",
  "intersection",
  "edge",
  "distance",
  "adjacent",
];
const ASSOCIATIVE = ["and", "or", "min", "max", "union", "intersection"];

const ascending = (forms: readonly Form[]): Form[] => forms.toSorted((a, b) => a - b);

/** Numbers terms up to the order of operands, the names of bound variables, signs, and the expansion of definitions. */
class NormalForms {
  readonly #numbers = new Map<unknown, Form>();
  readonly #parts = new Map<Form, { readonly op: string; readonly operands: readonly Form[] }>();
  readonly #calls = new Map<string, Form>();

  atom(key: string | Variable | Definition): Form {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size + 1);
    return this.#numbers.get(key) as Form;
  }

  #compound(op: string, operands: readonly Form[]): Form {
    const form = this.atom(`${op}(${operands})`);
    this.#parts.set(form, { op, operands });
    return form;
  }

  #flat(op: string, form: Form): readonly Form[] {
    const parts = this.#parts.get(form);
    return parts?.op === op ? parts.operands : [form];
  }

  #sum(forms: readonly Form[]): Form {
    const terms = forms.flatMap((form) => this.#flat("sum", Math.abs(form)).map((term) => Math.sign(form) * term));
    const [plus, minus] = [ascending(terms), ascending(terms.map((term) => -term))];
    return String(plus) <= String(minus) ? this.#compound("sum", plus) : -this.#compound("sum", minus);
  }

  #product(forms: readonly Form[]): Form {
    const sign = forms.reduce((product, form) => product * Math.sign(form), 1);
    return sign * this.#compound("product", ascending(forms.flatMap((form) => this.#flat("product", Math.abs(form)))));
  }

  /** A call has no value if an operand has none, so the operands count even where the body ignores them. */
  #call({ parameters, body }: Definition, operands: readonly Form[], depth: number, key: string): Form {
    let form = this.#calls.get(key);
    form ??= this.of(body, new Map(parameters.map((parameter, i) => [parameter, operands[i]])), depth);
    this.#calls.set(key, form);
    return Math.sign(form) * this.#compound("call", [Math.abs(form), ...ascending(operands.map(Math.abs))]);
  }

  of(node: Node, forms: Forms, depth: number): Form {
    if (node.op === "variable") return forms.get(node.variable) ?? this.atom(node.variable);
    if (node.op === "let")
      return this.of(node.body, new Map(forms).set(node.variable, this.of(node.value, forms, depth)), depth);
    if (node.op === "over") {
      const { binder, fold, where } = node;
      const inner = new Map([
        ...forms,
        ...binder.variables.map((each, i) => [each, this.atom(`bound ${depth} ${i}`)] as const),
      ]);
      const operands = childrenOf(node).map((child) => this.of(child, inner, depth + 1));
      return this.#compound(`${fold} ${binder.kind} ${where !== undefined}`, operands);
    }
    if (node.op === "on") {
      // A variable keeps the value that it had outside, while the same term inside speaks of the other graph.
      const free = [...freeVariablesOf(node.body)];
      const inner = new Map(
        free.map((each) => [each, this.#compound("outside", [forms.get(each) ?? this.atom(each)])]),
      );
      const graph = typeof node.graph === "string" ? this.atom(node.graph) : this.of(node.graph, forms, depth);
      return this.#compound("on", [graph, this.of(node.body, inner, depth)]);
    }
    const operands = childrenOf(node).map((child) => this.of(child, forms, depth));
    const [first, second] = operands;
    switch (node.op) {
      case "number":
        return (node.value.s < 0 ? -1 : 1) * this.atom(`${node.value.n}/${node.value.d}`);
      case "truth":
        return this.atom(String(node.value));
      case "set":
        return this.#compound(node.type, ascending(operands));
      case "name":
        return this.atom(`name ${node.name}`);
      case "pattern":
        return this.atom(JSON.stringify([node.induced, node.pattern]));
      case "eigenvalue":
        return this.#compound("eigenvalue", [this.atom(node.matrix), first]);
      case "call":
        return this.#call(node.definition, operands, depth, `${this.atom(node.definition)} ${depth} ${operands}`);
      case "negate":
        return -first;
      case "abs":
        return this.#compound("abs", [Math.abs(first)]);
      case "sum":
        return this.#sum(operands);
      case "product":
        return this.#product(operands);
      case "/":
        return this.#product([first, Math.sign(second) * this.#compound("inverse", [Math.abs(second)])]);
      case "^": {
        const isEven = node.right.op === "number" && node.right.value.d === 1n && node.right.value.n % 2n === 0n;
        return this.#compound("^", [isEven ? Math.abs(first) : first, second]);
      }
      default: {
        const flat = ASSOCIATIVE.includes(node.op) ? operands.flatMap((form) => this.#flat(node.op, form)) : operands;
        return this.#compound(node.op, COMMUTATIVE.includes(node.op) ? ascending(flat) : flat);
      }
    }
  }
}

/** True only if exchanging the two variables changes none of the terms, on any graph. */
export function isSymmetric(terms: readonly Node[], [u, v]: readonly Variable[]): boolean {
  const normal = new NormalForms();
  const [a, b] = [normal.atom(u), normal.atom(v)];
  const formOf = (term: Node, x: Form, y: Form): Form => normal.of(term, new Map().set(u, x).set(v, y), 0);
  return terms.every((term) => formOf(term, a, b) === formOf(term, b, a));
}
