import { POUND_PER_FOOT } from "../../analysis/loaded-span.ts";
import type { Calc } from "../../calc/calc.ts";
import { passes } from "../../design/design.ts";
import { E } from "../../sections/steel.ts";
import type { JoistDemands } from "./demands.ts";
import { type Specification, specificationName } from "./designation.ts";
import { type JoistMember, MOST_ON_K, MOST_SLENDER, overAllowable, type SpecifiedJoist, WEB_STRAIN } from "./joist.ts";

/** With no load table, a joist is named by its loads, and its maker designs it. */

interface Series {
  /** in. */
  readonly depths: readonly number[];
  /** ft */
  readonly shortest: number;
  readonly longest: number;
  /** Allowable, lb/ft. */
  readonly heaviest: number;
  /** The span over depth that is chosen where the row leaves it open. */
  readonly usual: number;
}

export const SERIES: Readonly<Record<Specification["series"], Series>> = {
  K: { depths: [10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30], shortest: 0, longest: 60, heaviest: MOST_ON_K, usual: 20 },
  LH: { depths: [18, 20, 24, 28, 32, 36, 40, 44, 48], shortest: 0, longest: 96, heaviest: 3000, usual: 18 },
  DLH: { depths: [52, 56, 60, 64, 68, 72], shortest: 0, longest: 144, heaviest: 3000, usual: 18 },
  G: {
    depths: [20, 24, 28, 32, 36, 40, 44, 48, 52, 56, 60, 66, 72, 84, 96, 108, 120],
    shortest: 20,
    longest: 120,
    heaviest: Number.POSITIVE_INFINITY,
    usual: 12,
  },
};

/** A series, and the depths that a row allows it, which ascend. */
export interface SeriesChoice {
  readonly series: Specification["series"];
  readonly depths: readonly number[];
}

export function longestSpan({ series, depth }: Pick<Specification, "series" | "depth">): number {
  return Math.min(12 * SERIES[series].longest, MOST_SLENDER * depth);
}

/** Its total at the allowable level: lb/ft, or kips at a panel point. */
export function allowableTotal({ total, method }: Specification, member: JoistMember): number {
  return total / overAllowable(method ?? member.method);
}

/**
 * Two chords at 30 ksi, or as stiff as the live load needs, with a share for the web and the seats, lb/ft. It is a rule of
 * thumb of this project's, and no maker's figure.
 */
export function estimatedWeight(specification: Specification, member: JoistMember, calc?: Calc): number {
  const { length: L, serviceability } = member;
  const { series, depth, live, spaces } = specification;
  const total = allowableTotal(specification, member);
  const M_chords =
    series === "G" ? (total * L * Math.floor(spaces ** 2 / 4)) / (2 * spaces) : (total * POUND_PER_FOOT * L * L) / 8;
  const I_gross = (WEB_STRAIN * 5 * live * POUND_PER_FOOT * L ** 4) / (384 * E * serviceability.liveLimit);
  const d_chords = 0.95 * depth;
  const A_chords = Math.max((2 * M_chords) / (30 * d_chords), (4 * I_gross) / d_chords ** 2);
  const weight = Math.ceil(10 * (2 + 3.91 * A_chords) - 1e-9) / 10;
  if (calc) {
    calc.heading("Estimated weight");
    calc.given("", "From the allowable total load, and from the live load at its limit", { M_chords, I_gross });
    calc.step("", "d_chords = 0.95 * d", { d_chords, d: depth });
    const values = { A_chords, M_chords, F_chords: 30, d_chords, I_gross };
    calc.step("", "A_chords = max(2 * M_chords / (F_chords * d_chords), 4 * I_gross / d_chords^2)", values);
    calc.given("", "2 lb/ft and 1.15 times the weight of the chords, rounded up", { w_self: weight * POUND_PER_FOOT });
  }
  return weight;
}

export function specifiedJoist(specification: Specification, member: JoistMember): SpecifiedJoist {
  const name = specificationName(specification);
  const weight = estimatedWeight(specification, member);
  return { kind: "product", name, weight, d: specification.depth, rating: "specified", specification };
}

function depthOf({ series, depths }: SeriesChoice, { length, minDepth, maxDepth }: JoistMember, least: number): number {
  let chosen: number | undefined;
  for (const depth of depths) {
    if (!passes(minDepth, depth) || !passes(depth, maxDepth) || depth < least) continue;
    chosen = depth;
    if (passes(length / SERIES[series].usual, depth)) break;
  }
  return chosen ?? (depths[passes(minDepth, depths[0] as number) ? 0 : depths.length - 1] as number);
}

const MOST_ROUNDS = 40;

/** Its loads are rounded up, and hold the weight that they give it. */
function specify(choice: SeriesChoice, demands: JoistDemands, floor: Specification | undefined): Specification {
  const { member } = demands;
  const { series } = choice;
  const isSpecial = demands.isUneven || Boolean(floor?.isSpecial);
  const isFactored = member.method === "LRFD" || floor?.method === "LRFD";
  const level = overAllowable(isFactored ? "LRFD" : "ASD");
  const [unit, parts] = series === "G" ? [1, 10] : [POUND_PER_FOOT, 1];
  const up = (load: number): number => Math.ceil(load * parts - 1e-9) / parts;
  const specification = {
    form: "specification" as const,
    series,
    depth: depthOf(choice, member, floor?.depth ?? 0),
    total: Math.max(floor ? up((floor.total * level) / overAllowable(floor.method ?? "ASD")) : 0, 1 / parts),
    live: Math.max(up(demands.most(demands.live, 0) / unit / member.maxRatio), floor?.live ?? 0),
    spaces: member.spaces,
    isSpecial,
    method: isFactored ? ("LRFD" as const) : undefined,
  };
  const shear = demands.shear(isSpecial);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const weight = estimatedWeight(specification, member);
    const load = Math.max(demands.most(demands.total, weight), demands.most(shear, weight));
    const total = up((load * level) / overAllowable(member.method) / unit / member.maxRatio);
    if (!(total > specification.total)) break;
    specification.total = total;
  }
  return specification;
}

function isMade(specification: Specification, member: JoistMember): boolean {
  const { depth, series } = specification;
  return (
    passes(member.length, longestSpan(specification)) &&
    passes(allowableTotal(specification, member), SERIES[series].heaviest) &&
    passes(member.minDepth, depth) &&
    passes(depth, member.maxDepth)
  );
}

const ORDER = Object.keys(SERIES);

/** The first of the series that is made for this span and load, or else the nearest. It is no less than `floor`. */
export function leastSpecification(
  choices: readonly SeriesChoice[],
  demands: JoistDemands,
  floor?: Specification,
): Specification | undefined {
  const { member } = demands;
  if (floor && floor.spaces !== member.spaces) return undefined;
  let nearest: Specification | undefined;
  for (const choice of choices) {
    if (floor && ORDER.indexOf(choice.series) < ORDER.indexOf(floor.series)) continue;
    const specification = specify(choice, demands, floor);
    if (isMade(specification, member) && specification.depth >= (floor?.depth ?? 0)) return specification;
    if (!nearest || passes(specification.depth, member.maxDepth)) nearest = specification;
  }
  return floor ? undefined : nearest;
}
