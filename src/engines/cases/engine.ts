import type { Statement } from "../../claim/claim";
import type { Group, Units } from "../../claim/scope";
import { sizesCovered, sizesOf, suppliedCovered } from "../../claim/scopes/graphs";
import { SLICINGS, type SlicingName } from "../../graph/generate";
import type { Attempt } from "../../ledger/plan";
import type { Unit, Work } from "../../run/work";
import { type Engine, type Options, oneStage, sizeName, slicingFor } from "../engine";
import { locateAmong } from "./position";
import { runUnit } from "./unit";

type Source = Omit<Work, "run"> & { groupsOf(unit: Unit): Iterable<Group<unknown>> };
type OverGraphs = NonNullable<Statement<unknown>["forAll"]["overGraphs"]>;

function attemptOn({ count, covers, slicing }: Omit<Units<unknown>, "groups">, vertices?: number): Attempt {
  return { engine: "cases", version: slicing ?? "1", units: count, coverage: "cases", covers, vertices };
}

function inOneStage(units: Omit<Units<unknown>, "groups">, groupsOf: Source["groupsOf"]): Source {
  return { ...oneStage(attemptOn(units)), groupsOf };
}

function supplied({ forAll }: Statement<unknown>, { minVertices, on }: OverGraphs): Source {
  const covers = suppliedCovered(forAll.description, minVertices);
  return inOneStage({ count: 1, covers }, function* ({ graphs = [] }) {
    for (const graph of graphs) yield on(graph);
  });
}

function bySize({ forAll }: Statement<unknown>, over: OverGraphs, options: Options): Source {
  const sizes = sizesOf(over, options);
  const known = new Map<string, Units<unknown>>();
  const unitsAt = (stage: number, slicing?: SlicingName): Units<unknown> => {
    const units = known.get(`${stage} ${slicing}`) ?? forAll.units(options, sizes[stage], slicing);
    known.set(`${stage} ${slicing ?? units.slicing}`, units);
    return units;
  };
  return {
    extent: sizes.length > 0 ? sizesCovered(forAll.description, over.minVertices, sizes[sizes.length - 1]) : "",
    stages: sizes.map(sizeName),
    plan: (stage, _, setting) => [attemptOn(unitsAt(stage, slicingFor(sizes[stage], setting)), sizes[stage])],
    canRun(stage, { engine, version, units, covers }) {
      const slicing = SLICINGS.find((name) => name === version);
      const today = engine === "cases" && slicing ? unitsAt(stage, slicing) : undefined;
      return today?.count === units && today.covers === covers;
    },
    groupsOf: ({ stage, attempt, index }) => unitsAt(stage, attempt.version as SlicingName).groups(index),
  };
}

function sourceOf(statement: Statement<unknown>, options: Options): Source {
  const { forAll } = statement;
  if (forAll.overGraphs)
    return options.supplied ? supplied(statement, forAll.overGraphs) : bySize(statement, forAll.overGraphs, options);
  const units = forAll.units(options);
  return inOneStage(units, ({ index }) => units.groups(index));
}

/** Calls the statement's functions on each case of its scope. */
export const looping: Engine = (statement, options) => {
  const { forAll, holds } = statement;
  if (typeof holds === "string") return { refused: "cannot try all integers; z3 decides such a formula" };
  const { groupsOf, ...stages } = sourceOf(statement, options);
  const memory = forAll.builtAsItGoes ? undefined : {};
  return {
    ...stages,
    run: (unit, context) =>
      runUnit(statement, holds, groupsOf(unit), { ...options, ...context, unit: unit.index, memory }),
    locate: (unit, heartbeat) => locateAmong(forAll, groupsOf(unit), heartbeat, options.seed),
  };
};
