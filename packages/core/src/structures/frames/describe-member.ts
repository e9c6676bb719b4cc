import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import { stiffnessParameter } from "../../aisc360/c-stability/c2-required-strengths.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { Calc } from "../../calc/calc.ts";
import type { Description } from "../../design/design.ts";
import type { Check, Detail } from "../../design/result.ts";
import { bearingNotes } from "../../members/web-bearing.ts";
import { describeReduction } from "../load-path/carried-reduction.ts";
import { allowanceOf } from "./critical-patterns.ts";
import { steppedLength, swayLength } from "./effective-lengths.ts";
import type { FrameMember, MemberSize } from "./frame.ts";
import { momentDiagram } from "./frame-figures.ts";
import { weightBends } from "./frame-loads.ts";
import { patternName } from "./load-patterns.ts";
import { memberForces } from "./member-forces.ts";
import type { AnalysedMember } from "./member-task.ts";
import { memberSegments, StrengthFinder } from "./required-strengths.ts";
import { crossSectionStrength } from "./rigidities.ts";
import type { StrengthAnalysis } from "./strength-analysis.ts";

/** What the frame adds to the result of member `b`: how the forces of its governing check came about. */
export function describeFrameMember(
  analysis: StrengthAnalysis,
  b: number,
  { loadingNamed }: AnalysedMember,
  checks: readonly Check[],
  full: boolean,
): Description {
  const { frame, sizes } = analysis;
  const member = frame.members[b] as FrameMember;
  const bar = frame.layout.bars[b] as PlacedBar;
  const governing = checks
    .filter(({ combination, detailing }) => combination !== "" && !detailing)
    .sort((x, y) => (y.ratio ?? 0) - (x.ratio ?? 0))[0];
  const loading = loadingNamed(governing?.combination);
  const { name, each, pattern, superposed } = loading;
  const finder = new StrengthFinder(analysis, b, memberSegments(frame, sizes, b));
  const sets = finder.newSets(false);
  finder.addTo(sets, loading);
  const peak = sets
    .list()
    .reduce((most, set) => (Math.abs(set.Mx + set.My) > Math.abs(most.Mx + most.My) ? set : most));
  const at = governing?.at === undefined ? (peak.at ?? 0) : Math.min(12 * governing.at, bar.L);

  const calc = new Calc();
  calc.heading(`Required strengths under ${name}`);
  const whole = patternName(pattern, Number.POSITIVE_INFINITY);
  if (!name.endsWith(whole)) calc.note(`In full, the pattern has${whole.slice(1)}.`);
  if (superposed) calc.note("The pattern is superposed on the analysis of its combination.");
  const allowance = allowanceOf(frame, pattern);
  if (allowance > 1) calc.note(`The checks take ${allowance} times its forces, for the patterns that are not tried.`);
  const Pr = (each.solution.P[b] as number) / each.scale;
  if (frame.stability === "direct" && Pr > 0 && !frame.layout.pinEnded[b] && !superposed) {
    stiffnessParameter(forceLevel(frame.method), Pr, crossSectionStrength(sizes[b] as MemberSize), calc);
  }
  if (!superposed) memberForces(analysis, each, b, { calc, at });
  const forces = loading.forcesOn(b);
  if (!frame.amplified || superposed) {
    const values = { Pr: forces.compression, Mr: Math.abs(forces.moment(at)), x: at };
    calc.given("C2.1", "From the second-order analysis, with compression positive", values);
  }
  const Lc = swayLength(analysis, loading, b, calc);
  const reduced = member.reduction && describeReduction(member.reduction, full);
  const details: Detail[] = [...(reduced?.details ?? [])];
  if (Lc !== undefined)
    details.push({
      id: "effective-length",
      title: "Effective length in the plane of the frame",
      value: Lc / 12,
      unit: "ft",
    });
  const stepped = member.bucklesWithRun ? steppedLength(analysis, b) : 0;
  const assumptions = [...member.assumptions];
  if (stepped > member.steel[member.axis === "x" ? "Lcy" : "Lcx"] && checks.some(({ id }) => id === "compression"))
    assumptions.push(
      `A lighter section shares its unbraced length, so it buckles out of the plane over ${(stepped / 12).toFixed(1)} ft.`,
    );
  const bends = Object.keys(member.loads).length > 0 || (frame.layout.roles[b] === "beam" && !frame.layout.pinEnded[b]);
  return {
    assumptions,
    warnings: member.warnings,
    notChecked: [
      ...(frame.selfWeight && !weightBends(frame, b) ? ["Bending of the brace under its own weight."] : []),
      ...(bends && !member.steel.bearing && frame.layout.roles[b] !== "column" ? bearingNotes(undefined) : []),
    ],
    details,
    steps: [...(reduced?.steps ?? []), ...calc.steps],
    figures: full && peak.Mx + peak.My !== 0 ? [momentDiagram(forces, bar.L, name)] : [],
  };
}
