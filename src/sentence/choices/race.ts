import { OUT_OF_TIME, whyDeclined } from "./meter";

// Which method is quicker depends on the sentence, the graph and the answer, by orders of magnitude either way, so it is found
// out by the clock. Only the time depends on this: both methods are exact. All times are in milliseconds.

/** The share of the time that is spent on giving the slower method another try. It dwindles while the lead does not change. */
const [MOST_TRIALS, FEWEST_TRIALS, DWINDLING] = [1 / 16, 1 / 128, 0.9];
/** The quicker method runs alone for so many times the usual time of clauses, and at least so long. */
const [HEAD_START_OF_LOOP, HEAD_START_OF_CLAUSES, SHORTEST_HEAD_START] = [1, 8, 0.2];
/** Then they take turns, and the one that tends to finish first gets up to so many times the other's share. */
const MOST_LEAD = 6;
/** After so long in one call, the pace of the loop tells more than earlier calls do. */
const LONG = 20;
/** The loop takes a turn about this often, and at least after so many choices. */
const [TICK, LONGEST_STRIDE] = [0.1, 2 ** 16];
/** Calls that take less are seldom timed, since the clock would take longer. */
const [TINY, UNTIMED_CALLS] = [0.003, 32];
/** What is left of the earlier evidence after each contest. */
const MEMORY = 0.8;

/** Those that have been made so far. Later calls on the same graph may use one again. */
export interface Translations {
  readonly count: number;
  readonly time: number;
  /** At most how many choices the loop has to try, by the last one. */
  readonly choices: number;
}

/** The other method. */
export interface Clauses {
  /** Works on the question until it is answered, or throws OUT_OF_TIME or Declined. */
  solve(deadline: number): void;
  readonly translations: Translations;
}

/** Shares the time between the loop over one comprehension's choices and its clauses, call after call. */
export class Race {
  /** Why the clauses gave up on this call, if they did. */
  declined: string | undefined;
  readonly #clauses: Clauses;
  /** Estimates of what the recent calls would have taken each method. With no evidence, clauses are the safer bet. */
  #loopCost = 0.2;
  #clauseCost = 0.1;
  /** What clauses take when they finish. */
  #usual = 0;
  /** The time that clauses get for each unit of the loop's. */
  #share = MOST_LEAD;
  #trials = MOST_TRIALS;
  #credit = 0;
  #lastTrial = 0;
  #callsSinceTrial = 0;
  #untimed = 0;
  #stride = 1;
  /** How often a translation has been used while clauses led. */
  #uses = 64;
  #setups = 1;

  // Of the call that is under way.
  #began = 0;
  #lastTick = 0;
  #clauseTime = 0;
  #setupTime = 0;
  #tried = 0;
  #isTrial = false;
  #isSolved = false;
  #isLoopCutShort = false;

  constructor(clauses: Clauses) {
    this.#clauses = clauses;
  }

  get elapsed(): number {
    return this.#lastTick - this.#began;
  }

