import { type InputProblem, type Item, type MemberResult, type MemberTask, NotCovered, type Task } from "@kipfoot/core";
import type { ValuesOf } from "../fields/field.ts";
import { ValueError } from "../quantities/value-error.ts";
import { findRowType } from "./field-names.ts";
import type { Form, Forms } from "./forms.ts";
import { noteUplift } from "./members/span-loads.ts";
import { excuseUnused, noteOverrides, type RunSettings } from "./overrides.ts";
import { describeProblem, type Row } from "./row.ts";
import { RowReader } from "./row-reader.ts";
import type { ITEM_FIELDS, RowContext, RowSupports, RowType } from "./row-type.ts";
import { givenValue } from "./row-values.ts";
import { whyNoType } from "./type-names.ts";

/** A validated row, with the defaults it took and the doubts it raised. */
export interface ReadRow {
  readonly task: Task;
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
  readonly supports: RowSupports | undefined;
}

function errorResult({ id, type, method, qty }: Item, errors: InputProblem[]): MemberResult {
  const message = errors.map(describeProblem).join("; ");
  return {
    id,
    type,
    method,
    status: "error",
    camber: 0,
    studs: 0,
    qty,
    checks: [],
    assumptions: [],
    warnings: [],
    message,
    errors,
  };
}

/** What the rows of one form share. A type with no plans has one of these for each row. */
export interface FormPlan {
  readonly type: RowType;
  /** Those of the row in hand. */
  readonly values: Record<string, unknown>;
  readonly item: Item;
  readonly build: RowType["build"];
  readonly assumptions: readonly string[];
  readonly warnings: readonly string[];
}

export interface RowSettings extends RunSettings {
  /** Where the plans of a run are kept. Without it, each row is planned alone, to the same result. */
  readonly forms?: Forms<FormPlan>;
  /** No reactions are wanted, but those that another row carries. */
  readonly brief?: boolean;
  /** For a row with a `connection`: its task, in which a design passes only if it can be connected. */
  connectable?(row: Row, task: MemberTask): MemberTask;
}

function contextOf(
  item: Item,
  { practice }: ValuesOf<typeof ITEM_FIELDS>,
  { parts, path, values: written }: Row,
  { mode, edition, custom, joists, brief, isTrial }: RowSettings,
): RowContext {
  const isBrief = brief && !path?.isInBay;
  const supports = !isBrief || path?.isCarried ? { isBrief, carries: undefined, handed: undefined } : undefined;
  return {
    mode,
    method: item.method,
    edition,
    custom,
    joists,
    isTrial,
    item,
    practice,
    parts,
    written,
    path,
    supports,
    assumptions: [],
    warnings: [],
  };
}

function planOf(type: RowType, values: Record<string, unknown>, context: RowContext): FormPlan {
  const build = type.plan ? type.plan.of(values, context) : type.build;
  return { type, values, item: context.item, build, assumptions: context.assumptions, warnings: context.warnings };
}

function joined(
  first: readonly string[] | undefined,
  second: readonly string[],
  third: readonly string[],
): readonly string[] {
  return first || third.length > 0 ? (first ?? []).concat(second, third) : second;
}

function built(row: Row, plan: FormPlan, item: Item, settings: RowSettings): ReadRow {
  const { type } = plan;
  // The task of a linked row may be kept while the plan takes the values of others.
  const values = row.path ? { ...plan.values } : plan.values;
  const context = contextOf(item, values, row, settings);
  const task = plan.build(values, context);
  noteOverrides(row, type, values, task, settings, context.warnings);
  noteUplift(values, context.warnings);
  const read = {
    task: values.connection && task.kind === "member" ? (settings.connectable?.(row, task) ?? task) : task,
    assumptions: joined(row.assumptions, plan.assumptions, context.assumptions),
    warnings: joined(row.warnings, plan.warnings, context.warnings),
    supports: context.supports,
  };
  const office = settings.asked?.office;
  return office && read.warnings.length > 0 ? excuseUnused(row, type, office, read) : read;
}

/** A row whose form has its plan: only its numbers are new. */
function refilled(
  row: Row,
  plan: FormPlan,
  { names, values: read, count }: Forms<FormPlan>,
  settings: RunSettings,
): ReadRow {
  const { values } = plan;
  for (let i = 0; i < count; i++) values[names[i] as string] = read[i];
  const { id = "", qty = 1, level } = values as ValuesOf<typeof ITEM_FIELDS>;
  const { type, method, maxRatio } = plan.item;
  return built(row, plan, { id, type, method, qty, level, maxRatio }, settings);
}

/** Reads every cell, and gives `form` its plan. A bad row comes back as its result, with every problem that it has. */
function readAfresh(row: Row, settings: RunSettings, form?: Form<FormPlan>): ReadRow | MemberResult {
  const name = givenValue(row, "type");
  const type = typeof name === "string" ? findRowType(name.trim()) : undefined;
  const reader = new RowReader(row, type, settings);
  for (const key in row.values) reader.read(key, row.values[key], false);
  for (const key in row.defaults) reader.read(key, row.defaults[key], true);

  const {
    id = "",
    method = settings.method,
    qty = 1,
    level,
    maxRatio = 1,
  } = reader.values as ValuesOf<typeof ITEM_FIELDS>;
  const item: Item = { id, type: type?.type ?? String(reader.values.type ?? ""), method, qty, level, maxRatio };
  if (id === "" && row.row !== undefined && !row.problems) reader.expect("id", "is required");
  if (!type && !row.problems) reader.report("type", whyNoType(name));
  if (type && reader.problems.length === 0) {
    try {
      const plan = planOf(type, reader.values, contextOf(item, reader.values, row, settings));
      const read = built(row, plan, item, settings);
      if (form && id !== "") form.plan = plan;
      return read;
    } catch (thrown) {
      if (thrown instanceof ValueError && thrown.message.startsWith("is required"))
        reader.expect(thrown.field, thrown.message);
      else if (thrown instanceof ValueError) reader.report(thrown.field, thrown.message);
      else if (thrown instanceof NotCovered) reader.report(undefined, thrown.reason);
      else throw thrown;
    }
  }
  const { line } = row;
  return errorResult(item, line ? reader.problems.map((problem) => ({ ...problem, line })) : reader.problems);
}

/** Validates a row. A bad one comes back as its result, with status `error`. */
export function readRow(row: Row, settings: RowSettings): ReadRow | MemberResult {
  const { forms } = settings;
  if (!forms || row.problems || row.parts) return readAfresh(row, settings);
  let form: Form<FormPlan> | undefined;
  try {
    form = forms.find(row, settings.mode);
    if (form?.plan) return refilled(row, form.plan, forms, settings);
  } catch (thrown) {
    if (!(thrown instanceof ValueError || thrown instanceof NotCovered)) throw thrown;
  }
  return readAfresh(row, settings, form);
}
