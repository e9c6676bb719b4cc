import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { Frame } from "./frame.ts";
import { facing } from "./frame-loads.ts";
import type { Strain } from "./influence.ts";
import type { Pattern } from "./load-patterns.ts";
import { type MemberForces, memberForces } from "./member-forces.ts";
import { placeOnBar, placeOnRun, type Run } from "./runs.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

/** One case or pattern, as one member feels it. */
export interface MemberLoading {
  readonly name: string;
  readonly pattern: Pattern;
  /** Its own analysis or, for a pattern that is only superposed, that of its combination. */
  readonly each: StrengthCase;
  readonly superposed: boolean;
  /** Of the member, or of another. */
  forcesOn(bar: number): MemberForces;
}

export function loadingOf(analysis: StrengthAnalysis, each: StrengthCase): MemberLoading {
  return {
    name: each.name,
    pattern: [],
    each,
    superposed: false,
    forcesOn: (bar) => memberForces(analysis, each, bar),
  };
}

/** Some forces on bar `b`, with a strain added. */
export function withStrain({ layout }: Frame, b: number, base: MemberForces, { bending, P }: Strain): MemberForces {
  return base.plus(P[0], P[1], bending, facing(layout.bars[b] as PlacedBar));
}

/** The moment along bar `b`, and on beyond its ends as far as its unbraced lengths run, or along another `run`. */
export function momentAlong(
  { layout }: Frame,
  b: number,
  forcesOn: (bar: number) => MemberForces,
  forces = forcesOn(b),
  run = layout.lateralRuns[b] as Run,
): (x: number) => number {
  if (run.bars.length === 1) return (x) => forces.moment(x);
  const { L } = layout.bars[b] as PlacedBar;
  const known = run.bars.map((bar) => (bar === b ? forces : undefined));
  // A column that leans now left and now right has one face on its left all the way.
  const sides = run.bars.map((bar, i) => {
    const placed = layout.bars[bar] as PlacedBar;
    return placed.from === run.nodes[i] ? facing(placed) : -facing(placed);
  });
  const own = run.bars.indexOf(b);
  return (x) => {
    const s = placeOnRun(layout, run, b, x);
    const found = x >= 0 && x <= L ? own : run.at.findLastIndex((at) => at < s);
    const i = Math.min(Math.max(found, 0), run.bars.length - 1);
    const bar = run.bars[i] as number;
    const at = Math.min(Math.max(placeOnBar(layout, run, bar, s), 0), (layout.bars[bar] as PlacedBar).L);
    known[i] ??= forcesOn(bar);
    return (sides[i] === sides[own] ? 1 : -1) * known[i].moment(i === own ? x : at);
  };
}
