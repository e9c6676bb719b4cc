export { tensileRupture, tensileYielding } from "./aisc360/d-tension/d2-tensile-strength.ts";
export { compressiveStrength } from "./aisc360/e-compression/compressive-strength.ts";
export { momentGradientFactor } from "./aisc360/f-flexure/f1-general.ts";
export { flexuralStrength } from "./aisc360/f-flexure/flexural-strength.ts";
export { shearStrength } from "./aisc360/g-shear/shear-strength.ts";
export { interactionRatio, interactionSum } from "./aisc360/h-combined/h1-flexure-and-axial.ts";
export {
  type ColumnConcrete,
  columnSection,
  type Encasement,
  steelFault,
} from "./aisc360/i-composite/column-section.ts";
export { type Concrete, concreteFault, GREATEST_COMPOSITE_FY } from "./aisc360/i-composite/i1-materials.ts";
export type { Slab } from "./aisc360/i-composite/i3-slab.ts";
export { type HeadedStud, leastAnchorHeight } from "./aisc360/i-composite/i8-component-anchors.ts";
export { greatestStudSpacing, hasNarrowRib, type Stud } from "./aisc360/i-composite/i8-steel-anchors.ts";
export {
  BAR_RATIO,
  type Cage,
  greatestTieSpacing,
  LEAST_COVER,
  leastBarClearance,
  leastTie,
  REINFORCING_BARS,
  type ReinforcingBar,
} from "./aisc360/i-composite/reinforcing-bars.ts";
export { matchingFillerStrength } from "./aisc360/j-connections/j2-welds.ts";
export type { Bolt } from "./aisc360/j-connections/j3-bolts.ts";
export { HOLE_TYPES, leastEdgeDistance, needsSlipCritical } from "./aisc360/j-connections/j3-holes.ts";
export { type HssWall, hssWall } from "./aisc360/k-hss/k1-parameters.ts";
export { momentRange } from "./analysis/extremes.ts";
export type { Rigidity } from "./analysis/frame-solver/beam-column.ts";
export { Stiffness, Unstable } from "./analysis/frame-solver/solve.ts";
export { buildStructure, type FrameNode, PlacedBar } from "./analysis/frame-solver/structure.ts";
export { actsDownward, type CaseLoads, scaleLoad, uniformLoad } from "./analysis/loaded-span.ts";
export { breakpoints, insertPosition, type SpanLoad, type Supports, solveSpan } from "./analysis/span.ts";
export type { Task } from "./any-task.ts";
export {
  AS_GIVEN,
  CASE_SYMBOLS,
  type Combination,
  type Combining,
  type Edition,
  expandCombinations,
  LOAD_CASES,
  type LoadCase,
  strengthCombinations,
  withHalfLive,
} from "./asce7/combinations.ts";
export { frameShares, type LateralPlan } from "./asce7/force-distribution.ts";
export {
  isHeavy,
  isOrdinaryRoof,
  LEAST_ROOF_LIVE,
  type LiveLoadArea,
  liveLoadFactor,
} from "./asce7/live-load-reduction.ts";
export { type LoadReport, loadTask, RISK_CATEGORIES } from "./asce7/load-report.ts";
export { roofSnow } from "./asce7/roof-snow.ts";
export { IMPORTANCE, seismicForces } from "./asce7/seismic.ts";
export { takeDown } from "./asce7/takedown.ts";
export { isLowRise, windForces } from "./asce7/wind.ts";
export { Calc, type Step, type Values } from "./calc/calc.ts";
export { type Expression, evaluateExpression, parseFormula } from "./calc/formula.ts";
export { lookUpSymbol, SYMBOL_TABLES } from "./calc/symbols/index.ts";
export { isSpanSymbol } from "./calc/symbols/members/demands.ts";
export type { Unit } from "./calc/unit.ts";
export { chordStemTask, gussetPlateTask } from "./connections/axial/gusset-connection.ts";
export { plateHangerTask, teeHangerTask } from "./connections/axial/hangers.ts";
export { hssEndPlateTask } from "./connections/axial/hss-end-plate.ts";
export { plateOnHssTask } from "./connections/axial/hss-plate.ts";
export { type EndInput, LAPPED_KINDS, type LapInput } from "./connections/axial/lap.ts";
export { trussSupportTask } from "./connections/axial/truss-support.ts";
export { basePlateTask } from "./connections/bearing/base-plate.ts";
export { bearingPlateTask } from "./connections/bearing/bearing-plate.ts";
export { concentratedForceTask } from "./connections/bearing/concentrated-force.ts";
export type { Forces } from "./connections/connection.ts";
export { type BeamEnd, type BeamSupport, type Cope, SUPPORT_FACES } from "./connections/elements/beam-end.ts";
export type { HssSupport } from "./connections/elements/hss-wall.ts";
export { GROUP_ANALYSES, type GroupAnalysis } from "./connections/elements/instantaneous-center.ts";
export {
  CONNECTED_PARTS,
  type EndBolts,
  type EndWelds,
  HOLED_ELEMENTS,
  type TensionEnd,
} from "./connections/elements/member-end/tension-end.ts";
export type { Reinforcement } from "./connections/elements/reinforced-web.ts";
export { type BoltedJointInput, boltedJointTask } from "./connections/groups/bolt-group.ts";
export { bracketTask } from "./connections/groups/bracket.ts";
export type { BracketBolts } from "./connections/groups/bracket-plate.ts";
export { type LoadLine, planeLoad } from "./connections/groups/load-line.ts";
export { WELD_PATTERNS, WELD_TYPES, weldedJointTask } from "./connections/groups/weld-group.ts";
export { FLANGE_JOINTS, type MomentDimensions } from "./connections/moment/joint.ts";
export { momentConnectionTask } from "./connections/moment/moment-connection.ts";
export { anglesTask } from "./connections/shear/angle-sizing.ts";
export { bentPlatesTask } from "./connections/shear/bent-plates.ts";
export { usualCope } from "./connections/shear/clearance.ts";
export { type CopeReinforcement, copedBeamTask } from "./connections/shear/coped-beam.ts";
export { endPlateTask } from "./connections/shear/shear-end-plate.ts";
export { shearSpliceTask } from "./connections/shear/shear-splice.ts";
export { hasFlareWelds, teeTask } from "./connections/shear/shear-tee.ts";
export { CONVENTIONAL_REACH, PLATE_CONFIGURATIONS, singlePlateTask } from "./connections/shear/single-plate.ts";
export { type GageInput, type RowsInput, usualEdge, type WebInput } from "./connections/shear/sizing.ts";
export { stiffenedSeatTask } from "./connections/shear/stiffened-seat.ts";
export { seatUnderBeam, unstiffenedSeatTask } from "./connections/shear/unstiffened-seat.ts";
export { givenOr, inchFraction, type Joined, stepsFrom } from "./connections/stock.ts";
export { type Actions, NO_ACTIONS } from "./design/actions.ts";
export type {
  Extent,
  FramedBay,
  FramedLevel,
  FramedPlan,
  GridLine,
  PiecePlace,
  Role,
  TriedLayout,
} from "./design/building-result.ts";
export { type Caption, type Design, governingCheck, passes, TrialDesign } from "./design/design.ts";
export type { Drawing, DrawingLayer, DrawnPiece, DrawnShape, DrawnText, PlanPixel } from "./design/drawing.ts";
export type { Diagram, Figure, Label, Mark, Point, Sketch } from "./design/figure.ts";
export type { LimitState } from "./design/limit-state.ts";
export { NotCovered } from "./design/not-covered.ts";
export type {
  Alternative,
  Carried,
  Check,
  Detail,
  InputProblem,
  JobSummary,
  MemberResult,
  Method,
  Reaction,
  ReactionRanges,
  Reactions,
  ScheduleResult,
  Totals,
} from "./design/result.ts";
export type { CalculationTask, Item } from "./design/task.ts";
export { withItsParts } from "./design/with-its-parts.ts";
export { type BraceAction, braceForces } from "./members/bracing/brace-member.ts";
export { type BracedCope, braceMemberTask, givenBraceTask } from "./members/bracing/brace-tasks.ts";
export { type LateralBracing, lateralRequirement } from "./members/bracing/lateral-requirement.ts";
export type { BraceRequirement } from "./members/bracing/requirement.ts";
export { type TorsionalLayout, torsionalRequirement } from "./members/bracing/torsional-requirement.ts";
export { type Cable, cableTask } from "./members/cable/cable.ts";
export { type Cambering, type CamberRules, USUAL_CAMBER_RULES } from "./members/camber.ts";
export { type CompositeBeam, pointLoadPositions, type StudSettings } from "./members/composite-beam/composite-beam.ts";
export { type CompositeRules, compositeRules } from "./members/composite-beam/composite-rules.ts";
export { compositeBeamTask } from "./members/composite-beam/composite-task.ts";
export { type StagePlan, stagePlan } from "./members/composite-beam/stages.ts";
export { segmentBoundaries } from "./members/composite-beam/stud-plan.ts";
export { collectorTask } from "./members/composite-column/collector.ts";
export { compositeColumnTask } from "./members/composite-column/column-task.ts";
export { COLUMN_INTERACTIONS } from "./members/composite-column/column-trial.ts";
export { channelAnchorTask, studAnchorTask } from "./members/composite-column/steel-anchor.ts";
export type { LoadTransfer } from "./members/composite-column/transfer.ts";
export { bearingTransferTask, bondTransferTask, studTransferTask } from "./members/composite-column/transfer-tasks.ts";
export type { DeflectionCriterion, Serviceability } from "./members/deflection-criteria.ts";
export { envelopeTask } from "./members/envelope-task.ts";
export { type JoistPlan, joistPlan, PANEL_TOLERANCE } from "./members/joist/demands.ts";
export { type JoistDesignation, joistKey, parseJoistName } from "./members/joist/designation.ts";
export { type JoistMember, type ListedJoist, MOST_SLENDER } from "./members/joist/joist.ts";
export { type JoistChoice, joistTask } from "./members/joist/joist-task.ts";
export { SERIES, type SeriesChoice } from "./members/joist/specification.ts";
export { greatestIntensity, PSF } from "./members/live-intensity.ts";
export { withLiveReduction, withLoadWorking } from "./members/load-working.ts";
export type { Member, MemberTask, Needs, Selection, StabilityNeed } from "./members/member-task.ts";
export type { Practice, Rule } from "./members/practice/practice.ts";
export { type Reach, reachOf, suitsPractice } from "./members/practice/section-rules.ts";
export { fitsSize, hasSizeLimits } from "./members/size-limits.ts";
export { alongSlope } from "./members/steel/along-slope.ts";
export { FLOOR_VIBRATION } from "./members/steel/beam-notes.ts";
export { isOnFlange } from "./members/steel/load-height.ts";
export { longestSegment } from "./members/steel/span-forces.ts";
export {
  ANGLE_LOADINGS,
  type AngleEnds,
  type Bearing,
  type Bracing,
  type ColumnJoint,
  type FlangeHoles,
  INTERACTION_METHODS,
  LOAD_HEIGHTS,
  type OffCenter,
  type RequiredStrengths,
  type Restraint,
  type Span,
  type SteelMember,
  type Stiffening,
  TENSION_FIELDS,
} from "./members/steel/steel-member.ts";
export { type SteelPlan, steelPlan, steelTask } from "./members/steel/steel-task.ts";
export { tieConnectorsTask } from "./members/tension/connectors.ts";
export { greatestLoadTask } from "./members/tension/greatest-load.ts";
export { type SagRodRoof, sagRodForces, sagRodTask } from "./members/tension/sag-rod.ts";
export { CUSTOM_FAMILIES, customShape } from "./sections/custom-shape.ts";
export {
  angleOfPlates,
  atMostTabulated,
  channelOfPlates,
  doubleAngleOfPlates,
  type Tabulated,
  teeOfPlates,
  tubeOfWall,
} from "./sections/plate-shapes.ts";
export { isMadeIn, kindsOf, type Section, sectionInGrade } from "./sections/section.ts";
export { filterSections, findSection, SectionNameError } from "./sections/section-names.ts";
export {
  type FramedBuilding,
  frameMarkOf,
  gridPointName,
  isFramed,
  PLAN_TOLERANCE,
  type PlacedPiece,
  partsOfBuilding,
  placedPieces,
} from "./structures/buildings/placed-pieces.ts";
export type { CriticalPattern } from "./structures/frames/critical-patterns.ts";
export { describeFrameMember } from "./structures/frames/describe-member.ts";
export { withDragFlange } from "./structures/frames/drag-strut.ts";
export { beamEnds } from "./structures/frames/flange-forces.ts";
export {
  type DisplacementLimit,
  type Frame,
  type FrameLimits,
  type FrameMember,
  type FrameTask,
  type LeaningLoad,
  type MemberSize,
  type NodeLoad,
  STABILITY_METHODS,
} from "./structures/frames/frame.ts";
export { frameDesign } from "./structures/frames/frame-design.ts";
export { isLateral } from "./structures/frames/frame-loads.ts";
export { CANTILEVER_K, type FrameLayout, frameLayout, isSimpleSpan, ridgeOf } from "./structures/frames/layout.ts";
export { fromBothSides, patchesOf } from "./structures/frames/load-patterns.ts";
export { type AnalysedMember, analyseMember } from "./structures/frames/member-task.ts";
export { rigidityOf } from "./structures/frames/rigidities.ts";
export { isUpright, type Run, reach } from "./structures/frames/runs.ts";
export { analyseService, type ServiceAnalysis } from "./structures/frames/serviceability.ts";
export { type StiffnessDemand, stiffnessDemands } from "./structures/frames/stiffness-demands.ts";
export { MEMBER_ROLES } from "./structures/frames/stories.ts";
export { analyseStrength, type Precision, type StrengthAnalysis } from "./structures/frames/strength-analysis.ts";
export { type Flanges, flangeSegments } from "./structures/frames/unbraced-segments.ts";
export {
  type Amounts,
  addAmounts,
  type Floors,
  isAlike,
  STAGED_CASES,
  type StagedCase,
  severest,
  UPWARD,
  withDirections,
} from "./structures/load-path/amounts.ts";
export {
  describeReduction,
  type Reduction,
  recordReduced,
  reducedLive,
  reducedRoofLive,
  reductionFor,
  type Tributary,
  UNREDUCED,
} from "./structures/load-path/carried-reduction.ts";
export {
  type CaseForces,
  type FaceLoad,
  type Opposed,
  opposed,
  unbalanced,
} from "./structures/load-path/eccentric-loads.ts";
export {
  type Carrier,
  type CaseReaction,
  carriersByMark,
  FOUNDATION_BASIS,
  type FreeSupport,
  finishedReaction,
  foundationsOf,
  holdsUp,
  supportOf,
  supportTitle,
  takesEnd,
  unitOfSupport,
} from "./structures/load-path/foundations.ts";
export { type FrameLanding, type FrameSources, frameEnds } from "./structures/load-path/frame-ends.ts";
export {
  type End,
  type FrameBase,
  type Handed,
  reactionOf,
  reactionRangesOf,
  reactionsOf,
  type SiteLoads,
} from "./structures/load-path/handed.ts";
export { withOtherWays } from "./structures/load-path/other-ways.ts";
export { weightBesidesSteel, withSectionLoads } from "./structures/load-path/section-loads.ts";
export { type Landing, type PartLoads, spanEnds } from "./structures/load-path/span-ends.ts";
export { type Bay, type BayPart, type BayTask, bayTask, isLevel, isSteady } from "./structures/vibration/bay.ts";
export { LiveSag } from "./structures/vibration/bay-deflection.ts";
export {
  type BuiltMember,
  builtMember,
  equivalentLoad,
  type FloorMember,
  floorSteel,
} from "./structures/vibration/floor-member.ts";
export { OCCUPANCIES } from "./structures/vibration/occupancies.ts";
export { remediesFor } from "./structures/vibration/remedies.ts";
export {
  ADDING_SPAN,
  type BaySpan,
  bayFrequency,
  beamPanel,
  effectiveWeight,
  type Floor,
  type FloorPanel,
  type FloorSlab,
  type FloorSteel,
  GREATEST_FREQUENCY,
  girderPanel,
  peakAcceleration,
  type Transformed,
  transformedBeam,
  transformedGirder,
} from "./structures/vibration/walking.ts";
