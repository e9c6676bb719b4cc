import type { Hinges } from "./beam-column.ts";

/** x to the right and y up, in. Its three freedoms are x, y and clockwise rotation. */
export interface FrameNode {
  readonly id: string;
  readonly x: number;
  readonly y: number;
  readonly held: readonly [x: boolean, y: boolean, rotation: boolean];
}

/** A straight member between two nodes, given by their places in the list. */
export interface Bar {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly hinges: Hinges;
}

/** A class, so that bars with whole and with fractional lengths are of one kind to the compiler. */
export class PlacedBar implements Bar {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly hinges: Hinges;
  readonly L: number;
  readonly cos: number;
  readonly sin: number;
  /** The places of its six end freedoms among the displacements of the structure, and the equation of each, or -1. */
  readonly freedoms: Int32Array;
  readonly equations: Int32Array;
  /** For each of them: how far it stretches the bar, sways its end from its start, and turns each end from the chord. */
  readonly stretch: Float64Array;
  readonly sway: Float64Array;
  readonly turnStart: Float64Array;
  readonly turnEnd: Float64Array;

  constructor({ id, from, to, hinges }: Bar, nodes: readonly FrameNode[], equations: Int32Array) {
    const [start, end] = [nodes[from] as FrameNode, nodes[to] as FrameNode];
    const L = Math.hypot(end.x - start.x, end.y - start.y);
    const [cos, sin] = [(end.x - start.x) / L, (end.y - start.y) / L];
    this.id = id;
    this.from = from;
    this.to = to;
    this.hinges = hinges;
    this.L = L;
    this.cos = cos;
    this.sin = sin;
    this.freedoms = Int32Array.of(3 * from, 3 * from + 1, 3 * from + 2, 3 * to, 3 * to + 1, 3 * to + 2);
    this.equations = this.freedoms.map((i) => equations[i] as number);
    this.stretch = Float64Array.of(-cos, -sin, 0, cos, sin, 0);
    this.sway = Float64Array.of(-sin, cos, 0, sin, -cos, 0);
    this.turnStart = this.sway.map((part, k) => (k === 2 ? 1 : -part / L));
    this.turnEnd = this.sway.map((part, k) => (k === 5 ? 1 : -part / L));
  }
}

/** One of those four measures of a bar, under the displacements `u` of the structure. */
export function deformation({ freedoms }: PlacedBar, measure: Float64Array, u: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < 6; k++) sum += (measure[k] as number) * (u[freedoms[k] as number] as number);
  return sum;
}

/** Adds to `nodal` the forces at the ends of a bar that do `size` times the work of that measure. */
export function addAtEnds(nodal: Float64Array, { freedoms }: PlacedBar, measure: Float64Array, size: number): void {
  for (let k = 0; k < 6; k++) {
    const i = freedoms[k] as number;
    nodal[i] = (nodal[i] as number) + size * (measure[k] as number);
  }
}

/** Nodes and bars, with their equations numbered. */
export interface Structure {
  readonly nodes: readonly FrameNode[];
  readonly bars: readonly PlacedBar[];
  /** Three to a node; -1 where it is held, or where only hinges meet and there is no rotation to find. */
  readonly equations: Int32Array;
  /** The first column of each row of the stiffness matrix. */
  readonly profile: Int32Array;
}

function numbered(
  nodes: readonly FrameNode[],
  bars: readonly Bar[],
  order: (a: FrameNode, b: FrameNode) => number,
): Structure {
  const turns = new Set(bars.flatMap(({ from, to, hinges }) => [hinges[0] ? -1 : from, hinges[1] ? -1 : to]));
  const equations = new Int32Array(3 * nodes.length).fill(-1);
  let count = 0;
  for (const [i, { held }] of [...nodes.entries()].sort((a, b) => order(a[1], b[1]))) {
    for (const k of [0, 1, 2]) if (!held[k] && (k < 2 || turns.has(i))) equations[3 * i + k] = count++;
  }
  const profile = Int32Array.from({ length: count }, (_, i) => i);
  const placed = Array.from(bars, (bar) => new PlacedBar(bar, nodes, equations));
  for (const bar of placed) {
    const free = bar.equations.filter((equation) => equation >= 0);
    for (const row of free) profile[row] = Math.min(profile[row] as number, ...free);
  }
  return { nodes, bars: placed, equations, profile };
}

/** Numbers the equations level by level or line by line, whichever gives the narrower band. */
export function buildStructure(nodes: readonly FrameNode[], bars: readonly Bar[]): Structure {
  const byLevel = numbered(nodes, bars, (a, b) => a.y - b.y || a.x - b.x);
  const byLine = numbered(nodes, bars, (a, b) => a.x - b.x || a.y - b.y);
  const size = ({ profile }: Structure): number => profile.reduce((sum, first, row) => sum + row - first, 0);
  return size(byLine) < size(byLevel) ? byLine : byLevel;
}
