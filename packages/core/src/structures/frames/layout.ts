import type { FrameNode, PlacedBar, Structure } from "../../analysis/frame-solver/structure.ts";
import { type FloorSpan, floorSpans } from "./floor-spans.ts";
import { cantileverReaches, holdsOf, kneeEnds, type LineHolds } from "./hanging-parts.ts";
import {
  cutLine,
  endsOf,
  type Graph,
  graphOf,
  hasPinnedEnds,
  isHingedAt,
  isUpright,
  isVertical,
  NOMINAL,
  otherEnd,
  type Run,
  reach,
  riseFrom,
  straightLines,
} from "./runs.ts";
import { irregularityOf, type MemberRole, type Story, storiesOf } from "./stories.ts";

/** What the geometry of a frame means for its design. The lists have an entry for each bar. */
export interface FrameLayout extends Structure, Graph {
  readonly roles: readonly MemberRole[];
  /** The whole straight line of which it is part. */
  readonly lines: readonly Run[];
  /** The bars in line with it, through the nodes that nothing holds in the plane; and the same out of the plane. */
  readonly runs: readonly Run[];
  readonly lateralRuns: readonly Run[];
  /** Whether its run is pinned at both ends, and whether one end is held by nothing. */
  readonly pinEnded: readonly boolean[];
  readonly overhanging: readonly boolean[];
  /** Its effective length in the plane, before any K for the sway of a story, in. */
  readonly inPlaneLengths: readonly number[];
  /** The nodes of cantilevers, roots aside. Nothing braces them. */
  readonly free: ReadonlySet<number>;
  /** The length of the cantilever that it carries out of the plane, in.; 0 for none. */
  readonly reaches: readonly number[];
  readonly stories: readonly Story[];
  /** Why the columns do not form a plain stack of stories, if they do not. */
  readonly irregularity: string | undefined;
  readonly spans: readonly (FloorSpan | undefined)[];
}

/** K of a cantilever, as Table C-A-7.1 of the Commentary recommends. */
export const CANTILEVER_K = 2.1;

/** The bars at a node, but for the brackets and overhangs that it carries. */
function holding({ bars, meeting, free }: Graph & Pick<FrameLayout, "free">, node: number): number[] {
  return (meeting[node] ?? []).filter((b) => !free.has(otherEnd(bars[b] as PlacedBar, node)));
}

/** A node that two beams hold up at an angle to each other, and nothing else does. */
export function ridgeOf(layout: FrameLayout): FrameNode | undefined {
  return layout.nodes.find(({ held }, node) => {
    const met = holding(layout, node);
    if (met.length !== 2 || held[1] || layout.free.has(node)) return false;
    return met.every((b) => layout.roles[b] !== "column" && endsOf(layout.runs[b] as Run).includes(node));
  });
}

/** Whether the run of bar `b` is a simple span: nothing holds either end against rotation, though it may carry an overhang. */
export function isSimpleSpan(layout: FrameLayout, b: number): boolean {
  const run = layout.runs[b] as Run;
  if (layout.overhanging[b]) return false;
  return endsOf(run).every((node) => {
    const rigid = (layout.meeting[node] ?? []).filter((each) => !isHingedAt(layout.bars[each] as PlacedBar, node));
    if (!rigid.some((each) => run.bars.includes(each))) return true;
    const restrains = (each: number): boolean => !run.bars.includes(each) && !layout.overhanging[each];
    return !layout.nodes[node]?.held[2] && !rigid.some(restrains);
  });
}

/** A support holds a member in the plane only if it does not act along it. */
function supportsAcross({ held }: FrameNode, { cos, sin }: PlacedBar): boolean {
  return (held[0] && Math.abs(sin) > NOMINAL) || (held[1] && Math.abs(cos) > NOMINAL);
}

/**
 * A role that is not given follows from the slope. A pin-ended upright is a column only above or below a support, and
 * not if it leans beside a steeper one. The bearings are the nodes at supports and on their columns.
 */
