// What the page says about links: the one that it has made, or why one failed.
import { byId } from "./dom.js";
import { LinkError, toFragment, type Exercise } from "./exercise-link.js";

export function showLinkProblem(error: unknown): void {
  if (!(error instanceof LinkError)) throw error;
  byId("link-problem").textContent = `${error.message} Your code is unchanged.`;
  byId("link-problem").scrollIntoView({ block: "nearest" });
}

export function clearLinkPanel(): void {
  byId("link-problem").textContent = "";
  byId("link-panel").hidden = true;
}

export async function offerLink(exercise: Exercise): Promise<void> {
  const field = byId<HTMLInputElement>("link");
  field.value = new URL(await toFragment(exercise), location.href).href;
  byId("link-note").textContent = (await copied(field.value)) ? "Link copied" : "Copy this link";
  byId("link-panel").hidden = false;
  field.focus();
  field.select();
}

/** A page has no clipboard over plain HTTP, and the reader may refuse it one. */
async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
