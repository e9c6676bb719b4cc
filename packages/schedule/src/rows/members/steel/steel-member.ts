import {
  type Actions,
  type Bearing,
  kindsOf,
  LOAD_CASES,
  type LoadCase,
  type Member,
  type MemberTask,
  type Span,
  type SteelMember,
  type SteelPlan,
  steelPlan,
  steelTask,
} from "@kipfoot/core";
import type { ValuesOf } from "../../../fields/field.ts";
import { ValueError } from "../../../quantities/value-error.ts";
import { readCombining, reversesAxially } from "../../asce7/combining.ts";
import { BASE_CONNECTION_FIELD } from "../../connections/connection-field.ts";
import { FORCE_KEYS, forceReader, type NominalLoads } from "../../forces.ts";
import { plannedType, unheard } from "../../planned-type.ts";
import { need, orAssume, type RowContext, type RowPlan, warnUnused } from "../../row-type.ts";
import { COLUMN_PRACTICE_FIELDS, type PracticeValues, type Role, withPractice } from "../../sections/practice.ts";
import { readMember } from "../../sections/selection.ts";
import { readBearing, readBracing } from "../flange-braces.ts";
import { reducible } from "../live-reduction.ts";
import { readServiceability, SERVICEABILITY_KEYS, usesSpacing } from "../serviceability.ts";
import { hasPointLoads, loadCasesOf, readSpanLoads } from "../span-loads.ts";
import { readTensionEnd } from "../tension/tension-end.ts";
import { readRestraints } from "./column-restraint.ts";
import { readOffCenter, readOptions, readStiffening, withoutAngleEnds } from "./member-options.ts";
import { angleOf, normalLoads, slopedSpan } from "./sloped-span.ts";
import { AXIAL_FIELDS, BEAM_FIELDS, type STEEL_FIELDS } from "./steel-fields.ts";

const AXIAL_TYPES = ["column", "tension"];

function carriesFloor(span: Span | undefined, live: Actions | undefined): boolean {
  if (!span) return Boolean(live?.Mx || live?.My);
  return span.loads.live?.some((load) => (load.kind === "point" ? load.P : load.w1 || load.w2)) ?? false;
}

/** A tie has none. */
function roleOf({ axial, axialSign }: NominalLoads, span: Span | undefined, isFloor: boolean): Role | undefined {
  if (axial) return axialSign > 0 ? { kind: "column" } : undefined;
  return { kind: "beam", axis: span?.axis ?? "x", isFloor, isCantilever: span?.supports === "cantilever" };
}

type BeamValues = ValuesOf<typeof BEAM_FIELDS>;
type SteelValues = ValuesOf<typeof STEEL_FIELDS>;

type SteelBuilder<Values> = (values: Values, context: RowContext) => MemberTask;

/** What only a beam has. */
interface BeamParts<Values> extends Pick<SteelMember, "span" | "offCenter" | "bearing" | "rootWarps"> {
  /** The span of another row of the form. */
  readonly spanOf?: (values: Values, length: number) => Span;
}

