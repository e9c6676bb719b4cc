import { notionalLoad } from "../../aisc360/c-stability/c2-required-strengths.ts";
import { solveIteratively, solveNear } from "../../analysis/frame-solver/second-order.ts";
import { type LoadSet, noLoads, type Solution, Stiffness } from "../../analysis/frame-solver/solve.ts";
import { keepStanding, slackUnder, withoutSlack } from "../../analysis/frame-solver/tension-only.ts";
import { addTo, sumOf } from "../../analysis/frame-solver/vectors.ts";
import { expandCombinations, type LoadFactors, serviceCombinations } from "../../asce7/combinations.ts";
import { type FrameLoads, frameLoads, withNotionalLoads } from "./arranged-loads.ts";
import { type Displacement, groupOf, worstOf } from "./displacements.ts";
import type { Frame, MemberSize } from "./frame.ts";
import { influenceOf } from "./influence.ts";
import type { FrameLayout } from "./layout.ts";
import { type Arrangement, analysesPatterns, fromBothSides } from "./load-patterns.ts";
import { rigidityOf } from "./rigidities.ts";
import {
  deflections,
  FOR_RESULT,
  FOR_SIZING,
  measuredSpans,
  type ServiceLoading,
  worstArrangements,
} from "./span-deflections.ts";
import type { Post } from "./stories.ts";
import { driftOf } from "./story-stiffness.ts";
import { type Precision, toleranceOf } from "./strength-analysis.ts";

/** The gravity load that acts while drift is measured (ASCE/SEI 7, Section CC.2.2). */
const SUSTAINED: LoadFactors = { dead: 1, live: 0.5 };

export function driftProbe(layout: FrameLayout, { top, bottom }: Post): LoadSet {
  const loads = noLoads(layout);
  addTo(loads.nodal, 3 * top, 1);
  addTo(loads.nodal, 3 * bottom, -1);
  return loads;
}

export interface ServiceAnalysis {
  readonly elastic: Stiffness;
  readonly displacements: readonly Displacement[];
}

/** Deflections and story drifts at service loads, second-order and with no reduction of stiffness. Throws Unstable. */
export function analyseService(frame: Frame, sizes: readonly MemberSize[], precision: Precision): ServiceAnalysis {
  const rough = precision === "rough";
  const { layout, limits, present, edition } = frame;
  const tolerance = toleranceOf(precision);
  const sampling = precision === "full" ? FOR_RESULT : FOR_SIZING;
  const elastic = new Stiffness(
    layout,
    sizes.map(({ section }, b) => rigidityOf(frame, b, section)),
  );
  /** Without the ties that are slack when the frame leans this way, under these loads. */
  const tautUnder = (loads: FrameLoads, way = 1): Stiffness => {
    if (frame.ties.length === 0) return elastic;
    const leaning = withNotionalLoads(loads, way * notionalLoad(1, 1), loads.name);
    return withoutSlack(elastic, keepStanding(elastic, slackUnder(elastic, frame.ties, leaning)), loads.name);
  };
  const solve = (arrangement: Arrangement, whole?: Solution, taut?: Stiffness): Solution => {
    const loads = frameLoads(frame, sizes, arrangement);
    const near = whole && !analysesPatterns(frame) && solveNear(whole, loads, tolerance);
    return near || solveIteratively((taut ?? tautUnder(loads)).solve(loads), !rough, tolerance);
  };
  const loading = { present, reversible: [], additive: false };
  const all: Displacement[] = [];
  const spans = measuredSpans(frame);
  const loadings = (["live", "total"] as const).flatMap((kind): ServiceLoading[] => {
    const limited = Number.isFinite(limits[kind](1)) || limits.overhang;
    const combinations = limited ? serviceCombinations(kind, edition, loading) : [];
    return combinations.length > 0 ? [{ kind, combinations, solutions: combinations.map((each) => solve(each)) }] : [];
  });
  const patterned = !rough && frame.patches.length > 0 && loadings.length > 0;
  const influence =
    patterned &&
    influenceOf(
      frame,
      elastic,
      loadings.flatMap(({ solutions }) => solutions),
    );
  for (const each of loadings) {
    const { kind, solutions } = each;
    all.push(...worstOf(frame, deflections(frame, spans, kind, solutions, sampling)));
    if (!influence) continue;
    for (const [{ b }, arrangement, whole] of worstArrangements(frame, influence, spans, each, sampling.ranked)) {
      const grouped = spans.filter((span) => groupOf(frame, span.b) === groupOf(frame, b));
      all.push(...worstOf(frame, deflections(frame, grouped, kind, [solve(arrangement, whole)], sampling)));
    }
  }
  const named = (factors: LoadFactors): Arrangement =>
    expandCombinations([factors], loading)[0] ?? { name: "", factors };
  const sustained = new Map<Stiffness, Solution>();
  for (const load of ["wind", "wind2", "seismic"] as const) {
    const kind = load === "wind2" ? "wind" : load;
    if (!present.includes(load) || !Number.isFinite(limits[kind](1))) continue;
    const factor = kind === "wind" ? limits.windFactor : 1;
    // A load that reverses sways the frame more in the direction in which it also presses down.
    const weight = (sign: number): number => sumOf(frameLoads(frame, sizes, named({ [load]: sign })).gravity);
    const reverses = frame.combinations.some(({ factors }) => (factors[load] ?? 0) < 0);
    const heavier = reverses && weight(-1) > weight(1) + 1e-6 ? -1 : 1;
    const amplification = kind === "seismic" ? limits.Cd / limits.Ie : 1;
    // Ties make the two directions unlike. Those that are taut under the load are drawn snug before it comes.
    const ways = (reverses && frame.ties.length > 0 ? [1, -1] : [heavier]).flatMap((sign) =>
      fromBothSides(named({ ...SUSTAINED, [load]: sign * factor }), frame.eitherSide).map((both) => ({ sign, both })),
    );
    for (const { sign, both } of ways) {
      const alone = frameLoads(frame, sizes, { ...named({ [load]: sign * factor }), turned: both.turned });
      const taut =
        frame.ties.length > 0 ? tautUnder(frameLoads(frame, sizes, both), alone.lateral < 0 ? -1 : 1) : elastic;
      const still = sustained.get(taut) ?? solve(named(SUSTAINED), undefined, taut);
      sustained.set(taut, still);
      const pushed = solve(both, undefined, taut);
      const solution = taut.solve(alone);
      for (const [story, { posts }] of layout.stories.entries())
        for (const post of posts)
          all.push({
            kind,
            combination: pushed.loads.name,
            bar: post.bars[0] as number,
            story,
            value: amplification * Math.abs(driftOf(post, pushed.u) - driftOf(post, still.u)),
            limit: limits[kind](post.height),
            length: post.height,
            solution,
            probe: () => driftProbe(layout, post),
          });
    }
  }
  return { elastic, displacements: worstOf(frame, all) };
}
