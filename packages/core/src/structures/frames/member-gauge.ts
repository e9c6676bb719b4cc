import { momentGradientFactor } from "../../aisc360/f-flexure/f1-general.ts";
import { interactionSum } from "../../aisc360/h-combined/h1-flexure-and-axial.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { Design } from "../../design/design.ts";
import type { RequiredStrengths, SteelMember } from "../../members/steel/steel-member.ts";
import { type Acting, type BeamEnd, beamEnds, endForces } from "./flange-forces.ts";
import { isPlain } from "./force-sets.ts";
import type { Frame, FrameMember, MemberSize } from "./frame.ts";
import { HAIR, type MemberForces } from "./member-forces.ts";
import { momentAlong } from "./member-loading.ts";
import { breaksOf } from "./peaks.ts";
import { isLifted } from "./required-strengths.ts";
import { placeOnBar, type Run } from "./runs.ts";
import type { Segment } from "./unbraced-segments.ts";
import { taskOf, underForces } from "./under-forces.ts";

/**
 * The measures that patterns make the most of. The first are ratios, with this section: in sagging, in hogging, and with
 * compression and tension. The next hold for any section: the two peak moments, the shear and the two axial forces. Any
 * others are the forces that push and pull on its flanges at its ends.
 */
export const RATIO_MEASURES = 4;
export const WITH_COMPRESSION = 2;
const SHEAR = 6;
const FORCE_MEASURES = 5;

/** A force so great that its ratio is the only one that counts. */
const HUGE = 1e12;

/** The moment of a loaded member is read at the ends of this many parts. */
const PARTS = 12;

/** Axial force is left out of the search while patterns change it by less than this part of the strength. */
const SLIGHT = 0.005;

interface GaugedSegment {
  readonly sense: 1 | -1;
  readonly Cb: number | undefined;
  readonly lifted: boolean;
  /** Readings: at its ends and quarter points, and all that lie on the member. */
  readonly fifths: Int32Array;
  readonly own: Int32Array;
  /** Available strengths: at Cb = 1, and the most that Cb can make of it. */
  readonly least: number;
  readonly most: number;
}

/** One reading times `weight`, and `axial` times the axial force. */
export interface Direction {
  readonly reading: number;
  readonly weight: number;
  readonly axial: number;
}

/** Effective lengths that stand in place of a member's own. */
export type Lengths = Pick<SteelMember, "Lcx" | "Lcy">;

/** The available strength for one force, which is `HUGE`. It is 0 for what is not covered, which fails its own check. */
function strengthOf(
  owner: FrameMember,
  { section, grade }: MemberSize,
  { Lcx, Lcy }: Lengths,
  { P = 0, Mx = 0, My = 0, V = 0, Vy = 0, Lb, Cb }: Partial<RequiredStrengths>,
): number {
  const set = { combination: "", P, Mx, My, V, Vy, T: 0, at: undefined, Lb, Cb, unbraced: undefined };
  const member = underForces(owner.steel, [set]);
  member.Lcx = Lcx;
  member.Lcy = Lcy;
  member.bearing = undefined;
  member.loadHeight = undefined;
  return HUGE / (taskOf(owner, member).designs(section, grade, false)[0] as Design).ratio();
}

/** Whether a member is plain and stands alone, under forces that nearly superpose. */
function seesAll({ layout, members, stability, amplified, ties }: Frame, b: number): boolean {
  const { steel } = members[b] as FrameMember;
  if (stability !== "direct" || amplified || ties.length > 0 || steel.bearing || !isPlain(steel)) return false;
  return layout.runs[b]?.bars.length === 1 && layout.lateralRuns[b]?.bars.length === 1 && !layout.overhanging[b];
}

function isOnBothFlanges({ sense, from, Lb }: Segment, all: readonly Segment[]): boolean {
  return all.some((other) => other.sense !== sense && other.from === from && other.Lb === Lb);
}

