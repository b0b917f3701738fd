import { URI } from 'vscode-uri';
import { INCOMPLETE_CHECK } from '../../../shared/src/index';
import { bundledPath } from '../open-workspace';

/** A rule's section in the manual that is installed with the server, so that it needs no network. */
export function ruleLink(code: string): string {
  const [page, fragment] = code === INCOMPLETE_CHECK ? ['command-line.md', 'formats'] : ['rules.md', code];
  return URI.file(bundledPath(`../docs/${page}`))
    .with({ fragment })
    .toString();
}
