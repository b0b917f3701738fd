/** A type without the namespaces of its classes. */
export function shortName(type: string): string {
  return type.replace(/(?:[\p{L}\p{N}_]*\\)+/gu, '');
}
