/**
 * A second look at a member that passes narrowly. Superposition ranks patterns by a gauge that sees neither K, B1, B2 nor a
 * change of stiffness. Here each is judged by the member's own checks, after a full analysis or, in a large
 * frame, by superposition until the worst is found.
 */
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { passes } from "../../design/design.ts";
import { addPattern, type CriticalPattern, caseOf, type Ranking } from "./critical-patterns.ts";
import type { Frame, Patch } from "./frame.ts";
import {
  actingIn,
  analysesPatterns,
  everyPattern,
  hasFewPatterns,
  isSamePattern,
  type Pattern,
  partsOf,
  subsetsOf,
} from "./load-patterns.ts";
import { reach } from "./runs.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

/** The parts of its limit from which a ratio is in doubt: where every set can be tried, and elsewhere by the analysis. */
const IN_DOUBT = { few: 0.9, amplified: 0.92, exact: 0.97 };

/** Lower than any of those: where the worst pattern may lie between those that were ranked, and superposition leaves room for it. */
const BETWEEN = 0.85;

/** A case is beyond doubt if superposition keeps all its patterns under this part of that. */
const CLEAR = 0.9;

/** Elsewhere this many patches are switched, those nearest to the member. */
const NEAREST = 24;

/** A peak between patterns is a ridge, on which no one switch gains. So every set of this many is tried first. */
const CLOSEST = 6;

/** What that finds can still be 4% short, and so can the search of an overhang. So from this part of the limit, a frame of few members has every set of more tried. */
const WIDER = { from: 0.95, patches: 10, members: 20 };

const MOST_CLIMBS = 3;

/** Gives the member's ratio under one pattern. */
type RatioUnder = (critical: CriticalPattern) => number;

interface Tried {
  readonly each: StrengthCase;
  readonly pattern: Pattern;
  readonly ratio: number;
}

function worse(a: Tried, b: Tried): Tried {
  return b.ratio > a.ratio * (1 + 1e-9) ? b : a;
}

function distinct(tried: readonly Tried[]): Tried[] {
  return tried.filter(({ ratio }, i) => tried.findIndex((other) => other.ratio === ratio) === i);
}

/** The first of each set of patches. */
function unlike(patterns: readonly Pattern[]): Pattern[] {
  return patterns.filter((pattern, i) => patterns.findIndex((other) => isSamePattern(other, pattern)) === i);
}

/** The patches that are the fewest members away from member `b`. */
function nearestTo({ layout, patches }: Frame, b: number, among: Pattern, count: number): Pattern {
  if (among.length <= count) return among;
  const { from, to } = layout.bars[b] as PlacedBar;
  const ranks = new Map([...reach(layout, [from, to], () => true)].map((node, rank) => [node, rank]));
  const distanceOf = ({ onBars, atNodes }: Patch): number => {
    const ends = onBars.flatMap(([bar]) => [layout.bars[bar]?.from ?? 0, layout.bars[bar]?.to ?? 0]);
    return Math.min(...[...ends, ...atNodes.map(({ node }) => node)].map((node) => ranks.get(node) ?? ranks.size));
  };
  const distances = patches.map(distanceOf);
  return among.toSorted((p, q) => (distances[p.index] as number) - (distances[q.index] as number)).slice(0, count);
}

const knownDoubts = new WeakMap<StrengthAnalysis, Map<StrengthCase, number>>();

/** The cases that have patterns, each with the ratio from which a member is in doubt. */
function doubtsOf(analysis: StrengthAnalysis): Map<StrengthCase, number> {
  const { frame, cases } = analysis;
  const doubts = knownDoubts.get(analysis) ?? new Map<StrengthCase, number>();
  for (const each of knownDoubts.has(analysis) ? [] : cases) {
    const kind = hasFewPatterns(frame, each.arrangement) ? "few" : frame.amplified ? "amplified" : "exact";
    if (actingIn(each.arrangement, frame.patches).length > 0) doubts.set(each, IN_DOUBT[kind] * frame.maxRatio);
  }
  knownDoubts.set(analysis, doubts);
  return doubts;
}

