/** How many steps all the expressions of one piece of work may take together. */
const RATION = 4_000_000;

let stepsLeft = Infinity;

/** Runs work in which all expressions share a ration of steps, as a file may hold thousands. */
export function rationed<Result>(work: () => Result): Result {
  stepsLeft = RATION;
  try {
    return work();
  } finally {
    stepsLeft = Infinity;
  }
}

/** Takes steps from the ration. Outside `rationed` there is no end to it. */
export function drawSteps(count: number): void {
  stepsLeft -= Math.max(count, 0);
}

export function isRationSpent(): boolean {
  return stepsLeft < 0;
}
