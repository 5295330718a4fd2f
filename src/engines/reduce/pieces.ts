import { Undecided } from "../../base/errors";
import type { Statement } from "../../claim/claim";
import type { Question } from "../../claim/question";
import type { Attempt } from "../../ledger/plan";
import { addTallies, emptyTally, type Failure, type Tally } from "../../ledger/tally";
import { type Context, Interrupted, type Unit, type Work } from "../../run/work";
import { asStopgap } from "../counterexample";
import type { Engine, Options } from "../engine";
import { UNCOUNTED } from "../sizes";

/** One size under some assumptions, as the engine beneath would attempt it. */
export interface Piece {
  readonly vertices: number;
  readonly assumed: readonly string[];
  readonly attempt: Attempt;
}

/** The units of its pieces are dealt out to those of a reduced attempt. The first piece has the stage's size. */
export const piecesOf = ({ basis }: Attempt): readonly Piece[] | undefined => basis as Piece[] | undefined;

export const unitsIn = (pieces: readonly Piece[]): number =>
  pieces.reduce((sum, { attempt }) => sum + attempt.units, 0);

/** Puts the sentence, with more hypotheses, to an engine. */
export class Pieces {
  readonly #works = new Map<string, Work>();
  /** Of each unit whose turn ended in this thread, the tallies so far. */
  readonly #done = new Map<string, Tally[]>();

  /** Pre: the engine takes the statement. */
  constructor(
    private readonly engine: Engine,
    private readonly statement: Statement<unknown>,
    private readonly options: Options,
  ) {}

  /** Its first stage is that size. */
  workOn({ vertices, assumed }: Omit<Piece, "attempt">): Work {
    const key = JSON.stringify([vertices, assumed]);
    if (!this.#works.has(key)) {
      const stated = this.statement.question as Question;
      const question = { ...stated, sentence: stated.sentence.assuming(assumed), minVertices: vertices };
      const work = this.engine({ ...this.statement, question }, { ...this.options, maxVertices: vertices });
      if ("refused" in work) throw new Undecided(work.refused);
      this.#works.set(key, work);
    }
    return this.#works.get(key) as Work;
  }

  async run({ attempt, index }: Unit, context: Context): Promise<Tally> {
    const pieces = piecesOf(attempt) as readonly Piece[];
    const key = JSON.stringify([attempt.units, index, pieces]);
    const done = this.#done.get(key) ?? [];
    this.#done.set(key, done);
    for (let at = index + done.length * attempt.units; at < unitsIn(pieces); at += attempt.units) {
      if (at > index && context.shouldStop()) throw new Interrupted();
      done.push(await this.#runOne(attempt, at, context));
    }
    this.#done.delete(key);
    return done.reduce(addTallies, emptyTally());
  }

  async #runOne(attempt: Attempt, index: number, context: Context): Promise<Tally> {
    const pieces = piecesOf(attempt) as readonly Piece[];
    // The last units should be small ones, so a size that is cut up comes after the others.
    const { units } = pieces[0].attempt;
    let [at, own] = [0, units > 1 ? (index + units) % unitsIn(pieces) : index];
    while (own >= pieces[at].attempt.units) own -= pieces[at++].attempt.units;
    const [isInScope, isShortcut] = [at === 0, attempt.role === "shortcut"];
    // A counterexample need not be the least, and one of a smaller size undoes what was assumed of the larger.
    const giveUp = (failure: Failure | null): never => {
      if (failure && isInScope) context.seen(asStopgap(failure));
      throw new Undecided("what was assumed does not settle a sentence that has a counterexample");
    };
    const tally = await this.workOn(pieces[at]).run(
      { stage: 0, attempt: pieces[at].attempt, index: own },
      isShortcut ? { ...context, below: undefined, seen: giveUp } : context,
    );
    if (isShortcut && tally.failure) giveUp(tally.failure);
    if (isInScope) return { ...tally, facts: [UNCOUNTED] };
    // Another stage may cut this size otherwise, so only the units of this one have to agree.
    const built = Object.entries(tally.built ?? {}).map(([name, digest]) => [
      `${name}, on the way to ${pieces[0].vertices}`,
      digest,
    ]);
    return { ...emptyTally(), counts: tally.counts, built: Object.fromEntries(built), facts: [UNCOUNTED] };
  }
}