/** The patterns to add to those that were ranked first, under which the member has this `ratio`. Throws Unstable. */
export function doubtfulPatterns(
  analysis: StrengthAnalysis,
  b: number,
  { patterns: known, ceilings, seesAll, peaksBetween }: Ranking,
  ratio: number,
  ratioUnder: RatioUnder,
): CriticalPattern[] {
  const { frame, cases } = analysis;
  const { maxRatio, patches, amplified } = frame;
  const small = analysesPatterns(frame);
  const doubts = doubtsOf(analysis);
  if (!passes(ratio, maxRatio) || ratio < BETWEEN * maxRatio) return [];
  const most = ceilings();
  const ceilingOf = (each: StrengthCase): number => most[cases.indexOf(each)] as number;
  const doubtIn = (each: StrengthCase): number => {
    const usual = doubts.get(each) as number;
    return peaksBetween && ceilingOf(each) >= usual ? BETWEEN * maxRatio : usual;
  };
  const patterned = [...doubts.keys()];
  if (patterned.every((each) => ratio < doubtIn(each))) return [];

  const tryOut = (each: StrengthCase, pattern: Pattern, inFull = small): Tried => {
    const critical = { name: each.name, combination: each.arrangement, way: each.notional.way, pattern, inFull };
    return { each, pattern, ratio: ratioUnder(critical) };
  };
  /** Switches one patch at a time, for as long as that makes it worse. */
  const climb = (start: Tried, switched: Pattern): Tried => {
    let top = start;
    for (const patch of switched) {
      const others = top.pattern.filter((each) => each !== patch);
      top = worse(top, tryOut(start.each, others.length < top.pattern.length ? others : [...others, patch]));
    }
    return top === start ? top : climb(top, switched);
  };
  const bestOver = ({ each, pattern }: Tried, switched: Pattern): Tried => {
    const others = pattern.filter((patch) => !switched.includes(patch));
    return subsetsOf(switched)
      .map((off) => tryOut(each, [...others, ...off]))
      .reduce(worse);
  };
  const leaders = distinct(
    known.map((critical) => ({
      each: caseOf(analysis, critical),
      pattern: critical.pattern,
      ratio: ratioUnder(critical),
    })),
  ).filter(({ each, ratio }) => ratio >= doubtIn(each));
  const searched = (each: StrengthCase): Tried => {
    // A pattern that leads under one combination may be worse under another.
    const starts = unlike([[], ...leaders.map(({ pattern }) => actingIn(each.arrangement, pattern))]);
    const ranked = distinct(starts.map((pattern) => tryOut(each, pattern))).sort((x, y) => y.ratio - x.ratio);
    const start = ranked[0] as Tried;
    if (start.ratio < doubtIn(each)) return start;
    const every = everyPattern(frame, each.arrangement);
    if (every) return every.map((pattern) => tryOut(each, pattern)).reduce(worse);
    const switched = nearestTo(frame, b, actingIn(each.arrangement, patches), NEAREST);
    // B1 and B2 give the ratio more than one peak.
    const feet = ranked.slice(0, small && amplified ? MOST_CLIMBS : 1);
    if (peaksBetween) feet.push(bestOver(start, nearestTo(frame, b, switched, CLOSEST)));
    const top = distinct(feet)
      .map((from) => climb(from, switched))
      .reduce(worse);
    const isNarrow =
      (peaksBetween || frame.layout.overhanging[b]) &&
      top.ratio >= WIDER.from * maxRatio &&
      passes(top.ratio, maxRatio);
    if (!isNarrow || frame.members.length > WIDER.members) return top;
    return climb(worse(top, bestOver(top, nearestTo(frame, b, switched, WIDER.patches))), switched);
  };
  const all = [...known];
  const keep = (found: Tried, inFull: boolean): void => {
    if (found.ratio > ratio * (1 + 1e-9)) addPattern(all, found.each, found.pattern, inFull);
  };
  const isClear = (each: StrengthCase): boolean => seesAll && ceilingOf(each) < CLEAR * doubtIn(each);
  for (const found of patterned.filter((each) => !isClear(each)).map(searched)) {
    keep(found, small);
    if (small || found.ratio < doubtIn(found.each)) continue;
    // Superposition overstates what the load that is off does through P-Delta, but does not multiply the rest by B1 or B2.
    const patterns = [found.pattern, ...(amplified ? partsOf(found.pattern) : [])];
    keep(patterns.map((pattern) => tryOut(found.each, pattern, true)).reduce(worse), true);
  }
  return all.slice(known.length);
}
