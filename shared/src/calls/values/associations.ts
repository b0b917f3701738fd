import type { Member } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import type { PropertySummary } from '../../php/summary';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { instance, PLAIN, UNKNOWN, type Value } from './value';

const ASSOCIATION =
  /(?:One|Many)To(One|Many)\s*\([^)]*?(?:targetEntity\s*[:=]\s*|(?<=\()\s*)(?:['"]([\w\\]+)['"]|([\w\\]+)::class)/;
const PLAIN_COLUMN =
  /\bColumn\s*\([^)]*type\s*[:=]\s*(?:['"]|Types::)(?:string|text|(?:big|small)?int(?:eger)?|boolean|float|decimal)\b/i;

/** What Doctrine's attributes or annotations say that a property holds. */
export function mappedValue(project: Project, { summary, source }: Member<PropertySummary>): Value {
  const text = (summary.docblock?.text ?? '') + source.file.text.slice(summary.start, summary.nameSpan.start);
  const [, count, quoted, written] = ASSOCIATION.exec(text) ?? [];
  const name = quoted?.replaceAll('\\\\', '\\') ?? written;
  if (name === undefined) return PLAIN_COLUMN.test(text) && !text.includes('enumType') ? PLAIN : UNKNOWN;
  const target = classNamed(project, resolveClassName(name, source.scope)) ?? classNamed(project, name);
  if (!target) return UNKNOWN;
  return count === 'One'
    ? instance(target.name)
    : instance('Doctrine\\Common\\Collections\\Collection', instance(target.name));
}
