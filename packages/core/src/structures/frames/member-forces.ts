import { bucklingLoadPe1, multiplierB1 } from "../../aisc360/appendix-8/b1-multiplier.ts";
import { endMomentFactor } from "../../aisc360/appendix-8/b2-multiplier.ts";
import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import type { Bending, LoadTerm, Rigidity } from "../../analysis/frame-solver/beam-column.ts";
import { Unstable } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { Calc } from "../../calc/calc.ts";
import { E } from "../../sections/steel.ts";
import type { Frame } from "./frame.ts";
import { facing } from "./frame-loads.ts";
import type { Run } from "./runs.ts";
import { storiesAt } from "./story-stiffness.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

/**
 * The required strengths along one member in one combination, kips and inches. Sagging compresses its top. Its moment is
 * `factor` times that of a bending, and that of any `rest`.
 */
export class MemberForces {
  /** Compression at its two ends. */
  readonly Pstart: number;
  readonly Pend: number;
  private readonly bending: Bending | undefined;
  private readonly factor: number;
  private readonly rest: MemberForces | undefined;

  constructor(Pstart: number, Pend: number, bending: Bending | undefined, factor: number, rest?: MemberForces) {
    this.Pstart = Pstart;
    this.Pend = Pend;
    this.bending = bending;
    this.factor = factor;
    this.rest = rest;
  }

  get compression(): number {
    return Math.max(this.Pstart, this.Pend);
  }

  /** Negative where there is some. */
  get tension(): number {
    return Math.min(this.Pstart, this.Pend);
  }

  /** The loads of the bending that it began with. What is added only takes some of them off. */
  get terms(): readonly LoadTerm[] {
    return this.rest?.terms ?? this.bending?.terms ?? [];
  }

  moment(x: number): number {
    const own = this.bending ? this.factor * this.bending.moment(x) : 0;
    return this.rest ? own + this.rest.moment(x) : own;
  }

  /** The slope of the moment, just past x. */
  shear(x: number): number {
    const own = this.bending ? this.factor * this.bending.shear(x) : 0;
    return this.rest ? own + this.rest.shear(x) : own;
  }

  plus(Pstart: number, Pend: number, bending: Bending, factor: number): MemberForces {
    return new MemberForces(this.Pstart + Pstart, this.Pend + Pend, bending, factor, this);
  }

  times(by: number): MemberForces {
    return new MemberForces(by * this.Pstart, by * this.Pend, this.bending, by * this.factor, this.rest?.times(by));
  }
}

/** Just short of a point load, in. */
export const HAIR = 1e-7;

export const NO_FORCES: MemberForces = new MemberForces(0, 0, undefined, 0);

function isLoadedAcross({ terms }: Bending): boolean {
  return terms.some(({ size }) => Math.abs(size) > 1e-12);
}

/** A moment this far from the line between the ends of a run, for their size, is no more than its notional loads cause. */
const STRAIGHT = 0.01;

/** The moments at the ends of a run with sway prevented, if nothing loads it on the way. */
function endMoments(
  { layout }: Frame,
  { solution, translation }: StrengthCase,
  run: Run,
): [number, number] | undefined {
  if (run.bars.some((bar) => isLoadedAcross(solution.bendingOf(bar)))) return undefined;
  const moments = run.bars.flatMap((bar, i) => {
    const { from, L } = layout.bars[bar] as PlacedBar;
    const at = (x: number): number => solution.bendingOf(bar).moment(x) - (translation?.bendingOf(bar).moment(x) ?? 0);
    return from === run.nodes[i] ? [at(0), at(L)] : [-at(L), -at(0)];
  });
  const [start, end] = [moments[0] as number, moments.at(-1) as number];
  const offLine = (M: number, k: number): number =>
    Math.abs(M - start - ((end - start) * (run.at[(k + 1) >> 1] as number)) / run.length);
  const allowed = STRAIGHT * Math.max(Math.abs(start), Math.abs(end));
  return run.bars.length === 1 || moments.every((M, k) => offLine(M, k) <= allowed) ? [start, end] : undefined;
}

