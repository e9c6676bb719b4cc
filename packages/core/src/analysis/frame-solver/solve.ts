import { BeamColumns, type Bending, type LoadTerm, type Rigidity } from "./beam-column.ts";
import { Skyline } from "./skyline.ts";
import { addAtEnds, deformation, type PlacedBar, type Structure } from "./structure.ts";
import { addScaled, copyOf, sumOf, zeros } from "./vectors.ts";

/** Loads that act together, kips and inches. */
export interface LoadSet {
  readonly name: string;
  /** Three to a node, holding the simple-span reactions of the loads on the bars. */
  readonly nodal: Float64Array;
  /** For each bar. */
  readonly terms: readonly LoadTerm[][];
  /** Two to a bar: the parts of the load along it that went to its start and to its end. */
  readonly along: Float64Array;
  /** For each bar, the load on the leaning columns that sway with it. */
  readonly leaning: Float64Array;
}

export function noLoads({ nodes, bars }: Structure, name = ""): LoadSet {
  return {
    name,
    nodal: zeros(3 * nodes.length),
    terms: bars.map(() => []),
    along: zeros(2 * bars.length),
    leaning: zeros(bars.length),
  };
}

/** Thrown for a mechanism, a frame that has buckled, or numbers that have overflowed. */
export class Unstable {
  readonly reason: string;
  /** The bar, when it alone has buckled. */
  readonly bar: number | undefined;

  constructor(reason: string, bar?: number) {
    this.reason = reason;
    this.bar = bar;
  }
}

/** A number that is not finite compares as false, and would read as no force at all. */
export function overflowed(name: string): Unstable {
  return new Unstable(`the analysis overflows under ${name}; a load or a length is far too large, so check its units`);
}

/** A structure under some loads and displacements. Making one throws Unstable if any is not finite. */
export class Solution {
  readonly stiffness: Stiffness;
  readonly loads: LoadSet;
  /** Displacements, three to a node. */
  readonly u: Float64Array;
  /** The mean compression of each bar. */
  readonly P: Float64Array;
  private bendings: (Bending | undefined)[] | undefined;

  constructor(stiffness: Stiffness, loads: LoadSet, u: Float64Array) {
    const { bars } = stiffness.structure;
    const P = zeros(bars.length);
    for (let b = 0; b < bars.length; b++) {
      const bar = bars[b] as PlacedBar;
      P[b] = (-(stiffness.rigidities[b] as Rigidity).EA * deformation(bar, bar.stretch, u)) / bar.L;
    }
    // A load on a support moves nothing, so it is looked at apart.
    if (!Number.isFinite(sumOf(loads.nodal) + sumOf(u) + sumOf(P))) throw overflowed(loads.name);
    this.stiffness = stiffness;
    this.loads = loads;
    this.u = u;
    this.P = P;
  }

  bendingOf(b: number): Bending {
    const { stiffness, loads, u } = this;
    const bar = stiffness.structure.bars[b] as PlacedBar;
    this.bendings ??= new Array(this.P.length);
    this.bendings[b] ??= stiffness.members.bendingOf(
      b,
      loads.terms[b] as LoadTerm[],
      deformation(bar, bar.turnStart, u),
      deformation(bar, bar.turnEnd, u),
    );
    return this.bendings[b];
  }

  /** The forces of the supports on the structure, three to a node; elsewhere, what is out of balance. */
  reactions(): Float64Array {
    const { stiffness, loads, u, P } = this;
    const { bars } = stiffness.structure;
    const reactions = zeros(u.length);
    addScaled(reactions, loads.nodal, -1);
    for (let b = 0; b < bars.length; b++) {
      const bar = bars[b] as PlacedBar;
      const { stretch, sway, turnStart, turnEnd } = bar;
      const terms = loads.terms[b] as LoadTerm[];
      const ends = stiffness.members.endForces(b, terms, deformation(bar, turnStart, u), deformation(bar, turnEnd, u));
      addAtEnds(reactions, bar, turnStart, ends[0] as number);
      addAtEnds(reactions, bar, turnEnd, ends[1] as number);
      addAtEnds(reactions, bar, stretch, -(P[b] as number));
      addAtEnds(reactions, bar, sway, -stiffness.toppling(b) * deformation(bar, sway, u));
    }
    return reactions;
  }
}

const MOVES = ["move sideways", "move vertically", "rotate"];

const BAR_MATRIX = new Float64Array(36);

/** A movement of the end does the opposite of the same movement of the start. */
function setRow(row: number, x: number, y: number, start: number, end: number): void {
  BAR_MATRIX[6 * row] = x;
  BAR_MATRIX[6 * row + 1] = y;
  BAR_MATRIX[6 * row + 2] = start;
  BAR_MATRIX[6 * row + 3] = -x;
  BAR_MATRIX[6 * row + 4] = -y;
  BAR_MATRIX[6 * row + 5] = end;
}

/** The factored stiffness of a structure, under given axial forces or none. */
export class Stiffness {
  readonly structure: Structure;
  readonly rigidities: readonly Rigidity[];
  readonly members: BeamColumns;
  private factors: Skyline | undefined;
  private readonly P: Float64Array | undefined;
  private readonly loads: LoadSet | undefined;

