// What each feature of a move adds to the logarithms of its proof and disproof numbers, at 16 to a doubling. The columns
// are the proof and the disproof number after a check, and then the same after a defence. `Estimator.describe` works
// the features out. `node scripts/fit-mate-weights.js` writes this table.
export const WEIGHTS = {
  constant: [93.4, 51.9, 83.3, 62.4],
  flights: [9.9, -9.4, 11.1, -16.4],
  flightsBeyond: [5, -0.1, 3.1, 1.1],
  openFarSquares: [0.8, -0.9, 1, -1.4],
  emptyNearSquares: [0.3, 2.7, -1.9, 5.9],
  attackedSquares: [-2.6, 3.9, 1.3, 0.5],
  nearAttackedTwice: [-5.1, 5.7, -7.6, 7.4],
  defenders: [1.9, -1.9, 0.9, -1],
  attackedDefenders: [-2.1, 2.6, -1.8, 4.4],
  guardedNearSquares: [1.4, 0.3, 2.3, 0.6],
  heldPieces: [2.6, 6.4, 3.6, 3.7],
  heldWorth: [-8.8, 8.4, -7.2, 10.3],
  attackedByHeld: [0.3, 0.3, -1.2, 0.6],
  isDrop: [0.3, -0.1, 7.4, 1],
  worth: [0.3, 1.3, 2, -0.7],
  takenWorth: [-0.5, 1.4, 0.8, -0.7],
  isNextToKing: [-2.1, -2.3, -5.4, 1.2],
  attacksOnTarget: [-7.1, 5.8, -7.8, 1],
  guardsOfTarget: [5.6, -3.4, 6.7, -5.1],
  canBeTaken: [-0.3, 15.3, 17, -3.9],
  worthAtStake: [1.3, -2.9, -2.9, 2.3],
  looksLikeMate: [-7.1, 14.1, 2.6, -9.3],
};
