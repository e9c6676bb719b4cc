import type { MemberResult } from "@kipfoot/core";
import {
  connectionOf,
  type EndSupport,
  greatestReaction,
  markOf,
  memberKindOf,
  type NamedEnd,
  type OppositeEnd,
  type Row,
  readRow,
  type Seat,
  supportFields,
  typeOfRow,
} from "@kipfoot/schedule";
import type { RowResults } from "../design-row.ts";
import type { LoadPath } from "../load-path.ts";
import type { Settings } from "../options.ts";

/** From this round on, a beam keeps a section that can still be connected, and counts on no more bolts opposite than before. */
const FREE_ROUNDS = 4;
/** From this round on, connections have no say in a section. So loads settle from the top down, and the rounds end. */
const HEEDED_ROUNDS = 12;

/** The most that a reaction in LRFD can be of the same in ASD: that of wind. */
const ASD_TO_LRFD = 1 / 0.6;

/** Connections and bays name members too, but hold none up. */
function holdsUp(row: Row): boolean {
  const type = typeOfRow(row);
  return type?.type === "frame" || (type?.fields.carries !== undefined && !memberKindOf(type));
}

function withFewerBolts(supports: readonly EndSupport[], before: readonly EndSupport[]): EndSupport[] {
  const keyOf = ({ mark, end, opposite }: EndSupport): string =>
    JSON.stringify([mark, end, opposite?.mark, opposite?.end]);
  const earlier = new Map(before.map((support) => [keyOf(support), support.opposite?.bolts]));
  return supports.map((support) => {
    const [{ opposite }, bolts] = [support, earlier.get(keyOf(support))];
    if (!opposite || bolts === undefined) return support;
    return { ...support, opposite: { ...opposite, bolts: Math.min(bolts, opposite.bolts ?? bolts) } };
  });
}

/** Tells each row that has a `connection` what its ends bear on, as the rows below it stand. */
export class PathSupports {
  private readonly path: LoadPath;
  private readonly results: readonly RowResults[];
  private readonly settings: Settings;
  /** By each carried row that has a `connection`, and then by the row that carries it. */
  private readonly known = new Map<number, Map<number, EndSupport[]>>();
  private isFirst = true;

  constructor(path: LoadPath, results: readonly RowResults[], settings: Settings) {
    this.path = path;
    this.results = results;
    this.settings = settings;
    for (let i = 0; path.isLinked && i < path.rows.length; i++)
      if (path.carriersOf(i).length > 0 && connectionOf(path.rows[i] as Row)) this.known.set(i, new Map());
  }

  /** Whether the section of any beam may depend on that of its support. */
  get tiesSections(): boolean {
    const { rows } = this.path;
    const isBeam = (row: Row): boolean =>
      connectionOf(row)?.type !== "base-plate" && Boolean(row.path?.supports?.length);
    return [...this.known.keys()].some((i) => isBeam(rows[i] as Row));
  }

  /** An end of the row `index`, as the row `own` meets it across the web of `support`. */
  private opposite(named: NamedEnd, index: number, own: number, support: string): OppositeEnd {
    if (index === own) return named;
    const { 0: result, bolts: all = [] } = this.results[index] as RowResults;
    const isLow = result?.method === "ASD" && this.results[own]?.[0]?.method === "LRFD";
    const Vr = greatestReaction(result as MemberResult, named.end) * (isLow ? ASD_TO_LRFD : 1);
    const counts = all.filter(({ place, supports }) => place === (named.end ?? place) && supports.includes(support));
    return { ...named, Vr, ...(counts.length > 0 && { bolts: Math.min(...counts.map(({ count }) => count)) }) };
  }

  private survey(index: number, sources: readonly number[]): void {
    const row = this.path.rows[index] as Row;
    const result = this.results[index]?.[0] as MemberResult;
    const mark = markOf(row) ?? result.id;
    const byMark = new Map(this.path.sourcesOf(index).map((i) => [markOf(this.path.rows[i] as Row), i]));
    const read = readRow(row, this.settings);
    const task = "task" in read ? read.task : undefined;
    const seats = "task" in read ? read.supports?.seats?.() : undefined;
    const section =
      task?.kind === "member" && !task.item.selection.isProduct
        ? task.item.selection.sections.find(({ name }) => name === result.section)
        : undefined;
    const isColumn = /column$/.test(result.type);
    const isColumnAbove = ({ face, mark }: Seat): boolean =>
      face === "top" && this.results[byMark.get(mark) as number]?.handed?.kind === "column";
    const continues = seats?.some(isColumnAbove) ?? false;
    // The beams on two flanges share nothing, but a plate may run through an HSS from one to the other.
    const isTube = section?.kind.endsWith("-hss");
    for (const source of sources) {
      const own = markOf(this.path.rows[source] as Row);
      const supportAt = ({ end, face, opposite }: Seat): EndSupport => ({
        mark,
        end,
        isColumn,
        isOnTop: face === "top",
        fields: task ? supportFields(result, section, face, continues) : "which has an error",
        opposite:
          opposite && (face !== "flange" || isTube)
            ? this.opposite(opposite, byMark.get(opposite.mark) as number, source, mark)
            : undefined,
      });
      const at = seats?.filter((seat) => seat.mark === own) ?? [{ mark, end: undefined, face: "other" }];
      this.known.get(source)?.set(index, at.map(supportAt));
    }
  }

  /**
   * Brings the supports up to date, once the `touched` rows have new results. Gives the rows whose supports have
   * changed, in the order of the load path, to be designed again.
   */
  update(touched: Iterable<number>, round: number): number[] {
    const { path, known } = this;
    if (known.size === 0) return [];
    const rows = this.isFirst ? [...known.keys()] : [...touched];
    const open = new Set(this.isFirst ? rows : []);
    this.isFirst = false;
    for (const index of new Set(rows.flatMap((i) => [i, ...path.carriersOf(i)]))) {
      const sources = path.sourcesOf(index).filter((source) => known.has(source));
      if (sources.length === 0 || !holdsUp(path.rows[index] as Row)) continue;
      this.survey(index, sources);
      for (const source of sources) open.add(source);
    }
    return path.inOrder([...open].filter((index) => this.give(index, round)));
  }

  /** Whether the row's supports have changed. */
  private give(index: number, round: number): boolean {
    const before = this.path.rows[index]?.path?.supports;
    const all = this.path.carriersOf(index).flatMap((carrier) => this.known.get(index)?.get(carrier) ?? []);
    const supports = round < FREE_ROUNDS ? all : withFewerBolts(all, before ?? []);
    if (JSON.stringify(supports) === JSON.stringify(before)) return false;
    const section = round < FREE_ROUNDS ? undefined : this.results[index]?.[0]?.section;
    const keeps = section === undefined ? undefined : { section, regardless: round >= HEEDED_ROUNDS };
    this.path.support(index, { supports, keeps });
    return true;
  }
}
