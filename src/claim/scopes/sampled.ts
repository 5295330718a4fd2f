import type { Arbitrary, Parameters } from "fast-check";
import { refuse, refuseOtherKeys, wholeNumber } from "../../base/arguments";
import { InputError } from "../../base/errors";
import { fastCheck } from "../../base/fast-check";
import { counted } from "../../base/text";
import { casesIn, type Scope } from "../scope";
import { restoring } from "./snapshot";
import { certificateOfCase } from "./witness";

const RUNS_PER_UNIT = 50;

/** Each run has a seed of its own, so it is the same case in whichever worker or shard it lands. */
function oneRun(seed: number, run: number): Parameters<unknown> {
  return { seed: (Math.imul(seed, 0x9e3779b1) + run) | 0, numRuns: 1, unbiased: true };
}

function expectArbitrary<T>(value: Arbitrary<T>): Arbitrary<T> {
  if (typeof value?.generate === "function") return value;
  return refuse("the source of sampled()", "a fast-check arbitrary, such as arbitraryGraph()", value);
}

/** Seeded random cases from a fast-check arbitrary, or from a function that builds one. A failure is shrunk. */
export function sampled<T>(
  description: string,
  arbitrary: Arbitrary<T> | (() => Arbitrary<T>),
  options: { readonly runs?: number } = {},
): Scope<T> {
  if (typeof description !== "string" || !arbitrary)
    throw new InputError("sampled() takes a description and an arbitrary");
  refuseOtherKeys("sampled()", options, ["runs"]);
  const runs = wholeNumber("sampled(): runs", options.runs ?? 100, 1);
  if (typeof arbitrary !== "function") expectArbitrary(arbitrary);
  let built: Arbitrary<T> | undefined;
  const source = (): Arbitrary<T> => {
    built ??= expectArbitrary(typeof arbitrary === "function" ? arbitrary() : arbitrary);
    return built;
  };
  return {
    kind: "sampled",
    description,
    order: "fast-check's shrinking",
    witness: certificateOfCase,
    [Symbol.iterator]() {
      return casesIn(this.units({ seed: 1 }));
    },
    units: ({ seed }) => ({
      count: Math.ceil(runs / RUNS_PER_UNIT),
      covers: `${counted(runs, "sample")} (seed ${seed}) of ${description}`,
      *groups(unit) {
        for (let run = unit * RUNS_PER_UNIT; run < Math.min(runs, (unit + 1) * RUNS_PER_UNIT); run++) {
          yield* restoring([run], fastCheck().sample(source(), oneRun(seed, run) as Parameters<T>)[0]);
        }
      },
    }),
    async shrink({ rank: [run] }, { seed }, fails) {
      const { asyncProperty, check } = fastCheck();
      const property = asyncProperty(source(), async (value) => !(await fails(value)));
      return (await check(property, oneRun(seed, run) as Parameters<[T]>)).counterexample?.[0];
    },
  };
}
