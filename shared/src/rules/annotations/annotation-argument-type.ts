import type { Fix } from '../diagnostic';
import { replaceText } from '../fixes/replace';
import type { CheckedFile, Rule } from '../rule';
import { findingFor, type OwnedFault, readingFaults } from '../subjects/reading-faults';

export const annotationArgumentType: Rule = {
  code: 'annotation-argument-type',
  severity: 'error',
  what: 'An argument of the wrong type in an annotation or attribute.',
  why: 'PHP throws a `TypeError` when JMS loads the class. Several attributes take their first argument only by name, or only as an array.',
  example: { language: 'php', wrong: "#[Groups('quay')]", right: "#[Groups(['quay'])]" },
  check: (file) =>
    joinNeighbours(file, readingFaults(file, 'argument-type')).map((fault) =>
      findingFor(fault, { fixes: () => repairs(file, fault) }),
    ),
};

/** `Groups('a', 'b')` is one mistake. */
function joinNeighbours({ text }: CheckedFile, faults: readonly OwnedFault[]): OwnedFault[] {
  const joined: OwnedFault[] = [];
  for (const fault of faults) {
    const last = joined.at(-1);
    const between = last ? text.slice(last.location.end, fault.location.start) : '';
    if (last?.message === fault.message && between.trim() === ',')
      joined[joined.length - 1] = { ...last, location: { ...last.location, end: fault.location.end } };
    else joined.push(fault);
  }
  return joined;
}

function repairs(
  { text }: CheckedFile,
  { location, candidates: [name], message, spelling }: OwnedFault,
): Fix[] {
  const written = text.slice(location.start, location.end);
  if (name !== undefined) return replaceText(location, `${name}: ${written}`, { safe: true });
  const wantsList =
    /takes an array|must be of type array/.test(message) && /^(?:['"][^,]*['"](?:,\s*|$))+$/.test(written);
  return wantsList ? replaceText(location, spelling === 'attribute' ? `[${written}]` : `{${written}}`) : [];
}
