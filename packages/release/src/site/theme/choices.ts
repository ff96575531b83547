// The reader's choices. Each is an attribute of <html>, which the style sheet reads, and holds across pages.
type Choice = "theme" | "shell";

function stored(choice: Choice): string | null {
  try {
    return localStorage.getItem(`aem-sdk.${choice}`);
  } catch {
    return null;
  }
}

export const chosen = (choice: Choice): string | undefined => document.documentElement.dataset[choice];

export function restore(choice: Choice, fallback: string): void {
  document.documentElement.dataset[choice] = stored(choice) ?? fallback;
}

export function choose(choice: Choice, value: string): void {
  document.documentElement.dataset[choice] = value;
  try {
    localStorage.setItem(`aem-sdk.${choice}`, value);
  } catch {
    // The browser forbids storage, so the choice holds for this page alone.
  }
}
