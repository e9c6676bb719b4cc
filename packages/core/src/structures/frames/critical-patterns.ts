import { addScaled, copyOf, zeros } from "../../analysis/frame-solver/vectors.ts";
import type { LoadCase } from "../../asce7/combinations.ts";
import type { Frame, MemberSize } from "./frame.ts";
import type { Influence } from "./influence.ts";
import {
  type Arrangement,
  actingIn,
  analysesPatterns,
  factorOn,
  isSamePattern,
  type Pattern,
  partsOf,
  patternName,
  SMALL_FRAME,
} from "./load-patterns.ts";
import { type MemberForces, memberForces } from "./member-forces.ts";
import { type Lengths, MemberGauge, RATIO_MEASURES, WITH_COMPRESSION } from "./member-gauge.ts";
import { type MemberLoading, withStrain } from "./member-loading.ts";
import { type Trial, type Trials, trialsOf } from "./pattern-trials.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";
import type { Segment } from "./unbraced-segments.ts";

/**
 * The patterns of live load and snow that are worst for one member. Superposition ranks them under every case. While
 * sections are being chosen it gives their forces too; for a result, those that lead are analysed in full,
 * or in a large frame those in doubt.
 */

/** Superposition misjudges a pattern that changes the stiffness, so those within this part of the leader are kept. */
const CLOSE = 0.85;

/** The factor on the forces under a pattern. In a large frame it allows for those that are not analysed in full. */
export function allowanceOf(frame: Frame, pattern: Pattern): number {
  return pattern.length === 0 || analysesPatterns(frame) ? 1 : frame.amplified ? 1.015 : 1.005;
}

/** The cases that sizing keeps for each ratio. */
const SIZING_CASES = 3;

/** How many patterns are kept for each ratio. */
function depthOf({ precision, frame }: StrengthAnalysis): number {
  return precision !== "full" ? 1 : frame.members.length > SMALL_FRAME ? 2 : 6;
}

interface Entry {
  /** Absent for the case as it is. */
  readonly trial?: Trial;
  readonly each: StrengthCase;
  readonly score: number;
  /** It is the first for one of the ratios. */
  readonly leads?: boolean;
}

/** No less than the scores of a case under any trial. */
function ceilingsOf(gauge: MemberGauge, trials: Trials, factors: Float64Array, base: Float64Array): Float64Array {
  const low = copyOf(base);
  const high = copyOf(base);
  for (let c = 0; c < factors.length; c++) {
    const factor = factors[c] as number;
    addScaled(factor > 0 ? low : high, trials.lows[c] as Float64Array, factor);
    addScaled(factor > 0 ? high : low, trials.highs[c] as Float64Array, factor);
  }
  const ceilings = zeros(gauge.measures);
  gauge.score(ceilings, low, high);
  return ceilings;
}

/** Fills `readings` with those under a trial, unless it takes off no load that acts. */
function superpose(readings: Float64Array, base: Float64Array, { changes }: Trial, factors: Float64Array): boolean {
  let from = base;
  for (let c = 0; c < factors.length; c++) {
    const change = changes[c];
    const factor = factors[c] as number;
    if (!change || factor === 0) continue;
    for (let i = 0; i < readings.length; i++) readings[i] = (from[i] as number) + factor * (change[i] as number);
    from = readings;
  }
  return from === readings;
}

/** One case, as a gauge reads it. */
interface GaugedCase {
  readonly each: StrengthCase;
  /** On the load cases of the trials. */
  readonly factors: Float64Array;
  readonly base: Float64Array;
  readonly scores: Float64Array;
  readonly ceilings: Float64Array;
}

function gaugeCase(analysis: StrengthAnalysis, each: StrengthCase, gauge: MemberGauge, trials: Trials): GaugedCase {
  const base = zeros(gauge.size);
  const scores = zeros(gauge.measures);
  gauge.read(
    (bar) => memberForces(analysis, each, bar),
    (loadCase, load) => factorOn(each.arrangement, loadCase, load),
    base,
  );
  gauge.score(scores, base);
  const factors = zeros(trials.loadCases.length);
  for (let c = 0; c < factors.length; c++) factors[c] = each.arrangement.factors[trials.loadCases[c] as LoadCase] ?? 0;
  return { each, factors, base, scores, ceilings: ceilingsOf(gauge, trials, factors, base) };
}

