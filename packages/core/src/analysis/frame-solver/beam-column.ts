/**
 * The exact solution of a prismatic beam-column under a constant axial force, with shear deformation after Engesser:
 * M'' + k2 M = -beta w. One element to a member therefore holds all of P-delta. Kips and inches; sagging, compression,
 * and loads and deflections to the right of the direction of travel are positive, and rotations are clockwise.
 */

import { zeros } from "./vectors.ts";

/** A transverse load from `at` onward: a point load (order 1), a uniform load (2) or a ramp (3). */
export interface LoadTerm {
  readonly at: number;
  readonly order: 1 | 2 | 3;
  readonly size: number;
}

export interface Rigidity {
  readonly EA: number;
  readonly EI: number;
  /** Infinite to leave out shear deformation. */
  readonly GA: number;
}

export type Hinges = readonly [start: boolean, end: boolean];

const FACTORIALS = [1, 1, 2, 6, 24, 120];

/** Tension stiffens a member no further than this (kL)^2, beyond which the series would lose their digits. */
const TAUT = 144;

/** (kL)^2 at which a member buckles between fixed joints, by its number of hinges. */
const BUCKLING = [4 * Math.PI ** 2, 4.493409 ** 2, Math.PI ** 2];

/** cos(kx) integrated n times, as a series that holds for compression, tension and neither. */
function wave(n: number, k2: number, x: number): number {
  let sum = 1;
  const z = -k2 * x * x;
  for (let term = 1, m = n + 1; term > 1e-14 || term < -1e-14; m += 2) {
    term *= z / (m * (m + 1));
    sum += term;
  }
  for (let i = 0; i < n; i++) sum *= x;
  return sum / (FACTORIALS[n] as number);
}

/** What loads add to the moment, over -beta and integrated `times` times; -1 gives the shear. */
function loadWaves(terms: readonly LoadTerm[], times: number, k2: number, x: number): number {
  let sum = 0;
  for (let i = 0; i < terms.length; i++) {
    const { at, order, size } = terms[i] as LoadTerm;
    if (at <= x) sum += size * wave(order + times, k2, x - at);
  }
  return sum;
}

/** How a member bends under its loads, and the moment `M0` and the shear `V0` at its start. */
export class Bending {
  readonly L: number;
  readonly rigidity: Rigidity;
  readonly terms: readonly LoadTerm[];
  private readonly k2: number;
  private readonly beta: number;
  private readonly M0: number;
  private readonly V0: number;
  /** Of the end from the tangent at the start, once it is wanted. */
  private endOffset = Number.NaN;

  constructor(
    L: number,
    rigidity: Rigidity,
    terms: readonly LoadTerm[],
    k2: number,
    beta: number,
    M0: number,
    V0: number,
  ) {
    this.L = L;
    this.rigidity = rigidity;
    this.terms = terms;
    this.k2 = k2;
    this.beta = beta;
    this.M0 = M0;
    this.V0 = V0;
  }

  private integral(times: number, x: number): number {
    const { k2 } = this;
    const loads = this.beta * loadWaves(this.terms, times, k2, x);
    return this.M0 * wave(times, k2, x) + this.V0 * wave(times + 1, k2, x) - loads;
  }

  moment(x: number): number {
    return this.integral(0, x);
  }

  /** Normal to the deflected axis, just past x. */
  shear(x: number): number {
    const { k2 } = this;
    return this.V0 * wave(0, k2, x) - this.M0 * k2 * wave(1, k2, x) - this.beta * loadWaves(this.terms, -1, k2, x);
  }

  /** From the chord. */
  deflection(x: number): number {
    if (Number.isNaN(this.endOffset)) this.endOffset = this.fromTangent(this.L);
    return this.fromTangent(x) - (this.endOffset * x) / this.L;
  }

  private fromTangent(x: number): number {
    return (this.moment(x) - this.M0) / this.rigidity.GA - this.integral(2, x) / this.rigidity.EI;
  }
}

/** What a beam-column needs of its member. */
interface Hinged {
  readonly L: number;
  readonly hinges: Hinges;
}

/** The places of a member's numbers in its row: k2 and beta; M0 and V0 for each end rotation; the end moment for M0 and V0. */
const K2 = 0;
const BETA = 1;
const M_START = 2;
const M_END = 3;
const V_START = 4;
const V_END = 5;
const FOR_M0 = 6;
const FOR_V0 = 7;
const ROW = 8;

const END_FORCES = new Float64Array(3);

/** The members of a structure, each under its compression. An analysis makes them again and again, so they are rows of one array. */
export class BeamColumns {
  /** The first member whose axial force is beyond what it could hold even between fixed joints, or -1. */
  readonly buckled: number = -1;
  /** Three to a member: its clockwise end moments for unit rotations from the chord, kii, kij and kjj. */
  readonly stiffnesses: Float64Array;
  private readonly members: readonly Hinged[];
  private readonly rigidities: readonly Rigidity[];
  private readonly rows: Float64Array;

