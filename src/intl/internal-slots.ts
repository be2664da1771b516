import { isObject, reject } from "../check/errors.js";

// biome-ignore lint/suspicious/noShadowRestrictedNames: types a global that ES5 engines lack
declare const WeakMap:
  | (new <Slots>() => { get(key: unknown): Slots | undefined; set(key: object, slots: Slots): void })
  | undefined;

/** Private state of instances, which is also their brand. */
export interface SlotStore<Slots> {
  readonly set: (instance: object, slots: Slots) => void;
  /** Throws a `TypeError` for anything but an instance. */
  readonly get: (instance: unknown) => Slots;
}

const HIDDEN = "__slots__";

/** Keeps slots out of sight where the engine can, and in a hidden property on ES5 engines. */
export const createSlotStore = <Slots>(name: string): SlotStore<Slots> => {
  const store =
    typeof WeakMap === "function"
      ? new WeakMap<Slots>()
      : {
          set(owner: object, slots: Slots): void {
            Object.defineProperty(owner, HIDDEN, { value: { owner, slots } });
          },
          get(instance: unknown): Slots | undefined {
            const held = isObject(instance) && (instance[HIDDEN] as { owner: object; slots: Slots });
            return held && held.owner === instance ? held.slots : undefined;
          },
        };
  return {
    set: (instance, slots) => store.set(instance, slots),
    get: (instance) => store.get(instance) || reject("this", `an Intl.${name}`, instance),
  };
};