function isAnyOver(scores: Float64Array, floors: Float64Array): boolean {
  for (let m = 0; m < scores.length; m++) if (!((scores[m] as number) <= (floors[m] as number))) return true;
  return false;
}

/**
 * For each measure, the best case of each trial and the best trial of each case, among those that score over `floors`.
 * A floor rises to its part, in `parts`, of the best score so far.
 */
function bestPairs(
  cases: readonly GaugedCase[],
  gauge: MemberGauge,
  trials: readonly Trial[],
  floors: Float64Array,
  parts: Float64Array,
): Entry[][] {
  const [readings, scores] = [zeros(gauge.size), zeros(gauge.measures)];
  const best = Array.from(floors, () => new Map<number, Entry>());
  for (let c = 0; c < cases.length; c++) {
    const { each, factors, base, ceilings } = cases[c] as GaugedCase;
    for (let t = 0; t < trials.length && isAnyOver(ceilings, floors); t++) {
      const trial = trials[t] as Trial;
      if (!superpose(readings, base, trial, factors)) continue;
      gauge.score(scores, readings);
      for (let m = 0; m < scores.length; m++) {
        const score = scores[m] as number;
        if (!(score > (floors[m] as number))) continue;
        floors[m] = Math.max(floors[m] as number, (parts[m] as number) * score);
        const own = best[m] as Map<number, Entry>;
        if (score > (own.get(t)?.score ?? 0)) own.set(t, { trial, each, score });
        if (score > (own.get(~c)?.score ?? 0)) own.set(~c, { trial, each, score });
      }
    }
  }
  return best.map((found) => [...found.values()].sort((x, y) => y.score - x.score));
}

/** The cases that lead for a measure as they are, the best first. */
function leadingCases(cases: readonly GaugedCase[], m: number, least: number): Entry[] {
  const close: Entry[] = [];
  for (const { each, scores } of cases)
    if ((scores[m] as number) >= least) close.push({ trial: undefined, each, score: scores[m] as number });
  return close.sort((x, y) => y.score - x.score).slice(0, SIZING_CASES);
}

/** For each measure, the pairs of a case and a pattern that make it greater than the cases alone do, or nearly so. Sizing gets the leading cases too, and checks no others. */
function leadersOf(
  analysis: StrengthAnalysis,
  cases: readonly GaugedCase[],
  gauge: MemberGauge,
  trials: readonly Trial[],
): Entry[] {
  const { frame } = analysis;
  const whole = zeros(gauge.measures);
  for (const { scores } of cases)
    for (let m = 0; m < scores.length; m++) whole[m] = Math.max(whole[m] as number, scores[m] as number);
  const depth = depthOf(analysis);
  const isDeep = (m: number): boolean => m < RATIO_MEASURES && depth > 1;
  // K, Cm and B2 change with the pattern, and the gauge does not see it. So the case that leads gets every trial.
  const triesAll =
    analysis.precision === "full" &&
    frame.members.length <= SMALL_FRAME &&
    (frame.stability !== "direct" || frame.amplified);
  const floors = whole.map((most, m) => (isDeep(m) ? CLOSE * most : most * (1 + 1e-6) + 1e-9));
  if (triesAll) floors[WITH_COMPRESSION] = 0;
  const parts = whole.map((_, m) => (isDeep(m) ? CLOSE : 1));
  const best = bestPairs(cases, gauge, trials, floors, parts);
  const leaders = best.flatMap((ranked, m) => {
    if (!isDeep(m)) return ranked.slice(0, 1);
    const least = CLOSE * Math.max(whole[m] as number, ranked[0]?.score ?? 0);
    return ranked
      .filter(
        ({ score }, i) => score > least && score < (1 - 1e-9) * (ranked[i - 1]?.score ?? Number.POSITIVE_INFINITY),
      )
      .slice(0, depth)
      .map(({ trial, each, score }, i) => ({ trial, each, score, leads: i === 0 }));
  });
  if (analysis.precision !== "full")
    return leaders.concat(
      ...Array.from(whole, (most, m) => leadingCases(cases, m, most * (m < RATIO_MEASURES ? CLOSE : 1))),
    );
  const worst = triesAll && best[WITH_COMPRESSION]?.[0];
  return worst ? [...leaders, ...trials.map((trial) => ({ ...worst, trial }))] : leaders;
}

