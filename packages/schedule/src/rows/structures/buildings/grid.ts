import { quote, ValueError } from "../../../quantities/value-error.ts";
import { lineName } from "../frames/frame-fields.ts";
import type { PlanPoint } from "./building-fields.ts";

/** The grid of a building, in feet. Axis 0 is x, whose lines are A, B, ...; axis 1 is y, whose lines are 1, 2, ... */

export type Axis = 0 | 1;
export type Pair = readonly [number, number];

export const AXIS_NAMES = ["x", "y"] as const;

/** Places nearer than this are one, ft. */
export const NEAR = 1e-4;

/** From its least to its greatest coordinate along each axis. */
export type Rect = readonly [x: Pair, y: Pair];

export function across(axis: Axis): Axis {
  return axis === 0 ? 1 : 0;
}

/** Two values by axis, from the one on `axis` and the one across it. */
export function byAxis<Value>(axis: Axis, along: Value, other: Value): readonly [Value, Value] {
  return axis === 0 ? [along, other] : [other, along];
}

export function overlap(a: Pair, b: Pair): Pair | undefined {
  const from = Math.max(a[0], b[0]);
  const to = Math.min(a[1], b[1]);
  return to - from > NEAR ? [from, to] : undefined;
}

export function intersection(a: Rect, b: Rect): Rect | undefined {
  const x = overlap(a[0], b[0]);
  const y = x && overlap(a[1], b[1]);
  return x && y && [x, y];
}

export function isWithin(at: number, [from, to]: Pair): boolean {
  return at > from - NEAR && at < to + NEAR;
}

export function covers(outer: Rect, inner: Rect): boolean {
  return ([0, 1] as const).every((axis) => inner[axis].every((at) => isWithin(at, outer[axis])));
}

export function areaOf([x, y]: Rect): number {
  return (x[1] - x[0]) * (y[1] - y[0]);
}

/** A range in parts, cut at those of some places that lie inside it. */
export function cutAt([from, to]: Pair, places: readonly number[]): Pair[] {
  const inner = places.filter((at) => at > from + NEAR && at < to - NEAR).sort((a, b) => a - b);
  const ends = [from, ...inner.filter((at, i) => i === 0 || at - (inner[i - 1] as number) > NEAR), to];
  return ends.slice(1).map((end, i) => [ends[i] as number, end]);
}

/** To four decimals, which is how the generated rows have their numbers. */
export function rounded(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}

export class Grid {
  readonly lines: readonly [x: readonly number[], y: readonly number[]];

  constructor(xs: readonly number[], ys: readonly number[]) {
    this.lines = [xs, ys];
  }

  bays(axis: Axis): number {
    return this.lines[axis].length - 1;
  }

  at(axis: Axis, line: number): number {
    return this.lines[axis][line] as number;
  }

  name(axis: Axis, line: number): string {
    return axis === 0 ? lineName(line) : String(line + 1);
  }

  /** -1 for a place between lines. */
  lineAt(axis: Axis, at: number): number {
    return this.lines[axis].findIndex((line) => Math.abs(line - at) < NEAR);
  }

  lineNamed(name: string): readonly [Axis, number] | undefined {
    const axis = /^\d/.test(name.trim()) ? 1 : 0;
    const line = this.lines[axis].findIndex((_, i) => this.name(axis, i) === name.trim().toUpperCase());
    return line < 0 ? undefined : [axis, line];
  }

  /** Each bay has an index, which runs along x first. -1 for one beyond the grid. */
  bayAt([i, j]: Pair): number {
    return i < 0 || j < 0 || i >= this.bays(0) || j >= this.bays(1) ? -1 : j * this.bays(0) + i;
  }

  rectOf([i, j]: Pair): Rect {
    return [
      [this.at(0, i), this.at(0, i + 1)],
      [this.at(1, j), this.at(1, j + 1)],
    ];
  }

  get extent(): string {
    const [x, y] = [this.bays(0), this.bays(1)];
    return `lines A to ${this.name(0, x)} and 1 to ${y + 1}, ${rounded(this.at(0, x))} by ${rounded(this.at(1, y))} ft`;
  }

  /** Throws for a point off the grid. */
  place(point: PlanPoint): Pair {
    if (typeof point !== "string") {
      const place = point.map((at, axis) => this.lines[axis as Axis].find((line) => Math.abs(line - at) < 0.01) ?? at);
      if (place.every((at, axis) => isWithin(at, [0, this.lines[axis as Axis].at(-1) as number])))
        return place as unknown as Pair;
    } else {
      const [x, y] = (/^([a-z]+)\W?(\d+)$/i.exec(point) ?? []).slice(1).map((name) => this.lineNamed(name));
      if (x && y) return [this.at(...x), this.at(...y)];
    }
    const written = typeof point === "string" ? point : point.map(rounded).join(", ");
    throw new ValueError(`${quote(written)} is off the plan, which has ${this.extent}; give a point on it`);
  }

  /** As `B-2`, or by its coordinates where it is on no two lines. */
  pointName([x, y]: Pair): string {
    const [i, j] = [this.lineAt(0, x), this.lineAt(1, y)];
    return i >= 0 && j >= 0 ? `${this.name(0, i)}-${j + 1}` : `(${Number(x.toFixed(2))}, ${Number(y.toFixed(2))}) ft`;
  }

  rectName([x, y]: Rect): string {
    return `${this.pointName([x[0], y[0]])} to ${this.pointName([x[1], y[1]])}`;
  }
}