/** The greatest size of a reading. */
function mostOf(low: Float64Array, high: Float64Array, i: number): number {
  return Math.max(high[i] as number, -(low[i] as number));
}

/** Section H1.1. Over a range of axial forces the greatest may lie just short of the step between its two equations. */
function combinedRatio(axial: number, bending: number, isRange: boolean): number {
  if (!(axial > 0)) return 0;
  const ratio = interactionSum(axial, bending);
  return isRange ? Math.max(ratio, interactionSum(Math.min(axial, 0.2 - 1e-12), bending)) : ratio;
}

/**
 * Reads the forces of a member at fixed places, so that the readings of patterns can be added and ranked cheaply. The
 * readings are its two axial forces, then moments, then shears, then the forces on each flange at each end that bears.
 */
export class MemberGauge {
  readonly size: number;
  readonly measures: number;
  /** Those that bear, if Section J10 is checked. */
  readonly ends: readonly BeamEnd[];
  /** The bars whose forces it reads. */
  readonly bars: readonly number[];
  /** Its ratio is close to that of the member's own checks. */
  readonly seesAll: boolean;
  /**
   * Cb counts on a length of one flange, and may take Mmax from a moment that compresses the other. The ratio then peaks where
   * the two moments are equal, which is between the patterns that make the most and the least of any reading.
   */
  readonly peaksBetween: boolean;
  private readonly shearStrength: () => number;
  private readonly frame: Frame;
  private readonly b: number;
  private readonly moments: number[] = [];
  private readonly shears: number[];
  private readonly segments: GaugedSegment[];
  /** Readings at the ends and quarter points of its run. */
  private readonly landmarks: number[];
  private readonly Pc: number;
  private readonly Pt: number;
  /** About the least that a section of this area has, kips. */
  private readonly leastShear: number;

  constructor(frame: Frame, b: number, size: MemberSize, segments: readonly Segment[], lengths: Lengths) {
    const { layout } = frame;
    const { section, grade } = size;
    const owner = frame.members[b] as FrameMember;
    const { steel, axis, loads } = owner;
    const { L } = layout.bars[b] as PlacedBar;
    this.frame = frame;
    this.b = b;
    this.ends = steel.bearing ? beamEnds(layout, b).filter(({ framed }) => !framed) : [];
    const around = this.ends.flatMap(({ piece, above }) => [...piece, ...above]);
    this.bars = [...new Set([...(layout.lateralRuns[b] as Run).bars, ...around])];
    const strength = (forces: Partial<RequiredStrengths>, otherwise: number): number =>
      strengthOf(owner, size, lengths, forces) || grade.Fy * otherwise;
    this.shearStrength = () => strengthOf(owner, size, lengths, axis === "x" ? { V: HUGE } : { Vy: HUGE });
    this.seesAll = seesAll(frame, b);
    const known = new Map<string, number>();
    const flexural = (M: number, Lb: number, Cb: number): number => {
      const key = `${M} ${Math.round(Lb)} ${Cb}`;
      if (!known.has(key)) known.set(key, strength({ [axis === "x" ? "Mx" : "My"]: M, Lb, Cb }, section.Sx));
      return known.get(key) as number;
    };
    this.Pc = strength({ P: HUGE }, section.A);
    this.Pt = strength({ P: -HUGE }, section.A);
    this.leastShear = 0.05 * grade.Fy * section.A;

    const reading = (x: number): number => {
      const i = this.moments.findIndex((each) => Math.abs(each - x) < 1e-6);
      return 2 + (i < 0 ? this.moments.push(x) - 1 : i);
    };
    const fifthsOf = (from: number, to: number): number[] =>
      [0, 1, 2, 3, 4].map((i) => reading(from + (i * (to - from)) / 4));
    const breaks = breaksOf(loads);
    const parts = breaks.length > 0 ? PARTS : 4;
    for (const x of [...Array.from({ length: parts + 1 }, (_, i) => (i * L) / parts), ...breaks]) reading(x);
    const run = layout.runs[b] as Run;
    const [first, last] = [placeOnBar(layout, run, b, 0), placeOnBar(layout, run, b, run.length)];
    this.landmarks =
      run.length <= (layout.lateralRuns[b] as Run).length + 1e-6 ? fifthsOf(first, last) : fifthsOf(0, L);
    const fifths = segments.map(({ from, to }) => fifthsOf(from, to));
    this.segments = segments.map(({ sense, from, to, Lb, Cb, lifted }, i) => {
      const [start, end] = [Math.max(from, 0) - 1e-6, Math.min(to, L) + 1e-6];
      const own = this.moments.flatMap((x, k) => (x >= start && x <= end ? [2 + k] : []));
      const [least, most] = [flexural(sense * HUGE, Lb, 1), flexural(sense * HUGE, Lb, 5)];
      return {
        sense,
        Cb,
        lifted,
        fifths: Int32Array.from(fifths[i] as number[]),
        own: Int32Array.from(own),
        least,
        most,
      };
    });
    this.peaksBetween = this.segments.some(
      ({ Cb, least, most }, i) =>
        Cb === undefined && most > least && !isOnBothFlanges(segments[i] as Segment, segments),
    );
    this.shears = [0, L - HAIR, ...breaks.filter((x) => x > 0 && x < L).flatMap((x) => [x - HAIR, x])];
    this.size = 2 + this.moments.length + this.shears.length + 2 * this.ends.length;
    this.measures = RATIO_MEASURES + FORCE_MEASURES + 4 * this.ends.length;
  }

