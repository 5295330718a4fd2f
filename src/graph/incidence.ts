/** Who meets whom: slots `start[v]` to `start[v + 1] − 1` hold the edges at v, ascending, and their far ends. */
export interface Incidence {
  readonly start: readonly number[];
  readonly edge: readonly number[];
  readonly neighbour: readonly number[];
}

export function incidenceOf(vertexCount: number, ends: readonly number[]): Incidence {
  const start = new Array<number>(vertexCount + 1).fill(0);
  const edge = new Array<number>(ends.length).fill(0);
  const neighbour = new Array<number>(ends.length).fill(0);
  for (let i = 0; i < ends.length; i++) start[ends[i]]++;
  for (let v = 0; v < vertexCount; v++) start[v + 1] += start[v];
  for (let i = ends.length - 1; i >= 0; i--) {
    const slot = --start[ends[i]];
    edge[slot] = i >> 1;
    neighbour[slot] = ends[i ^ 1];
  }
  return { start, edge, neighbour };
}
