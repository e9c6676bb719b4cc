import { additionalLateralLoad, UNIT_K_LIMIT } from "../../aisc360/appendix-7/alternative-methods.ts";
import { multiplierB2 } from "../../aisc360/appendix-8/b2-multiplier.ts";
import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import {
  NOTIONAL_LOAD_THRESHOLD,
  notionalLoad,
  STIFFNESS_REDUCTION,
  stiffnessParameter,
} from "../../aisc360/c-stability/c2-required-strengths.ts";
import type { Rigidity } from "../../analysis/frame-solver/beam-column.ts";
import { SETTLED, type Softening, solveIteratively, solveNear } from "../../analysis/frame-solver/second-order.ts";
import { type Solution, Stiffness, Unstable } from "../../analysis/frame-solver/solve.ts";
import { analyseTaut } from "../../analysis/frame-solver/tension-only.ts";
import { sumOf } from "../../analysis/frame-solver/vectors.ts";
import { type FrameLoads, frameLoads, withNotionalLoads } from "./arranged-loads.ts";
import type { Frame, MemberSize } from "./frame.ts";
import { Influence, influenceOf } from "./influence.ts";
import {
  type Arrangement,
  analysesPatterns,
  arrange,
  everyPattern,
  fullestOf,
  gainsFrom,
  gainUnder,
  type Pattern,
  patternName,
} from "./load-patterns.ts";
import { crossSectionStrength, rigidityOf } from "./rigidities.ts";
import {
  driftOf,
  driftRatios,
  measureSway,
  type StoryState,
  type Sway,
  storyStates,
  translationOf,
} from "./story-stiffness.ts";

/** The frame under one combination, with its notional loads in one direction. */
export interface StrengthCase {
  readonly name: string;
  readonly arrangement: Arrangement;
  /** Under `scale` times the loads of the combination. */
  readonly solution: Solution;
  readonly scale: number;
  /** The displacements of a first-order analysis with the same loads and stiffness. */
  readonly firstOrder: Float64Array;
  /** For B1 and B2: the part of the solution that is due to sway. */
  readonly translation: Solution | undefined;
  readonly sway: Sway;
  readonly stories: readonly StoryState[];
  /** Second-order over first-order drift, for each story: from the analysis, or else B2. */
  readonly ratios: readonly number[];
  /** No pattern of this case has a greater B2, which may stand for its ratio (7.2.1(b), User Note). */
  readonly ceiling: number;
  /** All the gravity load; the way that notional loads act, 0 for none; and the drift that sets those of the first-order method. */
  readonly notional: { readonly Yi: number; readonly way: number; readonly Delta: number; readonly L: number };
}

/** `rough` leaves out second-order effects and patterns of load, to get sizing started. `sizing` superposes the patterns,
 * and checks each member under those that lead. Both take the fullest combinations alone. Only `full` makes a result.
 */
export type Precision = "rough" | "sizing" | "full";

export function toleranceOf(precision: Precision): number {
  return precision === "full" ? SETTLED.forResult : SETTLED.forSizing;
}

export interface StrengthAnalysis {
  readonly frame: Frame;
  readonly sizes: readonly MemberSize[];
  readonly cases: readonly StrengthCase[];
  readonly greatestRatio: number;
  /** Under some combination or pattern, that ratio may pass the step at which K exceeds 1, or notional loads join the wind. */
  readonly pastStep: boolean;
  readonly precision: Precision;
  /** Absent where no load is placed in patterns. */
  readonly influence: Influence | undefined;
  /** One of the cases with some of its patches off, analysed in full. Throws Unstable. */
  under(each: StrengthCase, pattern: Pattern): StrengthCase;
}

const NO_DRIFT = { Delta: 0, L: 1 };

/** Keeps a member that has yielded in the analysis, to fail its own check there. */
const LEAST_TAU = 0.02;

/** The rigidities with tau_b, for compressions that are at strength level once multiplied by `alpha`. */
function softening(
  { layout }: Frame,
  { rigidities }: Stiffness,
  sizes: readonly MemberSize[],
  alpha: number,
): Softening {
  const strengths = Float64Array.from(layout.pinEnded, (pinned, b) =>
    pinned ? Number.POSITIVE_INFINITY : crossSectionStrength(sizes[b] as MemberSize),
  );
  return (P) => softened(rigidities, strengths, alpha, P);
}

