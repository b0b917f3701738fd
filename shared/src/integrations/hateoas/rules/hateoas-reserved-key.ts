import { classMetadata } from '../../../metadata/class-metadata';
import { asText, asTexts } from '../../../metadata/declared-values';
import type { PropertyMetadata } from '../../../metadata/model';
import type { ClassInfo } from '../../../php/class-info';
import { isPhpPath } from '../../../project/paths';
import type { Project } from '../../../project/project';
import { placeOfValue } from '../../../rules/fixes/replace';
import { type CheckedFile, type Rule, whenAny } from '../../../rules/rule';
import { metadataIn } from '../../../rules/subjects/faults';
import { appearTogether, propertyLabel, placeOfKeyName } from '../../../rules/subjects/property-pairs';
import { usesHateoas } from '../library';
import type { Relation } from '../model';
import { relationsOf } from '../relations';
import { checkedMappings } from './checked-relations';

export const hateoasReservedKey: Rule = {
  code: 'hateoas-reserved-key',
  severity: 'warning',
  what: 'A property that is written as `_links` or `_embedded`, in a class that has links or embedded resources.',
  why: "In JSON, Hateoas overwrites the property's value with its own. Properties that groups, versions or conditions keep apart from the relations are not reported.",
  example: {
    language: 'php',
    wrong: "#[SerializedName('_links')]\npublic array $bookmarks;",
    right: "#[SerializedName('bookmarks')]\npublic array $bookmarks;",
  },
  check: whenAny(classesIn, function* (classes, file) {
    for (const info of classes) {
      for (const { property, relation } of collisions(file.project, info)) {
        const written = placeOfKeyName(property);
        const relationPlace = relation.rel ? placeOfValue(relation.whole.path, relation.rel) : relation.whole;
        // An inherited property may be right for its own class, so the relation that displaces it takes the blame.
        const isOwn = property.className === info.name;
        if (!isOwn && !declares(file.project, info, relation)) continue;
        yield {
          location: isOwn ? written : relationPlace,
          message: `Hateoas writes "${property.serializedName}" itself, so in JSON it overwrites ${propertyLabel(property)}. Give the property another name.`,
          related: [
            isOwn
              ? { location: relationPlace, message: 'The relation' }
              : { location: written, message: 'The property' },
          ],
        };
      }
    }
  }),
};

function declares(project: Project, info: ClassInfo, relation: Relation): boolean {
  return relationsOf(project, info).mappings.some(
    ({ className, entries }) => className === info.name && entries.includes(relation),
  );
}

function classesIn(file: CheckedFile): ClassInfo[] {
  const { project, path, text } = file;
  if (!usesHateoas(project)) return [];
  const withRelations = checkedMappings(file).flatMap((checked) => checked.class ?? []);
  if (!/_links|_embedded/.test(text)) return [...new Set(withRelations)];
  const mapped = isPhpPath(path)
    ? project.classes.declaredIn(path)
    : metadataIn(file).map((each) => each.class);
  return [...new Set([...withRelations, ...mapped])];
}

function collisions(project: Project, info: ClassInfo): { property: PropertyMetadata; relation: Relation }[] {
  const { relations } = relationsOf(project, info);
  if (relations.length === 0) return [];
  return classMetadata(project, info).properties.flatMap((property) => {
    const relation = property.inline ? undefined : relations.findLast((each) => overwrites(each, property));
    return relation ? [{ property, relation }] : [];
  });
}

function overwrites(
  { href, route, embedded, exclusion: outer }: Relation,
  property: PropertyMetadata,
): boolean {
  const isLink = property.serializedName === '_links' && (href ?? route);
  if (!isLink && !(property.serializedName === '_embedded' && embedded)) return false;
  const exclusion = (isLink ? undefined : embedded?.exclusion) ?? outer;
  const [since, until] = [asText(exclusion?.sinceVersion), asText(exclusion?.untilVersion)];
  return (
    !exclusion?.excludeIf &&
    appearTogether(property, { ...property, groups: asTexts(exclusion?.groups), since, until })
  );
}
