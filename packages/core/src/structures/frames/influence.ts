import type { Bending, LoadTerm, Rigidity } from "../../analysis/frame-solver/beam-column.ts";
import { noLoads, type Solution, type Stiffness } from "../../analysis/frame-solver/solve.ts";
import type { PlacedBar } from "../../analysis/frame-solver/structure.ts";
import { withLessOf } from "../../analysis/frame-solver/tension-only.ts";
import { addAll, addScaled, addTo, copyOf, dotOf, zeros } from "../../analysis/frame-solver/vectors.ts";
import type { Frame } from "./frame.ts";
import { addPatch } from "./frame-loads.ts";
import type { Post } from "./stories.ts";

/** A strain of one bar: how it bends, and the compression at its two ends. */
export interface Strain {
  readonly bending: Bending;
  readonly P: readonly [start: number, end: number];
}

/** One way in which a bar is strained, and how much of it each patch causes. */
export interface Mode extends Strain {
  readonly amounts: Float64Array;
}

function compression({ P, stiffness }: Solution): number {
  return stiffness.structure.bars.reduce((sum, { L }, b) => sum + Math.max(P[b] as number, 0) * L, 0);
}

/**
 * That of the most compressed of some solutions, with its second-order stiffness. Where there are ties, each counts for
 * half, so that a pattern is seen to strain whichever of two is taut.
 */
export function influenceOf(frame: Frame, elastic: Stiffness, solutions: readonly Solution[]): Influence {
  if (frame.ties.length > 0) return new Influence(frame, withLessOf(elastic, frame.ties, 0.5));
  const sums = solutions.map(compression);
  return new Influence(frame, (solutions[sums.indexOf(Math.max(...sums))] as Solution).stiffness);
}

/** What each patch does to a frame of one stiffness. That is exact where there is no axial force, and close elsewhere. */
export class Influence {
  /** For each freedom, three to a node, its displacement under each patch. */
  readonly displacements: readonly Float64Array[];
  private readonly frame: Pick<Frame, "layout" | "patches">;
  private readonly stiffness: Stiffness;
  /** For each bar, its response between fixed joints to each patch that loads it. */
  private readonly loaded: (Strain & { readonly p: number })[][];
  /** For each freedom that is held, the load that each patch puts on it while no joint moves. */
  private readonly onSupports: (Float64Array | undefined)[];

  constructor(frame: Pick<Frame, "layout" | "patches">, stiffness: Stiffness) {
    const { layout, patches } = frame;
    this.frame = frame;
    this.stiffness = stiffness;
    this.loaded = layout.bars.map(() => []);
    const forces = Array.from(layout.equations, () => zeros(patches.length));
    const set = noLoads(layout);
    const { nodal, terms, along } = set;
    patches.forEach((patch, p) => {
      addPatch(set, layout, patch);
      const touched = patch.atNodes.flatMap(({ node }) => [3 * node, 3 * node + 1, 3 * node + 2]);
      for (const b of new Set(patch.onBars.map(([bar]) => bar))) {
        const own = terms[b]?.splice(0) ?? [];
        const P = [-(along[2 * b] as number), along[2 * b + 1] as number] as const;
        this.loaded[b]?.push({ p, bending: stiffness.members.bendingOf(b, own, 0, 0), P });
        along.fill(0, 2 * b, 2 * b + 2);
        stiffness.addFixedEnds(nodal, b, own, `the ${patch.loadCase} load`);
        touched.push(...(layout.bars[b] as PlacedBar).freedoms);
      }
      for (const i of touched) {
        addTo(forces[i] as Float64Array, p, nodal[i] as number);
        nodal[i] = 0;
      }
    });
    this.onSupports = forces.map((each, i) => ((layout.equations[i] as number) < 0 ? copyOf(each) : undefined));
    stiffness.displaceAll(forces);
    this.displacements = forces;
  }

  /** For each patch, a weighted sum of some displacements. */
  sumOf(freedoms: Int32Array, weights: Float64Array): Float64Array {
    const moved: Float64Array[] = [];
    for (const i of freedoms) moved.push(this.displacements[i] as Float64Array);
    return addAll(zeros(this.frame.patches.length), moved, weights);
  }

  driftOf({ top, bottom }: Post): Float64Array {
    return this.sumOf(Int32Array.of(3 * top, 3 * bottom), Float64Array.of(1, -1));
  }

  /** Each end of bar `b` turned, the bar shortened, and each of its own loads. */
  modesOf(b: number): Mode[] {
    const { stiffness } = this;
    const bar = this.frame.layout.bars[b] as PlacedBar;
    const { freedoms, turnStart, turnEnd, stretch } = bar;
    const turned = (start: number, end: number): Bending => stiffness.members.bendingOf(b, [], start, end);
    const P = -(stiffness.rigidities[b] as Rigidity).EA / bar.L;
    return [
      { bending: turned(1, 0), P: [0, 0], amounts: this.sumOf(freedoms, turnStart) },
      { bending: turned(0, 1), P: [0, 0], amounts: this.sumOf(freedoms, turnEnd) },
      { bending: turned(0, 0), P: [P, P], amounts: this.sumOf(freedoms, stretch) },
      ...(this.loaded[b] ?? []).map(({ p, bending, P }): Mode => ({ bending, P, amounts: this.only(p) })),
    ];
  }

  /** The strain of bar `b` under some amount of each patch. */
  strainOf(b: number, amounts: Float64Array): Strain {
    const bar = this.frame.layout.bars[b] as PlacedBar;
    const { freedoms, turnStart, turnEnd, stretch } = bar;
    let start = 0;
    let end = 0;
    let longer = 0;
    for (let k = 0; k < 6; k++) {
      const moved = dotOf(amounts, this.displacements[freedoms[k] as number] as Float64Array);
      start += moved * (turnStart[k] as number);
      end += moved * (turnEnd[k] as number);
      longer += moved * (stretch[k] as number);
    }
    const mean = (-(this.stiffness.rigidities[b] as Rigidity).EA * longer) / bar.L;
    const P: [number, number] = [mean, mean];
    const terms: LoadTerm[] = [];
    for (const own of this.loaded[b] ?? []) {
      const amount = amounts[own.p] as number;
      if (amount === 0) continue;
      for (const { at, order, size } of own.bending.terms) terms.push({ at, order, size: amount * size });
      P[0] += amount * own.P[0];
      P[1] += amount * own.P[1];
    }
    return { bending: this.stiffness.members.bendingOf(b, terms, start, end), P };
  }

  /** The amounts of something that one patch alone causes. */
  only(p: number): Float64Array {
    const amounts = zeros(this.frame.patches.length);
    amounts[p] = 1;
    return amounts;
  }

  /** The reaction on a freedom that is held, under each patch. */
  reactionOn(freedom: number): Float64Array {
    const { frame, stiffness } = this;
    const reactions = zeros(frame.patches.length);
    addScaled(reactions, this.onSupports[freedom] as Float64Array, -1);
    for (const b of frame.layout.meeting[Math.floor(freedom / 3)] ?? []) {
      const { freedoms } = frame.layout.bars[b] as PlacedBar;
      const k = freedoms.indexOf(freedom);
      const row = stiffness.matrixOf(b).subarray(6 * k, 6 * k + 6);
      addScaled(reactions, this.sumOf(freedoms, row), 1);
    }
    return reactions;
  }
}
