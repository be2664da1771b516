/**
 * A value as an ES5 expression, with the declarations that must come before it. The functions in a locale are
 * ES5 already and close over nothing, and a piece that locales share is declared once.
 */
export function serialize(root: object): { declarations: string; expression: string } {
  const uses = new Map<unknown, number>();
  const count = (value: unknown): void => {
    if (Object(value) !== value) return;
    uses.set(value, (uses.get(value) ?? 0) + 1);
    if (uses.get(value) === 1) Object.values(value as object).forEach(count);
  };
  count(root);

  const names = new Map<unknown, string>();
  let declarations = "";
  const literal = (value: unknown): string => {
    if (typeof value === "function") return String(value).replace(/\n\s*/g, " ");
    if (Array.isArray(value)) return `[${value.map(expression).join(",")}]`;
    if (typeof value !== "object" || !value) return JSON.stringify(value);
    const entries = Object.entries(value)
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => `${/^[a-z]+$/i.test(key) ? key : JSON.stringify(key)}:${expression(item)}`);
    return `{${entries.join(",")}}`;
  };
  const declare = (key: unknown, write: () => string): string => {
    const known = names.get(key);
    if (known) return known;
    const text = write();
    const name = `shared${names.size}`;
    names.set(key, name);
    declarations += `var ${name}=${text};\n`;
    return name;
  };
  const expression = (value: unknown): string => {
    // On njs 0.7, a function written inside an array turns its index into a string, all over the script.
    if (typeof value === "function") return declare(String(value), () => literal(value));
    return (uses.get(value) ?? 0) < 2 ? literal(value) : declare(value, () => literal(value));
  };
  const result = expression(root);
  return { declarations, expression: result };
}
