import { storyStiffnessK } from "../../aisc360/appendix-7/alternative-methods.ts";
import type { Calc } from "../../calc/calc.ts";
import type { FrameMember, MemberSize } from "./frame.ts";
import type { Lengths } from "./member-gauge.ts";
import { loadingOf, type MemberLoading } from "./member-loading.ts";
import { inertiaAbout } from "./rigidities.ts";
import type { Run } from "./runs.ts";
import { steppedFactor } from "./stepped-length.ts";
import { driftOf } from "./story-stiffness.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

/** The effective lengths in the plane and out of it, by the axis of bending. */
export const LENGTHS = { x: ["Lcx", "Lcy"], y: ["Lcy", "Lcx"] } as const;

/** The in-plane effective length of a column whose bending resists sway, where the method calls for one. */
export function swayLength(
  analysis: StrengthAnalysis,
  { each, forcesOn }: MemberLoading,
  b: number,
  calc?: Calc,
): number | undefined {
  const { frame, sizes, pastStep, precision } = analysis;
  const usesK = frame.stability === "effective-length" || frame.stability === "simplified";
  if (!usesK || precision === "rough" || !pastStep) return undefined;
  for (const [i, { frameColumns }] of each.sway.stories.entries()) {
    for (const [post, Hcol] of frameColumns) {
      if (!post.bars.includes(b)) continue;
      const { Pstory, Pe_story } = each.stories[i] as StrengthCase["stories"][number];
      // The simplified method takes K from the first-order force, and amplifies only the demand.
      const amplified = frame.stability === "simplified" ? (each.ratios[i] as number) : 1;
      const Pr = forcesOn(b).compression / amplified;
      if (Pr <= 0 || !Number.isFinite(Pe_story)) return undefined;
      const I = inertiaAbout((sizes[b] as MemberSize).section, (frame.members[b] as FrameMember).axis);
      const Delta_H = Math.abs(driftOf(post, each.sway.solution.u));
      return post.height * storyStiffnessK({ I, L: post.height, Pr, Hcol, Delta_H }, Pstory, Pe_story, calc);
    }
  }
  return undefined;
}

/** The effective length out of the plane, with the lighter sections that share it. */
export function steppedLength({ frame, sizes }: StrengthAnalysis, b: number): number {
  const { layout, members } = frame;
  const { steel, axis } = members[b] as FrameMember;
  const inertiaOf = (bar: number): number =>
    inertiaAbout((sizes[bar] as MemberSize).section, members[bar]?.axis === "x" ? "y" : "x");
  return (axis === "x" ? steel.Lcy : steel.Lcx) * steppedFactor(layout, layout.lateralRuns[b] as Run, b, inertiaOf);
}

/** The same in the plane, unless it was given. The direct analysis method finds this in its reduced stiffness. */
export function steppedInPlane({ frame, sizes }: StrengthAnalysis, b: number): number {
  const { layout, members, stability } = frame;
  const { steel, axis } = members[b] as FrameMember;
  const Lc = steel[LENGTHS[axis][0]];
  if (stability === "direct" || Lc !== layout.inPlaneLengths[b]) return 0;
  const inertiaOf = (bar: number): number =>
    inertiaAbout((sizes[bar] as MemberSize).section, members[bar]?.axis ?? "x");
  return Lc * steppedFactor(layout, layout.runs[b] as Run, b, inertiaOf);
}

/** The effective lengths under the case that compresses member `b` the most. */
export function longestLengths(analysis: StrengthAnalysis, b: number, stepped: number): Lengths {
  const { steel, axis } = analysis.frame.members[b] as FrameMember;
  const heaviest = analysis.cases.reduce((x, y) => ((y.solution.P[b] as number) > (x.solution.P[b] as number) ? y : x));
  const swaying = swayLength(analysis, loadingOf(analysis, heaviest), b) ?? 0;
  const [aboutX, aboutY] = axis === "x" ? [swaying, stepped] : [stepped, swaying];
  return { Lcx: Math.max(aboutX, steel.Lcx), Lcy: Math.max(aboutY, steel.Lcy) };
}