function softened(
  rigidities: readonly Rigidity[],
  strengths: Float64Array,
  alpha: number,
  P: Float64Array,
): readonly Rigidity[] {
  let changed: Rigidity[] | undefined;
  for (let b = 0; b < P.length; b++) {
    const tau = Math.max(stiffnessParameter(alpha, P[b] as number, strengths[b] as number), LEAST_TAU);
    if (tau === 1) continue;
    const { EA, EI, GA } = rigidities[b] as Rigidity;
    changed ??= rigidities.slice();
    changed[b] = { EA, EI: EI * tau, GA };
  }
  return changed ?? rigidities;
}

/** A pattern of a case, where nothing reads its stories: those of the whole case stand in. */
function patternOf(
  whole: StrengthCase,
  arrangement: Arrangement,
  solution: Solution,
  stories = whole.stories,
): StrengthCase {
  const { firstOrder, scale, translation, sway, ratios, ceiling, notional } = whole;
  const { name } = solution.loads;
  return { name, arrangement, solution, firstOrder, scale, translation, sway, stories, ratios, ceiling, notional };
}

/** The greatest first-order story drift for its height, under any pattern of a combination. */
function greatestDrift(
  { layout, patches }: Frame,
  combination: Arrangement,
  { u }: Solution,
  influence: Influence | undefined,
): { Delta: number; L: number } {
  const drifts = layout.stories
    .flatMap(({ posts }) => posts)
    .flatMap((post) =>
      (influence ? gainsFrom(patches, influence.driftOf(post)) : [{}, {}]).map((gains, i) => ({
        Delta: (i === 0 ? 1 : -1) * driftOf(post, u) + gainUnder(combination, gains),
        L: post.height,
      })),
    );
  return drifts.reduce((a, b) => (b.Delta / b.L > a.Delta / a.L ? b : a), NO_DRIFT);
}

/** The analyses of patterns are kept for other members, until they hold this many members in all. */
const MOST_KEPT = 20_000;

/** Every pattern gets a drift ratio of its own once the whole has come this part of the way from 1 to a step. */
const NEAR_STEP = 0.3;

