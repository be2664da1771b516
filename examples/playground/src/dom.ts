export function byId<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Makes an element. Strings become text nodes, so typed text is never read as HTML. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = Object.assign(document.createElement(name), properties);
  made.append(...children);
  return made;
}

/** Replaces only the stretch of an element's text that differs, so that a selection in the rest stays. */
export function setText(target: HTMLElement, text: string): void {
  const node = (target.firstChild ?? target.appendChild(new Text())) as Text;
  const old = node.data;
  if (old === text) return;
  const shorter = Math.min(old.length, text.length);
  let start = 0;
  let kept = 0;
  while (start < shorter && old[start] === text[start]) start++;
  while (start + kept < shorter && old.at(-1 - kept) === text.at(-1 - kept)) kept++;
  node.replaceData(start, old.length - start - kept, text.slice(start, text.length - kept));
}

/** Setting a control's value moves its caret, even if the value is the same. */
export function setValue(control: { value: string }, value: string): void {
  if (control.value !== value) control.value = value;
}
