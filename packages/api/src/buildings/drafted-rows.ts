import {
  type Cells,
  designatedFields,
  designatedStuds,
  type FrameDraft,
  findField,
  findRowType,
  type Generated,
  type Generator,
  idOf,
  type RecordedPart,
  type Row,
  type RowDraft,
} from "@kipfoot/schedule";
import type { RecalledRows } from "../recalled-rows.ts";
import type { Summary } from "../summary.ts";

/** A building's drafts as rows, and their results. */

export interface Framed extends Generated {
  readonly rows: readonly Row[];
  readonly summary: Summary;
}

/** A building's own, which its members do not share. */
const NOT_SHARED = /^(id|type|qty|level|length|spacing|carries|group|section|connection|columns|members|loads)$/;
const HAS_PRACTICE = /^(beam|composite|column|frame)$/;
const MOST_KEPT = 200_000;

/** A designation such as `W21X50 [44] c=1-1/2"`. */
function recordedCells(type: unknown, { section, grade, designation = "", isOpen }: RecordedPart): Cells {
  if (type === "joist") return section ? { section } : {};
  if (isOpen) return { ...(section && { section, shapes: undefined }), ...(grade && { grade }) };
  const camber = /c=(.+)"/.exec(designation)?.[1];
  return {
    section,
    grade,
    shapes: undefined,
    ...(type === "composite" ? { ...designatedStuds(designation).cells, camber: camber ?? 0 } : { camber }),
  };
}

/** The cells of a row, with marks in place of the ids of its level, which begin with `prefix`. */
function likenessOf({ id, level: _level, carries, beam, girder, ...others }: Cells, prefix: string): string {
  const marks = [id, carries, beam, girder].map((text) =>
    String(text ?? "")
      .split(prefix)
      .reduce((before, after) => before + (/^[A-Z]/.test(after) ? "" : prefix) + after),
  );
  return JSON.stringify([marks, others]);
}

/** Gives equal rows the same `values`, by which their results are recalled. */
export class DraftedRows {
  readonly designer: RecalledRows;
  private readonly known = new Map<string, Row["values"]>();
  private readonly rows = new WeakMap<RowDraft, Row>();

  constructor(designer: RecalledRows) {
    this.designer = designer;
  }

  private rowOf(draft: RowDraft | FrameDraft, { common, plan }: Generator, { defaults = {}, parts }: Row): Row {
    const { id, cells, places, level } = draft;
    const type = findRowType(String(cells.type));
    const shared = Object.entries(defaults).flatMap(([key, value]) => {
      const { name } = findField(type, key) ?? {};
      return name && !NOT_SHARED.test(name) && !(name === "shapes" && (cells.section || cells.type === "joist"))
        ? [[name, value]]
        : [];
    });
    const qty = "frames" in draft ? draft.frames.length : places.length || undefined;
    const recorded = draft.role && parts?.get(id);
    const plate = cells.type === "base-plate" && parts?.get(id)?.designation;
    const all: Cells = {
      id,
      type: cells.type,
      level: plan.levels[level ?? -1]?.name,
      qty,
      ...Object.fromEntries(shared),
      ...common,
      ...(!HAS_PRACTICE.test(String(cells.type)) && { practice: undefined }),
      ...(plate && designatedFields("base-plate", plate)[0]),
      ...cells,
      ...(recorded && (recorded.section || recorded.isOpen) && recordedCells(cells.type, recorded)),
    };
    const key = JSON.stringify(all);
    if (this.known.size > MOST_KEPT) this.known.clear();
    if (!this.known.has(key)) this.known.set(key, JSON.parse(key));
    const values = this.known.get(key) as Row["values"];
    const own = parts && new Map([...parts].filter(([name]) => name.startsWith(`${id}/`)));
    if (own?.size) return { values, parts: own };
    return level === undefined ? { values } : { values, likeness: likenessOf(all, idOf(plan, level, "")) };
  }

  /** `building` is the row that they come from. */
  async design(generated: Generated, generator: Generator, building: Row): Promise<Framed> {
    const rows = generated.drafts.map((draft) => {
      const row = this.rows.get(draft) ?? this.rowOf(draft, generator, building);
      this.rows.set(draft, row);
      return row;
    });
    return { ...generated, rows, summary: (await this.designer.design(rows)).summary };
  }
}
