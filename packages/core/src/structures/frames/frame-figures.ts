import type { Solution } from "../../analysis/frame-solver/solve.ts";
import type { FrameNode, PlacedBar } from "../../analysis/frame-solver/structure.ts";
import type { Diagram, Mark, Point, Sketch } from "../../design/figure.ts";
import { facing } from "./frame-loads.ts";
import type { FrameLayout } from "./layout.ts";
import { type MemberForces, memberForces } from "./member-forces.ts";
import { Peaks } from "./peaks.ts";
import type { StrengthAnalysis, StrengthCase } from "./strength-analysis.ts";

const PARTS = 12;

/** A larger frame has one label for each group. */
const MOST_LABELS = 40;

function evenly(L: number, parts = PARTS): number[] {
  return Array.from({ length: parts + 1 }, (_, i) => L * (i / parts));
}

interface Station {
  readonly at: number;
  readonly M: number;
}

function curveOf(forces: MemberForces, L: number, parts = PARTS): Station[] {
  const peaks = new Peaks(L, [...evenly(L, parts), ...forces.terms.map(({ at }) => at)]);
  peaks.search(forces);
  const places = peaks.places.subarray(0, peaks.count);
  return Array.from(places, (at, i) => ({ at, M: peaks.moments[i] as number })).sort((a, b) => a.at - b.at);
}

export function momentDiagram(forces: MemberForces, L: number, combination: string): Diagram {
  const points = curveOf(forces, L, 2 * PARTS).map(({ at, M }): [number, number] => [at / 12, M / 12]);
  return { kind: "diagram", title: `Moment, ${combination}`, unit: "kip-ft", points };
}

/** The point at `s` along a bar and `off` to the right of it. */
function beside({ nodes }: FrameLayout, { from, cos, sin }: PlacedBar, s: number, off = 0): Point {
  const { x, y } = nodes[from] as FrameNode;
  return [x + s * cos + off * sin, y + s * sin - off * cos];
}

function centerLines(layout: FrameLayout, ink: "steel" | "axis"): Mark[] {
  return layout.bars.map((bar) => ({
    kind: "line",
    points: [beside(layout, bar, 0), beside(layout, bar, bar.L)],
    ink,
  }));
}

/** The length that symbols and ordinates are drawn in proportion to. */
function typicalLength({ bars }: FrameLayout): number {
  return bars.map(({ L }) => L).sort((a, b) => a - b)[bars.length >> 1] as number;
}

function supportMarks({ x, y, held }: FrameNode, size: number): Mark[] {
  if (!held.some(Boolean)) return [];
  // A support that holds only sideways is drawn beside its node.
  const at = (across: number, out: number): Point =>
    held[1] ? [x + across * size, y - out * size] : [x - out * size, y + across * size];
  const body = held[2] ? [at(-1, 0), at(1, 0), at(1, 0.6), at(-1, 0.6)] : [at(0, 0), at(0.7, 1), at(-0.7, 1)];
  const marks: Mark[] = [{ kind: "polygon", points: body, ink: "concrete" }];
  if (!held[0] || !held[1]) marks.push({ kind: "line", points: [at(-1, 1.35), at(1, 1.35)], ink: "steel" });
  return marks;
}

function overallDimensions(layout: FrameLayout): Mark[] {
  const size = typicalLength(layout) / 20;
  const marks: Mark[] = [];
  const [xs, ys] = [layout.nodes.map(({ x }) => x), layout.nodes.map(({ y }) => y)];
  const corner: Point = [Math.min(...xs), Math.min(...ys)];
  if (Math.max(...xs) > corner[0])
    marks.push({ kind: "dimension", from: corner, to: [Math.max(...xs), corner[1]], offset: -5 * size });
  if (Math.max(...ys) > corner[1])
    marks.push({ kind: "dimension", from: corner, to: [corner[0], Math.max(...ys)], offset: 8 * size });
  return marks;
}

