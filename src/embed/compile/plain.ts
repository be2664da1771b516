/** A text without the characters that small fonts lack: no-break spaces, the minus sign and bidi marks. */
export function plainText(text: string): string {
  return text
    .replace(/[\u00a0\u2007\u202f]/g, " ")
    .replaceAll("\u2212", "-")
    .replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");
}
