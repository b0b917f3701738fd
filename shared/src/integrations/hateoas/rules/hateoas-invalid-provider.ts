import { type ClassInfo, found } from '../../../php/class-info';
import type { Project } from '../../../project/project';
import { nearestClass } from '../../../rules/advice/class-names';
import { type PlacedString, placeOf, replaceInString } from '../../../rules/fixes/replace';
import { failureOf } from '../../../rules/methods/calls';
import { type Finding, type Rule, whenAny } from '../../../rules/rule';
import { scopeIn } from '../../../rules/subjects/scope';
import { didYouMean } from '../../../text/suggest';
import { customizationOf } from '../customization';
import { isHateoas2 } from '../library';
import { checkedMappings } from './checked-relations';

const STATIC_METHOD = /^([\w\\]+)::(\w+)$/;

export const hateoasInvalidProvider: Rule = {
  code: 'hateoas-invalid-provider',
  severity: 'error',
  what: 'A relation provider whose class or method does not exist, or whose method is not public and static.',
  why: 'Hateoas 3 throws when it loads the class. It ignores a bare method name, which Hateoas 2 accepted; that is a warning. Imports do not apply inside the string.',
  example: {
    language: 'php',
    wrong: "#[RelationProvider('extraLinks')]",
    right: "#[RelationProvider('self::extraLinks')]",
  },
  check: whenAny(checkedMappings, function* (mappings, file) {
    const { project, path } = file;
    for (const { mapping, class: info } of mappings) {
      for (const entry of mapping.entries) {
        if (entry.kind !== 'provider' || entry.name.kind !== 'string' || isHateoas2(project)) continue;
        const place = { path, string: entry.name.string };
        const [, className, method = ''] = STATIC_METHOD.exec(place.string.text) ?? [];
        if (className === undefined) {
          yield* bareName(project, place, info);
        } else if (className !== 'self' && project.classes.find(className).status === 'missing') {
          const span = { start: 0, end: className.length };
          const suggestion = nearestClass(project, className, scopeIn(file, entry.whole.start));
          yield {
            location: placeOf(place, span),
            message: `The class "${className}" does not exist, so Hateoas throws.${didYouMean(suggestion)}`,
            fixes: () => replaceInString(place, span, suggestion),
          };
        } else {
          const owner = className === 'self' ? info : found(project.classes.find(className));
          if (owner) yield* uncallable(place, owner, method);
        }
      }
    }
  }),
};

function bareName(project: Project, place: PlacedString, info: ClassInfo | undefined): Finding[] {
  const { text } = place.string;
  if (!/^\w+$/.test(text) || customizationOf(project).providers.length > 0) return [];
  const isStatic = info && found(info.findMethod(text))?.summary.static;
  return [
    {
      location: placeOf(place),
      message: 'Hateoas ignores a provider that is not Class::method, func(...) or expr(...).',
      severity: 'warning',
      fixes: () => replaceInString(place, undefined, isStatic ? `self::${text}` : undefined),
    },
  ];
}

function uncallable(place: PlacedString, owner: ClassInfo, name: string): Finding[] {
  if (owner.findMethod('__callStatic').status !== 'missing') return [];
  const failure = failureOf(owner, name, { argumentCount: 1, checkedOnLoad: true });
  const isInstanceMethod = found(owner.findMethod(name))?.summary.static === false;
  const cause = failure?.cause ?? (isInstanceMethod ? `${name}() is not static` : undefined);
  if (cause === undefined) return [];
  const span = { start: place.string.text.length - name.length, end: place.string.text.length };
  return [
    {
      location: placeOf(place, span),
      message: `${cause}, so Hateoas throws.${didYouMean(failure?.suggestion)}`,
      fixes: () => replaceInString(place, span, failure?.suggestion),
    },
  ];
}
