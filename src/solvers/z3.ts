import type * as threads from "node:worker_threads";
import type { Z3_ast, Z3_context, Z3_func_decl, Z3_solver, Z3Core } from "z3-solver";
import { Fault, messageOf, Undecided } from "../base/errors";
import { addressLimit, addressSpace, MB, outOfMemory, workerLimits } from "../base/memory";
import { grouped } from "../base/text";
import { type Encoding, type Model, smtClauses, smtName } from "./encoding";
import { startWasm } from "./z3-wasm";

/** z3, called synchronously: its asynchronous calls can garble their input and race with finalizers. */
export interface Z3 {
  /** What z3 prints for an SMT-LIB script, run in a clean state. An error or a warning in it is a Fault. */
  run(script: string): string;
  /** A model, or null if there is none. Throws Undecided if z3 gives up or `seconds` pass. */
  solve(encoding: Encoding, seconds?: number): Model | null;
}

/** The raw WebAssembly exports, for calls that the package wraps only asynchronously or through its small stack. */
interface Wasm {
  readonly HEAPU8: Uint8Array;
  _malloc(bytes: number): number;
  _free(address: number): void;
  UTF8ToString(address: number): string;
  _Z3_eval_smtlib2_string(context: Z3_context, script: number): number;
  _Z3_solver_from_string(context: Z3_context, solver: Z3_solver, script: number): void;
  _Z3_solver_check_assumptions(context: Z3_context, solver: Z3_solver, count: number, literals: number): number;
}

/** A solver that holds the clauses of one encoding. */
interface Loaded {
  readonly encoding: Encoding;
  readonly solver: Z3_solver;
  readonly variables: { declaration: Z3_func_decl; positive: Z3_ast; negative: Z3_ast }[];
  seconds?: number;
}

/** z3's heap is fixed at 2 GB, and it takes over a kilobyte for each clause that it reads. */
const MAX_CLAUSES = 1_000_000;
const NO_TIMEOUT = 2 ** 32 - 1;
const [FALSE, TRUE] = [-1, 1];

/** How z3 says that its heap is full: in an error, in an abort, or by its exit code for that. */
const FULL = /out of memory|max\. memory exceeded|\bOOM\b|exit\(101\)/;
const noMemory = (): Error => new Undecided("z3 ran out of memory: its WebAssembly build has 2 GB at most");

function refusal(what: string, complaint: string): Error {
  return FULL.test(complaint) ? noMemory() : new Fault(`z3 refused ${what}: ${complaint}`);
}

class WasmZ3 implements Z3 {
  readonly #api: Z3Core;
  readonly #wasm: Wasm;
  #context: Z3_context | undefined;
  #loaded: Loaded | undefined;
  #crash: Error | undefined;

  constructor(api: Z3Core, wasm: Wasm) {
    this.#api = api;
    this.#wasm = wasm;
    this.#resetOptions();
  }

  run(script: string): string {
    const [output, code] = this.#guarded(() => {
      const context = this.#newContext();
      const printed = this.#withText(script, (text) => this.#wasm._Z3_eval_smtlib2_string(context, text));
      const answer = [this.#wasm.UTF8ToString(printed), this.#api.get_error_code(context)] as const;
      this.#api.del_context(context);
      this.#resetOptions();
      return answer;
    });
    // After a command that it does not know, z3 names it on the next line, and goes on without it.
    const complaint = /^(\(error .*|WARNING: .*|unsupported$(\n;.*)?)/m.exec(output)?.[0].replace("\n", "");
    if (complaint !== undefined || code !== 0) throw refusal("a script", complaint ?? output.trim());
    return output;
  }

