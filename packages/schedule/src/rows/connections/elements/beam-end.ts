import {
  type BeamEnd,
  type BeamSupport,
  type Cope,
  type GageInput,
  inchFraction,
  type RowsInput,
  SUPPORT_FACES,
  usualCope,
  usualEdge,
  type WebInput,
} from "@kipfoot/core";
import type { Fields, ValuesOf } from "../../../fields/field.ts";
import { choice, count, flag, quantity } from "../../../fields/scalar-fields.ts";
import { ValueError } from "../../../quantities/value-error.ts";
import { need, orAssume, type RowContext, warnUnused } from "../../row-type.ts";
import { connectionForces } from "../forces.ts";
import {
  BOLT_FIELDS,
  distanceToEndField,
  JOINED_FIELDS,
  lengthOr,
  PATTERN_FIELDS,
  readBolt,
  readDistanceToEnd,
  readJoined,
  SUPPORT_FIELDS,
  sized,
  usualSpacing,
  WELD_FIELDS,
} from "./fields.ts";
import { HSS_WALLS, isOnHss, readHssSupport } from "./hss-wall.ts";

/** The fields that the simple shear connections share, and their readers. */

const REACTION = "End reaction of the beam, positive downward";
export const SHEAR = connectionForces({ V: REACTION });
export const SHEAR_AND_AXIAL = connectionForces({ V: REACTION, P: "Axial force in the beam, positive in tension" });

export const COPE_FIELDS = {
  copeLength: quantity("in", "Length of the cope, from the end of the beam"),
  copeDepth: quantity("in", "Depth of the cope in the top flange; default none", "nonnegative"),
  bottomCopeDepth: quantity("in", "Depth of the cope in the bottom flange; default none", "nonnegative"),
} satisfies Fields;

export const SETBACK_FIELDS = {
  setback: quantity("in", "From the face of the support to the end of the beam; default 1/2", "nonnegative"),
  underrun: quantity("in", "How much shorter than detailed the beam may be; default 1/4", "nonnegative"),
} satisfies Fields;

export const SUPPORTED_FIELDS = {
  ...JOINED_FIELDS,
  ...SUPPORT_FIELDS,
  framesInto: choice(
    [...SUPPORT_FACES, ...HSS_WALLS],
    "The part of supportSection that the connection is on; a square or round HSS needs none",
  ),
  drop: quantity("in", "From the top of a girder down to the top of the beam; default 0", "nonnegative"),
  distanceToEnd: distanceToEndField("the connection to an open end of the column"),
  supportAxial: quantity(
    "kip",
    "Required axial strength of a column whose web or wall is bent, positive in compression; default fully stressed",
    "any",
  ),
  oppositeVr: quantity(
    "kip",
    "Required reaction of a beam on the other side of the support's web, or of a through-plate; default none",
  ),
} satisfies Fields;

export const SHARED_BOLT_FIELDS = {
  oppositeBolts: count("Bolts in the support that carry oppositeVr, some of which this connection shares", 1, 100),
} satisfies Fields;

export const INTEGRITY_FIELDS = {
  integrity: flag("Check structural integrity by Section B3.9; default no, or yes with columnLoad"),
  columnLoad: quantity("kip", "Required axial strength of a column that the beam braces, for structural integrity"),
} satisfies Fields;

export const ROW_FIELDS = {
  ...BOLT_FIELDS,
  boltsPerLine: count("Rows of bolts", 2, 50),
  pitch: PATTERN_FIELDS.pitch,
  endDistance: quantity(
    "in",
    "From the end rows of bolts to the ends of the element; default 1/4 over Table J3.4, which size may cut to fit a row",
  ),
} satisfies Fields;

/** What every connection to the web of a beam takes. */
export const WEB_FIELDS = {
  ...SUPPORTED_FIELDS,
  copeLength: quantity("in", "Length of the cope, from the end of the beam; size chooses it to clear supportSection"),
  copeDepth: quantity(
    "in",
    "Depth of the cope in the top flange; default none, or in size what supportSection needs",
    "nonnegative",
  ),
  bottomCopeDepth: quantity(
    "in",
    "Depth of the cope in the bottom flange; default none, or in size what supportSection needs",
    "nonnegative",
  ),
  ...ROW_FIELDS,
  topDistance: quantity(
    "in",
    "From the top of the beam to the top of the element; default puts the first bolt 3 in. down, or as near as fits",
  ),
} satisfies Fields;

export const TO_SUPPORT = choice(["bolted", "welded"], "How the element is joined to the support; default bolted");