  constructor(members: readonly Hinged[], rigidities: readonly Rigidity[], P: Float64Array | undefined) {
    this.members = members;
    this.rigidities = rigidities;
    this.rows = zeros(ROW * members.length);
    this.stiffnesses = zeros(3 * members.length);
    for (let b = members.length - 1; b >= 0; b--) if (!this.compress(b, P ? (P[b] as number) : 0)) this.buckled = b;
  }

  /** Fills the row of a member, unless it buckles. */
  private compress(b: number, P: number): boolean {
    const { L, hinges } = this.members[b] as Hinged;
    const { EI, GA } = this.rigidities[b] as Rigidity;
    const hingedStart = hinges[0];
    const hingedEnd = hinges[1];
    const acting = Math.max(P, (-TAUT * EI) / (L * L));
    const beta = 1 / (1 - acting / GA);
    const k2 = (acting * beta) / EI;
    const critical = (BUCKLING[(hingedStart ? 1 : 0) + (hingedEnd ? 1 : 0)] as number) / (L * L);
    // Shear deformation brings the buckling of a propped member forward, at most to this.
    const propped = Math.min(1 - (acting * beta) / GA / 4, 1);
    if (!(beta > 0 && k2 < critical * (hingedStart === hingedEnd ? 1 : propped))) return false;

    // The end moment and the end rotations, each as (a, b) in a M0 + b V0.
    const F2 = wave(2, k2, L);
    const F3 = wave(3, k2, L);
    const F0 = 1 - k2 * F2;
    const F1 = L - k2 * F3;
    const ia = (F2 / EI - (F0 - 1) / GA) / L;
    const ib = (F3 / EI - F1 / GA) / L;
    const ja = ia - F1 / EI;
    const jb = ib - F2 / EI;
    // A hinged end has no moment; any other has the rotation of its joint.
    const a1 = hingedStart ? 1 : ia;
    const b1 = hingedStart ? 0 : ib;
    const a2 = hingedEnd ? F0 : ja;
    const b2 = hingedEnd ? F1 : jb;
    const inverse = 1 / (a1 * b2 - a2 * b1);
    const { rows, stiffnesses } = this;
    const row = ROW * b;
    rows[row + K2] = k2;
    rows[row + BETA] = beta;
    rows[row + M_START] = b2 * inverse;
    rows[row + M_END] = -b1 * inverse;
    rows[row + V_START] = -a2 * inverse;
    rows[row + V_END] = a1 * inverse;
    rows[row + FOR_M0] = F0;
    rows[row + FOR_V0] = F1;
    const kjj = (F0 * b1 - F1 * a1) * inverse;
    stiffnesses[3 * b] = hingedStart ? 0 : b2 * inverse;
    stiffnesses[3 * b + 1] = hingedEnd ? 0 : -b1 * inverse;
    stiffnesses[3 * b + 2] = hingedEnd ? 0 : kjj;
    return true;
  }

  /**
   * Of member `b`, under loads and these rotations of its joints from the chord: its clockwise moments at its start and
   * its end, and the shear at its start. The next call overwrites them.
   */
  endForces(b: number, terms: readonly LoadTerm[], start: number, end: number): Float64Array {
    const { L, hinges } = this.members[b] as Hinged;
    const { EI, GA } = this.rigidities[b] as Rigidity;
    const { rows } = this;
    const row = ROW * b;
    const k2 = rows[row + K2] as number;
    const beta = rows[row + BETA] as number;
    // What the loads add to the end moment and to the two rotations.
    const Mc = -beta * loadWaves(terms, 0, k2, L);
    const ic = ((-beta * loadWaves(terms, 2, k2, L)) / EI - Mc / GA) / L;
    const jc = ic + (beta * loadWaves(terms, 1, k2, L)) / EI;
    const first = hinges[0] ? 0 : start - ic;
    const second = hinges[1] ? -Mc : end - jc;
    const M0 = (rows[row + M_START] as number) * first + (rows[row + M_END] as number) * second;
    const V0 = (rows[row + V_START] as number) * first + (rows[row + V_END] as number) * second;
    const far = (rows[row + FOR_M0] as number) * M0 + (rows[row + FOR_V0] as number) * V0 + Mc;
    END_FORCES[0] = M0;
    END_FORCES[1] = hinges[1] ? 0 : -far;
    END_FORCES[2] = V0;
    return END_FORCES;
  }

  /** How it then bends. */
  bendingOf(b: number, terms: readonly LoadTerm[], start: number, end: number): Bending {
    const forces = this.endForces(b, terms, start, end);
    const { rows } = this;
    return new Bending(
      (this.members[b] as Hinged).L,
      this.rigidities[b] as Rigidity,
      terms,
      rows[ROW * b + K2] as number,
      rows[ROW * b + BETA] as number,
      forces[0] as number,
      forces[2] as number,
    );
  }
}
