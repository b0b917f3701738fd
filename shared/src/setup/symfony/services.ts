import { derivedByKey } from '../../incremental/derived';
import { withoutLeadingBackslash } from '../../php/names';
import type { Project } from '../../project/project';
import { locate, type Location } from '../../text/span';
import {
  arrayNode,
  entriesOf,
  itemsOf,
  keyOf,
  textOf,
  valueAt,
  type Entry,
  type ValueNode,
} from '../../text/value-node';
import { projectConfig } from '../project-config';
import { applicationFiles } from '../test-code';
import { blocksIn } from './blocks';
import { appliesIn } from './configuration';
import { resolveParameters } from './parameters';

const MAX_ALIASES = 5;
const ARGUMENT_KEYS = ['arguments', 'bind', 'parent', 'factory'];

export interface ServiceTag {
  readonly name: string;
  readonly attributes: ValueNode;
}

export interface Service {
  readonly id: string | undefined;
  /** Undefined when it is computed, or comes from a parent or a factory. */
  readonly className: string | undefined;
  readonly alias: string | undefined;
  readonly tags: readonly ServiceTag[];
  /** Whether its definition may pass something to the constructor. */
  readonly hasArguments: boolean;
  /** False for one of another environment than the project's. */
  readonly isActive: boolean;
  readonly location: Location;
}

/** A tag is a name, `{ name: tag, ... }` or `{ tag: { ... } }`. */
export function tagOf(node: ValueNode): ServiceTag[] {
  const [first, ...others] = entriesOf(node);
  const nestedName = first?.value.kind === 'array' && others.length === 0 ? keyOf(first) : undefined;
  if (first && nestedName !== undefined) return [{ name: nestedName, attributes: first.value }];
  const name = textOf(valueAt(node, 'name') ?? node);
  return name === undefined ? [] : [{ name, attributes: arrayNode(node, entriesOf(node)) }];
}

/** An entry of `_instanceof` counts as a service of that type, as it does in XML and PHP. */
function definitionsIn(services: ValueNode): Entry[] {
  return entriesOf(services).flatMap((entry) =>
    keyOf(entry) === '_instanceof' ? entriesOf(entry.value) : [entry],
  );
}

/** In YAML's short forms, arguments stand in place of the definition's keys. */
function isAboutArguments(entry: Entry): boolean {
  const key = keyOf(entry);
  return key === undefined || key.startsWith('$') || ARGUMENT_KEYS.includes(key);
}

export const servicesIn = derivedByKey((project: Project, path): readonly Service[] =>
  blocksIn(project, path)
    .filter((block) => block.section === 'services')
    .flatMap((block) =>
      definitionsIn(block.node).map((entry): Service => {
        const resolve = (node: ValueNode): ValueNode =>
          resolveParameters(project, projectConfig(project).environment, path, node);
        const id = keyOf(entry);
        const written = valueAt(entry.value, 'class');
        const className = written ? textOf(resolve(written)) : /\\\w+$/.test(id ?? '') ? id : undefined;
        return {
          id,
          className: className && withoutLeadingBackslash(className),
          alias: textOf(valueAt(entry.value, 'alias') ?? entry.value)?.replace(/^@/, ''),
          tags: itemsOf(valueAt(entry.value, 'tags')).map(resolve).flatMap(tagOf),
          hasArguments: entriesOf(entry.value).some(isAboutArguments),
          isActive: appliesIn(project, block, projectConfig(project).environment),
          location: locate(path, entry.key ?? entry.value),
        };
      }),
    ),
);

/** The application's own definition of a service. */
export function serviceNamed(project: Project, id: string): Service | undefined {
  return applicationFiles(project, id)
    .flatMap((path) => servicesIn(project, path))
    .findLast((service) => service.id === id && service.isActive && (service.className ?? service.alias));
}

/** The class of a service; or else the last id that its aliases lead to, which may itself be a class's name. */
export function serviceClass(project: Project, id: string, aliases = 0): string {
  const service = aliases < MAX_ALIASES ? serviceNamed(project, id) : undefined;
  return service?.alias ? serviceClass(project, service.alias, aliases + 1) : (service?.className ?? id);
}
