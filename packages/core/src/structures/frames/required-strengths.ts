import { momentGradientFactor } from "../../aisc360/f-flexure/f1-general.ts";
import { overflowed } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { isOnFlange } from "../../members/steel/load-height.ts";
import type { Section } from "../../sections/section.ts";
import { ForceSets, type MemberActions } from "./force-sets.ts";
import type { Frame, FrameMember, MemberSize } from "./frame.ts";
import { HAIR } from "./member-forces.ts";
import { type MemberLoading, momentAlong } from "./member-loading.ts";
import { breaksOf, Peaks } from "./peaks.ts";
import type { Run } from "./runs.ts";
import type { StrengthAnalysis } from "./strength-analysis.ts";
import { unbracedLengths } from "./unbraced-loads.ts";
import { type Segment, segmentsOf } from "./unbraced-segments.ts";

/** Forces below these are rounding error, kips and kip-in. */
const NO_FORCE = 1e-6;
const NO_MOMENT = 1e-4;

/** Whether a length hogs between its ends, from its moments at its ends and quarter points. */
export function isLifted(start: number, A: number, B: number, C: number, end: number): boolean {
  return Math.min(A - (3 * start + end) / 4, B - (start + end) / 2, C - (start + 3 * end) / 4) < -NO_MOMENT;
}

function areAlike({ members }: Frame, sizes: readonly MemberSize[], a: number, b: number): boolean {
  return sizes[a]?.section.name === sizes[b]?.section.name && members[a]?.axis === members[b]?.axis;
}

/** The unbraced segments of member `b`. Eq. F1-1 is for one section, so a length that changes its section has Cb = 1. */
export function memberSegments(frame: Frame, sizes: readonly MemberSize[], b: number): Segment[] {
  const { layout, members } = frame;
  const all = segmentsOf(layout, (bar) => (members[bar] as FrameMember).flanges, b);
  const { L } = layout.bars[b] as PlacedBar;
  // Unequal flanges need to know of a reversal of moment, which may lie in another member.
  const { section } = sizes[b] as MemberSize;
  const unequal = section.kind === "built-up-I" && !section.doublySymmetric;
  if (!unequal && (layout.lateralRuns[b] as Run).bars.every((bar) => areAlike(frame, sizes, b, bar))) return all;
  return all.map((each) => (each.from < -HAIR || each.to > L + HAIR ? { ...each, Cb: each.Cb ?? 1 } : each));
}

/**
 * Finds the sets of forces to check in one member: under each loading, the peak moment of each unbraced segment of each
 * flange, with the member's greatest shear and axial force.
 */
export class StrengthFinder {
  private readonly frame: Frame;
  private readonly b: number;
  private readonly member: FrameMember;
  private readonly section: Section;
  private readonly segments: readonly Segment[];
  private readonly describe: ReturnType<typeof unbracedLengths> | undefined;
  /** Pieces of one section that buckle together are one member, and each takes the greatest axial force in it. */
  private readonly pieces: readonly number[];
  private readonly peaks: Peaks;

  constructor({ frame, sizes, precision }: StrengthAnalysis, b: number, segments: readonly Segment[]) {
    const { bars, runs, lateralRuns } = frame.layout;
    const { L } = bars[b] as PlacedBar;
    this.frame = frame;
    this.b = b;
    this.member = frame.members[b] as FrameMember;
    this.section = (sizes[b] as MemberSize).section;
    this.segments = segments;
    // Loads at the centroid need no description, but for the notes of a result.
    const describes = precision === "full" || isOnFlange(this.member.steel.loadHeight);
    this.describe = describes ? unbracedLengths(frame, sizes, b, segments) : undefined;
    this.pieces = (runs[b] as Run).bars.filter(
      (bar) => bar !== b && lateralRuns[bar] === lateralRuns[b] && areAlike(frame, sizes, b, bar),
    );
    const braces = segments.map(({ to }) => to).filter((x) => x > HAIR && x < L - HAIR);
    this.peaks = new Peaks(L, [...braces, ...breaksOf(this.member.loads).filter((x) => x < L)]);
  }

  /** An empty list, which with `prunes` keeps only the sets that no other outdoes. */
  newSets(prunes: boolean): ForceSets {
    return new ForceSets(this.member, prunes ? this.section : undefined);
  }

  /** Throws Unstable. */
  addTo(sets: ForceSets, { name, each, forcesOn }: MemberLoading): void {
    const { frame, b, peaks, segments } = this;
    const forces = forcesOn(b);
    peaks.search(forces);
    if (!peaks.isFinite() || !Number.isFinite(forces.Pstart + forces.Pend)) throw overflowed(name);
    let { compression, tension } = forces;
    for (let i = 0; i < this.pieces.length; i++) {
      const other = forcesOn(this.pieces[i] as number);
      compression = Math.max(compression, other.compression);
      tension = Math.min(tension, other.tension);
    }
    const actions: MemberActions = {
      combination: name,
      compression: compression > NO_FORCE && !this.member.tensionOnly ? compression : 0,
      tension: tension < -NO_FORCE ? tension : 0,
      V: peaks.V > NO_FORCE ? peaks.V : 0,
      moment: momentAlong(frame, b, forcesOn, forces),
      deadFactor: each.arrangement.factors.dead ?? 0,
      describe: this.describe,
    };
    sets.addShear(actions, peaks.shearAt);
    let isBent = false;
    for (let i = 0; i < segments.length; i++) isBent = this.addSegment(sets, actions, segments[i] as Segment) || isBent;
    if (!isBent) sets.add(actions, 0, undefined, undefined, undefined);
  }

  /** False if no moment compresses its flange. */
  private addSegment(sets: ForceSets, actions: MemberActions, segment: Segment): boolean {
    const { places, moments, count } = this.peaks;
    const { sense, from, to, Cb, lifted } = segment;
    let peak = -1;
    let greatest = NO_MOMENT;
    let Mmax = 0;
    for (let i = 0; i < count; i++) {
      if ((places[i] as number) < from - HAIR || (places[i] as number) > to + HAIR) continue;
      const M = sense * (moments[i] as number);
      if (M > greatest) peak = i;
      greatest = Math.max(greatest, M);
      Mmax = Math.max(Mmax, Math.abs(M));
    }
    if (peak < 0) return false;
    const found = Cb !== undefined && !lifted ? Cb : this.gradientFactor(actions.moment, segment, Mmax);
    if (found !== undefined) sets.add(actions, sense * greatest, places[peak], segment, found);
    return found !== undefined;
  }

  /** Undefined for a segment that counts only while it is lifted, and is not. */
  private gradientFactor(
    moment: MemberActions["moment"],
    { from, to, Cb, lifted }: Segment,
    peak: number,
  ): number | undefined {
    const quarter = (to - from) / 4;
    const A = moment(from + quarter);
    const B = moment(from + 2 * quarter);
    const C = moment(to - quarter);
    if (lifted && !isLifted(moment(from), A, B, C, moment(to))) return undefined;
    const MA = Math.abs(A);
    const MB = Math.abs(B);
    const MC = Math.abs(C);
    // Beyond the member only these moments are read. That can only lower Cb, and the member with the peak has it whole.
    const isBeyond = from < 0 || to > (this.frame.layout.bars[this.b] as PlacedBar).L;
    const Mmax = isBeyond ? Math.max(peak, MA, MB, MC, Math.abs(moment(from)), Math.abs(moment(to))) : peak;
    return Cb ?? momentGradientFactor({ Mmax, MA, MB, MC });
  }
}
