import { parse, type ParseError } from 'jsonc-parser';
import { parseXml } from '../../../formats/xml';
import { parseYaml } from '../../../formats/yaml';
import { hasSyntaxError } from '../../../php/code/parse-code';
import { scanPhpFile } from '../../../php/scan/scan-file';
import { isPhpPath } from '../../../project/paths';

function faultsIn(path: string, text: string): readonly string[] {
  if (path.endsWith('.json')) {
    const errors: ParseError[] = [];
    parse(text, errors);
    return errors.map(() => 'It is not valid JSON.');
  }
  if (isPhpPath(path)) return scanPhpFile(path, text).faults.map(({ message }) => message);
  return (path.endsWith('.xml') ? parseXml(text) : parseYaml(text)).faults.map(({ message }) => message);
}

/** A syntax fault that a file's new text has and its old one has not. A half-typed file may stay as broken as it is. */
export function newSyntaxFault(path: string, before: string | undefined, after: string): string | undefined {
  const faults = faultsIn(path, after);
  if (faults.length > 0) {
    const known = before === undefined ? [] : faultsIn(path, before);
    if (faults.length > known.length) return faults.find((fault) => !known.includes(fault)) ?? faults[0];
  }
  // The scanner skips bodies, and what it does not expect between declarations.
  const breaksCode = isPhpPath(path) && hasSyntaxError(after) && !hasSyntaxError(before ?? '');
  return breaksCode ? 'It is not valid PHP.' : undefined;
}
