import type { Grade, Tee } from "@kipfoot/catalog";
import { hasFlareWelds, type Joined, type Section, teeTask, usualEdge } from "@kipfoot/core";
import { quantity } from "../../../fields/scalar-fields.ts";
import { ValueError } from "../../../quantities/value-error.ts";
import { orAssume, type RowContext, rowType, warnUnused } from "../../row-type.ts";
import { readGage, readRows, readSetback, readWebEnd, SHAPE_FIELDS, SHEAR } from "../elements/beam-end.ts";
import { ITS_GRADE, lengthOr, readElectrode, readJoined, sectionField, sized } from "../elements/fields.ts";
import { withBoltAdvice } from "./bolt-advice.ts";

export const FLANGE_WIDTH = quantity(
  "in",
  "Width that the flange of the tee is cut down to, to fit its support; default uncut",
);

export function readTee(
  values: { readonly tee?: Section; readonly teeGrade?: Grade; readonly flangeWidth?: number },
  context: RowContext,
): Joined<Tee> {
  const { section, grade } = readJoined(values, "tee", "teeGrade", ["tee"], context);
  const { flangeWidth: bf = section.bf } = values;
  if (bf > section.bf || bf <= section.tw + 2 * (section.k - section.tf))
    throw new ValueError(`must lie between the fillets and the toes of ${section.name}`, "flangeWidth");
  return { section: { ...section, bf }, grade };
}

export const TEE = rowType({
  type: "shear-tee",
  doc: "A tee with its stem bolted to the beam's web, and its flange bolted or welded to the support",
  fields: {
    ...SHAPE_FIELDS,
    ...SHEAR.fields,
    tee: sectionField("The tee, such as WT5X22.5"),
    flangeWidth: FLANGE_WIDTH,
    teeGrade: ITS_GRADE,
    setback: quantity(
      "in",
      "From the face of the support to the end of the beam; default clears the fillet of the tee",
      "nonnegative",
    ),
    gage: quantity(
      "in",
      "Spacing of the two lines of bolts in the support, centered on the beam; default 5-1/2, which size may change to fit",
    ),
    edgeDistance: quantity("in", "From the bolts to the toe of the stem; default 1/4 over Table J3.4"),
  },
  build: withBoltAdvice((values, context) => {
    const [tee, rows] = [readTee(values, context), readRows(values, context)];
    const bolted =
      orAssume(values.toSupport, "bolted", context, "The connection is bolted to the support.") === "bolted";
    warnUnused(
      values,
      bolted ? ["weldSize", "electrode"] : ["gage"],
      context,
      `toSupport is ${bolted ? "bolted" : "welded"}`,
    );
    const gap = readSetback(values, context, Math.ceil(4 * tee.section.k) / 4);
    const end = readWebEnd(values, SHEAR, bolted, gap, context);
    const mayStrip = context.mode === "size" && values.flangeWidth === undefined;
    const flare = hasFlareWelds({ ...end, tee, mayStrip });
    if (flare)
      warnUnused(values, ["weldSize"], context, "the flange has flare bevel groove welds on the corners of the HSS");
    return teeTask(context.item, {
      ...end,
      stripped: values.flangeWidth === undefined ? undefined : "given",
      mayStrip,
      tee,
      rows,
      topDistance: values.topDistance,
      edgeDistance: lengthOr(values, "edgeDistance", usualEdge(rows.bolt, "across"), context),
      flange: bolted
        ? readGage(values, 5.5, context)
        : { FEXX: readElectrode(values, context), weldSize: flare ? undefined : sized(values, "weldSize", context) },
    });
  }),
});