function rolesOf(
  graph: Graph,
  pinEnded: readonly boolean[],
  given: readonly (MemberRole | undefined)[],
): { roles: MemberRole[]; bearings: Set<number> } {
  const { nodes, bars, meeting } = graph;
  const stands = bars.map((bar, b): boolean => {
    if (given[b]) return given[b] === "column";
    if (!isUpright(bar) || isVertical(bar) || !pinEnded[b]) return isUpright(bar);
    const top = bar.sin > 0 ? bar.to : bar.from;
    return !meeting[top]?.some((each) => riseFrom(bars[each] as PlacedBar, top) < -Math.abs(bar.sin) - 1e-9);
  });
  const supports = nodes.flatMap(({ held }, i) => (held[1] ? [i] : []));
  const bearings = new Set(
    [1, -1].flatMap((way) => [
      ...reach(graph, supports, (b, node) => stands[b] === true && way * riseFrom(bars[b] as PlacedBar, node) > 0),
    ]),
  );
  const roles = bars.map(({ from, to, sin }, b): MemberRole => {
    if (given[b]) return given[b];
    if (stands[b] && (!pinEnded[b] || (bearings.has(from) && bearings.has(to)))) return "column";
    return pinEnded[b] && Math.abs(sin) > NOMINAL ? "brace" : "beam";
  });
  return { roles, bearings };
}

interface HeldLine extends LineHolds {
  readonly line: Run;
  /** Whether a node of the line is held across it, in the plane. */
  holds(node: number): boolean;
}

/** The length of a column between the nodes that are held sideways: a beam that ends on a roller slides with it. */
function betweenProps({ nodes }: Graph, { line, propped }: HeldLine, b: number): number {
  const isPropped = (node: number): boolean => propped.has(node) || nodes[node]?.held[0] === true;
  const i = line.bars.indexOf(b);
  const below = line.nodes.findLastIndex((node, k) => k <= i && isPropped(node));
  const above = line.nodes.findIndex((node, k) => k > i && isPropped(node));
  return below < 0 || above < 0 ? 0 : (line.at[above] as number) - (line.at[below] as number);
}

export function frameLayout(structure: Structure, given: readonly (MemberRole | undefined)[]): FrameLayout {
  const graph = graphOf(structure);
  const { nodes, bars } = graph;
  const lines = straightLines(graph);
  const heldLines = lines.map((line): HeldLine => {
    const bar = bars[line.bars[0] as number] as PlacedBar;
    const found = holdsOf(graph, line, isUpright(bar) || line.bars.some((b) => given[b] === "column"));
    return { ...found, line, holds: (node) => found.joints.has(node) || supportsAcross(nodes[node] as FrameNode, bar) };
  });
  const free = new Set(heldLines.flatMap((each) => each.free));
  const [runs, lateralRuns, lineOf]: [Run[], Run[], HeldLine[]] = [[], [], []];
  for (const each of heldLines) {
    cutLine(each.line, each.holds, runs);
    for (const b of each.line.bars) lineOf[b] = each;
  }
  const pinEnded = runs.map((run) => hasPinnedEnds(graph, run));
  const overhanging = runs.map((run, b) => !endsOf(run).every((lineOf[b] as HeldLine).holds));
  const { roles, bearings } = rolesOf(graph, pinEnded, given);

  const knees = kneeEnds(graph, lines);
  for (const { line, joints } of heldLines) {
    // Where only diagonals meet a column there is no floor to brace it.
    const hasFloor = (node: number): boolean =>
      line.bars.every((b) => roles[b] !== "column") ||
      holding({ ...graph, free }, node).some((b) => !line.bars.includes(b) && roles[b] !== "brace");
    const isBraced = (node: number): boolean =>
      nodes[node]?.held.includes(true) || (joints.has(node) && !free.has(node) && !knees.has(node) && hasFloor(node));
    cutLine(line, isBraced, lateralRuns);
  }

  const standing = cantileverReaches(graph, free);
  // The web of a trussed bracket lies between members that carry the cantilever.
  const reaches = lateralRuns.map((run, b) =>
    overhanging[b] || !run.nodes.every((node) => free.has(node)) ? (standing[b] as number) : 0,
  );
  const inPlaneLengths = runs.map(({ length }, b) => {
    if (roles[b] === "column") return Math.max(length, betweenProps(graph, lineOf[b] as HeldLine, b));
    // Notional loads act sideways, so they stand for the sway of a cantilever only if it is a column.
    return overhanging[b] ? CANTILEVER_K * Math.max(length, reaches[b] as number) : length;
  });
  const stories = storiesOf(graph, runs, roles);
  return {
    nodes,
    bars,
    equations: structure.equations,
    profile: structure.profile,
    meeting: graph.meeting,
    roles,
    lines: lineOf.map(({ line }) => line),
    runs,
    lateralRuns,
    pinEnded,
    overhanging,
    inPlaneLengths,
    free,
    reaches,
    stories,
    irregularity: irregularityOf(graph, roles, stories),
    spans: floorSpans(
      structure,
      bearings,
      (start) => reach(graph, start, (_, node) => !bearings.has(node)),
      (node) => graph.meeting[node]?.every((b) => roles[b] === "column") === true,
    ),
  };
}