export function frameSketch({ frame, sizes }: StrengthAnalysis): Sketch {
  const { layout, members } = frame;
  const size = typicalLength(layout) / 20;
  const marks = [...centerLines(layout, "steel"), ...layout.nodes.flatMap((node) => supportMarks(node, size))];
  const labelled = new Set<string>();
  layout.bars.forEach((bar, b) => {
    for (const [end, s] of [size, bar.L - size].entries()) {
      if (bar.hinges[end])
        marks.push({ kind: "circle", center: beside(layout, bar, s), radius: size / 2.5, ink: "void" });
    }
    const key = (layout.bars.length > MOST_LABELS && members[b]?.steel.group) || bar.id;
    if (labelled.has(key)) return;
    labelled.add(key);
    const name = sizes[b]?.section.name ?? "";
    const label = layout.bars.length > MOST_LABELS / 2 ? name : `${bar.id} ${name}`;
    marks.push({ kind: "label", at: beside(layout, bar, bar.L / 2, -2 * size * facing(bar)), label });
  });
  return { kind: "sketch", title: "The frame", marks: [...marks, ...overallDimensions(layout)] };
}

/** Moments on the tension side; nothing for a frame that has none. */
export function momentSketch(analysis: StrengthAnalysis, each: StrengthCase): Sketch[] {
  const { layout } = analysis.frame;
  const curves = layout.bars.map(({ L }, b) => curveOf(memberForces(analysis, each, b), L));
  const peaks = curves.map((curve) =>
    curve.reduce((most, station) => (Math.abs(station.M) > Math.abs(most.M) ? station : most)),
  );
  const greatest = Math.max(...peaks.map(({ M }) => Math.abs(M)));
  if (greatest < 0.01) return [];
  const marks = [...centerLines(layout, "steel"), ...overallDimensions(layout)];
  const labels: { at: Point; M: number }[] = [];
  layout.bars.forEach((bar, b) => {
    const place = ({ at, M }: Station): Point =>
      beside(layout, bar, at, (facing(bar) * 0.25 * typicalLength(layout) * M) / greatest);
    const peak = peaks[b] as Station;
    if (Math.abs(peak.M) < 0.005 * greatest) return;
    const points = [beside(layout, bar, 0), ...(curves[b] ?? []).map(place), beside(layout, bar, bar.L)];
    marks.push({ kind: "line", points, ink: "highlight" });
    labels.push({ at: place(peak), M: Math.abs(peak.M) });
  });
  // The greatest moments are labelled first, and a label keeps others at a distance.
  const taken: Point[] = [];
  const room =
    Math.max(
      ...layout.nodes.map(({ x, y }) => Math.hypot(x - (layout.nodes[0]?.x ?? 0), y - (layout.nodes[0]?.y ?? 0))),
    ) / 7;
  for (const { at, M } of labels.sort((a, b) => b.M - a.M)) {
    if (taken.some(([x, y]) => Math.hypot(x - at[0], y - at[1]) < room)) continue;
    taken.push(at);
    marks.push({ kind: "label", at, label: { value: M / 12, unit: "kip-ft" } });
  }
  return [{ kind: "sketch", title: `Moments, on the tension side, under ${each.name}`, marks }];
}

/** The deflected shape, exaggerated, with its greatest displacement. */
export function deflectedSketch(layout: FrameLayout, solution: Solution): Sketch[] {
  const { u, loads } = solution;
  const shapes = layout.bars.map((bar, b) =>
    evenly(bar.L).map((s): { at: Point; moved: Point } => {
      const v = solution.bendingOf(b).deflection(s);
      const chord = (k: number): number =>
        (u[3 * bar.from + k] as number) * (1 - s / bar.L) + ((u[3 * bar.to + k] as number) * s) / bar.L;
      return { at: beside(layout, bar, s), moved: [chord(0) + v * bar.sin, chord(1) - v * bar.cos] };
    }),
  );
  const most = shapes.flat().reduce((a, b) => (Math.hypot(...b.moved) > Math.hypot(...a.moved) ? b : a));
  const greatest = Math.hypot(...most.moved);
  if (greatest === 0) return [];
  const scale = (0.2 * typicalLength(layout)) / greatest;
  const place = ({ at, moved }: typeof most): Point => [at[0] + scale * moved[0], at[1] + scale * moved[1]];
  const marks: Mark[] = [
    ...centerLines(layout, "axis"),
    ...overallDimensions(layout),
    ...shapes.map((shape): Mark => ({ kind: "line", points: shape.map(place), ink: "highlight" })),
    { kind: "label", at: place(most), label: { value: greatest, unit: "in" } },
  ];
  return [{ kind: "sketch", title: `Deflected shape, exaggerated, under ${loads.name}`, marks }];
}
