import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { touches } from '../../text/span';
import { NAME_CHARACTER, wordAround } from '../places/place';
import { constantNamesIn, doubleBackslashes, singleBackslashes } from '../sites/expression-constants';
import { suggestNames } from './classes';
import type { Suggestions } from './suggestion';

/** In `Class::NAME`. */
export function suggestConstants(project: Project, text: string, index: number): Suggestions {
  const span = wordAround(text, index, NAME_CHARACTER);
  if (span.start === 0) return suggestNames({ text, index }, span, [project.classes.ownNames()]);
  const constants = classNamed(project, text.split('::')[0])?.constants ?? [];
  return { span, items: constants.map(({ name }) => ({ label: name, kind: 'constant' })) };
}

/** In an expression's `constant('Class::NAME')`. */
export function suggestQuotedConstants(
  project: Project,
  text: string,
  index: number,
): Suggestions | undefined {
  const name = constantNamesIn(text).find((each) => touches(each, index));
  if (!name) return undefined;
  const upTo = (end: number): string => singleBackslashes(text.slice(name.start, end));
  const { items, isIncomplete } = suggestConstants(project, upTo(name.end), upTo(index).length);
  return {
    span: wordAround(text, index, NAME_CHARACTER),
    items: items.map((item) => ({ ...item, label: doubleBackslashes(item.label) })),
    isIncomplete,
  };
}
