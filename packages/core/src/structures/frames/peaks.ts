import type { CaseLoads } from "../../analysis/loaded-span.ts";
import { HAIR, type MemberForces } from "./member-forces.ts";

/** The shear is searched for zeros in this many parts of each stretch between loads. */
const PARTS = 4;

/** Where a member's loads stand, begin or end. */
export function breaksOf(loads: CaseLoads): number[] {
  const all = Object.values(loads).flat();
  return [...new Set(all.flatMap((load) => (load.kind === "point" ? [load.at] : [load.from, load.to])))];
}

function zeroOfShear(forces: MemberForces, from: number, to: number, Vfrom: number, Vto: number): number {
  let a = from;
  let b = to;
  let Va = Vfrom;
  let Vb = Vto;
  for (let i = 0; i < 30; i++) {
    const x = a + ((b - a) * Va) / (Va - Vb);
    const V = forces.shear(x);
    if (Math.abs(V) < 1e-5 * Math.abs(Vfrom - Vto)) return x;
    if (V * Va > 0) {
      a = x;
      Va = V;
    } else {
      b = x;
      Vb = V;
    }
  }
  return (a + b) / 2;
}

/** The moment at every place where it may peak, and the greatest shear with its place. Each search replaces the last. */
export class Peaks {
  /** The first `count` of these. */
  readonly places: Float64Array;
  readonly moments: Float64Array;
  count = 0;
  V = 0;
  shearAt = 0;
  private readonly breaks: number;

  /** `breaks` hold every place where the load changes, and any others that are wanted. */
  constructor(L: number, breaks: readonly number[]) {
    const sorted = Float64Array.from(new Set([0, L, ...breaks])).sort();
    this.breaks = sorted.length;
    this.places = new Float64Array((PARTS + 1) * sorted.length);
    this.moments = new Float64Array(this.places.length);
    this.places.set(sorted);
  }

  search(forces: MemberForces): void {
    const { places, moments, breaks } = this;
    this.count = breaks;
    this.V = 0;
    this.shearAt = 0;
    for (let i = 1; i < breaks; i++) this.searchBetween(forces, places[i - 1] as number, places[i] as number);
    for (let i = 0; i < this.count; i++) moments[i] = forces.moment(places[i] as number);
  }

  private searchBetween(forces: MemberForces, from: number, to: number): void {
    const step = Math.max(to - HAIR - from, 0) / PARTS;
    let before = 0;
    for (let part = 0; part <= PARTS; part++) {
      const x = from + part * step;
      const shear = forces.shear(x);
      if (!(Math.abs(shear) <= this.V)) {
        this.V = Math.max(this.V, Math.abs(shear));
        this.shearAt = part === PARTS ? to : x;
      }
      if (part > 0 && before * shear <= 0 && before !== shear)
        this.places[this.count++] = zeroOfShear(forces, x - step, x, before, shear);
      before = shear;
    }
  }

  isFinite(): boolean {
    let sum = this.V;
    for (let i = 0; i < this.count; i++) sum += this.moments[i] as number;
    return Number.isFinite(sum);
  }
}
