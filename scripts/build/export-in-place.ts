import { type AnyNode, parse } from "acorn";
import type { Plugin } from "rolldown";

/** The name that a statement declares, if it declares just one. */
function declaredBy(statement: AnyNode): string | undefined {
  if (statement.type === "FunctionDeclaration") return statement.id?.name;
  if (statement.type !== "VariableDeclaration" || statement.declarations.length > 1) return undefined;
  const id = statement.declarations[0]?.id;
  return id?.type === "Identifier" ? id.name : undefined;
}

/** Turns `const x = 1; export { x }` into `export const x = 1`. */
function rewrite(code: string): string {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module", allowHashBang: true });
  const list = body.at(-1);
  if (list?.type !== "ExportNamedDeclaration" || list.declaration || list.source) return code;
  const textOf = ({ start, end }: AnyNode) => code.slice(start, end);

  const declarations = new Map(body.map((statement) => [declaredBy(statement), statement]));
  const starts: number[] = [];
  const lastLines = list.specifiers.flatMap((specifier) => {
    const [local, exported] = [textOf(specifier.local), textOf(specifier.exported)];
    const declaration = declarations.get(local);
    if (declaration && local === exported) {
      starts.push(declaration.start);
      return [];
    }
    return `export { ${textOf(specifier)} };`;
  });

  const pieces = [0, ...starts.sort((a, b) => a - b)].map((start, index) =>
    code.slice(start, starts[index] ?? list.start),
  );
  return `${pieces.join("export ")}${lastLines.join("\n")}\n`;
}

/** Expo's tree shaking drops an unused export only where it is exported as it is declared. */
export const exportInPlace: Plugin = { name: "export-in-place", renderChunk: rewrite };
