import type { MemberTask } from "../../members/member-task.ts";
import type { RequiredStrengths, SteelMember } from "../../members/steel/steel-member.ts";
import { type SteelPlan, steelPlan, steelTask } from "../../members/steel/steel-task.ts";
import type { FrameMember } from "./frame.ts";

type OpenMember = { -readonly [Key in keyof SteelMember]: SteelMember[Key] };

/**
 * A copy of a member under other required strengths, which the caller may change further. It is written out, in the
 * order of the row's reader: copies made by spreading are slow to make, and slow every check that reads them.
 */
export function underForces(member: SteelMember, required: readonly RequiredStrengths[]): OpenMember {
  return {
    id: member.id,
    type: member.type,
    method: member.method,
    qty: member.qty,
    level: member.level,
    maxRatio: member.maxRatio,
    length: member.length,
    group: member.group,
    selection: member.selection,
    edition: member.edition,
    combining: member.combining,
    span: member.span,
    caseActions: member.caseActions,
    required,
    top: member.top,
    bottom: member.bottom,
    Lcx: member.Lcx,
    Lcy: member.Lcy,
    Lcz: member.Lcz,
    Cm: member.Cm,
    maxSlenderness: member.maxSlenderness,
    end: member.end,
    restraintX: member.restraintX,
    restraintY: member.restraintY,
    firstOrder: member.firstOrder,
    directAnalysis: member.directAnalysis,
    interaction: member.interaction,
    inverted: member.inverted,
    braceOffset: member.braceOffset,
    interconnection: member.interconnection,
    angleEnds: member.angleEnds,
    stiffening: member.stiffening,
    flangeHoles: member.flangeHoles,
    offCenter: member.offCenter,
    loadHeight: member.loadHeight,
    rootWarps: member.rootWarps,
    bearing: member.bearing,
    carriesFloor: member.carriesFloor,
    compressionHelps: member.compressionHelps,
  } satisfies Record<keyof SteelMember, unknown>;
}

const knownPlans = new WeakMap<FrameMember, { bearing?: SteelPlan; bare?: SteelPlan }>();

/** The task of such a copy. Its plan has the limit states of all the forces that the frame can give the member. */
export function taskOf(owner: FrameMember, copy: SteelMember): MemberTask {
  const plans = knownPlans.get(owner) ?? { bearing: undefined, bare: undefined };
  const key = copy.bearing ? "bearing" : "bare";
  if (!plans[key]) {
    const x = owner.axis === "x" ? 1 : 0;
    const sets = [1, -1].map((P) => ({ combination: "", P, Mx: x, My: 1 - x, V: x, Vy: 1 - x, T: 0 }));
    plans[key] = steelPlan(underForces(copy, sets));
    knownPlans.set(owner, plans);
  }
  return steelTask(copy, plans[key]);
}