type EndValues = ValuesOf<
  typeof SUPPORTED_FIELDS & typeof SHARED_BOLT_FIELDS & typeof COPE_FIELDS & typeof INTEGRITY_FIELDS
> & { readonly throughPlate?: boolean; readonly supportMoment?: number };

function readCope(values: EndValues, depth: number): Cope | undefined {
  const { copeDepth: top = 0, bottomCopeDepth: bottom = 0 } = values;
  if (top + bottom === 0) {
    if (values.copeLength !== undefined)
      throw new ValueError("is required with copeLength, or bottomCopeDepth is", "copeDepth");
    return undefined;
  }
  if (top + bottom > 0.75 * depth)
    throw new ValueError(
      "leaves less than a quarter of the beam's depth; give a shallower cope or a deeper beam",
      top > 0 ? "copeDepth" : "bottomCopeDepth",
    );
  return { length: need(values, "copeLength", "with a cope"), top, bottom };
}

function readSupport(values: EndValues, bolted: boolean, context: RowContext): BeamSupport | undefined {
  if (!values.supportSection) {
    for (const key of ["framesInto", "supportGrade", "drop", "oppositeVr", "oppositeBolts", "throughPlate"] as const)
      if (values[key]) throw new ValueError(`is required with ${key}`, "supportSection");
    warnUnused(values, ["drop", "throughPlate"], context, "there is no supportSection");
    return undefined;
  }
  if (isOnHss(values)) return readHssSupport(values, bolted, context);
  if (values.throughPlate)
    throw new ValueError("needs an HSS as supportSection; name one, as in HSS6X6X1/4, or give no", "throughPlate");
  const face = need(values, "framesInto", "with supportSection") as (typeof SUPPORT_FACES)[number];
  const joined = readJoined(
    values,
    "supportSection",
    "supportGrade",
    face === "girder-web" ? ["I", "channel"] : ["I"],
    context,
  );
  if (face !== "girder-web") warnUnused(values, ["drop"], context, "the support is not a girder");
  const drop = face === "girder-web" ? lengthOr(values, "drop", 0, context) : 0;
  if (face === "column-flange")
    warnUnused(values, ["oppositeVr", "oppositeBolts"], context, "the connection is on a flange");
  else if (values.oppositeVr === undefined) {
    if (values.oppositeBolts !== undefined) need(values, "oppositeVr", "with oppositeBolts");
    context.assumptions.push("No beam frames into the other side of the web.");
  } else {
    if (!bolted) warnUnused(values, ["oppositeBolts"], context, "the element is welded to the support");
    const bolts = bolted ? need(values, "oppositeBolts", "with oppositeVr") : undefined;
    return { ...joined, face, drop, opposite: { Vr: values.oppositeVr, bolts } };
  }
  return { ...joined, face, drop };
}

/** The support, with the distance to its end and its own load wherever a limit state depends on them. */
function withColumn(
  support: BeamSupport | undefined,
  axial: boolean,
  values: EndValues,
  context: RowContext,
): BeamSupport | undefined {
  const [{ type }, { supportAxial: Pro, supportMoment }] = [context.item, values];
  const seatOnWall = support?.face === "hss-wall" && type === "stiffened-seat";
  const bent = seatOnWall || (axial && support?.face === "column-web");
  const punched = support?.face === "hss-wall" && (type === "single-plate" || type === "shear-tee") && !support.through;
  const loaded = bent || punched || (axial && support?.face === "column-flange");
  if (!loaded) warnUnused(values, ["distanceToEnd"], context, "no limit state of this connection depends on it");
  if (!bent) warnUnused(values, ["supportAxial"], context, "no web or wall of a column is checked in bending");
  if (!seatOnWall) warnUnused(values, ["supportMoment"], context, "the support is not an HSS");
  if (!support || !loaded) return support;
  const placed = { ...support, distanceToEnd: readDistanceToEnd(values, context) };
  if (!bent) return placed;
  if (Pro === undefined) {
    if (seatOnWall && supportMoment !== undefined) need(values, "supportAxial", "with supportMoment");
    context.assumptions.push("The column is fully stressed, where its web or wall is weakest; give supportAxial.");
    return placed;
  }
  const Mro = seatOnWall ? orAssume(supportMoment, 0, context, "The HSS has no moment at the seat.") : 0;
  return { ...placed, load: { Pro, Mro } };
}

type Gap = Pick<BeamEnd, "setback" | "underrun" | "skew">;

