export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Notifications and prompts turn `[text](command:…)` into a link, and messages quote the project's text. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', '] (');
}

/** A type without the namespaces of its classes. */
export function shortName(type: string): string {
  return type.replace(/(?:[\p{L}\p{N}_]*\\)+/gu, '');
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
