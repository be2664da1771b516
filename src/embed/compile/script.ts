import { type Code, mentions } from "./code.js";
import { functionWithoutVar } from "./hoisting.js";
import { type Line, textOf } from "./lines.js";

/** A function that the public ones share. */
export interface Helper {
  readonly name: string;
  /** They stand above the function, since Espruino keeps in memory what stands inside one. */
  readonly comments?: readonly string[];
  /** Those that the body does not read are left out. `words` is added where it does. */
  readonly parameters: readonly string[];
  /** By parameter: the several that stand in its place. Its argument is a list of as many. */
  readonly spread?: Readonly<Record<string, readonly string[]>>;
  /** A helper that calls itself is given its name. */
  readonly body: readonly Line[] | ((name: string) => readonly Line[]);
  /** Set where a constant needs it. Espruino does not hoist a function. */
  readonly isEarly?: boolean;
}

/** Writes a call. An argument that is not given is the variable of the parameter's name. */
export type Call = (args?: Readonly<Record<string, Code>>) => Code;

const capitalized = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** The first of `name`, `ownerName`, `ownerName2` and so on that is not taken. */
export function freeName(name: string, owner: string, isTaken: (name: string) => boolean): string {
  const owned = owner + capitalized(name);
  let free = isTaken(name) ? owned : name;
  for (let number = 2; isTaken(free); number++) free = owned + number;
  return free;
}

const constantName = (name: string): string => name.replace(/(?<=[a-z])(?=[A-Z])/g, "_").toUpperCase();

/** The declarations that a script's functions share. Whatever is asked for twice is declared once. */
export class Script {
  readonly earlyHelpers: string[][] = [];
  readonly constants: string[] = [];
  readonly helpers: string[][] = [];
  /** The helpers that a minifier could merge into their callers. */
  readonly mergeable: string[] = [];
  private readonly namesBySource = new Map<string, string>();
  private readonly names: Set<string>;

  /** @param publicNames The names that no declaration may hide. */
  constructor(publicNames: readonly string[]) {
    this.names = new Set(publicNames);
  }

  /** Takes a name for a declaration. The owner is the format that first needs it. */
  takeName(name: string, owner: string, spell = (text: string) => text): string {
    const free = spell(freeName(name, owner, (candidate) => this.names.has(spell(candidate))));
    this.names.add(free);
    return free;
  }

  constant(name: string, owner: string, value: Code): Code {
    let declared = this.namesBySource.get(value);
    if (!declared) {
      declared = this.takeName(name, owner, constantName);
      this.namesBySource.set(value, declared);
      this.constants.push(`var ${declared} = ${value};`);
    }
    return declared;
  }

  /** Declares a helper, and returns its name with the parameters that it has. */
  declare(helper: Helper, owner: string): { name: string; parameters: string[] } {
    const bodyFor = (name: string) => (typeof helper.body === "function" ? helper.body(name) : helper.body);
    const body = bodyFor(helper.name);
    const parameters = [...helper.parameters, "words"].filter(
      (parameter) => helper.spread?.[parameter] || mentions(body, parameter),
    );
    const source = [parameters, ...body.map(textOf)].join("\n");
    let name = this.namesBySource.get(source);
    if (!name) {
      name = this.takeName(helper.name, owner);
      this.namesBySource.set(source, name);
      // One that calls itself or stands in a table cannot be merged into a caller.
      if (!helper.isEarly && typeof helper.body !== "function") this.mergeable.push(name);
      (helper.isEarly ? this.earlyHelpers : this.helpers).push([
        ...(helper.comments ?? []).map((comment) => `// ${comment}`),
        ...functionWithoutVar(
          name,
          parameters.flatMap((parameter) => helper.spread?.[parameter] ?? parameter),
          bodyFor(name),
        ),
      ]);
    }
    return { name, parameters };
  }

  helper(helper: Helper, owner: string): Call {
    const { name, parameters } = this.declare(helper, owner);
    return (args = {}) =>
      `${name}(${parameters.map((parameter) => args[parameter] ?? parameter).join(", ")})`;
  }
}
