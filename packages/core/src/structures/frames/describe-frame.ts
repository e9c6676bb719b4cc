import { additionalLateralLoad, UNIT_K_LIMIT } from "../../aisc360/appendix-7/alternative-methods.ts";
import { multiplierB2, storyBucklingLoad } from "../../aisc360/appendix-8/b2-multiplier.ts";
import { forceLevel } from "../../aisc360/b-design-requirements/b3-design-basis.ts";
import {
  NOTIONAL_LOAD_THRESHOLD,
  notionalLoad,
  RECOMMENDED_DRIFT_RATIO,
} from "../../aisc360/c-stability/c2-required-strengths.ts";
import { Calc, type Step } from "../../calc/calc.ts";
import type { Description } from "../../design/design.ts";
import type { Figure } from "../../design/figure.ts";
import type { Detail } from "../../design/result.ts";
import type { Displacement } from "./displacements.ts";
import type { Frame } from "./frame.ts";
import { deflectedSketch, frameSketch, momentSketch } from "./frame-figures.ts";
import { isLateral } from "./frame-loads.ts";
import type { FrameTrial } from "./frame-trial.ts";
import { actingIn, analysesPatterns, gainsFrom, gainUnder, patternFor } from "./load-patterns.ts";
import type { AnalysedMember } from "./member-task.ts";
import type { ServiceAnalysis } from "./serviceability.ts";
import { beyondStories, type Story } from "./stories.ts";
import { meanDrift, type StoryState } from "./story-stiffness.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

export function worstDisplacement(
  { displacements }: ServiceAnalysis,
  kinds: readonly Displacement["kind"][],
): Displacement | undefined {
  const among = displacements.filter(({ kind }) => kinds.includes(kind));
  return among.reduce((a, b) => (a && b.value / b.limit <= a.value / a.limit ? a : b), among[0]);
}

function worstCase({ cases }: StrengthAnalysis, story: number): StrengthCase {
  return cases.reduce((a, b) => ((b.ratios[story] as number) > (a.ratios[story] as number) ? b : a));
}

/** Where the second-order effects are greatest. */
export function worstStory({ cases, greatestRatio }: StrengthAnalysis): { each: StrengthCase; story: number } {
  const each = cases.find(({ ratios }) => ratios.includes(greatestRatio)) ?? (cases[0] as StrengthCase);
  return { each, story: Math.max(each.ratios.indexOf(greatestRatio), 0) };
}

export function recordStory({ frame }: StrengthAnalysis, each: StrengthCase, story: number, calc: Calc): void {
  const state = each.stories[story] as StoryState;
  calc.heading(`Story ${story + 1} under ${each.name}`);
  if (!Number.isFinite(state.Pe_story)) {
    calc.note("The story is held sideways, or carries no load.");
    return;
  }
  const { Pstory, Pmf, H_story, Delta_H } = state;
  calc.given("", "The story's load, and its first-order drift under a shear", { Pstory, Pmf, H_story, Delta_H });
  if (frame.amplified || frame.stability !== "direct") storyBucklingLoad(state, calc);
  if (frame.amplified) {
    multiplierB2(forceLevel(frame.method), Pstory, state.Pe_story, calc);
    return;
  }
  const drift = (u: Float64Array): number => Math.abs(meanDrift(frame.layout.stories[story] as Story, u));
  const values = {
    Delta_1st: drift(each.firstOrder),
    Delta_2nd: drift(each.solution.u),
    ratio: each.ratios[story] as number,
  };
  calc.given("C2.1", "First-order and second-order drift at strength level, and the amplification of sway", values);
}

