export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Editors turn `[text](command:…)` in a notification or a prompt into a link, and messages quote the project's text. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}
