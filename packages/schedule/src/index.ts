export { holdsNumbers, isJsonCell, joinedList, readCell, standardCell } from "./fields/cell.ts";
export { exampleOf } from "./fields/examples.ts";
export { type Field, type Fields, once, readField, type ValuesOf } from "./fields/field.ts";
export { enforce, LIMITS } from "./fields/limits.ts";
export { nearest } from "./fields/near-words.ts";
export { type JsonLines, parseJson } from "./fields/parse-json.ts";
export { factor, quantity, wordKey } from "./fields/scalar-fields.ts";
export { PLAIN_NUMBER, parseQuantity, unitNamed } from "./quantities/quantity.ts";
export {
  type Decimals,
  detectDecimals,
  isStandard,
  standardNumbers,
  withDecimalMark,
} from "./quantities/separators.ts";
export { KG_PER_M2_PER_PSF } from "./quantities/si-plans.ts";
export {
  memberInSi,
  type SiMemberResult,
  type SiScheduleResult,
  scheduleInSi,
  shownUnit,
  type UnitSystem,
} from "./quantities/si-results.ts";
export { roundedRatio, SI_UNITS, TONNES_PER_TON } from "./quantities/si-units.ts";
export { findUnit } from "./quantities/units.ts";
export { printable, quote, ValueError } from "./quantities/value-error.ts";
export { COMBINATION_FIELDS, COMBINATION_KEYS, readCombining } from "./rows/asce7/combining.ts";
export { CHOSEN_FIELDS, standing, stillChosen, unchosen } from "./rows/chosen-cells.ts";
export { type ConnectionRow, connectionOf, connectionRows } from "./rows/connections/connection-rows.ts";
export { greatestReaction, joinedMember } from "./rows/connections/member-ends.ts";
export { memberKindOf } from "./rows/connections/named-member.ts";
export { supportFields } from "./rows/connections/support-fields.ts";
export { defaultsLeft, faultOfDefault } from "./rows/default-values.ts";
export { designatedFields, designatedStuds, isSameDesign } from "./rows/designation.ts";
export type { EndSupport, NamedEnd, OppositeEnd, Seat } from "./rows/end-support.ts";
export {
  fieldAmong,
  fieldOfAnyType,
  findField,
  findRowType,
  isFieldName,
  mayNameRows,
  misspeltField,
  type NamedField,
} from "./rows/field-names.ts";
export { Forms } from "./rows/forms.ts";
export { linksOf, markOf, renamedCells } from "./rows/links.ts";
export { type JoistRecord, joistTableOf, readJoistRecords } from "./rows/members/joist/joist-table.ts";
export { OPTION_FIELDS } from "./rows/members/steel/member-options.ts";
export type { Asked } from "./rows/overrides.ts";
export { type FormPlan, type ReadRow, type RowSettings, readRow } from "./rows/read-row.ts";
export {
  type Cell,
  type ChosenCells,
  type ChosenField,
  type Column,
  type Dialect,
  describeProblem,
  type EarlierRun,
  type FilledIn,
  InputError,
  type Layout,
  type RecordedPart,
  type Row,
  type RowPath,
  type Schedule,
} from "./rows/row.ts";
export { ITEM_FIELDS, type ReadSettings, type RowType } from "./rows/row-type.ts";
export { type MemberInput, ROW_TYPES } from "./rows/row-types.ts";
export {
  extraCells,
  givenValue,
  givesRequiredStrengths,
  isBlank,
  isFilledIn,
  keyOf,
  overridesDefault,
  recordedResult,
  typeOfRow,
} from "./rows/row-values.ts";
export { type CustomSections, readCustomSections, type SectionRecord } from "./rows/sections/custom-sections.ts";
export { MEMBER_FIELDS, sectionsMatching } from "./rows/sections/selection.ts";
export type { BuildingTask } from "./rows/structures/buildings/building.ts";
export type { Cells } from "./rows/structures/buildings/building-fields.ts";
export { forceRows, type GravityCase, isRedundant, type LateralBasis } from "./rows/structures/buildings/force-rows.ts";
export { type FrameDraft, framePart } from "./rows/structures/buildings/frame-rows.ts";
export { type BuildingLayout, type Generated, Generator } from "./rows/structures/buildings/generator.ts";
export { AXIS_NAMES, type Pair, type Rect } from "./rows/structures/buildings/grid.ts";
export { type LateralFrame, linesOf, pointsOf } from "./rows/structures/buildings/lateral.ts";
export { idOf, LevelRows, type RowDraft } from "./rows/structures/buildings/level-rows.ts";
export { type Bay, type BayLayout, psf } from "./rows/structures/buildings/plan.ts";
export { nominalDepth } from "./rows/structures/load-path/spliced-column.ts";