function stepsOf(strength: StrengthAnalysis): Step[] {
  const { frame, cases } = strength;
  const calc = new Calc();
  const acting = cases.filter(({ notional }) => notional.way !== 0);
  const heaviest = acting.reduce((a, b) => (a && b.notional.Yi <= a.notional.Yi ? a : b), acting[0]);
  if (heaviest) {
    const { Yi, Delta, L } = heaviest.notional;
    calc.heading(`Notional loads of all levels together, under ${heaviest.name}`);
    if (frame.stability === "first-order") additionalLateralLoad(forceLevel(frame.method), Delta, L, Yi, calc);
    else notionalLoad(heaviest.scale, Yi, calc);
    calc.note("N in the name of a combination is this load, to the right or to the left.");
  }
  for (const story of cases[0]?.stories.keys() ?? []) recordStory(strength, worstCase(strength, story), story, calc);
  return calc.steps;
}

const REACTIONS = [
  ["down", "Downward reaction", 1, 1],
  ["uplift", "Uplift", 1, -1],
  ["horizontal", "Horizontal reaction", 0, 0],
  ["moment", "Moment reaction", 2, 0],
] as const;

/** The greatest reactions over the strength combinations and their patterns. */
function reactionDetails({ frame, cases, influence, under }: StrengthAnalysis): Detail[] {
  const reactionsOf = ({ solution, scale }: StrengthCase): Float64Array =>
    solution.reactions().map((force) => force / scale);
  const all = cases.map(reactionsOf);
  const greatest = (i: number, sign: number): number => {
    const forces = all.map((reactions) => sign * (reactions[i] as number));
    if (!influence) return Math.max(...forces);
    const effects = influence.reactionOn(i).map((reaction) => sign * reaction);
    const [gains] = gainsFrom(frame.patches, effects);
    const estimates = cases.map(({ arrangement }, c) => (forces[c] as number) + gainUnder(arrangement, gains));
    const each = cases[estimates.indexOf(Math.max(...estimates))] as StrengthCase;
    if (Math.max(...estimates) <= 0 || !analysesPatterns(frame)) return Math.max(...estimates);
    const patterned = under(each, actingIn(each.arrangement, patternFor(frame.patches, effects)));
    return Math.max(...forces, sign * (reactionsOf(patterned)[i] as number));
  };
  const order = frame.amplified ? ", first-order" : "";
  return frame.layout.nodes.flatMap(({ id, held }, node) =>
    REACTIONS.flatMap(([name, title, k, sign]): Detail[] => {
      if (!held[k]) return [];
      const value = Math.max(...(sign === 0 ? [1, -1] : [sign]).map((each) => greatest(3 * node + k, each)));
      const [size, unit] = k === 2 ? [value / 12, "kip-ft" as const] : [value, "kips" as const];
      return value > 1e-6
        ? [{ id: `reaction-${name}-${id}`, title: `${title} at ${id}${order}`, value: size, unit }]
        : [];
    }),
  );
}

function detailsOf({ strength, service, members }: FrameTrial): Detail[] {
  const { frame, sizes, cases } = strength;
  const pounds = frame.layout.bars.reduce((sum, { L }, b) => sum + ((sizes[b]?.section.weight ?? 0) * L) / 12, 0);
  const analyses = members.reduce(
    (sum, { patterns }) => sum + patterns.filter(({ inFull }) => inFull).length,
    cases.length,
  );
  const ratios = (cases[0]?.stories ?? []).map(
    (_, i): Detail => ({
      id: `second-order-ratio-${i + 1}`,
      title: `${frame.amplified ? "B2" : "Second-order over first-order drift"} of story ${i + 1}`,
      value: worstCase(strength, i).ratios[i] as number,
      unit: "",
    }),
  );
  const drifts = service.displacements.flatMap(({ kind, story, value }): Detail[] =>
    story === undefined
      ? []
      : [
          {
            id: `drift-${kind}-${story + 1}`,
            title: `Drift of story ${story + 1} under ${kind} load`,
            value,
            unit: "in",
          },
        ],
  );
  return [
    { id: "steel-weight", title: "Weight of the members", value: pounds / 1000, unit: "kips" },
    { id: "analyses", title: "Strength analyses, with each pattern and direction", value: analyses, unit: "" },
    ...ratios,
    ...drifts,
    ...reactionDetails(strength),
  ];
}

/** A roof is flat up to 1/2 on 12. */
const LEAST_PITCH = 1 / 24;

