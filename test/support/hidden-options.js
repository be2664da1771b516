// Options whose names a loop over the object does not find.

/** An instance of a class that has a getter for each option, and a method. */
export function withGetters(options) {
  class Options {
    describe() {}
  }
  for (const [name, value] of Object.entries(options))
    Object.defineProperty(Options.prototype, name, { get: () => value });
  return new Options();
}

/** A proxy that only answers when it is asked by name. */
export const unlisted = (options) => new Proxy({}, { get: (_target, name) => options[name] });
