import { derivedByClass } from '../../metadata/derived-by-class';
import { found, lineageOf } from '../../php/class-info';
import { resolveClassName } from '../../php/names';
import { classNamed } from '../../project/classes/class-named';
import type { Project } from '../../project/project';
import { bundlePath } from '../../setup/symfony/bundles';
import { computedText } from '../code/names';
import { type Call, type Frame, valueAtPosition } from '../frame';
import { isLibraryClass } from '../roles';
import { fieldOf, newObject, setFields } from '../state';
import { extendedItem, magicMethodValue } from '../values/class-tags';
import { instanceNamedBy } from '../values/declared';
import { anyOf, mapValue, withoutNull } from '../values/either';
import {
  instance,
  isNullValue,
  leavesOf,
  listOf,
  NULL,
  type ObjectValue,
  PLAIN,
  plain,
  textIn,
  UNKNOWN,
  type Value,
} from '../values/value';

const REPOSITORY = 'Doctrine\\ORM\\EntityRepository';
export const BUILDER = 'Doctrine\\ORM\\QueryBuilder';

/** The entity of a repository class: from its constructor, or its docblock. */
const declaredEntity = derivedByClass((project, info): Value => {
  const constructor = found(info.findMethod('__construct'));
  const { body } = constructor?.summary ?? {};
  const text = body ? constructor?.source.file.text.slice(body.start, body.end) : '';
  const written = /parent::__construct\([^;]*?([\w\\]+)::class/.exec(text ?? '')?.[1];
  const entity =
    constructor && written !== undefined
      ? classNamed(project, resolveClassName(written, constructor.source.scope))
      : undefined;
  if (entity) return instance(entity.name);
  return (
    extendedItem(project, info, isLibraryClass) ??
    withoutNull(magicMethodValue(project, info, 'find') ?? UNKNOWN)
  );
});

function entityOf(project: Project, repository: ObjectValue): Value {
  const info = repository.of ? undefined : classNamed(project, repository.className);
  return repository.of ?? (info ? declaredEntity(project, info) : UNKNOWN);
}

/** `Order::class`, or the older `AppBundle:Order`. */
function entityNamed(project: Project, name: Value): Value {
  const [, bundle, entity] = /^(\w+):(\w+)$/.exec(textIn(name) ?? '') ?? [];
  if (!bundle || !entity) return instanceNamedBy(project, name);
  const path = bundlePath(project, `@${bundle}/Entity/${entity}.php`);
  const info =
    (path === undefined ? undefined : project.classes.declaredIn(path)[0]) ??
    classNamed(project, `${bundle}\\Entity\\${entity}`);
  return info ? instance(info.name) : UNKNOWN;
}

function repositoryFor(project: Project, entity: Value): Value {
  return mapValue(entity, (single) => {
    const info = single.kind === 'object' ? classNamed(project, single.className) : undefined;
    const { summary } =
      (info ? lineageOf(info) : []).findLast((each) => each.summary.file.text.includes('repositoryClass')) ??
      {};
    const [, quoted, written] =
      /repositoryClass\s*[:=]\s*(?:['"]([\w\\]+)['"]|([\w\\]+)::class)/.exec(summary?.file.text ?? '') ?? [];
    const own =
      quoted?.replaceAll('\\\\', '\\') ??
      (summary && written !== undefined ? resolveClassName(written, summary.scope) : undefined);
    return {
      ...instance((own === undefined ? undefined : classNamed(project, own)?.name) ?? REPOSITORY, single),
      exact: true,
    };
  });
}

function newBuilder(frame: Frame, entity: Value, alias: Value): ObjectValue {
  return newObject(frame, BUILDER, { ':entity': entity, ':alias': alias, ':selected': alias });
}

export function managerCall(frame: Frame, manager: ObjectValue, call: Call): Value | undefined {
  const { project } = frame.reading;
  const entity = (): Value => entityNamed(project, valueAtPosition(call, 0) ?? UNKNOWN);
  if (call.name === 'getrepository') return repositoryFor(project, entity());
  if (call.name === 'find' || call.name === 'getreference') return anyOf([entity(), NULL]);
  if (call.name === 'createquerybuilder') return newBuilder(frame, NULL, NULL);
  if (call.name === 'createquery') {
    const [, selected, from, alias] =
      /^\s*SELECT\s+(?:DISTINCT\s+)?(\w+)(?:\s*,\s*\w+)*\s+FROM\s+([\w\\:]+)\s+(?:AS\s+)?(\w+)\b(?!\s*,)/i.exec(
        textIn(valueAtPosition(call, 0)) ?? '',
      ) ?? [];
    const text = (written = ''): Value => computedText(frame, written, call.location);
    return newBuilder(frame, selected === alias ? entityNamed(project, text(from)) : UNKNOWN, text(alias));
  }
  return /^get(entity)?manager/.test(call.name) ? manager : undefined;
}

export function repositoryCall(frame: Frame, repository: ObjectValue, call: Call): Value | undefined {
  const entity = entityOf(frame.reading.project, repository);
  // Without its class, a repository may have a `findByX()` of its own, which Doctrine's naming still binds.
  if (/^find(oneby.*)?$/.test(call.name)) return anyOf([entity, NULL]);
  if (/^(findall|findby.*|matching)$/.test(call.name)) return listOf(entity, 'list');
  if (call.name === 'createquerybuilder')
    return newBuilder(frame, entity, valueAtPosition(call, 0) ?? UNKNOWN);
  if (call.name === 'getentitymanager') return instance('Doctrine\\ORM\\EntityManager');
  return call.name === 'count' ? plain('int') : undefined;
}

/** What a query yields: its root entity, as long as it selects nothing but that and joined entities. */
export function rowOf(frame: Frame, query: ObjectValue): Value {
  const alias = textIn(fieldOf(frame, query, ':alias'));
  return mapValue(fieldOf(frame, query, ':selected'), (selected) =>
    alias !== undefined && textIn(selected) === alias ? fieldOf(frame, query, ':entity') : UNKNOWN,
  );
}

function select(frame: Frame, query: ObjectValue, call: Call): ObjectValue {
  const parts = call.arguments.flatMap(({ value }) => leavesOf(value));
  const areAliases =
    !call.isOpen &&
    parts.every((part) =>
      /^\s*(DISTINCT\s+)?\w+(\s*,\s*\w+)*\s*$|\bHIDDEN\s+\w+\s*$/i.test(textIn(part) ?? '.'),
    );
  if (!areAliases) return setFields(frame, query, { ':selected': UNKNOWN });
  const alias = fieldOf(frame, query, ':alias');
  const names = parts.flatMap((part) => textIn(part)?.split(/\W+/) ?? []);
  const selected = names.includes(textIn(alias) ?? '.') ? alias : (parts[0] ?? UNKNOWN);
  return call.name === 'addselect' ? query : setFields(frame, query, { ':selected': selected });
}

export function queryCall(frame: Frame, query: ObjectValue, call: Call): Value {
  const row = (): Value => (call.arguments.length > 0 ? UNKNOWN : rowOf(frame, query));
  if (call.name === 'select' || call.name === 'addselect') return select(frame, query, call);
  if (call.name === 'from') {
    const entity = isNullValue(fieldOf(frame, query, ':entity'))
      ? entityNamed(frame.reading.project, valueAtPosition(call, 0) ?? UNKNOWN)
      : UNKNOWN;
    return setFields(frame, query, { ':entity': entity, ':alias': valueAtPosition(call, 1) ?? UNKNOWN });
  }
  if (
    /^(sethydrationmode|update|delete|add|resetdqlparts?)$/.test(call.name) &&
    !/order|group|where/i.test(textIn(valueAtPosition(call, 0)) ?? '')
  )
    return setFields(frame, query, { ':selected': UNKNOWN });
  if (/^(getresult|execute|toiterable)$/.test(call.name)) return listOf(row(), 'list');
  if (/^get(oneornull|single)result$/.test(call.name)) return anyOf([row(), NULL]);
  if (/^get(array|scalar|singlescalar|singlecolumn)result$/.test(call.name)) return PLAIN;
  return call.name === 'getquery' || !/^(get|expr)/.test(call.name) ? query : UNKNOWN;
}
