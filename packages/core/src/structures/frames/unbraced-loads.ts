/** Describes an unbraced length of a frame's member, for the height of its loads (Commentary F1). */
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { POUND_PER_FOOT } from "../../analysis/loaded-span.ts";
import type { UnbracedLength } from "../../members/steel/steel-member.ts";
import type { Frame, FrameMember, MemberSize } from "./frame.ts";
import { facing, weightBends } from "./frame-loads.ts";
import { endsOf, placeOnBar, type Run } from "./runs.ts";
import type { Segment } from "./unbraced-segments.ts";

/** The nodes of the run of bar `b` that are not braced. */
function unbracedNodes({ layout }: Frame, b: number): number[] {
  const run = layout.lateralRuns[b] as Run;
  return run.nodes.filter((node) => layout.free.has(node) || !endsOf(run).includes(node));
}

/** Whether anything but its own weight loads the run of bar `b` between its braced ends. */
function isLoadedBetween(frame: Frame, b: number): boolean {
  const { layout, members, nodeLoads } = frame;
  const { bars } = layout.lateralRuns[b] as Run;
  const isLoaded = (node: number): boolean =>
    nodeLoads.some((load) => load.node === node) || (layout.meeting[node] ?? []).some((bar) => !bars.includes(bar));
  return (
    bars.some((bar) => Object.keys((members[bar] as FrameMember).loads).length > 0) ||
    unbracedNodes(frame, b).some(isLoaded)
  );
}

/** Whether a note on member `b` may come from any one of its sets of forces: that on a free end, or on the height of its loads. */
export function hasNotesOnLengths(frame: Frame, b: number): boolean {
  const { layout, members } = frame;
  if ((layout.lateralRuns[b] as Run).nodes.some((node) => layout.free.has(node))) return true;
  const { axis, steel } = members[b] as FrameMember;
  const isDecked = steel.top.kind === "length" && steel.top.Lb === 0;
  return axis === "x" && steel.loadHeight === undefined && !isDecked && isLoadedBetween(frame, b);
}

/** The part of its run that a segment stands for. Its own weight has no moment at `origin`. */
type Stretch = Pick<UnbracedLength, "from" | "to" | "freeEnd"> & { readonly origin: number };

function lessWeight(moment: (x: number) => number, w: number, origin: number): (x: number) => number {
  return (x) => moment(x) + (w * (x - origin) ** 2) / 2;
}

function noMoment(): number {
  return 0;
}

/** For member `b`, describes one of its segments under a moment diagram and a factor on the dead load. */
export function unbracedLengths(
  frame: Frame,
  sizes: readonly MemberSize[],
  b: number,
  segments: readonly Segment[],
): (segment: Segment, moment: (x: number) => number, deadFactor: number) => UnbracedLength {
  const { layout, members } = frame;
  const bar = layout.bars[b] as PlacedBar;
  const run = layout.lateralRuns[b] as Run;
  const ends = endsOf(run).map((node, i) => ({ node, x: placeOnBar(layout, run, b, i * run.length) }));
  ends.sort((a, z) => a.x - z.x);
  const [low, high] = ends as [(typeof ends)[0], (typeof ends)[0]];
  const loaded = isLoadedBetween(frame, b);
  const lightest = Math.min(...run.bars.map((each) => (sizes[each] as MemberSize).section.weight));
  const weight = frame.selfWeight && weightBends(frame, b) ? lightest * POUND_PER_FOOT * facing(bar) * bar.cos : 0;
  const { flanges } = members[b] as FrameMember;
  const stretchOf = (segment: Segment): Stretch => {
    // With only a length given, the braces may be anywhere on the run.
    const anywhere = (segment.sense > 0 ? flanges.top : flanges.bottom).kind === "length" && !segment.lifted;
    const [from, to] = anywhere ? [low.x, high.x] : [segment.from, segment.to];
    const reaches = ({ x }: typeof low): boolean => Math.min(Math.abs(x - from), Math.abs(x - to)) < 1e-6;
    const tip = ends.find((end) => layout.free.has(end.node) && reaches(end));
    const root = tip === low ? high : low;
    const fixed = reaches(root) && layout.nodes[root.node]?.held[2];
    const freeEnd: Stretch["freeEnd"] = tip && { at: tip === low ? from : to, root: fixed ? "fixed" : "continuous" };
    return { from, to, freeEnd, origin: tip?.x ?? 0 };
  };
  const stretches = new Map(segments.map((segment) => [segment, stretchOf(segment)]));
  return (segment, moment, deadFactor) => {
    const { from, to, freeEnd, origin } = stretches.get(segment) as Stretch;
    const loadMoment = loaded ? lessWeight(moment, deadFactor * weight, origin) : noMoment;
    return { from, to, moment, loadMoment, w: loaded ? undefined : 0, freeEnd };
  };
}
