import fc from "fast-check";
// Loaded now, since it cannot be once Intl is gone.
import "temporal-polyfill/implementation";

// The product must not lean on the host's own formatting.
delete globalThis.Intl;
for (const { prototype } of [Number, BigInt]) delete prototype.toLocaleString;

fc.configureGlobal({ seed: Number(process.env.SEED ?? 48), numRuns: 2000 });
