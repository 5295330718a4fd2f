/** One of `count` parts of a job, numbered from 0. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}
