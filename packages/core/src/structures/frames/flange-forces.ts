/** The concentrated forces on the flanges of a frame's beam, for Section J10. */
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { SpanLoad } from "../../analysis/span.ts";
import { LOAD_CASES, type LoadCase } from "../../asce7/combinations.ts";
import type { BearingForce } from "../../members/steel/steel-member.ts";
import { loadedFlange } from "../../members/web-bearing.ts";
import type { Frame, FrameMember, NodeLoad } from "./frame.ts";
import { facing, isLateral } from "./frame-loads.ts";
import type { FrameLayout } from "./layout.ts";
import { HAIR, type MemberForces } from "./member-forces.ts";
import { endsOf, isHingedAt, isUpright, placeOnRun, type Run, riseFrom } from "./runs.ts";

/** How one end of a member takes its force. */
export interface BeamEnd {
  readonly node: number;
  /** The member, and the next if one piece of steel runs on. */
  readonly piece: readonly number[];
  /** It is connected through its web, and nothing bears on it. */
  readonly framed: boolean;
  /** The members that stand on it, and whether a support or a member is under it. */
  readonly above: readonly number[];
  readonly borne: boolean;
  /** What is under it keeps it from twisting. */
  readonly support: boolean;
}

/** The bar that is one piece of steel with bar `b` through a node, if there is one. */
export function continuation({ bars, lines }: FrameLayout, b: number, node: number): number | undefined {
  const line = lines[b] as Run;
  const i = line.nodes.indexOf(node);
  const pair = [line.bars[i - 1], line.bars[i]];
  const joined = pair.every((bar) => bar !== undefined && !isHingedAt(bars[bar] as PlacedBar, node));
  return joined ? pair.find((bar) => bar !== b) : undefined;
}

/** A beam bears where it has a support, runs on over or under another member, or rests on a pinned column top. */
export function beamEnds(layout: FrameLayout, b: number): BeamEnd[] {
  const { nodes, bars, meeting, free } = layout;
  const own = bars[b] as PlacedBar;
  return [own.from, own.to].map((node): BeamEnd => {
    const next = continuation(layout, b, node);
    const others = (meeting[node] ?? []).filter((bar) => layout.lines[bar] !== layout.lines[b]);
    const rise = (bar: number): number => riseFrom(bars[bar] as PlacedBar, node);
    const isCap = (bar: number): boolean =>
      rise(bar) < 0 && isUpright(bars[bar] as PlacedBar) && isHingedAt(bars[bar] as PlacedBar, node);
    const held = nodes[node]?.held[1] === true;
    const crossed = others.some((bar) => continuation(layout, bar, node) !== undefined);
    const rests = next !== undefined || (!isHingedAt(own, node) && (free.has(node) || others.some(isCap)));
    const borne = held || others.some((bar) => rise(bar) < 0);
    return {
      node,
      piece: next === undefined ? [b] : [b, next],
      framed: !held && (crossed || !rests),
      above: others.filter((bar) => rise(bar) >= 0),
      borne,
      support: held || (borne && !free.has(node) && endsOf(layout.lateralRuns[b] as Run).includes(node)),
    };
  });
}

/** The factor with which a load acts. */
export type Acting = (loadCase: LoadCase, load: SpanLoad | NodeLoad) => number;

/** The point loads on bar `b`, at right angles to it, by position. */
function pointLoadsOn({ layout, members }: Frame, b: number, acting: Acting): Map<number, number> {
  const { cos } = layout.bars[b] as PlacedBar;
  const sums = new Map<number, number>();
  for (const loadCase of LOAD_CASES) {
    for (const load of (members[b] as FrameMember).loads[loadCase] ?? []) {
      if (load.kind !== "point") continue;
      const P = acting(loadCase, load) * load.P * (isLateral(loadCase) ? 1 : Math.abs(cos));
      sums.set(load.at, (sums.get(load.at) ?? 0) + P);
    }
  }
  return sums;
}

/** At one end, kips: the force of what is under it, that of the members on it, and the point loads. All push when positive. */
export function endForces(
  frame: Frame,
  { node, piece, above, borne }: BeamEnd,
  forcesOn: (bar: number) => MemberForces,
  acting: Acting,
): [under: number, over: number, loads: number] {
  const { bars } = frame.layout;
  const own = bars[piece[0] as number] as PlacedBar;
  let [lift, over, loads] = [0, 0, 0];
  for (const b of piece) {
    const { from, L } = bars[b] as PlacedBar;
    lift += from === node ? forcesOn(b).shear(0) : -forcesOn(b).shear(L - HAIR);
    for (const [at, P] of pointLoadsOn(frame, b, acting)) if (Math.abs(at - (from === node ? 0 : L)) < HAIR) loads += P;
  }
  for (const load of frame.nodeLoads) {
    if (load.node === node)
      loads += acting(load.loadCase, load) * facing(own) * (load.down * own.cos + load.right * own.sin);
  }
  if (!borne) return [0, above.length > 0 ? -lift - loads : 0, loads];
  for (const b of above) {
    const { from, cos, sin } = bars[b] as PlacedBar;
    over += forcesOn(b)[from === node ? "Pstart" : "Pend"] * Math.abs(sin * own.cos - cos * own.sin);
  }
  return [lift + over + loads, over, loads];
}

/** A force below this is rounding error, kips. */
const NO_FORCE = 1e-6;

/** For member `b`, gives the forces on its flanges under one loading. */
export function flangeForces(
  frame: Frame,
  b: number,
): (combination: string, forcesOn: (bar: number) => MemberForces, acting: Acting) => BearingForce[] {
  const { layout, members } = frame;
  const { L } = layout.bars[b] as PlacedBar;
  const line = layout.lines[b] as Run;
  const loaded = loadedFlange((members[b] as FrameMember).steel.loadHeight);
  const ends = beamEnds(layout, b);
  const cuts = line.at.filter((_, i) => {
    const bar = line.bars[Math.min(i, line.bars.length - 1)] as number;
    return continuation(layout, bar, line.nodes[i] as number) === undefined;
  });
  return (combination, forcesOn, acting) => {
    const own = forcesOn(b);
    const all: BearingForce[] = [];
    const add = (size: number, flange: BearingForce["flange"], at: number, support = false): void => {
      const R = Math.abs(size) < NO_FORCE ? 0 : size;
      const end = Math.min(...cuts.map((cut) => Math.abs(cut - placeOnRun(layout, line, b, at))));
      if (R !== 0 || support) all.push({ combination, R, flange, at, end, M: own.moment(at), support });
    };
    const addLoad = (P: number, at: number): void => add(loaded === "top" ? P : -P, loaded, at);
    ends.forEach((end, i) => {
      const [under, over, loads] = endForces(frame, end, forcesOn, acting);
      add(end.framed ? 0 : under, "bottom", i * L, end.framed || end.support);
      if (end.framed) return;
      add(over, "top", i * L);
      addLoad(loads, i * L);
    });
    for (const [at, P] of pointLoadsOn(frame, b, acting)) if (at >= HAIR && at <= L - HAIR) addLoad(P, at);
    return all;
  };
}
