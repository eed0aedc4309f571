/** Three tanks in a row, with a pump and a level sensor at each end: the plant of several routes' examples. */
export const THREE_TANKS = {
  A: [
    [-0.5, 0.5, 0],
    [0.5, -1, 0.5],
    [0, 0.5, -1],
  ],
  B: [
    [1, 0],
    [0, 0],
    [0, 1],
  ],
  C: [
    [1, 0, 0],
    [0, 0, 1],
  ],
};
