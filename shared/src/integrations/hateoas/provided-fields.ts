import type { Project } from '../../project/project';
import { tryEvaluating } from '../../runtime/errors';
import { Previewer } from '../../serializer/previewer';
import type { Field, Shape } from '../../shape/model';
import { addedField, ANY_OBJECT, scalar, unknown } from '../../shape/shapes';
import type { RelationProvider } from './model';
import type { LoadedRelation } from './preview/loaded-relation';
import { loadProvidedRelations } from './preview/provided-relations';

function fieldsOf(
  { rel: key, location, href, attributes, embedded, exclusion }: LoadedRelation,
  className: string,
): Field[] {
  const provided: Shape = unknown('a provider of relations decides it', [location]);
  const common = { key, className, location, origin: 'relation' } as const;
  const keys = [
    addedField({ key: 'href', className, location, value: scalar('string') }),
    ...Array.from(attributes.keys(), (name) =>
      addedField({ key: String(name), className, location, value: provided, nullable: true }),
    ),
  ];
  const link = { section: '_links', isListed: key === 'curies', conditions: exclusion };
  const embed = {
    section: '_embedded',
    nullable: true,
    holds: [ANY_OBJECT],
    conditions: embedded?.exclusion ?? exclusion,
  };
  return [
    ...(href ? [addedField({ ...common, ...link, value: { kind: 'record', fields: keys } })] : []),
    ...(embedded ? [addedField({ ...common, ...embed, value: provided })] : []),
  ];
}

/** A provider gets no object, so it is run as for a preview. Undefined where that cannot be done. */
export function providedFields(
  project: Project,
  provider: RelationProvider,
  className: string,
): Field[] | undefined {
  const { env } = new Previewer(project, {}, []);
  const relations = tryEvaluating(() => loadProvidedRelations(env, provider, className));
  return relations?.flatMap((relation) => fieldsOf(relation, className));
}
