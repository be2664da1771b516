/** A copy of an object, with some properties changed. ES5 has no `Object.assign`. */
export const withChanges = <Shape extends object>(base: Shape, changes: Partial<Shape>): Shape => {
  const copy = {} as Shape;
  for (const key in base) copy[key] = base[key];
  for (const key in changes) copy[key] = changes[key] as Shape[typeof key];
  return copy;
};