function planSteel<Values extends SteelValues>(
  values: Values,
  member: Member,
  beam: BeamParts<Values>,
  nominal: NominalLoads,
  context: RowContext,
): SteelBuilder<Values> {
  const { length } = member;
  const { span, spanOf, offCenter, bearing, rootWarps } = beam;
  const forcesOf = forceReader(values, nominal, context);
  const { caseActions, required } = forcesOf(values);
  const given: Actions[] = [...Object.values(caseActions), ...required];
  if (!span && given.length === 0)
    throw new ValueError(
      "the row has no load and no required strength; give nominal loads such as dead and live, or a combined force such as Pr or Mrx",
      "dead",
    );

  const axial = given.some(({ P }) => P !== 0);
  const present = (load: LoadCase): boolean => Boolean(caseActions[load] ?? span?.loads[load]);
  // Rods are taken as tension-only braces, unless the row says otherwise.
  const kinds = kindsOf(member.selection.sections);
  const combining = readCombining(values, present, context, kinds.size > 1 || !kinds.has("rod"));
  const reverses = reversesAxially(combining, caseActions);
  const compressed = reverses || given.some(({ P }) => P > 0);
  const firstOrder = [...Object.values(caseActions), ...(values.firstOrder ? required : [])];
  const amplified = {
    x: span?.axis === "x" || firstOrder.some(({ Mx }) => Mx !== 0),
    y: span?.axis === "y" || span?.slope?.along !== undefined || firstOrder.some(({ My }) => My !== 0),
  };
  const { restraintX, restraintY } = readRestraints(values, compressed, amplified, context);
  if (compressed) {
    if (span?.supports === "cantilever")
      for (const key of ["Lcx", "Lcy"] as const) need(values, key, "for a cantilever in compression");
    if (values.Lcx === undefined && !restraintX) context.assumptions.push("Lcx is the length.");
    if (values.Lcy === undefined && !restraintY) context.assumptions.push("Lcy is the length.");
    if (values.Lcz === undefined) context.assumptions.push(restraintY ? "Lcz is the length." : "Lcz is Lcy.");
  }
  if (!axial) warnUnused(values, ["Lcx", "Lcy", "Lcz", "Cm", "maxSlenderness"], context, "there is no axial force");
  else if (!compressed) warnUnused(values, ["Lcx", "Lcy", "Lcz", "Cm"], context, "there is no compression");
  else if (!(amplified.x || amplified.y))
    warnUnused(values, ["Cm"], context, "no first-order moment acts with compression");
  if (!compressed || !(amplified.x || amplified.y))
    warnUnused(values, ["directAnalysis"], context, "no first-order moment acts with compression");
  const bends = span !== undefined || given.some(({ Mx, My }) => Mx !== 0 || My !== 0);
  // A single angle in compression bends under its own eccentricity.
  if (!bends && !(compressed && kinds.has("angle")))
    warnUnused(
      values,
      ["braces", "bottomBraces", "Lb", "Cb"],
      context,
      "there is no moment, and buckling takes Lcx, Lcy and Lcz",
    );
  else if (bends && compressed && required.every(({ Mx, My }) => Mx === 0 && My === 0))
    warnUnused(values, ["firstOrder"], context, "no moment is a required strength");
  readBracing(values, length, span?.supports, bends ? context : { ...context, assumptions: [] });
  const forces = { compressed, tensioned: reverses || given.some(({ P }) => P < 0), bends };
  const options = readOptions(values, member, forces, context);
  const end = readTensionEnd(withoutAngleEnds(values, member, forces), context);
  // A brace is built as a column, and has only end moments.
  const loadHeight =
    values.loadHeight ?? (nominal.axial && !AXIAL_TYPES.includes(member.type) ? "centroid" : undefined);
  const isFloor = !nominal.axial && carriesFloor(span, caseActions.live);
  const { type, method, maxRatio } = member;
  const role = roleOf(nominal, span, isFloor);
  const selection = role ? withPractice(member, values as PracticeValues, role, context) : member.selection;
  const { Cm = 1, maxSlenderness, directAnalysis } = values;
  const {
    firstOrder: isFirstOrder,
    interaction,
    inverted,
    braceOffset,
    interconnection,
    angleEnds,
    stiffening,
    flangeHoles,
  } = options;
  const again = unheard(context);
  let plan: SteelPlan | undefined;
  return (row, { item, edition }) => {
    const length = row.length as number;
    const { caseActions, required } = forcesOf(row);
    const { top, bottom } = readBracing(row, length, span?.supports, again);
    const Lcy = row.Lcy ?? length;
    const steel: SteelMember = {
      id: item.id,
      type,
      method,
      qty: item.qty,
      level: item.level,
      maxRatio,
      length,
      group: row.group,
      selection,
      edition,
      combining,
      span: spanOf?.(row, length),
      caseActions,
      required,
      top,
      bottom,
      Lcx: row.Lcx ?? length,
      Lcy,
      Lcz: row.Lcz ?? Lcy,
      Cm,
      maxSlenderness,
      end,
      restraintX,
      restraintY,
      firstOrder: isFirstOrder,
      directAnalysis,
      interaction,
      inverted,
      braceOffset,
      interconnection,
      angleEnds,
      stiffening: stiffening && readStiffening(row, length, again),
      flangeHoles,
      offCenter,
      loadHeight,
      rootWarps,
      bearing,
      carriesFloor: isFloor,
      compressionHelps: undefined,
    } satisfies Record<keyof SteelMember, unknown>;
    plan ??= steelPlan(steel);
    return steelTask(steel, plan);
  };
}

function readSpan(values: BeamValues, length: number, context: RowContext): Span | undefined {
  const given = readSpanLoads(values, length) ?? (values.selfWeight ? {} : undefined);
  const loads = given && normalLoads(given, angleOf(values));
  if (!loads) {
    warnUnused(
      values,
      ["spacing", "supports", "axis", "slope", ...SERVICEABILITY_KEYS],
      context,
      "there are no loads on the span",
    );
    context.assumptions.push(
      "There are no loads on the span, so self-weight is not added and deflection is not checked.",
    );
    return undefined;
  }
  if (!usesSpacing(values)) {
    warnUnused(values, ["spacing"], context, "there is no area load");
  }
  return {
    supports: orAssume(values.supports, "simple", context, "The span is simply supported."),
    axis: values.axis ?? "x",
    loads,
    selfWeight: orAssume(values.selfWeight, true, context, "Self-weight is added to the dead load."),
    serviceability: readServiceability(values, length, loads, context),
  };
}

