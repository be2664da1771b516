import { byId } from "./dom.js";

const buttons = document.querySelectorAll<HTMLElement>("[data-copies]");

async function copy(button: HTMLElement): Promise<void> {
  const source = byId(button.dataset.copies as string);
  try {
    await navigator.clipboard.writeText(source.textContent);
    button.textContent = "Copied";
  } catch {
    // The clipboard needs a secure page and the user's leave; a selection does not.
    getSelection()?.selectAllChildren(source);
    button.textContent = "Selected";
  }
}

/** Readies each button that copies an element's text. */
export function resetCopyButtons(): void {
  for (const button of buttons) {
    button.textContent = "Copy";
    button.onclick = () => copy(button);
  }
}
