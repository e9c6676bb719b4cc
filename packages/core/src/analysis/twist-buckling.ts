/**
 * The elastic lateral-torsional buckling of doubly symmetric lengths in a row, under loads at the centroid, by cubic
 * elements. They warp together, and nothing holds them against lateral bending, so the twist alone is unknown:
 * the integral of E Cw phi''^2 + G J phi'^2 equals that of (M phi)^2 / (E Iy).
 */
import type { TorsionalProperties } from "../aisc360/f-flexure/f1-load-height.ts";
import { E, G } from "../sections/steel.ts";
import { Skyline } from "./frame-solver/skyline.ts";
import { addTo } from "./frame-solver/vectors.ts";

const ELEMENTS = 6;

/** Three-point Gauss rule on a unit length: position and weight. */
export const GAUSS = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** The parts of a length at which its moments are wanted, each with its weight. */
export const TWIST_STATIONS: readonly (readonly [number, number])[] = Array.from({ length: ELEMENTS }, (_, i) =>
  GAUSS.map(([t, weight]) => [(i + t) / ELEMENTS, weight / ELEMENTS] as const),
).flat();

export interface TwistingLength extends TorsionalProperties {
  readonly L: number;
  /** At `TWIST_STATIONS`, kip-in. */
  readonly moments: readonly number[];
}

/** The cubics of an element of length l at a part t of it, and their two derivatives. */
function cubics(t: number, l: number): [number[], number[], number[]] {
  return [
    [1 - 3 * t * t + 2 * t ** 3, l * t * (1 - t) ** 2, t * t * (3 - 2 * t), l * t * t * (t - 1)],
    [(6 * t * (t - 1)) / l, (1 - t) * (1 - 3 * t), (6 * t * (1 - t)) / l, t * (3 * t - 2)],
    [(12 * t - 6) / l ** 2, (6 * t - 4) / l, (6 - 12 * t) / l ** 2, (6 * t - 2) / l],
  ];
}

/** The factor on the moments at which they buckle. The first end is free, the last may be, and the rest cannot twist. */
export function twistBucklingFactor(lengths: readonly TwistingLength[], lastIsFree: boolean): number {
  const size = 2 * (ELEMENTS * lengths.length + 1);
  const isHeld = (i: number): boolean => i > 0 && i % (2 * ELEMENTS) === 0 && !(lastIsFree && i === size - 2);
  const stiffness = new Skyline(Int32Array.from({ length: size }, (_, i) => Math.max(i - 2 - (i % 2), 0)));
  const stations: { first: number; shape: number[]; weight: number }[] = [];
  lengths.forEach(({ L, Iy, J, Cw, moments }, k) => {
    TWIST_STATIONS.forEach(([place, weight], s) => {
      const element = Math.floor(place * ELEMENTS);
      const first = 2 * (ELEMENTS * k + element);
      const [shape, slope, curve] = cubics(place * ELEMENTS - element, L / ELEMENTS);
      for (let p = 0; p < 4; p++) {
        if (isHeld(first + p)) shape[p] = slope[p] = curve[p] = 0;
        for (let q = 0; q <= p; q++) {
          const warping = E * Cw * (curve[p] as number) * (curve[q] as number);
          stiffness.add(
            first + p,
            first + q,
            weight * L * (warping + G * J * (slope[p] as number) * (slope[q] as number)),
          );
        }
      }
      stations.push({ first, shape, weight: (weight * L * (moments[s] as number) ** 2) / (E * Iy) });
    });
  });
  for (let i = 0; i < size; i++) if (isHeld(i)) stiffness.add(i, i, 1);
  if (stiffness.factor() >= 0) return 0;

  // Inverse iteration, from a twist that changes its sign at each brace as the first mode does.
  let twists = stations.map(({ first }) => (Math.floor(first / 2 / ELEMENTS) % 2 === 0 ? 1 : -1) as number);
  let growth = 0;
  for (let i = 0; i < 200; i++) {
    const torques = new Float64Array(size);
    stations.forEach(({ first, shape, weight }, s) => {
      for (let p = 0; p < 4; p++) addTo(torques, first + p, weight * (twists[s] as number) * (shape[p] as number));
    });
    stiffness.solve(torques);
    const next = stations.map(({ first, shape }) =>
      shape.reduce((sum, N, p) => sum + N * (torques[first + p] as number), 0),
    );
    const before = growth;
    growth = Math.sqrt(stations.reduce((sum, { weight }, s) => sum + weight * (next[s] as number) ** 2, 0));
    if (!(Math.abs(growth - before) > 1e-6 * growth)) break;
    twists = next.map((twist) => twist / growth);
  }
  return 1 / Math.sqrt(growth);
}
