import { addAll, addTo, zeros } from "./vectors.ts";

/** A pivot this small beside its own diagonal term is rounding error, not stiffness. */
const SINGULAR = 1e-11;

const knownOrigins = new WeakMap<Int32Array, Int32Array>();

function originsOf(first: Int32Array): Int32Array {
  let size = 0;
  if (!knownOrigins.has(first)) {
    const origins = first.map((column, row) => {
      size += row - column + 1;
      return size - 1 - row;
    });
    knownOrigins.set(first, origins);
  }
  return knownOrigins.get(first) as Int32Array;
}

/** A symmetric matrix that stores each row from its first nonzero term to the diagonal. */
export class Skyline {
  private readonly first: Int32Array;
  /** Term (i, j) is at `origin[i] + j`. */
  private readonly origin: Int32Array;
  private readonly terms: Float64Array;

  /** `first` holds the first column of each row. */
  constructor(first: Int32Array) {
    this.first = first;
    this.origin = originsOf(first);
    this.terms = zeros((this.origin.at(-1) ?? 0) + first.length);
  }

  /** Only the lower triangle is kept: `column` is at most `row`. */
  add(row: number, column: number, value: number): void {
    addTo(this.terms, (this.origin[row] as number) + column, value);
  }

  /** Adds a symmetric matrix whose rows and columns go to these, but for those at -1. */
  addMatrix(places: Int32Array, values: Float64Array): void {
    const { terms, origin } = this;
    const size = places.length;
    for (let p = 0; p < size; p++) {
      const i = places[p] as number;
      for (let q = 0; i >= 0 && q <= p; q++) {
        const j = places[q] as number;
        if (j < 0) continue;
        const at = i > j ? (origin[i] as number) + j : (origin[j] as number) + i;
        terms[at] = (terms[at] as number) + (values[size * p + q] as number);
      }
    }
  }

  /** Cholesky factorization in place, with the inverses of its diagonal. Gives the first row that is not positive definite, or -1. */
  factor(): number {
    const { first, origin, terms } = this;
    for (let i = 0; i < first.length; i++) {
      const start = first[i] as number;
      const row = origin[i] as number;
      for (let j = start; j <= i; j++) {
        const other = origin[j] as number;
        const term = terms[row + j] as number;
        let sum = term;
        for (let k = Math.max(start, first[j] as number); k < j; k++) {
          sum -= (terms[row + k] as number) * (terms[other + k] as number);
        }
        if (j < i) terms[row + j] = sum * (terms[other + j] as number);
        else if (sum > SINGULAR * Math.abs(term)) terms[row + j] = 1 / Math.sqrt(sum);
        else return i;
      }
    }
    return -1;
  }

  /** Turns a right-hand side into the solution, once factored. */
  solve(x: Float64Array): void {
    const { first, origin, terms } = this;
    for (let i = 0; i < first.length; i++) {
      const row = origin[i] as number;
      let sum = x[i] as number;
      for (let k = first[i] as number; k < i; k++) sum -= (terms[row + k] as number) * (x[k] as number);
      x[i] = sum * (terms[row + i] as number);
    }
    for (let i = first.length - 1; i >= 0; i--) {
      const row = origin[i] as number;
      const value = (x[i] as number) * (terms[row + i] as number);
      x[i] = value;
      for (let k = first[i] as number; k < i; k++) x[k] = (x[k] as number) - (terms[row + k] as number) * value;
    }
  }

  /** The same for many right-hand sides at once: `rows` holds, for each equation, its term in every one. */
  solveAll(rows: readonly Float64Array[]): void {
    const { first, origin, terms } = this;
    const eliminate = (i: number, others: readonly Float64Array[], sizes: readonly number[]): void => {
      const row = addAll(rows[i] as Float64Array, others, sizes);
      const inverse = terms[(origin[i] as number) + i] as number;
      for (let p = 0; p < row.length; p++) row[p] = (row[p] as number) * inverse;
    };
    for (let i = 0; i < first.length; i++) {
      const sizes: number[] = [];
      for (let k = first[i] as number; k < i; k++) sizes.push(-(terms[(origin[i] as number) + k] as number));
      eliminate(i, rows.slice(first[i], i), sizes);
    }
    for (let i = first.length - 1; i >= 0; i--) {
      const [others, sizes]: [Float64Array[], number[]] = [[], []];
      for (let k = i + 1; k < first.length; k++) {
        if ((first[k] as number) > i) continue;
        others.push(rows[k] as Float64Array);
        sizes.push(-(terms[(origin[k] as number) + i] as number));
      }
      eliminate(i, others, sizes);
    }
  }
}
