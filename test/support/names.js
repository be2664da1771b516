// Written out here, so that the tests do not take the contract's names from the code under test.

export const FIELDS =
  "years months weeks days hours minutes seconds milliseconds microseconds nanoseconds".split(" ");
export const MODES = "halfEven halfExpand halfTrunc halfCeil halfFloor ceil floor expand trunc".split(" ");
export const WIDTHS = ["long", "short", "narrow"];
export const STYLES = [...WIDTHS, "digital"];
