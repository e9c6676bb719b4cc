import { findGrade, type Grade } from "@kipfoot/catalog";
import { basePlateTask, concreteFault } from "@kipfoot/core";
import { count, quantity } from "../../../fields/scalar-fields.ts";
import { ValueError } from "../../../quantities/value-error.ts";
import { need, orAssume, rowType } from "../../row-type.ts";
import {
  fc,
  gradeField,
  JOINED_FIELDS,
  PLATE_FIELDS,
  readConcrete,
  readElectrode,
  readJoined,
  readPlateGrade,
  sized,
  WELD_FIELDS,
} from "../elements/fields.ts";
import { connectionForces } from "../forces.ts";

const BASE_FORCES = connectionForces({
  P: "Axial force in the column, compression positive",
  Mx: "Moment about the major axis of the column",
  V: "Shear that goes with that moment",
});

export const BASE_PLATE = rowType({
  type: "base-plate",
  doc: "The base plate of a column, with its anchor rods and weld",
  fields: {
    ...JOINED_FIELDS,
    ...BASE_FORCES.fields,
    ...PLATE_FIELDS,
    ...WELD_FIELDS,
    plateLength: quantity("in", "Length of the plate, along the depth of the column"),
    plateWidth: quantity("in", "Width of the plate"),
    fc,
    fillFc: quantity("ksi", "Compressive strength of the concrete that fills an HSS column; default no fill"),
    pedestalLength: quantity("in", "Size of the concrete along plateLength; default no larger than the plate"),
    pedestalWidth: quantity("in", "Size of the concrete along plateWidth; default pedestalLength"),
    rods: count("Anchor rods, half of them beyond each flange", 4, 20),
    rodDiameter: quantity("in", "Diameter of the anchor rods"),
    rodEdgeDistance: quantity("in", "From a row of rods to its end of the plate; default two diameters"),
    rodGrade: gradeField("Grade of the anchor rods; default F1554-36"),
  },
  build(values, context) {
    const { pedestalLength: length, rods = 4, rodDiameter = 0.75 } = values;
    if (values.pedestalWidth !== undefined) need(values, "pedestalLength", "with pedestalWidth");
    if (length === undefined) context.assumptions.push("The concrete is no larger than the plate.");
    if (rods % 2 === 1) throw new ValueError("must be even, as in 4, with half beyond each flange", "rods");
    const rodGrade = orAssume(values.rodGrade, findGrade("F1554-36") as Grade, context, "Anchor rods are F1554-36.");
    if (rodDiameter > (rodGrade.products.bar ?? 0))
      throw new ValueError(
        `a rod of this size is not made in ${rodGrade.name}; give another grade, as in F1554-36, or a smaller rodDiameter`,
        "rodGrade",
      );
    const column = readJoined(values, "section", "grade", ["I", "rectangular-hss", "round-hss"], context);
    const { fillFc } = values;
    if (fillFc !== undefined && column.section.kind === "I")
      throw new ValueError(`is for an HSS or a pipe, which ${column.section.name} is not; leave it blank`, "fillFc");
    const fault = fillFc !== undefined && concreteFault({ fc: fillFc, wc: 145 });
    if (fault) throw new ValueError(fault.message, "fillFc");
    return basePlateTask(context.item, {
      method: context.item.method,
      forces: BASE_FORCES.read(values, context),
      column,
      fillFc,
      fc: readConcrete(values, context),
      pedestal:
        length === undefined
          ? undefined
          : { length, width: orAssume(values.pedestalWidth, length, context, "The pedestal is square.") },
      plateGrade: readPlateGrade(values, context),
      rodGrade,
      rodEdgeDistance: values.rodEdgeDistance,
      FEXX: readElectrode(values, context),
      plateThickness: sized(values, "plateThickness", context),
      plateLength: sized(values, "plateLength", context),
      plateWidth: sized(values, "plateWidth", context),
      rods: sized(values, "rods", context),
      rodDiameter: sized(values, "rodDiameter", context),
      weldSize: sized(values, "weldSize", context),
    });
  },
});
