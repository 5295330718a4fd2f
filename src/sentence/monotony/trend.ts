/**
 * A trend is a sum of the ways in which a value may move, so 0 is a value that stays as it is. False is less than true, and a
 * set is less than one that holds it. A set EXTENDS if it gains only members that have a new vertex.
 */
export const [RISES, FALLS, EXTENDS] = [1, 2, 4];
export const ANY_TREND = RISES | FALLS;

/** The trend of the size of a set. */
export const ofSize = (trend: number): number => (trend & ANY_TREND) | (trend & EXTENDS && RISES);

export const reversed = (trend: number): number => (trend & FALLS && RISES) | (ofSize(trend) & RISES && FALLS);

/** The trend of a value that has the trend `response` when a cause rises, and the reverse when it falls. */
export const caused = (cause: number, response: number): number =>
  (ofSize(cause) & RISES && response) | (cause & FALLS && reversed(response));

/** The trend of a value that may go any way once a cause moves. */
export const disturbed = (cause: number): number => (cause === 0 ? 0 : ANY_TREND);
