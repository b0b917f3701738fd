import { URI } from 'vscode-uri';
import { bundledPath } from '../open-workspace';

/** A rule's section in the manual that is installed with the server, so that it needs no network. */
export function ruleLink(code: string): string {
  return URI.file(bundledPath('../docs/rules.md')).with({ fragment: code }).toString();
}