/** The dimensions of a cope that are blank, where the beam needs one to clear its support or has been given one. */
function chooseCope(
  values: EndValues,
  end: Parameters<typeof usualCope>[0],
  shallow: boolean,
): Partial<Cope> | undefined {
  const usual = usualCope(end, shallow);
  if (!usual) return undefined;
  const { copeDepth, bottomCopeDepth, copeLength } = values;
  const most = 0.75 * end.beam.section.d;
  const depth = (needed: number, other = 0): number | undefined =>
    Math.max(0, Math.min(needed, most - other)) || undefined;
  const top = copeDepth === undefined ? depth(usual.top, bottomCopeDepth) : undefined;
  const bottom = bottomCopeDepth === undefined ? depth(usual.bottom, copeDepth ?? top) : undefined;
  const coped = top || bottom || copeDepth || bottomCopeDepth;
  const length = coped && copeLength === undefined ? usual.length : undefined;
  return top || bottom || length ? { top, bottom, length } : undefined;
}

/** As `readBeamEnd`, for a connection to the web, whose copes `size` chooses. */
export function readWebEnd(
  values: EndValues,
  forces: Pick<typeof SHEAR, "read">,
  bolted: boolean,
  gap: Gap,
  context: RowContext,
): WebInput {
  const uncoped = { ...values, copeDepth: undefined, bottomCopeDepth: undefined, copeLength: undefined };
  const end = { ...readBeamEnd(uncoped, forces, bolted, context), ...gap };
  const coped = (shallow: boolean): Pick<WebInput, "cope" | "chosenCope"> => {
    const chosenCope = context.mode === "size" ? chooseCope(values, end, shallow) : undefined;
    const { top = values.copeDepth, bottom = values.bottomCopeDepth, length = values.copeLength } = chosenCope ?? {};
    const cope = readCope({ copeDepth: top, bottomCopeDepth: bottom, copeLength: length }, end.beam.section.d);
    return { cope, chosenCope };
  };
  const [usual, least] = [coped(false), coped(true)];
  const differs = usual.cope?.top !== least.cope?.top || usual.cope?.bottom !== least.cope?.bottom;
  return { ...end, ...usual, shallower: differs ? least : undefined };
}

/** The beam, its forces and its support. `bolted` says how the element is joined to the support. */
export function readBeamEnd(
  values: EndValues,
  forces: Pick<typeof SHEAR, "read">,
  bolted: boolean,
  context: RowContext,
): Omit<BeamEnd, "setback" | "underrun"> {
  const beam = readJoined(values, "section", "grade", ["I", "channel"], context);
  const { columnLoad, integrity = columnLoad !== undefined } = values;
  if (!integrity) warnUnused(values, ["columnLoad"], context, "integrity is no");
  const [sets, support] = [forces.read(values, context), readSupport(values, bolted, context)];
  const axial = sets.some(({ P }) => P !== 0);
  return {
    method: context.item.method,
    forces: sets,
    beam,
    cope: readCope(values, beam.section.d),
    support: withColumn(support, axial, values, context),
    integrity: integrity ? { columnLoad } : undefined,
  };
}

export function readSetback(
  values: ValuesOf<typeof SETBACK_FIELDS>,
  context: RowContext,
  usual = 0.5,
): Pick<BeamEnd, "setback" | "underrun"> {
  return {
    setback: lengthOr(values, "setback", usual, context),
    underrun: lengthOr(values, "underrun", 0.25, context),
  };
}

/** A length that is given, or else is usual; `size` may change the latter to fit. */
function usualLength(
  key: string,
  given: number | undefined,
  usual: number,
  context: RowContext,
): [number, mayChange: boolean] {
  const unless = context.mode === "size" ? ", unless the details give another to fit." : "";
  const length = orAssume(given, usual, context, `${key} is ${inchFraction(usual)} in.${unless}`);
  return [length, given === undefined && context.mode === "size"];
}

export function readGage(values: { readonly gage?: number }, usual: number, context: RowContext): GageInput {
  const [gage, mayRegage] = usualLength("gage", values.gage, usual, context);
  return { gage, mayRegage };
}

export function readRows(values: ValuesOf<typeof ROW_FIELDS>, context: RowContext): RowsInput {
  const bolt = readBolt(values, context);
  const perLine = sized(values, "boltsPerLine", context);
  const pitch = lengthOr(values, "pitch", usualSpacing(bolt).pitch, context);
  const [endDistance, mayShorten] = usualLength("endDistance", values.endDistance, usualEdge(bolt, "along"), context);
  return { bolt, perLine, pitch, endDistance, mayShorten };
}

export const SHAPE_FIELDS = {
  ...WEB_FIELDS,
  ...SETBACK_FIELDS,
  ...SHARED_BOLT_FIELDS,
  ...INTEGRITY_FIELDS,
  ...WELD_FIELDS,
  toSupport: TO_SUPPORT,
};
