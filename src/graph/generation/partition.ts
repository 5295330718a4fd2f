import { hasSeveral, lowest, WORD } from "./bits";

/**
 * An ordered partition of the vertices. Nothing here looks at the numbers of the vertices, so an isomorphism between
 * two inputs maps the outputs to each other, cell by cell.
 */
export class Partition {
  readonly cells = new Int32Array(WORD);
  count = 0;
  /** The places of the cells that have several vertices, as a set. */
  open = 0;

  clear(): void {
    this.count = 0;
    this.open = 0;
  }

  /** An empty set adds no cell. */
  add(cell: number): void {
    if (cell === 0) return;
    if (hasSeveral(cell)) this.open |= 1 << this.count;
    this.cells[this.count++] = cell;
  }

  copy(other: Partition): void {
    for (let i = 0; i < other.count; i++) this.cells[i] = other.cells[i];
    this.count = other.count;
    this.open = other.open;
  }

  /** Moves the part in `set` of each cell that it cuts to a new cell at the end. */
  split(set: number): void {
    const { cells } = this;
    for (let rest = this.open; rest !== 0; rest &= rest - 1) {
      const i = lowest(rest);
      const part = cells[i] & set;
      if (part === 0 || part === cells[i]) continue;
      cells[i] ^= part;
      if (!hasSeveral(cells[i])) this.open ^= 1 << i;
      this.add(part);
    }
  }

  /** Splits by the number of neighbours in cell i, modulo 8, which is counted for all vertices at once. */
  splitByNeighbours(rows: Int32Array, i: number): void {
    let ones = 0;
    let twos = 0;
    let fours = 0;
    for (let rest = this.cells[i]; rest !== 0; rest &= rest - 1) {
      const row = rows[lowest(rest)];
      const carry = ones & row;
      ones ^= row;
      fours ^= twos & carry;
      twos ^= carry;
    }
    this.split(ones);
    if (twos !== 0) this.split(twos);
    if (fours !== 0) this.split(fours);
  }

  /** Splits by each cell from `first` on, new ones included. */
  refine(rows: Int32Array, first: number): void {
    for (let i = first; i < this.count && this.open !== 0; i++) this.splitByNeighbours(rows, i);
  }
}
