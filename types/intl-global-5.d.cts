// `cldr-duration/intl/global` before TypeScript 6, whose library has no Intl.DurationFormat.

/// <reference lib="es2020.intl" />

import type * as Polyfill from "../dist/src/intl/index.cjs";

declare global {
  namespace Intl {
    interface DurationFormat extends Polyfill.DurationFormat {}
    interface DurationFormatOptions extends Polyfill.DurationFormatOptions {}
    interface ResolvedDurationFormatOptions extends Polyfill.ResolvedDurationFormatOptions {}
    const DurationFormat: Polyfill.DurationFormatConstructor;
  }
}
