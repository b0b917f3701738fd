import type { OptionId } from '../../metadata/catalogue/option';
import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import { saysAnything } from '../../metadata/mappings';
import type { ClassMetadata, PropertyMetadata } from '../../metadata/model';
import { type ClassInfo, found, type Member } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import type { Declared } from '../../php/summary';
import type { Project } from '../../project/project';
import { projectFact } from '../../setup/project-fact';
import { applicationFiles } from '../../setup/test-code';
import { NONE } from '../../text/lists';
import { locate } from '../../text/span';
import { leakOf } from '../advice/leaks';
import type { Severity } from '../diagnostic';
import type { CheckedFile, Finding, Rule } from '../rule';

const NAMESPACE = 'Symfony\\Component\\Serializer\\';
const SYMFONY_NAME = /^Symfony\\Component\\Serializer\\(?:Annotation|Attribute)\\(\w+)$/;
const BRINGS_SERIALIZER = /^(?:symfony\/serializer(?:-pack)?|api-platform\/.*)$/;
const SERVICES = ['SerializerInterface', 'Serializer;', 'Normalizer\\'].map((name) => NAMESPACE + name);

const COUNTERPARTS = new Map<string | undefined, readonly [annotation: string, option: OptionId]>([
  ['Ignore', ['Exclude', 'excludeIf']],
  ['Groups', ['Groups', 'groups']],
  ['SerializedName', ['SerializedName', 'serializedName']],
  ['MaxDepth', ['MaxDepth', 'maxDepth']],
]);

export const symfonySerializerOption: Rule = {
  code: 'symfony-serializer-option',
  severity: 'warning',
  what: "Symfony's `Ignore`, `Groups`, `SerializedName` or `MaxDepth` on a property or getter that lacks JMS's counterpart.",
  why: "JMS does not read the options of Symfony's serializer, so an ignored field leaks. In a project that uses both serializers this may be meant, and is only information.",
  example: {
    language: 'php',
    wrong: 'use Symfony\\Component\\Serializer\\Attribute\\Ignore;\n\n#[Ignore]\npublic $iban;',
    right: 'use JMS\\Serializer\\Annotation\\Exclude;\n\n#[Exclude]\npublic $iban;',
  },
  check: (file) =>
    file.path.endsWith('.php') && file.text.includes(NAMESPACE)
      ? file.project.classes.declaredIn(file.path).flatMap((info) => [...unreadOptions(file, info)])
      : NONE,
};

const symfonySerializer = projectFact((project: Project) => ({
  isUsed:
    [...project.composer.required.keys()].some((name) => BRINGS_SERIALIZER.test(name)) ||
    applicationFiles(project, 'ApiPlatform\\', ...SERVICES).length > 0,
  isAbsent: project.composer.has('symfony/serializer') === 'no',
}));

/** A class without any option of JMS may be there for the other serializer alone, and a trait for no class at all. */
function severityIn(project: Project, { mappings, class: info }: ClassMetadata): Severity | undefined {
  const { isUsed, isAbsent } = symfonySerializer(project);
  if (mappings.some(saysAnything)) return isUsed ? 'info' : 'warning';
  return isUsed ? undefined : isAbsent && info.summary.kind !== 'trait' ? 'warning' : 'info';
}

function* unreadOptions({ project, path }: CheckedFile, info: ClassInfo): Iterable<Finding> {
  const metadata = classMetadata(project, info);
  const severity = metadata.faults.length === 0 ? severityIn(project, metadata) : undefined;
  for (const property of severity ? metadata.properties : []) {
    const { name, mapping, unknown } = property;
    const members = unknown
      ? []
      : membersBehind(info, property).filter(({ source }) => source.file.path === path);
    for (const attribute of members.flatMap(({ summary, source }) => attributesOf(summary, source, info))) {
      const [, written] = SYMFONY_NAME.exec(attribute.name.resolved) ?? [];
      const [annotation, option] = COUNTERPARTS.get(written) ?? [];
      if (!option || declarationOf(mapping, option)) continue;
      // A property that is put in a group, or exposed, is meant for JMS.
      if (written === 'Ignore' && (declarationOf(mapping, 'groups') ?? declarationOf(mapping, 'expose')))
        continue;
      const text = project.files.text(path)?.slice(attribute.start, attribute.end) ?? '';
      // The naming strategy may give the same name.
      if (option === 'serializedName' && /["'](.*)["']/.exec(text)?.[1] === property.serializedName) continue;
      yield {
        location: locate(path, attribute.name),
        message: `This is Symfony's ${written}, which JMS does not read.${leakOf(written === 'Ignore' ? [name] : [])} JMS has JMS\\Serializer\\Annotation\\${annotation}.`,
        severity,
      };
    }
  }
}

/** Symfony also takes a property's options from its getter. */
function membersBehind(info: ClassInfo, { name, source, getter }: PropertyMetadata): Member<Declared>[] {
  const getters = getter ? [getter] : ['get', 'is', 'has'].map((prefix) => prefix + name);
  const methods = getters.flatMap((each) => found(info.findMethod(each)) ?? []);
  return source.kind === 'property' ? [source.property, ...methods] : methods;
}
