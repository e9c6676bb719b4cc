import { ALTERNATIVE_METHOD_LIMIT } from "../../aisc360/appendix-7/alternative-methods.ts";
import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { RECOMMENDED_DRIFT_RATIO } from "../../aisc360/c-stability/c2-required-strengths.ts";
import type { Rigidity } from "../../analysis/frame-solver/beam-column.ts";
import type { Solution, Stiffness } from "../../analysis/frame-solver/solve.ts";
import { withoutSlack } from "../../analysis/frame-solver/tension-only.ts";
import { GAUSS } from "../../analysis/twist-buckling.ts";
import { driftProbe, type ServiceAnalysis } from "./serviceability.ts";
import type { StrengthAnalysis } from "./strength-analysis.ts";

/** A limit that only stiffness can meet, and how each member bears on it. */
export interface StiffnessDemand {
  /** Demand over what is allowed. */
  readonly ratio: number;
  /** For each member, the parts of the ratio that its stretching, bending and shearing cause. They sum to the ratio. */
  shares(): readonly Rigidity[];
}

/** Virtual work, member by member, scaled to sum to `ratio`. */
function sharesOf(real: Solution, virtual: Solution, ratio: number): Rigidity[] {
  const work = virtual.stiffness.rigidities.map(({ EA, EI, GA }, b): Rigidity => {
    const [actual, unit] = [real.bendingOf(b), virtual.bendingOf(b)];
    const parts = actual.terms.length + unit.terms.length > 0 ? 4 : 1;
    const step = actual.L / parts;
    let [moments, shears] = [0, 0];
    for (let part = 0; part < parts; part++) {
      for (const [place, weight] of GAUSS) {
        const x = (part + place) * step;
        moments += weight * step * actual.moment(x) * unit.moment(x);
        shears += weight * step * actual.shear(x) * unit.shear(x);
      }
    }
    return {
      EA: EA && ((real.P[b] as number) * (virtual.P[b] as number) * actual.L) / EA,
      EI: moments / EI,
      GA: shears / GA,
    };
  });
  const total = work.reduce((sum, { EA, EI, GA }) => sum + EA + EI + GA, 0);
  const scale = total === 0 ? 0 : ratio / total;
  return work.map(({ EA, EI, GA }) => ({ EA: EA * scale, EI: EI * scale, GA: GA * scale }));
}

/**
 * What sizing must meet besides strength: the deflection and drift limits, and the ratio of second-order to first-order
 * drift that the method allows or, in the direct analysis method, that the Commentary recommends.
 */
export function stiffnessDemands(
  strength: StrengthAnalysis,
  { elastic, displacements }: ServiceAnalysis,
): StiffnessDemand[] {
  const { frame, cases } = strength;
  const rough = strength.precision === "rough";
  /** The first-order stiffness, without the ties that are slack in a solution. */
  const tautIn = ({ stiffness, loads }: Solution): Stiffness =>
    withoutSlack(elastic, new Set(frame.ties.filter((b) => stiffness.rigidities[b]?.EA === 0)), loads.name);
  const demands = displacements.map(({ value, limit, solution, probe }): StiffnessDemand => {
    const ratio = value / limit / frame.maxRatio;
    return { ratio, shares: () => sharesOf(solution, tautIn(solution).solve(probe()), ratio) };
  });
  const allowed = frame.stability === "direct" ? RECOMMENDED_DRIFT_RATIO : ALTERNATIVE_METHOD_LIMIT;
  const sway = cases[0]?.sway;
  for (const [i, { post }] of sway?.stories.entries() ?? []) {
    // The load over the story's buckling load, unlike the drift ratio, is in proportion to its flexibility.
    const loaded = cases.reduce((most, { stories, ratios }) => {
      const { Pstory, Pe_story } = stories[i] as (typeof stories)[number];
      return Math.max(most, rough ? (forceLevel(frame.method) * Pstory) / Pe_story : 1 - 1 / (ratios[i] as number));
    }, 0);
    const ratio = loaded / (1 - 1 / allowed);
    const real = (sway as NonNullable<typeof sway>).solution;
    demands.push({ ratio, shares: () => sharesOf(real, tautIn(real).solve(driftProbe(frame.layout, post)), ratio) });
  }
  return demands;
}