/** A pattern that matters to a member, under a combination with its notional loads one way. */
export interface CriticalPattern {
  readonly name: string;
  readonly combination: Arrangement;
  readonly way: number;
  readonly pattern: Pattern;
  /** Superposition is not trusted with it. */
  readonly inFull: boolean;
}

/** Adds a pattern of a case to a list that lacks it. For a result it needs a name of its own. */
export function addPattern(
  found: CriticalPattern[],
  each: StrengthCase,
  pattern: Pattern,
  inFull: boolean,
  isNamed = true,
): void {
  const [combination, way] = [each.arrangement, each.notional.way];
  const rivals = found.filter((other) => other.combination === combination && other.way === way);
  if (rivals.some((other) => other.inFull === inFull && isSamePattern(other.pattern, pattern))) return;
  const name = isNamed ? nameAmong(rivals, each.name + patternName(pattern)) : each.name;
  found.push({ name, combination, way, pattern, inFull });
}

/** Long patterns are named by their first few places, which two may share. */
function nameAmong(rivals: readonly CriticalPattern[], usual: string): string {
  const alike = rivals.filter(({ name }) => name === usual || name.startsWith(`${usual} (`)).length;
  return alike > 0 ? `${usual} (${alike + 1})` : usual;
}

/** What superposition finds for a member. */
export interface Ranking extends Pick<MemberGauge, "seesAll" | "peaksBetween"> {
  readonly patterns: readonly CriticalPattern[];
  /** For each case, about the most that its ratio can be under any pattern, as far as the gauge sees. */
  ceilings(): readonly number[];
}

export function criticalPatterns(
  analysis: StrengthAnalysis,
  influence: Influence,
  b: number,
  segments: readonly Segment[],
  lengths: Lengths,
): Ranking {
  const { frame, sizes, precision } = analysis;
  const gauge = new MemberGauge(frame, b, sizes[b] as MemberSize, segments, lengths);
  const trials = trialsOf(frame, influence, b, gauge);
  const cases = Array.from(analysis.cases, (each) => gaugeCase(analysis, each, gauge, trials));
  const patterns: CriticalPattern[] = [];
  const inFull = precision === "full" && analysesPatterns(frame);
  for (const { trial, each, leads } of leadersOf(analysis, cases, gauge, trials.all)) {
    const pattern = trial ? actingIn(each.arrangement, trial.pattern()) : [];
    if (pattern.length > 0 || precision !== "full") addPattern(patterns, each, pattern, inFull, precision === "full");
    if (leads && inFull) for (const part of partsOf(pattern)) addPattern(patterns, each, part, true);
  }
  const ceilings = (): number[] => gauge.ratiosOf(cases.map((each) => each.ceilings));
  return { patterns, ceilings, seesAll: gauge.seesAll, peaksBetween: gauge.peaksBetween };
}

/** The case of a pattern, which may have been found for other sections. */
export function caseOf({ cases }: StrengthAnalysis, { combination, way }: CriticalPattern): StrengthCase {
  let first = 0;
  while ((cases[first] as StrengthCase).arrangement !== combination) first++;
  // The two ways of a combination come together.
  const next = cases[first + 1];
  return next?.arrangement === combination && next.notional.way === way ? next : (cases[first] as StrengthCase);
}

/** For each patch of the frame, how much of it a pattern adds to a combination. */
function amountsOff({ patches }: Frame, { factors }: Arrangement, pattern: Pattern): Float64Array {
  const amounts = zeros(patches.length);
  for (const { index, loadCase, removable } of pattern) amounts[index] = -removable * (factors[loadCase] ?? 0);
  return amounts;
}

/** The forces under a critical pattern. Throws Unstable. */
export function patternLoading(analysis: StrengthAnalysis, critical: CriticalPattern): MemberLoading {
  const { frame, influence } = analysis;
  const { name, combination, pattern, inFull } = critical;
  const superposed = !inFull && pattern.length > 0;
  const each = analysis.under(caseOf(analysis, critical), superposed ? [] : pattern);
  const amounts = superposed ? amountsOff(frame, combination, pattern) : undefined;
  const allowance = allowanceOf(frame, pattern);
  const forcesOn = (bar: number): MemberForces => {
    let forces = memberForces(analysis, each, bar);
    if (amounts) forces = withStrain(frame, bar, forces, (influence as Influence).strainOf(bar, amounts));
    return allowance === 1 ? forces : forces.times(allowance);
  };
  return { name, pattern, each, superposed, forcesOn };
}
