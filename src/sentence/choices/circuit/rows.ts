import { binomial, range, subsets } from "../../../base/subsets";

/** Past these, a solver proposes choices sooner than they can be struck out. */
const [MOST_ROWS, MOST_INPUTS] = [2 ** 16, 128];

/** Settings of some inputs as the rows of a truth table, the fullest first. A column has a bit for each row. */
export interface Rows {
  readonly words: number;
  /** The column of input i starts at i · words. The rows that fill up the last word repeat the one with no true input. */
  readonly columns: Int32Array;
}

const known = new Map<number, Rows | undefined>();

function listed(inputs: number, mostTrue: number): Rows | undefined {
  const sizes = range(mostTrue + 1).reverse();
  const count = sizes.reduce((sum, size) => sum + binomial(inputs, size), 0);
  if (count > MOST_ROWS) return undefined;
  const words = Math.ceil(count / 32);
  const columns = new Int32Array(inputs * words);
  let row = 0;
  for (const size of sizes)
    for (const places of subsets(inputs, size)) {
      for (const place of places) columns[place * words + (row >> 5)] |= 1 << row;
      row++;
    }
  return { words, columns };
}

/** The settings in which at most so many inputs are true, unless there are too many. */
export function rowsOf(inputs: number, mostTrue: number): Rows | undefined {
  if (inputs > MOST_INPUTS) return undefined;
  const most = Math.min(mostTrue, inputs);
  const key = inputs * (MOST_INPUTS + 1) + most;
  if (!known.has(key)) known.set(key, listed(inputs, most));
  return known.get(key);
}
