/** What is said of a beam, whether it stands alone, is continuous or is part of a frame. */
import { NotCovered } from "../../design/not-covered.ts";
import { isLengthened, strengthWithLoadsAt } from "./flexure.ts";
import type { Forces } from "./forces.ts";
import { isOnFlange, rootOf } from "./load-height.ts";
import type { LoadHeight, Root } from "./steel-member.ts";
import type { SteelTrial } from "./steel-trial.ts";

export const FLOOR_VIBRATION = "Floor vibration";
const VIBRATION = [FLOOR_VIBRATION];

/** What is not checked of a beam that carries floor live load. */
export function vibrationNotes(carriesFloor: boolean | undefined): readonly string[] {
  return carriesFloor ? VIBRATION : [];
}

const ROOTS: Readonly<Record<Root, string>> = {
  fixed: "The root of the cantilever can neither twist nor warp (F1), and its free end is unbraced.",
  free: "The root of the cantilever cannot twist but is free to warp, and its free end is unbraced.",
  continuous:
    "The root of the overhang cannot twist, and its free end is unbraced. With loads at the centroid, the length behind it keeps the root from warping (F1); loads that tip it get no such help.",
};

function isWeakened(trial: SteelTrial, forces: Forces, loadHeight: LoadHeight): boolean {
  try {
    if (!isLengthened(trial, forces, loadHeight)) return false;
    return strengthWithLoadsAt(trial, forces, loadHeight) < strengthWithLoadsAt(trial, forces, undefined);
  } catch (thrown) {
    if (thrown instanceof NotCovered) return true;
    throw thrown;
  }
}

/** Whether loads on either flange would lower a strength. A deck that braces the top flange is what loads it. */
function heightMatters(trial: SteelTrial): boolean {
  const { top } = trial.member;
  if (top.kind === "length" && top.Lb === 0) return false;
  const { span } = trial.demands;
  const { loading } = trial.demands.plan;
  const downward = span !== undefined && loading.additive && loading.reversible.length === 0;
  const matters = (forces: Forces): boolean =>
    forces.Lb > 0 &&
    forces.Mx !== 0 &&
    (isWeakened(trial, forces, "top") || (!downward && isWeakened(trial, forces, "bottom")));
  return trial.forces.some(matters);
}

/** The assumptions about the height of the loads and the root of a free length, where they could change a strength. */
export function stabilityAssumptions(trial: SteelTrial): string[] {
  const { member } = trial;
  const assumptions: string[] = [];
  let undescribed = false;
  for (const forces of trial.forces) {
    if (forces.Lb === 0 || forces.Mx === 0) continue;
    const root = rootOf(member, forces);
    if (root && !assumptions.includes(ROOTS[root])) assumptions.push(ROOTS[root]);
    undescribed ||= !forces.unbraced && member.span?.axis !== "x";
  }
  if (member.loadHeight === undefined) {
    if (heightMatters(trial))
      assumptions.push(
        "Loads between the braces act at the centroid. On the top flange, or pushing up on the bottom one, they would lower the strength (Commentary F1); see loadHeight.",
      );
  } else if (isOnFlange(member.loadHeight) && undescribed)
    assumptions.push(
      "The loads are not described, so they are taken to stand between two braces, and to point toward the centroid.",
    );
  return assumptions;
}

/** A height that was given, and that no strength depends on. */
export function isHeightUnused({ member, forces }: SteelTrial): boolean {
  return isOnFlange(member.loadHeight) && forces.every(({ Lb, Mx }) => Lb === 0 || Mx === 0);
}
