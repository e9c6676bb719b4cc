import type { Rigidity } from "./beam-column.ts";
import { type LoadSet, Solution, Stiffness, Unstable } from "./solve.ts";
import { addScaled, copyOf } from "./vectors.ts";

const MOST_ITERATIONS = 100;

/** The change in the axial forces, as a part of the greatest, at which they have settled. The moments are then closer still. */
export const SETTLED = { forResult: 1e-6, forSizing: 2e-3 };

/** The rigidities that go with some compressions. */
export type Softening = (P: Float64Array) => readonly Rigidity[];

function hasSettled(before: Float64Array, after: Float64Array, tolerance: number): boolean {
  let greatest = 0;
  let change = 0;
  for (let i = 0; i < before.length; i++) {
    greatest = Math.max(greatest, Math.abs(before[i] as number));
    change = Math.max(change, Math.abs((after[i] as number) - (before[i] as number)));
  }
  return change <= tolerance * greatest + 1e-9;
}

/** Repeats a first-order analysis until the axial forces settle. With `secondOrder` they act on the deformed shape. */
export function solveIteratively(
  firstOrder: Solution,
  secondOrder: boolean,
  tolerance = SETTLED.forResult,
  soften: Softening = () => firstOrder.stiffness.rigidities,
): Solution {
  const { loads, stiffness: elastic } = firstOrder;
  let solution = firstOrder;
  for (let i = 0; i < MOST_ITERATIONS; i++) {
    const { P } = solution;
    const rigidities = soften(P);
    if (!secondOrder && rigidities === solution.stiffness.rigidities) return solution;
    solution = new Stiffness(elastic.structure, rigidities, loads, secondOrder ? P : undefined).solve(loads);
    if (hasSettled(P, solution.P, tolerance)) return solution;
  }
  throw new Unstable(`the frame buckles under ${loads.name}: the analysis finds no equilibrium`);
}

const MOST_CORRECTIONS = 12;
const LEAST_CORRECTION = 1e-5;

/**
 * The second-order solution under loads that are near those of another, whose factored stiffness corrects what is out
 * of balance. That spares a large frame its factorizations. Gives nothing where the two are too unlike to settle.
 */
export function solveNear(
  near: Solution,
  loads: LoadSet,
  tolerance = SETTLED.forResult,
  soften?: Softening,
): Solution | undefined {
  const guide = near.stiffness;
  const enough = Math.max(tolerance, LEAST_CORRECTION);
  let { u, P } = guide.solve(loads);
  try {
    for (let i = 0; i < MOST_CORRECTIONS; i++) {
      const stiffness = new Stiffness(guide.structure, soften?.(P) ?? guide.rigidities, loads, P, true);
      const corrected = copyOf(u);
      addScaled(corrected, guide.displace(new Solution(stiffness, loads, u).reactions()), -1);
      const solution = new Solution(stiffness, loads, corrected);
      if (hasSettled(u, corrected, enough) && hasSettled(P, solution.P, enough)) return solution;
      ({ u, P } = solution);
    }
  } catch (thrown) {
    if (!(thrown instanceof Unstable)) throw thrown;
  }
  return undefined;
}
