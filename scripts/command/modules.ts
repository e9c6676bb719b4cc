// Takes esbuild's flat bundle apart again. By then TypeScript, indexes and unused code are gone, and each top-level
// name is unique: no inner scope reuses one.
import { type AnyNode, type Identifier, type ImportDeclaration, type Pattern, parse } from "acorn";
import { fullAncestor } from "acorn-walk";

/** A place where a module's code uses a name of another module. */
export interface Use {
  readonly name: string;
  readonly at: number;
  /** As in `{ name }`. */
  readonly isShorthand: boolean;
}

/** A source file of ours, a whole package of another's, or one import of Node's. */
export interface Module {
  readonly path: string;
  readonly code: string;
  readonly names: readonly string[];
  /** In the order of the code. */
  readonly uses: readonly Use[];
}

export interface Bundle {
  /** Each comes after those that it imports. */
  readonly modules: readonly Module[];
  /** The entry's exports, with their names in the bundle. */
  readonly exported: Readonly<Record<string, string>>;
}

const SYNTAX = { ecmaVersion: "latest", sourceType: "module" } as const;

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => namesIn(part.type === "Property" ? part.value : part));
    case "RestElement":
      return namesIn(pattern.argument);
    case "AssignmentPattern":
      return namesIn(pattern.left);
    default:
      return [];
  }
}

function declaredBy(statement: AnyNode): string[] {
  if (statement.type === "VariableDeclaration") return statement.declarations.flatMap(({ id }) => namesIn(id));
  const isNamed = statement.type === "FunctionDeclaration" || statement.type === "ClassDeclaration";
  return isNamed ? namesIn(statement.id) : [];
}

function asRequire({ specifiers, source }: ImportDeclaration): string {
  const member = (specifier: (typeof specifiers)[number]): string =>
    specifier.type === "ImportSpecifier" ? `.${(specifier.imported as Identifier).name}` : "";
  return specifiers.map((one) => `var ${one.local.name} = require(${source.raw})${member(one)};`).join("\n");
}

/** Files that run together and call each other millions of times, which is quicker within one module. */
const FRAMES = /^packages\/core\/src\/(analysis\/frame-solver|structures\/frames)\//;

/** A package stays whole, since its files may rely on each other's side effects. */
function moduleOf(file: string): string {
  if (FRAMES.test(file)) return "packages/core/src/structures/frames/index.ts";
  // pnpm's folder has the package's name and version.
  const folder = /node_modules\/\.pnpm\/([^/]+)/.exec(file)?.[1];
  return folder ? `${folder}/index.js` : file;
}

function usesIn(code: string, path: string, owners: ReadonlyMap<string, string>, assigned: Set<string>): Use[] {
  const uses: Use[] = [];
  fullAncestor(parse(code, SYNTAX), (node, _, ancestors) => {
    const target =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" ? node.argument : null;
    for (const name of namesIn(target as Pattern | null)) assigned.add(name);
    if (node.type !== "Identifier" || (owners.get(node.name) ?? path) === path) return;
    const parent = ancestors.at(-2) as AnyNode;
    uses.push({ name: node.name, at: node.start, isShorthand: parent.type === "Property" && parent.shorthand });
  });
  return uses.sort((a, b) => a.at - b.at);
}

/** `files` are the bundle's inputs. */
export function takeApart(flat: string, files: ReadonlySet<string>): Bundle {
  const parts = new Map<string, { code: string; names: string[] }>();
  const exported: Record<string, string> = {};
  const add = (path: string, code: string, names: readonly string[]): void => {
    const part = parts.get(path) ?? { code: "", names: [] };
    // A module takes the place of its last statement.
    parts.delete(path);
    parts.set(path, { code: `${part.code}${code}\n`, names: [...part.names, ...names] });
  };
  let [file, end] = ["esbuild/helpers.js", 0];
  for (const statement of parse(flat, SYNTAX).body) {
    // esbuild heads each file's code with its path.
    for (const [, path = ""] of flat.slice(end, statement.start).matchAll(/^\/\/ (.*)$/gm))
      if (files.has(path)) file = path;
    end = statement.end;
    const [code, names] = [flat.slice(statement.start, end), declaredBy(statement)];
    if (statement.type === "ExportNamedDeclaration")
      for (const one of statement.specifiers)
        exported[(one.exported as Identifier).name] = (one.local as Identifier).name;
    else if (statement.type === "ImportDeclaration") {
      const locals = statement.specifiers.map(({ local }) => local.name);
      add(`${moduleOf(file)}?${statement.source.value}`, asRequire(statement), locals);
    } else if (moduleOf(file) === file && /^var \w+ = __toESM\(require_/.test(code))
      add(`${moduleOf(file)}?${names}`, code, names);
    else add(moduleOf(file), code, names);
  }
  const owners = new Map([...parts].flatMap(([path, { names }]) => names.map((name) => [name, path] as const)));
  const assigned = new Set<string>();
  const modules = [...parts].map(([path, part]) => ({
    path,
    ...part,
    uses: usesIn(part.code, path, owners, assigned),
  }));
  for (const { path, uses } of modules)
    for (const { name } of uses)
      if (assigned.has(name))
        throw new Error(
          `${path} imports ${name}, which ${owners.get(name)} reassigns; export a function that gives it`,
        );
  return { modules, exported };
}
