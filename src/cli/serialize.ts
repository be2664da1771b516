/**
 * The body of an ES5 function that returns a value. The functions in a locale are ES5 already and close over
 * nothing, and a piece that locales share is declared once.
 */
export function serialize(root: object): string {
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
  const expression = (value: unknown): string => {
    if ((uses.get(value) ?? 0) < 2) return literal(value);
    if (!names.has(value)) {
      const text = literal(value);
      names.set(value, `shared${names.size}`);
      declarations += `var ${names.get(value)}=${text};\n`;
    }
    return names.get(value) as string;
  };
  const result = expression(root);
  return `${declarations}return ${result};`;
}
