import type { Handed } from "@kipfoot/core";
import {
  joinedMember,
  linksOf,
  markOf,
  memberKindOf,
  nearest,
  type Row,
  type RowPath,
  typeOfRow,
} from "@kipfoot/schedule";
import type { RowResults } from "./design-row.ts";

/** A row that another names: its place in the schedule, or else why it has none, to follow the mark in a message. */
interface Source {
  readonly mark: string;
  row: number | string;
  readonly bears: boolean;
}

type FromBelow = Pick<RowPath, "supports" | "keeps">;

const MOST_NAMED = 8;
/** Among more marks than this, none is looked for that is near an unknown one. */
const MOST_COMPARED = 5000;

function listed(items: readonly (string | number | undefined)[], joint: string): string {
  return `${items.slice(0, MOST_NAMED).join(joint)}${items.length > MOST_NAMED ? `, and ${items.length - MOST_NAMED} more` : ""}`;
}

function whyNothing(results: RowResults | undefined, bears: boolean): string {
  const { status, section } = results?.[0] ?? {};
  if (status === "error") return "which has an error; mend that row first";
  if (status === "no-section")
    return "which has no section, so that its weight is not known; give it one that can be checked";
  if (!bears) return "which is not a beam with loads on its span; name a beam or composite row that has dead and live";
  return section === undefined
    ? "which has no reactions to hand on; name a beam, a column or a frame"
    : "which has no nominal reactions; give its loads by load case, as in dead and live";
}

/** The rows of a schedule in the order in which loads pass from one to another. */
export class LoadPath {
  /** Each with what is handed to it, once it has been resolved. */
  readonly rows: Row[];
  /** Each row is in the first wave that comes after all the rows that it names. */
  readonly waves: number[][] = [];
  /** Whether any row names another. */
  readonly isLinked: boolean;
  private readonly given: readonly Row[];
  private readonly sources = new Map<number, Source[]>();
  private readonly carriers = new Map<number, number[]>();
  private readonly fromBelow = new Map<number, FromBelow>();
  /** By each row that bays name, those bays. */
  private readonly bays = new Map<number, number[]>();
  private readonly waveOf: Int32Array;

  constructor(rows: readonly Row[]) {
    this.given = rows;
    this.rows = [...rows];
    this.waveOf = new Int32Array(rows.length);
    this.link();
    this.isLinked = this.sources.size > 0;
    if (this.isLinked) this.order();
    for (let i = 0; i < rows.length; i++) {
      const wave = this.waveOf[i] as number;
      while (this.waves.length <= wave) this.waves.push([]);
      this.waves[wave]?.push(i);
    }
  }

  private link(): void {
    let marks: Map<string, number[]> | undefined;
    for (const [i, row] of this.given.entries()) {
      const links = linksOf(row);
      if (links.length === 0) continue;
      marks ??= this.marks();
      const sources: Source[] = [];
      for (const link of links) {
        const mark = marks.has(link.mark) ? link.mark : (link.or ?? link.mark);
        if (sources.some((source) => source.mark === mark)) continue;
        const bears = link.bears ?? true;
        const source = this.find(mark, marks);
        sources.push({ mark, bears, row: source === i && !bears ? "which is the bay itself; name a beam" : source });
      }
      this.sources.set(i, sources);
      for (const { row: source, bears } of sources) {
        const naming = bears ? this.carriers : this.bays;
        if (typeof source === "number" && !naming.get(source)?.push(i)) naming.set(source, [i]);
      }
    }
  }

  private marks(): Map<string, number[]> {
    const marks = new Map<string, number[]>();
    for (const [i, row] of this.given.entries()) {
      const mark = markOf(row);
      if (mark && !marks.get(mark)?.push(i)) marks.set(mark, [i]);
    }
    return marks;
  }

  private find(mark: string, marks: ReadonlyMap<string, readonly number[]>): number | string {
    const found = marks.get(mark);
    if (found?.length === 1) return found[0] as number;
    if (found) {
      const rows = found.map((i) => this.given[i]?.row ?? i + 1);
      return `which is the mark of rows ${listed(rows, ", ")}; give each a mark of its own`;
    }
    const known = marks.size > MOST_COMPARED ? [] : [...marks.keys()];
    const meant =
      known.find((each) => each.toLowerCase() === mark.toLowerCase()) ??
      nearest(
        mark,
        known.map((each) => [each, each]),
      );
    return `which is not the mark of any row; ${meant ? `did you mean ${meant}?` : "add its row, or mend the mark"}`;
  }

