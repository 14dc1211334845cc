/** The filled-in fields of a submitted form, by name. */
export function filled(event: SubmitEvent): Record<string, string> {
  event.preventDefault();
  const entries = [...new FormData(event.currentTarget as HTMLFormElement)];
  const typed = entries.map(([name, value]) => [name, String(value).trim()]);
  return Object.fromEntries(typed.filter(([, value]) => value));
}
