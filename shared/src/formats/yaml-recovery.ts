import type { Document, YAMLError } from 'yaml';
import { lineAt } from '../text/lines';
import type { SyntaxFault } from '../text/span';
import { parseBounded } from './yaml-document';
import { repairFor } from './yaml-repairs';

/** Each repair parses the file again, so together they may read only this many characters. */
const repairBudget = 1_000_000;
const maxRepairs = 200;
/** Nobody is typing on more lines than this, and the file is refused anyway. */
const maxFaults = 4;

/** Errors that are found while reading scalars, or that Symfony does not have. */
function isIgnored({ code, message }: YAMLError): boolean {
  return (
    ['BAD_DQ_ESCAPE', 'BAD_SCALAR_START', 'KEY_OVER_1024_CHARS', 'BAD_DIRECTIVE'].includes(code) ||
    code.startsWith('TAG_') ||
    /^(?:Comments must be separated|Unexpected , in flow)/.test(message)
  );
}

function faultOf(text: string, { pos, message }: YAMLError): SyntaxFault {
  const start = Math.min(pos[0], text.length);
  const end = Math.max(start, Math.min(pos[1], lineAt(text, start).end));
  return {
    span: { start, end },
    message: `${message}.`,
  };
}

/**
 * Parses `text`, covering up what derails the parser with other text of the same length. Every range
 * therefore holds for the original text, from which the scalars are then read.
 */
export function parseWithRecovery(text: string, faults: SyntaxFault[]): Document.Parsed {
  let covered = text.replace(/\r(?!\n)/g, '\n');
  for (let repairsLeft = Math.min(maxRepairs, repairBudget / text.length); ; repairsLeft--) {
    const document = parseBounded(covered);
    const [error] = document.errors.filter((each) => !isIgnored(each)).sort((a, b) => a.pos[0] - b.pos[0]);
    if (!error) return document;
    const repair = text.length <= repairBudget ? repairFor(covered, error) : undefined;
    if (!repair) faults.push(faultOf(text, error));
    else if (repair.message)
      faults.push({ span: { start: repair.start, end: repair.end }, message: repair.message });
    if (!repair || repairsLeft <= 0 || faults.length >= maxFaults) return document;
    covered = covered.slice(0, repair.start) + repair.cover + covered.slice(repair.end);
  }
}
