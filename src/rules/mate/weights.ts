// What each feature of a move adds to the logarithms of its proof and disproof numbers, at 16 to a doubling. The columns
// are the proof and the disproof number after a check, and then the same after a defence. `Estimator.describe` says what
// each feature is. `node scripts/fit-mate-weights.js` writes this table.
export const WEIGHTS = {
  constant: [87.1, 60.1, 76.0, 61.8],
  flights: [8.6, -9.3, 13.4, -14.0],
  flightsBeyond: [5.2, -0.9, 3.2, 1.0],
  openFarSquares: [0.9, -0.7, 1.1, -1.1],
  emptyNearSquares: [0.2, 2.7, -2.9, 5.2],
  attackedSquares: [0.4, 0.5, 3.4, -2.1],
  nearAttackedTwice: [-4.5, 4.0, -6.1, 3.0],
  defenders: [1.2, -1.4, 0.3, -0.8],
  attackedDefenders: [-1.6, 2.2, -2.0, 5.5],
  guardedNearSquares: [1.5, 0.7, 2.5, 0.2],
  heldPieces: [7.2, 2.2, 1.2, 3.5],
  heldWorth: [-5.8, 8.9, -5.9, 7.1],
  attackedByHeld: [-1.1, 0.3, -1.0, 1.7],
  isDrop: [1.5, 0.7, 2.6, 9.9],
  worth: [0.1, 1.2, 1.6, -0.3],
  takenWorth: [-0.4, 1.3, 0.8, -0.5],
  isNextToKing: [-4.6, -0.2, -5.4, 3.2],
  attacksOnTarget: [-5.8, 2.8, -4.8, -3.8],
  guardsOfTarget: [4.5, -1.9, 5.4, -4.8],
  canBeTaken: [-4.7, 10.0, 15.4, -3.6],
  worthAtStake: [2.0, -2.4, -2.4, 2.1],
  looksLikeMate: [-5.2, 11.7, 3.3, -8.1],
};