  solve(encoding: Encoding, seconds?: number): Model | null {
    if (encoding.clauses.length > MAX_CLAUSES) {
      throw new Undecided(
        `z3 is given at most ${grouped(MAX_CLAUSES)} clauses, and this needs ${grouped(encoding.clauses.length)}`,
      );
    }
    return this.#guarded(() => {
      this.#context ??= this.#newContext();
      const [api, context] = [this.#api, this.#context];
      const loaded = this.#load(context, encoding);
      const { solver, variables } = loaded;
      if (loaded.seconds !== seconds) this.#setTimeout(context, solver, seconds);
      loaded.seconds = seconds;
      const units = new Uint32Array(encoding.units.length);
      encoding.units.forEach((unit, i) => {
        units[i] = Number(unit > 0 ? variables[unit - 1].positive : variables[-unit - 1].negative);
      });
      const answer = this.#withBytes(new Uint8Array(units.buffer), (address) =>
        this.#wasm._Z3_solver_check_assumptions(context, solver, units.length, address),
      );
      this.#checkLastCall(context);
      if (answer === FALSE) return null;
      if (answer !== TRUE) throw new Undecided(`z3 gave up: ${api.solver_get_reason_unknown(context, solver)}`);
      const model = api.solver_get_model(context, solver);
      api.model_inc_ref(context, model);
      const values = variables.map(({ declaration }) => {
        const value = api.model_get_const_interp(context, model, declaration);
        return value ? api.get_bool_value(context, value) === TRUE : false;
      });
      api.model_dec_ref(context, model);
      return values;
    });
  }

  /** Keeps the last solver if it holds these very clauses, and frees it otherwise. */
  #load(context: Z3_context, encoding: Encoding): Loaded {
    const [api, last] = [this.#api, this.#loaded];
    if (last?.encoding.clauses === encoding.clauses && last.variables.length === encoding.variableCount) return last;
    if (last) {
      api.solver_dec_ref(context, last.solver);
      for (const { negative } of last.variables) api.dec_ref(context, negative);
    }
    const solver = api.mk_solver_for_logic(context, api.mk_string_symbol(context, "QF_FD"));
    api.solver_inc_ref(context, solver);
    const loaded: Loaded = { encoding, solver, variables: [] };
    this.#loaded = undefined;
    this.#withText([...smtClauses(encoding)].join("\n"), (text) =>
      this.#wasm._Z3_solver_from_string(context, solver, text),
    );
    this.#checkLastCall(context);
    for (let variable = 1; variable <= encoding.variableCount; variable++) {
      const positive = api.mk_const(
        context,
        api.mk_string_symbol(context, smtName(variable)),
        api.mk_bool_sort(context),
      );
      // The one reference to the negation keeps the constant and its declaration alive too.
      const negative = api.mk_not(context, positive);
      api.inc_ref(context, negative);
      loaded.variables.push({
        declaration: api.get_app_decl(context, api.to_app(context, positive)),
        positive,
        negative,
      });
    }
    this.#loaded = loaded;
    return loaded;
  }

  #setTimeout(context: Z3_context, solver: Z3_solver, seconds: number | undefined): void {
    const api = this.#api;
    const params = api.mk_params(context);
    api.params_inc_ref(context, params);
    const milliseconds = Math.min(NO_TIMEOUT, Math.max(1, Math.ceil(1000 * (seconds ?? Number.POSITIVE_INFINITY))));
    api.params_set_uint(context, params, api.mk_string_symbol(context, "timeout"), milliseconds);
    api.solver_set_params(context, solver, params);
    api.params_dec_ref(context, params);
  }

  /** A script's set-option outlives its context. Compacting a model takes longer than finding it, on small instances. */
  #resetOptions(): void {
    this.#api.global_param_reset_all();
    this.#api.global_param_set("model.compact", "false");
  }

  #newContext(): Z3_context {
    const config = this.#api.mk_config();
    const context = this.#api.mk_context_rc(config);
    this.#api.del_config(config);
    return context;
  }

  #checkLastCall(context: Z3_context): void {
    const code = this.#api.get_error_code(context);
    if (code !== 0) throw refusal("an encoding", this.#api.get_error_msg(context, code).trim());
  }

  #withText<T>(text: string, use: (address: number) => T): T {
    if (text.includes("\0")) throw new Fault("a script for z3 holds a NUL, where z3 would stop reading");
    return this.#withBytes(Buffer.from(`${text}\0`), use);
  }

  #withBytes<T>(bytes: Uint8Array, use: (address: number) => T): T {
    const address = this.#wasm._malloc(bytes.length + 1);
    if (address === 0) throw noMemory();
    this.#wasm.HEAPU8.set(bytes, address);
    const result = use(address);
    this.#wasm._free(address);
    return result;
  }

  /** After a crash inside z3 its heap cannot be trusted, so no later answer is given. */
  #guarded<T>(call: () => T): T {
    if (this.#crash) throw this.#crash;
    const { exitCode } = process;
    try {
      return call();
    } catch (error) {
      if (error instanceof Fault || error instanceof Undecided) throw error;
      const cause = messageOf(error);
      // When z3 exits, Emscripten makes its code that of the whole process.
      process.exitCode = exitCode;
      this.#crash = FULL.test(cause) ? noMemory() : new Fault(`z3 crashed: ${cause}`);
      throw this.#crash;
    }
  }
}

let loading: Promise<Z3> | undefined;

/** The addresses that z3 takes in each thread that loads it: a heap fixed at 2 GB, its code, and a thread for time-outs. */
export const Z3_BYTES = 2500 * MB;
export const NO_ROOM_HERE = "NoRoomForZ3";
let barred = false;

/** Makes `loadZ3` fail in this thread, with an error named NO_ROOM_HERE, since not all threads have room for it. */
export function barZ3(): void {
  barred = true;
}

/** z3 starts its threads itself, and takes no options for them. */
function limitThreads(resourceLimits: threads.ResourceLimits): void {
  const module = require("node:worker_threads") as typeof threads;
  module.Worker = class extends module.Worker {
    constructor(file: string | URL, options?: threads.WorkerOptions) {
      super(file, { resourceLimits, ...options });
    }
  };
}

async function start(): Promise<Z3> {
  if (barred)
    throw Object.assign(new Error(`z3 does not fit in every worker: ${addressLimit()}`), { name: NO_ROOM_HERE });
  const limits = workerLimits();
  if (limits) limitThreads(limits);
  try {
    const { Z3: api, em } = await startWasm();
    return new WasmZ3(api, em);
  } catch (error) {
    throw outOfMemory(error) && addressSpace() < Infinity
      ? new Undecided(`z3 needs about 4 GB, and ${addressLimit()}`)
      : error;
  }
}

/** Loads z3 once per thread. It never keeps the process alive. */
export function loadZ3(): Promise<Z3> {
  loading ??= start();
  return loading;
}
