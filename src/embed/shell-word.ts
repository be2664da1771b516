/** A text as one word of a shell's command, in printable ASCII that cannot end or upset a page's script. */
export function shellWord(text: string): string {
  if (/^[\w.,@+/:-][\w.,@+/:#-]*$/.test(text)) return text;
  if (!/[^ -~]|'|<[/!]/.test(text)) return `'${text}'`;
  const bytesOf = (character: string) =>
    character === "'" ? "\\x27" : encodeURIComponent(character).replaceAll("%", "\\x");
  return `$'${text.replace(/\p{Cs}/gu, "\ufffd").replace(/[^ -~]|['\\]|<(?=[/!])/gu, bytesOf)}'`;
}