/** Analyses every strength combination by the frame's stability method. Throws Unstable. */
export function analyseStrength(frame: Frame, sizes: readonly MemberSize[], precision: Precision): StrengthAnalysis {
  const rough = precision === "rough";
  const { layout, stability, amplified, ties } = frame;
  const alpha = forceLevel(frame.method);
  const direct = stability === "direct";
  const exact = !amplified && !rough;
  // C2.1(d): a second-order analysis for ASD is made at 1.6 times the loads.
  const scale = exact ? alpha : 1;
  const rigidities = sizes.map(({ section }, b) => rigidityOf(frame, b, section, direct ? STIFFNESS_REDUCTION : 1));
  const elastic = new Stiffness(layout, rigidities);
  const elasticSway = measureSway(frame, elastic);
  const softeningOf = (taut: Stiffness): Softening | undefined =>
    direct && !rough ? softening(frame, taut, sizes, alpha / scale) : undefined;
  const soften = softeningOf(elastic);
  const patterned = frame.patches.length > 0 && !rough;
  const linear = patterned && stability === "first-order" ? new Influence(frame, elastic) : undefined;
  const canSway = layout.bars.some(({ sin }) => sin !== 0);

  const tolerance = toleranceOf(precision);

  const solve = (loads: FrameLoads): { unsoftened: Solution; solution: Solution } =>
    analyseTaut(elastic, ties, loads, (taut) => {
      const unsoftened = taut.solve(loads);
      const own = taut === elastic ? soften : softeningOf(taut);
      return { unsoftened, solution: solveIteratively(unsoftened, exact, tolerance, own) };
    });

  const analyse = (arrangement: Arrangement, loads: FrameLoads, notional: StrengthCase["notional"]): StrengthCase => {
    const { unsoftened, solution } = solve(loads);
    const used = solution.stiffness.rigidities;
    const sway = used === rigidities ? elasticSway : measureSway(frame, new Stiffness(layout, used));
    const first = used === rigidities ? unsoftened : sway.solution.stiffness.solve(loads);
    const stories = storyStates(layout, sway, solution, scale);
    const B2 = stories.map(({ Pstory, Pe_story }) => multiplierB2(alpha, Pstory, Pe_story));
    const { ratios, ceiling } = exact
      ? driftRatios(layout, sway, stories, B2, [first, solution])
      : { ratios: B2, ceiling: Math.max(1, ...B2) };
    const buckled = ratios.indexOf(Number.POSITIVE_INFINITY);
    if (buckled >= 0 && !rough) throw new Unstable(`story ${buckled + 1} of the frame buckles under ${loads.name}`);
    const splits = amplified && !rough && (direct || stability === "effective-length");
    const translation = splits ? translationOf(layout, solution) : undefined;
    return {
      name: loads.name,
      arrangement,
      solution,
      firstOrder: first.u,
      scale,
      translation,
      sway,
      stories,
      ratios,
      ceiling,
      notional,
    };
  };

  const withNotional = (
    arrangement: Arrangement,
    loads: FrameLoads,
    { way, Delta, L }: Omit<StrengthCase["notional"], "Yi">,
    name: string,
    whole?: StrengthCase,
    measuresStories = true,
  ): StrengthCase => {
    // The loads are already at the level of the analysis, so alpha is not applied to them twice.
    const part = stability === "first-order" ? additionalLateralLoad(alpha, Delta, L, 1) : notionalLoad(1, 1);
    const all = withNotionalLoads(loads, way * part, name);
    const near = whole && exact && !analysesPatterns(frame) && solveNear(whole.solution, all, tolerance, soften);
    if (near) return patternOf(whole, arrangement, near, storyStates(layout, whole.sway, near, scale));
    if (whole && !measuresStories) return patternOf(whole, arrangement, solve(all).solution);
    return analyse(arrangement, all, { Yi: sumOf(loads.gravity) / scale, way, Delta, L });
  };

  const casesOf = (combination: Arrangement, always: boolean): StrengthCase[] => {
    const loads = frameLoads(frame, sizes, combination, scale);
    const gravity = sumOf(loads.gravity);
    // A lateral load that is smaller than the notional load, such as uplift alone, cannot stand in for it.
    const pushed = Math.abs(loads.lateral) >= notionalLoad(1, Math.abs(gravity));
    const ways = !canSway || (pushed && !always) ? [0] : pushed ? [loads.lateral < 0 ? -1 : 1] : [1, -1];
    const drift =
      stability === "first-order" ? greatestDrift(frame, combination, elastic.solve(loads), linear) : NO_DRIFT;
    return ways.map((way) =>
      withNotional(combination, loads, { way, ...drift }, loads.name + (way > 0 ? " + N" : way < 0 ? " - N" : "")),
    );
  };

  const greatest = (cases: readonly StrengthCase[]): number =>
    cases.reduce((most, { ratios }) => Math.max(most, ...ratios), 1);
  // A story whose ties are all slack leans on one of them, which a notional load chooses.
  const always = stability === "first-order" || layout.irregularity !== undefined || ties.length > 0;
  const kept = new Map<string, StrengthCase>();
  // Only K, B2 and the steps below read the stories of a pattern.
  const under = (each: StrengthCase, pattern: Pattern, measuresStories = !(direct && exact)): StrengthCase => {
    if (pattern.length === 0) return each;
    const { arrangement: combination, notional } = each;
    const key = `${frame.combinations.indexOf(combination)} ${notional.way}: ${pattern.map(({ index }) => index).sort()}`;
    let found = kept.get(key);
    if (!found) {
      const words = patternName(pattern);
      const arrangement = arrange(combination, pattern, words);
      const loads = frameLoads(frame, sizes, arrangement, scale);
      found = withNotional(arrangement, loads, notional, each.name + words, each, measuresStories);
      if (kept.size * sizes.length < MOST_KEPT) kept.set(key, found);
    }
    return found;
  };

  const step = direct ? NOTIONAL_LOAD_THRESHOLD : UNIT_K_LIMIT;
  const decidingOf = (each: StrengthCase): number => {
    const whole = Math.max(greatest([each]), patterned ? each.ceiling : 1);
    // Where gravity sways the frame, the ratio of a pattern's own drifts can pass its B2.
    const near = exact && precision === "full" && whole <= step && whole > 1 + (step - 1) * NEAR_STEP;
    const patterns = near ? everyPattern(frame, each.arrangement) : undefined;
    return Math.max(whole, greatest(patterns?.map((pattern) => under(each, pattern, true)) ?? []));
  };
  const combinations = precision === "full" ? frame.combinations : fullestOf(frame.combinations);
  const begun: StrengthCase[][] = [];
  let pastStep = false;
  const needsNotional = (): boolean => direct && !always && pastStep;
  // Once one combination calls for notional loads in all, the rest are not analysed without them.
  for (const combination of combinations) {
    if (needsNotional()) break;
    const own = casesOf(combination, always);
    pastStep ||= own.some((each) => decidingOf(each) > step);
    begun.push(own);
  }
  const cases = combinations.flatMap((each, i) => {
    const known = begun[i];
    return known && !(needsNotional() && known[0]?.notional.way === 0) ? known : casesOf(each, true);
  });

  const influence =
    linear ??
    (patterned
      ? influenceOf(
          frame,
          elastic,
          cases.map(({ solution }) => solution),
        )
      : undefined);
  return { frame, sizes, cases, greatestRatio: greatest(cases), pastStep, precision, influence, under };
}
