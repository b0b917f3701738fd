import type { TextDocument } from 'vscode';

/** Languages that only look like YAML, such as `dockercompose`, belong to other extensions. */
const languages = ['php', 'yaml', 'xml'];

export const documentSelector = [
  ...languages.map((language) => ({ scheme: 'file', language })),
  { scheme: 'file', pattern: '**/{jms-lens,composer}.json' },
];

/** Whether a document can hold a class or a mapping. */
export function isSourceDocument(document: TextDocument): boolean {
  return document.uri.scheme === 'file' && languages.includes(document.languageId);
}