  get #doClausesLead(): boolean {
    return this.#clauseCost < this.#loopCost;
  }

  /** How many choices the loop may try before it calls `turn`. */
  begin(): number {
    this.#callsSinceTrial++;
    this.#began = 0;
    if (this.#untimed-- > 0) return 4 * this.#stride + 64;
    this.#start();
    this.#isTrial = this.#credit > 0;
    return this.#isTrial || this.#doClausesLead ? 0 : this.#stride;
  }

  /** How many more it may try, or −1 once the clauses have the answer. */
  turn(): number {
    const isFirst = this.#began === 0 || (this.#lastTick === this.#began && (this.#isTrial || this.#doClausesLead));
    if (this.#began === 0) this.#start();
    const now = performance.now();
    this.#tried += isFirst ? 1 : this.#stride + 1;
    if (!isFirst)
      this.#stride = Math.min(
        Math.ceil(this.#stride * Math.min(2, TICK / Math.max(now - this.#lastTick, TINY))),
        LONGEST_STRIDE,
      );
    const loopTime = now - this.#began - this.#clauseTime;
    const due = this.#dueToClauses(loopTime);
    // Each turn is at least half as long as all before it, so little is lost where the work must start again.
    if (!this.#isSolved && !this.declined && due > 1.5 * this.#clauseTime)
      this.#runClauses(now, due - this.#clauseTime);
    this.#lastTick = Math.max(performance.now(), this.#began + 1e-6);
    const isLoopOnTrial = this.#isTrial && this.#doClausesLead && loopTime < 2 * this.#clauseTime;
    this.#isLoopCutShort = this.#isSolved && !isLoopOnTrial;
    return this.#isLoopCutShort ? -1 : this.#stride;
  }

  end(): void {
    if (this.#began === 0) return;
    const now = performance.now();
    const loopTime = now - this.#began - this.#clauseTime;
    const clausesLed = this.#doClausesLead;
    // A trial of the clauses needs the variables, which only a turn brings.
    const isTrial = this.#isTrial && this.#lastTick > this.#began;
    if (isTrial && !clausesLed && !this.#isSolved && !this.declined)
      this.#runClauses(now, 2 * loopTime + 2 * this.#lastTrial);
    const [leader, other] = clausesLed ? [this.#clauseTime, loopTime] : [loopTime, this.#clauseTime];
    const calls = leader < TINY ? UNTIMED_CALLS : 1;
    if (this.#isSolved) this.#usual += (this.#clauseTime - this.#usual) / 8;
    this.#credit = Math.min(this.#credit + this.#trials * calls * leader, 1) - (isTrial ? other : 0);
    if (clausesLed) this.#uses++;
    if (!isTrial && other > TICK && leader > SHORTEST_HEAD_START)
      this.#share = Math.min(MOST_LEAD, Math.max(1 / MOST_LEAD, this.#share * (this.#isSolved ? 1.25 : 0.8)));
    if (isTrial || this.#isLoopCutShort !== clausesLed) this.#weigh(loopTime, isTrial ? this.#callsSinceTrial : 1);
    if (this.#doClausesLead !== clausesLed) this.#trials = MOST_TRIALS;
    else if (isTrial) this.#trials = Math.max(FEWEST_TRIALS, DWINDLING * this.#trials);
    if (isTrial) [this.#lastTrial, this.#callsSinceTrial] = [other, 0];
    this.#untimed = this.#doClausesLead ? 0 : calls - 1;
  }

  /** How much of this call's time the clauses should have had by now. */
  #dueToClauses(loopTime: number): number {
    if (loopTime + this.#clauseTime > LONG && this.#tried > 1) {
      // A loop that is within sight of its end is the surer way.
      const wholeLoop = (loopTime / this.#tried) * this.#clauses.translations.choices;
      return Math.max(loopTime / MOST_LEAD, Math.min(MOST_LEAD * loopTime, wholeLoop / MOST_LEAD));
    }
    const headStart =
      SHORTEST_HEAD_START + this.#usual * (this.#doClausesLead ? HEAD_START_OF_CLAUSES : HEAD_START_OF_LOOP);
    return this.#doClausesLead ? headStart + this.#share * loopTime : this.#share * (loopTime - headStart);
  }

  #start(): void {
    this.#began = this.#lastTick = performance.now();
    this.#clauseTime = this.#setupTime = this.#tried = 0;
    this.#isTrial = this.#isSolved = this.#isLoopCutShort = false;
    this.declined = undefined;
  }

  #runClauses(now: number, time: number): void {
    const before = this.#clauses.translations;
    try {
      this.#clauses.solve(now + time);
      this.#isSolved = true;
    } catch (error) {
      this.declined = whyDeclined(error);
      if (!this.declined && error !== OUT_OF_TIME) throw error;
    }
    const after = this.#clauses.translations;
    this.#clauseTime += performance.now() - now;
    this.#setupTime += after.time - before.time;
    if (this.#doClausesLead) this.#setups += after.count - before.count;
  }

  /** A method that did not finish is taken to need twice the other's time. */
  #weigh(loopTime: number, calls: number): void {
    const clauseTime = this.#clauseTime - this.#setupTime * (1 - Math.min(1, this.#setups / this.#uses));
    const loop = this.#isLoopCutShort ? Math.max(loopTime, 2 * clauseTime) : loopTime;
    const clauses = this.#isSolved ? clauseTime : Math.max(clauseTime, 2 * loopTime);
    // A trial stands for all the calls since the last, but must not outweigh the rest by being far out.
    this.#loopCost = MEMORY * this.#loopCost + calls * Math.min(loop, 2 * clauses);
    this.#clauseCost = MEMORY * this.#clauseCost + calls * Math.min(clauses, 2 * loop);
  }
}
