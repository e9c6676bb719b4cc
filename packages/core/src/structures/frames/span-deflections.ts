import { type LoadSet, noLoads, overflowed, type Solution } from "../../analysis/frame-solver/solve.ts";
import type { FrameNode, PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { addAll, addTo, zeros } from "../../analysis/frame-solver/vectors.ts";
import { type Displacement, groupOf } from "./displacements.ts";
import type { FloorSpan } from "./floor-spans.ts";
import type { Frame, FrameMember } from "./frame.ts";
import { loadBar } from "./frame-loads.ts";
import type { Influence } from "./influence.ts";
import type { FrameLayout } from "./layout.ts";
import { type Arrangement, actingIn, arrange, gainsFrom, gainUnder, patternFor } from "./load-patterns.ts";
import { endsOf, isUpright, type Run } from "./runs.ts";
import { SAME_PLACE } from "./stories.ts";

/** A bar is sampled at the ends of equal parts. Its peak is sought if a sample comes `near` to the worst of its group. */
interface Sampling {
  readonly samples: number;
  readonly near: number;
  /** The parts at which patterns are ranked. */
  readonly ranked: number;
}

export const FOR_RESULT: Sampling = { samples: 12, near: 0.8, ranked: 12 };
export const FOR_SIZING: Sampling = { samples: 4, near: 0.85, ranked: 2 };

/** A bar, and a span over which its deflection is measured. */
interface MeasuredSpan {
  readonly b: number;
  readonly span: FloorSpan;
}

/** The combinations for one kind of deflection, each with its solution. */
export interface ServiceLoading {
  readonly kind: "live" | "total";
  readonly combinations: readonly Arrangement[];
  readonly solutions: readonly Solution[];
}

/** The part of a span's own settlement at a place in it that is due to its right bearing. */
function toRight({ nodes, bars }: FrameLayout, { left, right, length }: FloorSpan, b: number, s: number): number {
  const { from, cos } = bars[b] as PlacedBar;
  return left === right ? 0 : ((nodes[from] as FrameNode).x + s * cos - (nodes[left] as FrameNode).x) / length;
}

/** The part of the deflection at `s` along a bar that is due to the movement of its ends and of the bearings of its span. */
function chordSag(layout: FrameLayout, { b, span }: MeasuredSpan, u: Float64Array, s: number): number {
  const { from, to, L } = layout.bars[b] as PlacedBar;
  const drop = (a: number, z: number, part: number): number =>
    -(1 - part) * (u[3 * a + 1] as number) - part * (u[3 * z + 1] as number);
  return drop(from, to, s / L) - drop(span.left, span.right, toRight(layout, span, b, s));
}

/** The downward deflection at `s` along a bar, from the line between the bearings of its span. */
function sagOf(layout: FrameLayout, measured: MeasuredSpan, solution: Solution, s: number): number {
  const { cos } = layout.bars[measured.b] as PlacedBar;
  const sag = chordSag(layout, measured, solution.u, s) + cos * solution.bendingOf(measured.b).deflection(s);
  if (!Number.isFinite(sag)) throw overflowed(solution.loads.name);
  return sag;
}

/** The greatest deflection of a span that has been found, and its place. */
interface Sag {
  readonly measured: MeasuredSpan;
  readonly solution: Solution;
  at: number;
  value: number;
}

function tryAt(layout: FrameLayout, sag: Sag, s: number): void {
  const value = Math.abs(sagOf(layout, sag.measured, sag.solution, s));
  if (!(value > sag.value)) return;
  sag.at = s;
  sag.value = value;
}

function sampledSag(layout: FrameLayout, measured: MeasuredSpan, solution: Solution, samples: number): Sag {
  const { L } = layout.bars[measured.b] as PlacedBar;
  const sag = { measured, solution, at: 0, value: 0 };
  for (let i = 0; i <= samples; i++) tryAt(layout, sag, L * (i / samples));
  return sag;
}

/** Looks ever closer around the best of the samples. */
function refine(layout: FrameLayout, sag: Sag, samples: number): void {
  const { L } = layout.bars[sag.measured.b] as PlacedBar;
  for (let step = L / samples / 2; step > L / 500; step /= 2) {
    const { at } = sag;
    if (at - step >= 0) tryAt(layout, sag, at - step);
    if (at + step <= L) tryAt(layout, sag, at + step);
  }
}

/** The span of which each member is part, and a loaded member's own where its joints are closer than that. */
export function measuredSpans({ layout, members }: Frame): MeasuredSpan[] {
  return layout.bars.flatMap((bar, b) => {
    const whole = layout.spans[b];
    if (!whole || layout.roles[b] === "column") return [];
    const run = layout.runs[b] as Run;
    const x = (node: number): number => (layout.nodes[node] as FrameNode).x;
    const [left, right] = endsOf(run).sort((i, j) => x(i) - x(j));
    const own = { left, right, length: x(right) - x(left) };
    const loaded = run.bars.length > 1 || Object.keys((members[b] as FrameMember).loads).length > 0;
    const apart = loaded && !layout.overhanging[b] && !isUpright(bar) && own.length < whole.length - SAME_PLACE;
    return (apart ? [whole, own] : [whole]).map((span) => ({ b, span }));
  });
}

function limitOf({ limits }: Frame, kind: "live" | "total", { left, right, length }: FloorSpan): number {
  return ((left === right && limits.overhang) || limits[kind])(length);
}

/** For each group, the span that a pattern of load deflects the most, by superposition; that arrangement; and its combination's solution. */
export function worstArrangements(
  frame: Frame,
  influence: Influence,
  spans: readonly MeasuredSpan[],
  { kind, combinations, solutions }: ServiceLoading,
  samples: number,
): [MeasuredSpan, Arrangement, Solution][] {
  const { layout, patches } = frame;
  const worst = new Map<string, { ratio: number; measured: MeasuredSpan; c: number; effects: Float64Array }>();
  const down = zeros(patches.length);
  for (const measured of spans) {
    const { b, span } = measured;
    const { L, cos, from, to } = layout.bars[b] as PlacedBar;
    const [limit, group] = [limitOf(frame, kind, span), groupOf(frame, b)];
    const modes = influence.modesOf(b);
    const rises = [from, to, span.left, span.right].map(
      (node) => influence.displacements[3 * node + 1] as Float64Array,
    );
    const parts = [...rises, ...modes.map(({ amounts }) => amounts)];
    for (let i = 0; i <= samples; i++) {
      const s = (i * L) / samples;
      const right = toRight(layout, span, b, s);
      const bent = modes.map(({ bending }) => cos * bending.deflection(s));
      addAll(down.fill(0), parts, [s / L - 1, -s / L, 1 - right, right, ...bent]);
      const sags = solutions.map((solution) => sagOf(layout, measured, solution, s));
      gainsFrom(patches, down).forEach((gains, way) => {
        const sign = way === 0 ? 1 : -1;
        combinations.forEach((combination, c) => {
          const ratio = (sign * (sags[c] as number) + gainUnder(combination, gains)) / limit;
          if (ratio > (worst.get(group)?.ratio ?? 0))
            worst.set(group, { ratio, measured, c, effects: down.map((effect) => sign * effect) });
        });
      });
    }
  }
  return [...worst.values()].flatMap(({ measured, c, effects }): [MeasuredSpan, Arrangement, Solution][] => {
    const combination = combinations[c] as Arrangement;
    const pattern = actingIn(combination, patternFor(patches, effects));
    return pattern.length > 0 ? [[measured, arrange(combination, pattern), solutions[c] as Solution]] : [];
  });
}

/** Among which is the worst of each group. */
export function deflections(
  frame: Frame,
  spans: readonly MeasuredSpan[],
  kind: "live" | "total",
  solutions: readonly Solution[],
  { samples, near }: Sampling,
): Displacement[] {
  const { layout } = frame;
  const limited = spans.filter(({ span }) => Number.isFinite(limitOf(frame, kind, span)));
  const sags = solutions.flatMap((solution) => limited.map((each) => sampledSag(layout, each, solution, samples)));
  const ratioOf = ({ measured, value }: Sag): number => value / limitOf(frame, kind, measured.span);
  const worst = new Map<string, number>();
  for (const sag of sags) {
    const group = groupOf(frame, sag.measured.b);
    worst.set(group, Math.max(worst.get(group) ?? 0, ratioOf(sag)));
  }
  const leading = sags.filter((sag) => !(ratioOf(sag) < near * (worst.get(groupOf(frame, sag.measured.b)) as number)));
  return leading.map((sag): Displacement => {
    refine(layout, sag, samples);
    const { measured, solution, at, value } = sag;
    const { b, span } = measured;
    const probe = (): LoadSet => {
      const loads = noLoads(layout);
      const part = toRight(layout, span, b, at);
      loadBar(loads, layout.bars[b] as PlacedBar, b, { kind: "point", at, P: 1 }, 0, -1);
      addTo(loads.nodal, 3 * span.left + 1, 1 - part);
      addTo(loads.nodal, 3 * span.right + 1, part);
      return loads;
    };
    const limit = limitOf(frame, kind, span);
    return { kind, combination: solution.loads.name, bar: b, value, limit, length: span.length, solution, probe };
  });
}