/** No more members than this are named in a note. */
const MOST_NAMED = 8;

function namesOf(bars: readonly { readonly id: string }[]): string {
  const names = bars.slice(0, MOST_NAMED).map(({ id }) => id);
  return `${names.join(", ")}${bars.length > MOST_NAMED ? ` and ${bars.length - MOST_NAMED} more` : ""}`;
}

function notCheckedOf({ layout, members, present, leaning, patches, ties }: Frame): string[] {
  const unmeasured = beyondStories(layout, layout.stories);
  const onSpans = patches.some(({ run }) => run);
  const slopes = layout.bars.some(
    (bar, b) => members[b]?.loads.snow && Math.abs(bar.sin) > Math.abs(bar.cos) * LEAST_PITCH,
  );
  const lateral = present.some(isLateral);
  const items: [boolean, string][] = [
    [true, "Connections, column bases, and the strength and stiffness of out-of-plane bracing."],
    [ties.length > 0, "The sag of tension-only members, which are taken to be drawn snug and to have no pretension."],
    [leaning.length > 0, "The leaning columns themselves, and the members that tie them to the frame."],
    [
      present.includes("seismic"),
      "Seismic detailing (AISC 341), overstrength, and the stability coefficient of ASCE/SEI 7.",
    ],
    [lateral, "Deflection of members between their ends under wind and seismic load."],
    [
      lateral && unmeasured.length > 0,
      `Drift over the height of ${namesOf(unmeasured)}: only that of columns is checked; see role.`,
    ],
    [onSpans, "Live load or snow on part of a span: each span between joints is loaded as a whole."],
    [slopes, "Unbalanced snow on a sloping roof (ASCE/SEI 7, 7.6)."],
    [
      layout.irregularity !== undefined && layout.bars.some(({ sin }) => sin !== 0),
      "Imperfections other than an overall lean of 1/500, which notional loads stand for in every combination.",
    ],
  ];
  return items.flatMap(([applies, text]) => (applies ? [text] : []));
}

function figuresOf({ strength, service, members, worst }: FrameTrial): Figure[] {
  const { frame } = strength;
  const { each, pattern, superposed } = (members[worst.bar] as AnalysedMember).loadingNamed(worst.check?.combination);
  const governing = superposed ? strength.under(each, pattern) : each;
  const moved = [worstDisplacement(service, ["wind", "seismic"]), worstDisplacement(service, ["live", "total"])];
  const solutions = moved.flatMap((each) => (each ? [each.solution] : []));
  if (solutions.length === 0)
    solutions.push(frame.ties.length > 0 ? governing.solution : service.elastic.solve(governing.solution.loads));
  return [
    frameSketch(strength),
    ...momentSketch(strength, governing),
    ...solutions.flatMap((solution) => deflectedSketch(frame.layout, solution)),
  ];
}

export function describeFrame(trial: FrameTrial, full: boolean): Description {
  const { frame, greatestRatio, pastStep } = trial.strength;
  const direct = frame.stability === "direct";
  const ratio = `Second-order drift is ${greatestRatio.toFixed(2)} times first-order drift`;
  const step = direct ? NOTIONAL_LOAD_THRESHOLD : UNIT_K_LIMIT;
  const byPattern = greatestRatio > step ? "" : `, and may pass ${step} under a pattern of load`;
  return {
    assumptions:
      pastStep && (direct || greatestRatio <= step) && frame.stability !== "first-order"
        ? [`${ratio}${byPattern}, so ${direct ? "notional loads act in every combination" : "K is not taken as 1"}.`]
        : [],
    warnings:
      direct && greatestRatio > RECOMMENDED_DRIFT_RATIO
        ? [`${ratio}; the Commentary to Section C1 recommends at most ${RECOMMENDED_DRIFT_RATIO}.`]
        : [],
    notChecked: notCheckedOf(frame),
    details: detailsOf(trial),
    combinations: frame.combinations.map(({ name }) => name),
    steps: full ? stepsOf(trial.strength) : undefined,
    figures: full ? figuresOf(trial) : undefined,
  };
}
