// Runs the scripts that scripts/command/link.ts writes, each when it is first needed, and from V8's cache of its
// bytecode, since compiling takes longer than sizing a building.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { Script } from "node:vm";

/** What the bundle exports. */
interface Entries {
  main(): void;
  work(job: unknown): unknown;
}

/** A module runs once, and gives the values that others use of it. */
type Modules = ((() => unknown[]) | unknown[])[];

/** The build sets this, to learn which modules a run uses, and to cache the functions that it compiles. */
const rehearsalLog = process.env.KIPFOOT_REHEARSAL;

const scripts = new Map<string, Modules>();

const host = {
  /** Stands for `import.meta.url`. */
  get url(): string {
    return require("node:url").pathToFileURL(__filename).href;
  },
};

function readCache(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch {
    return undefined;
  }
}

/**
 * A building runs hundreds of functions for a short while each. The V8 of Node 20 optimizes them all, which takes more
 * processor time than the design itself, so from that script on it waits longer. Later ones have a cheaper compiler for this.
 */
const PATIENCE = { from: "api-buildings", v8: "11.3.", usual: 67_584, raised: 200_000 };

let isPatient = false;

function setPatience(budget: number): void {
  require("node:v8").setFlagsFromString(`--interrupt-budget=${budget}`);
}

function load(name: string): Modules {
  const filename = `${__dirname}/command/${name}.js`;
  // Bytecode is good only for the Node that made it.
  const cache = `${__dirname}/command/${name}-${process.version}-${process.platform}-${process.arch}.cache`;
  // And only under the flags that it was made with.
  if (isPatient) setPatience(PATIENCE.usual);
  // A script is ASCII, and is one function expression.
  const script = new Script(readFileSync(filename, "latin1"), { filename, cachedData: readCache(cache) });
  isPatient ||= name === PATIENCE.from && process.versions.v8.startsWith(PATIENCE.v8) && !rehearsalLog;
  if (isPatient) setPatience(PATIENCE.raised);
  if (rehearsalLog) process.setMaxListeners(0).on("exit", () => writeFileSync(cache, script.createCachedData()));
  const modules = script.runInThisContext()(require, need, host);
  scripts.set(name, modules);
  return modules;
}

function need(script: string, index: number): unknown[] {
  const modules = scripts.get(script) ?? load(script);
  const module = modules[index] as Modules[number];
  if (typeof module !== "function") return module;
  if (rehearsalLog) appendFileSync(rehearsalLog, `${[script, index]}\n`);
  const values = module();
  modules[index] = values;
  return values;
}

export function entries(): Entries {
  return need("start", 1)[0] as Entries;
}
