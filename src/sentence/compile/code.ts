/**
 * Where the generated code has a value. `code` is a name, a literal, or something that can be read again at no cost.
 * A number with neither `error` nor `isEstimate` is whole: a safe integer or ±∞, exactly.
 */
export interface Value {
  readonly code: string;
  /** For a rounded double. If the bound is not finite then nothing is known, not even that there is a value. */
  readonly error?: string;
  /** The rounded double is on the same side of each integer as the true number, and equals one only if that does. */
  readonly isSharp?: boolean;
  /** The code names an `Estimate`. */
  readonly isEstimate?: boolean;
}

export const isWhole = ({ error, isEstimate }: Value): boolean => error === undefined && !isEstimate;

/** The only way from a sentence into the text of the code. */
export const literal = (value: number): string => (value < 0 ? `(${value})` : String(value));

/** A script in the making. Its names are all made here, and what is not a number comes in by reference, never as text. */
export class Script {
  readonly #shared = new Map<unknown, string>();
  readonly #functions: string[] = [];
  readonly #kept = new Map<unknown, unknown>();
  #names = 0;

  fresh(): string {
    return `t${this.#names++}`;
  }

  /** The name by which the code knows an object of ours. */
  share(object: unknown): string {
    if (!this.#shared.has(object)) this.#shared.set(object, `k${this.#shared.size}`);
    return this.#shared.get(object) as string;
  }

  /** What belongs to this script is made once. */
  keep<T>(key: unknown, make: () => T): T {
    if (!this.#kept.has(key)) this.#kept.set(key, make());
    return this.#kept.get(key) as T;
  }

  define(parameters: readonly string[], body: Code): string {
    const name = this.fresh();
    this.#functions.push(`const ${name} = (${parameters.join(", ")}) => {\n${body.text}\n};`);
    return name;
  }

  run(result: string): unknown {
    const shared = `const [${[...this.#shared.values()].join(", ")}] = shared;`;
    const text = ['"use strict";', shared, ...this.#functions, `return ${result};`].join("\n");
    return new Function("shared", text)([...this.#shared.keys()]);
  }
}

/** The body of a function, or one round of a loop in it. */
export interface Scope {
  readonly depth: number;
  /** They stand at its start. */
  readonly declarations: string[];
}

/**
 * The body of one function. A value that is in doubt, or that does not exist, is never represented: the code FAILS, by
 * a jump to the nearest `attempt`. So a failure says only that a slower pass must look.
 */
export class Code {
  readonly root: Scope = { depth: 0, declarations: [] };
  scope = this.root;
  readonly #lines: (string | readonly string[])[] = [this.root.declarations];
  #failure = { jump: "return undefined;", isUsed: false };
  /** For each open block. */
  readonly #known = [new Map<string, Value>()];

  constructor(readonly script: Script) {}

  get text(): string {
    return this.#lines.flat().join("\n");
  }

  line(text: string): void {
    this.#lines.push(text);
  }

  constant(expression: string): string {
    const name = this.script.fresh();
    this.line(`const ${name} = ${expression};`);
    return name;
  }

  /** Declared here, or at the start of a scope. */
  variable(initial: string, scope?: Scope): string {
    const name = this.script.fresh();
    (scope?.declarations ?? this.#lines).push(`let ${name} = ${initial};`);
    return name;
  }

  /** Puts a statement at the start of the function, once. */
  first(statement: string): void {
    if (!this.root.declarations.includes(statement)) this.root.declarations.push(statement);
  }

  block(head: string, write: () => void): void {
    this.line(`${head} {`);
    this.#known.push(new Map());
    write();
    this.#known.pop();
    this.line("}");
  }

  /** A block, and the statement that leaves it. */
  leavable(write: (leave: string) => void): void {
    const label = this.script.fresh();
    this.block(`${label}:`, () => write(`break ${label};`));
  }

  /** The rest of the body of a loop. */
  round(write: () => void): void {
    const scope: Scope = { depth: this.scope.depth + 1, declarations: [] };
    this.#lines.push(scope.declarations);
    this.within(scope, write);
  }

  /** For code that runs at most once in an outer scope. */
  within(scope: Scope, write: () => void): void {
    const outer = this.scope;
    this.scope = scope;
    write();
    this.scope = outer;
  }

  failIf(condition: string): void {
    this.#failure.isUsed = true;
    this.line(`if (${condition}) ${this.#failure.jump}`);
  }

  /** Runs the statement `onFailure` if the code fails, and goes on. Returns whether it can fail. */
  attempt(write: () => void, onFailure = ""): boolean {
    const outer = this.#failure;
    const failure = { jump: "", isUsed: false };
    this.leavable((leave) => {
      failure.jump = `{ ${onFailure} ${leave} }`;
      this.#failure = failure;
      write();
    });
    this.#failure = outer;
    return failure.isUsed;
  }

  /** Writes the code unless that of the same key has run on the way here. */
  once(key: string, write: () => Value): Value {
    const value = this.#known.find((known) => known.has(key))?.get(key) ?? write();
    this.#known[this.#known.length - 1].set(key, value);
    return value;
  }
}