  read(forcesOn: (bar: number) => MemberForces, acting: Acting, readings: Float64Array): void {
    const forces = forcesOn(this.b);
    const moment = momentAlong(this.frame, this.b, forcesOn, forces);
    readings[0] = forces.Pstart;
    readings[1] = forces.Pend;
    const { moments, shears } = this;
    let i = 2;
    for (let k = 0; k < moments.length; k++) readings[i++] = moment(moments[k] as number);
    for (let k = 0; k < shears.length; k++) readings[i++] = forces.shear(shears[k] as number);
    for (const end of this.ends) {
      const [under, over, loads] = endForces(this.frame, end, forcesOn, acting);
      readings[i++] = under;
      readings[i++] = over + loads;
    }
  }

  /**
   * The patterns that make each of these greatest and least are tried. Other spans act on a member only through its end
   * moments and its axial force, so few are needed. `axialRange` is the most by which patterns change the axial force.
   */
  directions(axialRange: number): Direction[] {
    const [start, , middle, , end] = this.landmarks as [number, number, number, number, number];
    const all: Direction[] = [];
    for (const reading of [0, 2 + this.moments.length, ...this.landmarks]) all.push({ reading, weight: 1, axial: 0 });
    for (let reading = this.size - 2 * this.ends.length; reading < this.size; reading++)
      all.push({ reading, weight: 1, axial: 0 });
    if (axialRange < SLIGHT * Math.min(this.Pc, this.Pt)) return all;
    // Eqs. H1-1a and H1-1b weigh the two differently, and so do tension and compression.
    // So does Cb, between the least strength and the most.
    const [least, most] = (["least", "most"] as const).map((key) =>
      Math.min(...this.segments.map((each) => each[key])),
    ) as [number, number];
    const perKip = [9 / 8 / this.Pc, 1 / 2 / this.Pc, ...(this.Pt > 2 * this.Pc ? [1 / this.Pt] : [])];
    const weights = (most > 1.1 * least ? [least, most] : [most]).flatMap((Mc) => perKip.map((weight) => weight * Mc));
    for (const reading of [start, middle, end]) {
      for (const axial of weights) all.push({ reading, weight: 1, axial }, { reading, weight: -1, axial });
    }
    return all;
  }

