/** Copies a field's text, and returns what to tell the person. */
export async function copy(source: HTMLInputElement | HTMLTextAreaElement | null): Promise<string> {
  source?.select();
  try {
    await navigator.clipboard.writeText(source?.value ?? "");
    return "Copied.";
  } catch {
    return "The browser does not let this page copy. The text is selected: copy it with Ctrl+C.";
  }
}
