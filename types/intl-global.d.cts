// `cldr-duration/intl/global` from TypeScript 6 on, whose own library has the declarations.

/// <reference lib="es2020.intl" />
/// <reference lib="es2025.intl" />

export {};
