import { findNodeAtLocation, parseTree, type Node, type ParseError } from 'jsonc-parser';
import { derivedByKey } from '../../incremental/derived';
import type { Span } from '../../text/span';
import { childPath } from '../paths';
import type { SourceFiles } from '../project';
import { jsonErrorCause } from './json';

interface ManifestFault extends Span {
  readonly message: string;
}

/** The sections that JMS Lens reads, and the type that Composer demands of each. */
const SECTIONS = ['', '-dev'].flatMap((dev) =>
  Object.entries({
    [`require${dev}`]: 'object',
    [`autoload${dev}`]: 'object',
    [`autoload${dev}.psr-4`]: 'object',
    [`autoload${dev}.psr-0`]: 'object',
    [`autoload${dev}.classmap`]: 'array',
    [`autoload${dev}.files`]: 'array',
  }),
);

export function manifestPathIn(root: string): string {
  return childPath(root, 'composer.json');
}

function faultAt({ offset, length }: Pick<Node, 'offset' | 'length'>, message: string): ManifestFault {
  return { start: offset, end: offset + length, message };
}

function faultsIn(text: string): ManifestFault[] {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  if (errors[0]) return [faultAt(errors[0], `This is not valid JSON: ${jsonErrorCause(errors[0])}.`)];
  if (root?.type !== 'object') return [faultAt({ offset: 0, length: 1 }, 'This must be a JSON object.')];
  return SECTIONS.flatMap(([name, type]) => {
    const node = findNodeAtLocation(root, name.split('.'));
    return node && node.type !== type ? [faultAt(node, `"${name}" must be an ${type}.`)] : [];
  });
}

/** What makes Composer refuse a project's `composer.json`. */
export const manifestFaults = derivedByKey((files: SourceFiles, root): readonly ManifestFault[] => {
  const path = manifestPathIn(root);
  const [text, encoding] = [files.text(path), files.encoding(path)];
  if (text === undefined) return [];
  if (encoding && (encoding.bom || encoding.mismatch))
    return [{ start: 0, end: 0, message: 'This file must be saved as UTF-8, without a byte order mark.' }];
  try {
    return faultsIn(text);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return [{ start: 0, end: 1, message: 'This file is nested too deeply to be read.' }];
  }
});
