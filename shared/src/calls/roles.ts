import { derivedByName } from '../incremental/derived-by-name';
import { found, lineageOf } from '../php/class-info';
import type { Project } from '../project/project';
import type { Single } from './values/value';

/** The library classes whose behaviour is built in, since `vendor/` may not be there. */
const ROLES = [
  [
    'serializer',
    /^(JMS\\Serializer\\(Serializer|SerializerInterface|ArrayTransformerInterface)|Hateoas\\Hateoas)$/,
  ],
  ['builder', /^(JMS\\Serializer\\SerializerBuilder|Hateoas\\HateoasBuilder)$/],
  ['context', /^JMS\\Serializer\\(Serialization|Deserialization)?Context$/],
  ['context-factory', /^JMS\\Serializer(Bundle)?\\ContextFactory\\/],
  ['view', /^FOS\\RestBundle\\View\\View$/],
  ['view-context', /^FOS\\RestBundle\\Context\\Context$/],
  ['view-handler', /^FOS\\RestBundle\\View\\(Configurable)?ViewHandler(Interface)?$/],
  ['view-serializer', /^FOS\\RestBundle\\Serializer\\(Serializer|JMSSerializerAdapter)$/],
  ['response', /^Symfony\\Component\\HttpFoundation\\\w*Response$/],
  [
    'request',
    /^(Symfony\\Component\\HttpFoundation\\(Request|\w+Bag)|FOS\\RestBundle\\Request\\ParamFetcher\w*)$/,
  ],
  ['container', /^(Psr\\Container|Symfony\\Component\\DependencyInjection)\\Container(Interface)?$/],
  ['view-event', /^Symfony\\Component\\HttpKernel\\Event\\(View|GetResponseForControllerResult)Event$/],
  ['security', /^Symfony\\.*\\Security$|^Symfony\\Component\\Security\\.*\\Token(Storage)?Interface$/],
  ['form', /^Symfony\\Component\\Form\\Form(Interface)?$/],
  ['form-factory', /^Symfony\\Component\\Form\\FormFactory(Interface)?$/],
  [
    'manager',
    /^Doctrine\\.*\\((Entity|Object|Document)Manager(Interface)?|(Manager)?Registry)$|\\Doctrine\\RegistryInterface$/,
  ],
  ['repository', /^(Doctrine|Gedmo)\\.*Repository(Interface)?$/],
  ['query', /^Doctrine\\ORM\\(QueryBuilder|(Abstract)?Query)$/],
  ['collection', /^(Doctrine\\.*\\\w*Collection|ArrayIterator|Iterator|Generator|Traversable)$/],
  [
    'paginator',
    /^(Doctrine\\ORM\\Tools\\Pagination\\Paginator|Pagerfanta\\(Pagerfanta\w*|.*Adapter)|Knp\\.*Pagination(Interface)?)$/,
  ],
  ['pager', /^Knp\\Component\\Pager\\Paginator(Interface)?$/],
] as const;

export type Role = (typeof ROLES)[number][0];

const ownRole = (className: string): Role | undefined =>
  ROLES.find(([, names]) => names.test(className))?.[0];

/** The role of a library class, or of the one that a class extends or implements. */
export const roleOfClass = derivedByName(
  (project: Project, className): Role | undefined => {
    const info = ownRole(className) ? undefined : found(project.classes.find(className));
    const above = (info ? lineageOf(info) : []).flatMap(({ summary }) =>
      [summary.parent ?? [], summary.interfaces].flat(),
    );
    // A class of the project that can be iterated is still serialized by its properties.
    const names = above.map(({ resolved }) => resolved).filter((name) => name.includes('\\'));
    return [className, ...names].map(ownRole).find(Boolean);
  },
  (role) => role !== undefined,
);

export function roleOf(project: Project, value: Single): Role | undefined {
  return value.kind === 'object' ? roleOfClass(project, value.className) : undefined;
}

export function isLibraryClass(className: string): boolean {
  return ownRole(className) !== undefined;
}

const FOLLOWED: readonly (Role | undefined)[] = [
  'context',
  'view',
  'view-context',
  'response',
  'query',
  'view-event',
];

/** Whether what code does to the value, or with it, decides what is serialized. */
export function isFollowed(project: Project, value: Single): boolean {
  return value.kind === 'serialized' || FOLLOWED.includes(roleOf(project, value));
}