  /**
   * With `P`, the second-order stiffness under those compressions and the leaning columns of `loads`. It is factored at
   * once, which finds a mechanism, unless that is put off until it is needed.
   */
  constructor(
    structure: Structure,
    rigidities: readonly Rigidity[],
    loads?: LoadSet,
    P?: Float64Array,
    putOff = false,
  ) {
    this.structure = structure;
    this.rigidities = rigidities;
    this.P = P;
    this.loads = loads;
    this.members = new BeamColumns(structure.bars, rigidities, P);
    const b = this.members.buckled;
    if (b >= 0) throw new Unstable(`member ${structure.bars[b]?.id} buckles under ${loads?.name}`, b);
    if (!putOff) this.factors = this.factor();
  }

  private get matrix(): Skyline {
    this.factors ??= this.factor();
    return this.factors;
  }

  /** The stiffness matrix of bar `b`, six by six, row after row. The next call overwrites it. */
  matrixOf(b: number): Float64Array {
    const { L, cos, sin } = this.structure.bars[b] as PlacedBar;
    const { stiffnesses } = this.members;
    const kii = stiffnesses[3 * b] as number;
    const kij = stiffnesses[3 * b + 1] as number;
    const kjj = stiffnesses[3 * b + 2] as number;
    const along = (this.rigidities[b] as Rigidity).EA / L;
    const across = (kii + 2 * kij + kjj) / (L * L) - this.toppling(b);
    // Between the movements of the start; and between those and the rotations of the start and of the end.
    const xx = along * cos * cos + across * sin * sin;
    const xy = (along - across) * cos * sin;
    const yy = along * sin * sin + across * cos * cos;
    const xi = ((kii + kij) / L) * sin;
    const yi = (-(kii + kij) / L) * cos;
    const xj = ((kij + kjj) / L) * sin;
    const yj = (-(kij + kjj) / L) * cos;
    setRow(0, xx, xy, xi, xj);
    setRow(1, xy, yy, yi, yj);
    setRow(2, xi, yi, kii, kij);
    setRow(3, -xx, -xy, -xi, -xj);
    setRow(4, -xy, -yy, -yi, -yj);
    setRow(5, xj, yj, kij, kjj);
    return BAR_MATRIX;
  }

  private factor(): Skyline {
    const { structure, loads, P } = this;
    const matrix = new Skyline(structure.profile);
    for (let b = 0; b < structure.bars.length; b++)
      matrix.addMatrix((structure.bars[b] as PlacedBar).equations, this.matrixOf(b));
    const failed = matrix.factor();
    if (failed < 0) return matrix;
    const place = structure.equations.indexOf(failed);
    const node = structure.nodes[Math.floor(place / 3)]?.id;
    throw new Unstable(
      P
        ? `the frame buckles under ${loads?.name}`
        : `the frame is a mechanism: node ${node} is free to ${MOVES[place % 3]}; add a support, a diagonal or a rigid joint`,
    );
  }

  /** The sideways push of a bar's compression for each inch of sway: P-Delta. */
  toppling(b: number): number {
    if (!this.P) return 0;
    return ((this.P[b] as number) + (this.loads?.leaning[b] ?? 0)) / (this.structure.bars[b] as PlacedBar).L;
  }

  /** The displacements under forces at the nodes. */
  displace(nodal: Float64Array): Float64Array {
    const { equations, profile } = this.structure;
    const x = zeros(profile.length);
    for (let i = 0; i < equations.length; i++)
      if ((equations[i] as number) >= 0) x[equations[i] as number] = nodal[i] as number;
    this.matrix.solve(x);
    const u = zeros(equations.length);
    for (let i = 0; i < equations.length; i++)
      if ((equations[i] as number) >= 0) u[i] = x[equations[i] as number] as number;
    return u;
  }

  /** Turns many sets of forces into their displacements: `nodal` holds, for each freedom, its force in every set. */
  displaceAll(nodal: readonly Float64Array[]): void {
    const rows: Float64Array[] = new Array(this.structure.profile.length);
    this.structure.equations.forEach((equation, i) => {
      if (equation >= 0) rows[equation] = nodal[i] as Float64Array;
      else nodal[i]?.fill(0);
    });
    this.matrix.solveAll(rows);
  }

  /** Adds to `nodal` the moments that the loads on bar `b` put on its joints while those are fixed. Throws Unstable. */
  addFixedEnds(nodal: Float64Array, b: number, terms: readonly LoadTerm[], name: string): void {
    const bar = this.structure.bars[b] as PlacedBar;
    const ends = this.members.endForces(b, terms, 0, 0);
    if (!Number.isFinite(sumOf(ends))) throw overflowed(name);
    addAtEnds(nodal, bar, bar.turnStart, -(ends[0] as number));
    addAtEnds(nodal, bar, bar.turnEnd, -(ends[1] as number));
  }

  /** Throws Unstable if any force is not finite. */
  solve(loads: LoadSet): Solution {
    const { nodal, terms, name } = loads;
    const forces = copyOf(nodal);
    for (let b = 0; b < terms.length; b++) {
      const own = terms[b] as LoadTerm[];
      if (own.length > 0) this.addFixedEnds(forces, b, own, name);
    }
    return new Solution(this, loads, this.displace(forces));
  }
}