function readBeamBearing(values: BeamValues, span: Span | undefined, context: RowContext): Bearing | undefined {
  if (values.bearingLength === undefined && values.rotationRestrained === undefined) return undefined;
  if (span?.axis !== "x") {
    const why = span ? "the loads are not on a flange" : "there are no loads on the span";
    warnUnused(values, ["bearingLength", "rotationRestrained"], context, why);
    return undefined;
  }
  const pointLoads = hasPointLoads(...Object.values(span.loads));
  const bearing = readBearing(values, { pointLoads, framedEnds: Boolean(values.connection) }, context);
  if (bearing && !bearing.framedEnds && span.supports !== "simple")
    context.assumptions.push("A fixed end bears with its reaction alone; its moment passes by other means.");
  return bearing;
}

/** Those that differ from row to row of a schedule, and that `planSteel` reads again for each. */
const VARYING = [
  "group",
  "length",
  "braces",
  "bottomBraces",
  "Lb",
  "Cb",
  "Lcx",
  "Lcy",
  "Lcz",
  ...LOAD_CASES,
  ...FORCE_KEYS,
];

function spanReader(first: BeamValues, span: Span, context: RowContext): BeamParts<BeamValues>["spanOf"] {
  const { supports, axis, selfWeight } = span;
  const cases = loadCasesOf(first);
  const again = unheard(context);
  return (values, length) => {
    const loads = readSpanLoads(values, length, cases) ?? {};
    return { supports, axis, loads, selfWeight, serviceability: readServiceability(values, length, loads, again) };
  };
}

/** Its forces follow from its own loads, so it shares no plan. */
function slopedBeam(given: BeamValues, context: RowContext): MemberTask {
  const member = readMember(given, context);
  const level = readSpan(given, member.length, context) as Span;
  const vertical = readSpanLoads(given, member.length) ?? {};
  const [span, values] = slopedSpan(given, level, vertical, member.length, context) as [Span, BeamValues];
  const spanActions = span.slope?.along ? (["Mx", "V", "My", "Vy"] as const) : (["Mx", "V"] as const);
  const parts = { span, spanOf: () => span, bearing: readBeamBearing(values, span, context) };
  return planSteel(values, member, parts, { axialSign: 1, spanActions }, context)(values, context);
}

const beam = plannedType({
  type: "beam",
  doc: "A steel beam under loads on its span, or under given forces",
  fields: BEAM_FIELDS,
  plan: {
    varying: [...VARYING, "spacing"],
    of(values: BeamValues, context) {
      if (values.slope && (values.selfWeight || loadCasesOf(values).length > 0)) return slopedBeam;
      warnUnused(values, ["rafter", "sagRods", "loadsOn"], context, "there is no slope, or no load on the span");
      const member = readMember(values, context);
      const span = readSpan(values, member.length, context);
      const spanActions = !span ? [] : span.axis === "x" ? (["Mx", "V"] as const) : (["My", "Vy"] as const);
      const offCenter = readOffCenter(values, span, context);
      const nominal = { axialSign: 1, spanActions: offCenter ? [...spanActions, "T" as const] : spanActions } as const;
      const bearing = readBeamBearing(values, span, context);
      const rootWarps = span?.supports === "cantilever" && values.warping === "free";
      const parts = { span, spanOf: span && spanReader(values, span, context), offCenter, bearing, rootWarps };
      return planSteel(values, member, parts, nominal, context);
    },
  },
});

function axialPlan(axialSign: 1 | -1): RowPlan<typeof AXIAL_FIELDS> {
  return {
    varying: VARYING,
    of(values, context) {
      return planSteel(values, readMember(values, context), {}, { axialSign, axial: values, spanActions: [] }, context);
    },
  };
}

const column = plannedType({
  type: "column",
  doc: "A column or strut, with compression positive",
  fields: { ...AXIAL_FIELDS, ...COLUMN_PRACTICE_FIELDS, connection: BASE_CONNECTION_FIELD },
  plan: axialPlan(1),
});

const tension = plannedType({
  type: "tension",
  doc: "A tie, hanger or brace, with tension positive",
  fields: AXIAL_FIELDS,
  plan: axialPlan(-1),
});

export const STEEL_ROW_TYPES = [reducible(beam, 2), reducible(column, 4), reducible(tension, 1)] as const;
