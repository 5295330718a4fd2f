import { Fault, messageOf, Undecided } from "../../base/errors";
import { addressLimit, addressSpace } from "../../base/memory";

/** CaDiCaL's C interface. The package's own class makes an array for each learnt clause, so we call beneath it. */
export interface Cadical {
  readonly HEAP32: Int32Array;
  _ccadical_init(): number;
  _ccadical_release(solver: number): void;
  _ccadical_add(solver: number, literal: number): void;
  _ccadical_assume(solver: number, literal: number): void;
  _ccadical_solve(solver: number): number;
  _ccadical_val(solver: number, literal: number): number;
  _ccadical_phase(solver: number, literal: number): void;
  _ccadical_terminate(solver: number): void;
  _ccadical_set_learn(solver: number, state: number, longest: number, callback: number): void;
  addFunction(callback: (...values: number[]) => void, signature: string): number;
  cwrap(name: string, returns: "number", takes: string[]): (solver: number, name: string, value?: number) => number;
}

export interface Loaded {
  readonly api: Cadical;
  /** It has stopped in the middle of a call, so its heap cannot be trusted. `loadCadical` gives a new one. */
  readonly crashed: () => boolean;
  readonly setOption: (solver: number, name: string, value: number) => void;
  /** Sets a limit for the next call of solve. */
  readonly limit: (solver: number, name: string, value: number) => void;
  /** Solves, and hands `learnt` the address of each clause that is learnt. Returns 10, 20 or 0, as IPASIR does. */
  solve(solver: number, learnt: (heap: Int32Array, start: number) => void): number;
}

let loading: Promise<Loaded> | undefined;

/** CaDiCaL says why before it aborts. A silent abort is an exception of C++, which only an allocation throws. */
function causeOfAbort(complaints: readonly string[]): Error {
  if (complaints.length > 0) return new Fault(`CaDiCaL stopped: ${complaints.join(" ")}`);
  const limit = addressSpace() < Infinity ? addressLimit() : "its WebAssembly build has 2 GB at most";
  return new Undecided(`CaDiCaL ran out of memory: ${limit}`);
}

async function load(): Promise<Loaded> {
  const { createModule } = await import("cadical-wasm");
  const complaints: string[] = [];
  let crashed = false;
  const crash = (error: unknown): never => {
    [crashed, loading] = [true, undefined];
    throw error;
  };
  const hooks = {
    print: (line: string) => complaints.push(line),
    printErr: (line: string) => complaints.push(line),
    onAbort: (what: unknown) => crash(what ? new Fault(`CaDiCaL: ${messageOf(what)}`) : causeOfAbort(complaints)),
  };
  const api = (await createModule(hooks)) as unknown as Cadical;
  let listener: Parameters<Loaded["solve"]>[1];
  // One callback serves all solvers, since each new one costs a WebAssembly module.
  const callback = api.addFunction((_, clause) => listener(api.HEAP32, clause >>> 2), "vii");
  const [setOption, getOption, limit] = ["set_option", "get_option", "limit"].map((name) =>
    api.cwrap(`ccadical_${name}`, "number", ["number", "string", "number"]),
  );
  return {
    api,
    crashed: () => crashed,
    setOption(solver, name, value) {
      setOption(solver, name, value);
      // It passes over a name that it does not know, and clips a value to its range.
      if (getOption(solver, name) !== value) throw new Fault(`CaDiCaL does not take the option ${name} = ${value}`);
    },
    limit,
    solve(solver, learnt) {
      listener = learnt;
      api._ccadical_set_learn(solver, 0, 2 ** 30, callback);
      try {
        return api._ccadical_solve(solver);
      } catch (error) {
        return crash(error);
      }
    },
  };
}

export function loadCadical(): Promise<Loaded> {
  loading ??= load();
  return loading;
}
