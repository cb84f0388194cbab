// The folded parts of Share and of a lesson's hand-out.

/** Opens the part with this heading, as a person would. */
export async function unfold(page, heading) {
  const summary = page.locator(".fold > summary", { hasText: new RegExp(`^${heading}`) });
  if (!(await summary.evaluate((each) => each.parentElement.open))) await summary.click();
}

/** Opens the part that has this button, if it is folded away. */
export async function unfoldButton(page, name) {
  const button = page.getByRole("button", { name, exact: true, includeHidden: true });
  await button.first().waitFor({ state: "attached" });
  const summary = page.locator(".fold:not([open])", { has: button }).locator("> summary");
  if (await summary.count()) await summary.click();
}

export async function unfoldAll(page) {
  for (const heading of ["Title and note", "In class", "Embed", "Download"])
    await unfold(page, heading);
}
