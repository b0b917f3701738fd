import { MarkupKind, type MarkupContent } from 'vscode-languageserver';

/** Our Markdown reads well enough as it is for a client that shows only plain text. */
export function markup(value: string, formats: readonly MarkupKind[] | undefined): MarkupContent {
  return {
    kind: formats?.includes(MarkupKind.Markdown) === false ? MarkupKind.PlainText : MarkupKind.Markdown,
    value,
  };
}