  /** The rows of a loop wait for nothing, and each is an error that names the loop. */
  private breakLoop(loop: readonly number[]): void {
    const marks = loop.map((i) => markOf(this.given[i] as Row));
    for (const [place, i] of loop.entries()) {
      const next = loop[(place + 1) % loop.length];
      const onward = Array.from(
        { length: Math.min(loop.length, MOST_NAMED) },
        (_, n) => marks[(place + 1 + n) % loop.length],
      );
      const rest = loop.length > MOST_NAMED ? `, and so on through ${loop.length} rows` : "";
      const text = `${marks[place]} carries ${onward.join(", which carries ")}${rest}`;
      for (const source of this.sources.get(i) ?? [])
        if (source.row === next) source.row = `which makes a loop: ${text}; take one of them out`;
    }
  }

  /** Depth first, on a stack of its own, since a chain may be as long as the schedule. */
  private order(): void {
    const [OPEN, DONE] = [1, 2];
    const state = new Uint8Array(this.given.length);
    const tried = new Int32Array(this.given.length);
    for (const start of this.sources.keys()) {
      const stack = state[start] ? [] : [start];
      while (stack.length > 0) {
        const i = stack.at(-1) as number;
        state[i] = OPEN;
        const source = this.sources.get(i)?.[tried[i] as number]?.row;
        if (source === undefined) state[stack.pop() as number] = DONE;
        else if (typeof source === "string") (tried[i] as number)++;
        else if (state[source] === OPEN) this.breakLoop(stack.slice(stack.lastIndexOf(source)));
        else if (state[source] !== DONE) stack.push(source);
        else {
          this.waveOf[i] = Math.max(this.waveOf[i] as number, (this.waveOf[source] as number) + 1);
          (tried[i] as number)++;
        }
      }
    }
  }

  /** The rows that this one names, and that are in the schedule. */
  sourcesOf(index: number): number[] {
    return (this.sources.get(index) ?? []).flatMap(({ row }) => (typeof row === "number" ? row : []));
  }

  get hasBays(): boolean {
    return this.bays.size > 0;
  }

  /** The bays that name this row. */
  baysOf(index: number): readonly number[] {
    return this.bays.get(index) ?? [];
  }

  /** The rows that name this one, and that it bears on. */
  carriersOf(index: number): readonly number[] {
    return this.carriers.get(index) ?? [];
  }

  /** The row with what is handed to it. Those that it names must have their results. */
  resolve(index: number, results: readonly (RowResults | undefined)[]): Row {
    const sources = this.sources.get(index);
    const isCarried = this.carriers.has(index);
    const isInBay = this.bays.has(index);
    if (!sources && !isCarried && !isInBay) return this.rows[index] as Row;
    const handed = new Map<string, Handed | string>();
    for (const { mark, row, bears } of sources ?? [])
      handed.set(mark, typeof row === "string" ? row : (results[row]?.handed ?? whyNothing(results[row], bears)));
    const path: RowPath = { handed, isCarried, isInBay };
    if (this.fromBelow.size > 0) Object.assign(path, this.fromBelow.get(index));
    const source = sources?.length === 1 ? sources[0]?.row : undefined;
    const named =
      typeof source === "number" && memberKindOf(typeOfRow(this.given[index] as Row)) && results[source]?.[0];
    if (named) Object.assign(path, { member: joinedMember(this.rows[source] as Row, named) });
    this.rows[index] = Object.assign({}, this.given[index], { path });
    return this.rows[index];
  }

  /** Says what the row bears on, for when it is next resolved. */
  support(index: number, fromBelow: FromBelow): void {
    this.fromBelow.set(index, fromBelow);
  }

  inOrder(indices: Iterable<number>): number[] {
    return [...indices].sort((a, b) => (this.waveOf[a] as number) - (this.waveOf[b] as number) || a - b);
  }

  /** All the rows that lie below these, in the order of the load path. One of these is among them only if it lies below another. */
  below(changed: Iterable<number>): number[] {
    const found = new Set<number>();
    const open = [...changed];
    for (let i = open.pop(); i !== undefined; i = open.pop())
      for (const carrier of [...this.carriersOf(i), ...this.baysOf(i)]) {
        if (!found.has(carrier)) open.push(carrier);
        found.add(carrier);
      }
    return this.inOrder(found);
  }
}
