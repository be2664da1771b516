export const SCRIPT_FORMATS = ["script", "esm"] as const;

/** Whether written code declares a global `var`, or is an ES module. */
export type ScriptFormat = (typeof SCRIPT_FORMATS)[number];

/** Hosts differ in the encoding that they read scripts in, and all agree on ASCII. */
export function escapeNonAscii(script: string): string {
  return script.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
