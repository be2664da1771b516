/**
 * A formatter's state, behind a function. Vue's `readonly()` and `reactive()` wrap each object that an
 * instance leads to in a proxy, which is slow and warns of every write to a cache. They stop at a function.
 */
export const hideFromProxies =
  <State>(state: State): (() => State) =>
  () =>
    state;