/** B1 of a member from its first-order forces. The pieces of a run bow together: the least stiff, under the greatest force. */
function memberB1(frame: Frame, each: StrengthCase, b: number, own: number, calc?: Calc): number {
  const { stiffness, P } = each.solution;
  const run = frame.layout.runs[b] as Run;
  // It is longer than the run where the ends sway with no story, as the tip of a level cantilever does.
  const Lc1 = frame.layout.inPlaneLengths[b] as number;
  let [Pr, EI] = [own, Number.POSITIVE_INFINITY];
  for (const bar of run.bars) {
    Pr = Math.max(Pr, P[bar] as number);
    EI = Math.min(EI, (stiffness.rigidities[bar] as Rigidity).EI);
  }
  if (Pr <= 0) return 1;
  const ends = Lc1 === run.length ? endMoments(frame, each, run) : undefined;
  const Cm = ends ? endMomentFactor(...ends, calc) : 1;
  // EI* of the analysis, which in the direct analysis method is reduced.
  if (frame.stability === "direct") calc?.note("I is reduced by 0.8 tau_b, as in the analysis.");
  const B1 = multiplierB1(Cm, forceLevel(frame.method), Pr, bucklingLoadPe1(EI / E, Lc1, calc), calc);
  if (!Number.isFinite(B1)) throw new Unstable(`member ${frame.layout.bars[b]?.id} buckles under ${each.name}`, b);
  return B1;
}

/** The second-order forces of member `b`. With `calc`, records how they are amplified at the position `at`. */
export function memberForces(
  { frame, precision }: StrengthAnalysis,
  each: StrengthCase,
  b: number,
  record?: { calc: Calc; at: number },
): MemberForces {
  const { solution, scale } = each;
  const sign = facing(frame.layout.bars[b] as PlacedBar) / scale;
  const mean = solution.P[b] as number;
  const start = (mean - (solution.loads.along[2 * b] as number)) / scale;
  const end = (mean + (solution.loads.along[2 * b + 1] as number)) / scale;
  const forces = new MemberForces(start, end, solution.bendingOf(b), sign);
  return frame.amplified && precision !== "rough" ? amplified(frame, each, b, forces, record) : forces;
}

/** First-order forces with B1 and B2. */
function amplified(
  frame: Frame,
  each: StrengthCase,
  b: number,
  first: MemberForces,
  record?: { calc: Calc; at: number },
): MemberForces {
  const { solution, scale, translation, ratios } = each;
  const sign = facing(frame.layout.bars[b] as PlacedBar) / scale;
  const bending = solution.bendingOf(b);
  const calc = record?.calc;
  const sway = translation?.bendingOf(b);
  const Pfirst = first.compression;
  const B1 = memberB1(frame, each, b, Pfirst, calc);
  // A beam takes the greater B2 of the stories above and below it.
  const B2 = Math.max(1, ...storiesAt(frame.layout, b).map((story) => ratios[story] ?? 1));
  if (!translation || !sway) {
    const simplified = frame.stability === "simplified";
    const onAxial = simplified ? B2 : 1;
    if (record) {
      const M_first = Math.abs(first.moment(record.at));
      const Mr = Math.max(B1, onAxial) * M_first;
      if (simplified) {
        calc?.step("Manual Part 2", "Mr = max(B1, B2) * M_first", { Mr, B1, B2, M_first });
        calc?.step("Manual Part 2", "Pr = B2 * P_first", { Pr: B2 * Pfirst, B2, P_first: Pfirst });
      } else calc?.step("7.3.2(b)", "Mr = B1 * M_first", { Mr, B1, M_first });
    }
    return new MemberForces(onAxial * first.Pstart, onAxial * first.Pend, bending, Math.max(B1, onAxial) * sign);
  }

  const Plt = translation.P[b] as number;
  const braced = new MemberForces(first.Pstart, first.Pend, bending, B1 * sign);
  const forces = braced.plus((B2 - 1) * Plt, (B2 - 1) * Plt, sway, (B2 - B1) * sign);
  if (record) {
    const sense = forces.moment(record.at) < 0 ? -1 : 1;
    const Mlt = sense * sign * sway.moment(record.at);
    const Mnt = sense * first.moment(record.at) - Mlt;
    calc?.step("A-8-1", "Mr = B1 * Mnt + B2 * Mlt", { Mr: sense * forces.moment(record.at), B1, Mnt, B2, Mlt });
    calc?.step("A-8-2", "Pr = Pnt + B2 * Plt", { Pr: Pfirst + (B2 - 1) * Plt, Pnt: Pfirst - Plt, B2, Plt });
  }
  return forces;
}