  /** No less than the ratio, in any check but those of Section J10, that these readings could add. */
  mostRatio(readings: Float64Array): number {
    const shears = 2 + this.moments.length;
    const greatest = (from: number, to: number): number => {
      let most = 0;
      for (let i = from; i < to; i++) most = Math.max(most, Math.abs(readings[i] as number));
      return most;
    };
    const Mc = Math.min(...this.segments.map(({ least }) => least));
    const combined = greatest(0, 2) / Math.min(this.Pc, this.Pt) + greatest(2, shears) / Mc;
    return Math.max(combined, greatest(shears, shears + this.shears.length) / this.leastShear);
  }

  /** The member's ratio, for each of several sets of scores. */
  ratiosOf(all: readonly Float64Array[]): number[] {
    const Vc = this.shearStrength();
    const strengths = [Vc, this.Pc, this.Pt];
    return all.map((scores) =>
      Math.max(
        ...scores.subarray(0, RATIO_MEASURES),
        ...strengths.map((strength, i) => (scores[SHEAR + i] as number) / strength),
      ),
    );
  }

  /** Fills `scores`, one for each measure. With `high`, they are no less than those of any readings from `low` to that. */
  score(scores: Float64Array, low: Float64Array, high = low): void {
    const isRange = low !== high;
    for (let m = 0; m < SHEAR; m++) scores[m] = 0;
    for (let s = 0; s < this.segments.length; s++) {
      const { sense, Cb, lifted, fifths, own, least, most } = this.segments[s] as GaugedSegment;
      const compressing = sense > 0 ? high : low;
      let peak = 0;
      // The least that it can be, which gives the least Cb.
      let Mmax = 0;
      for (let k = 0; k < own.length; k++) {
        const i = own[k] as number;
        peak = Math.max(peak, sense * (compressing[i] as number));
        Mmax = Math.max(Mmax, low[i] as number, -(high[i] as number));
      }
      const m = sense > 0 ? 0 : 1;
      if (peak === 0 || (lifted && !isRange && !isLiftedAt(low, fifths))) continue;
      scores[RATIO_MEASURES + m] = Math.max(scores[RATIO_MEASURES + m] as number, peak);
      // Eq. F1-1 gives no less than 1.
      if (Cb === undefined && peak <= least * (scores[m] as number)) continue;
      for (let k = 0; k < 5; k++) {
        const i = fifths[k] as number;
        Mmax = Math.max(Mmax, peak, low[i] as number, -(high[i] as number));
      }
      const MA = mostOf(low, high, fifths[1] as number);
      const MB = mostOf(low, high, fifths[2] as number);
      const MC = mostOf(low, high, fifths[3] as number);
      const ratio = peak / Math.min(least * (Cb ?? momentGradientFactor({ Mmax, MA, MB, MC })), most);
      scores[m] = Math.max(scores[m] as number, ratio);
    }
    const bearings = this.size - 2 * this.ends.length;
    let V = 0;
    for (let i = 2 + this.moments.length; i < bearings; i++) V = Math.max(V, mostOf(low, high, i));
    const compression = Math.max(high[0] as number, high[1] as number, 0);
    const tension = Math.max(-(low[0] as number), -(low[1] as number), 0);
    const bending = Math.max(scores[0] as number, scores[1] as number);
    scores[WITH_COMPRESSION] = combinedRatio(compression / this.Pc, bending, isRange);
    scores[WITH_COMPRESSION + 1] = combinedRatio(tension / this.Pt, bending, isRange);
    scores[SHEAR] = V;
    scores[SHEAR + 1] = compression;
    scores[SHEAR + 2] = tension;
    for (let i = bearings, m = RATIO_MEASURES + FORCE_MEASURES; i < this.size; i++) {
      scores[m++] = high[i] as number;
      scores[m++] = -(low[i] as number);
    }
  }
}

function isLiftedAt(readings: Float64Array, fifths: Int32Array): boolean {
  const at = (k: number): number => readings[fifths[k] as number] as number;
  return isLifted(at(0), at(1), at(2), at(3), at(4));
}
