import { isAtLeast } from '../../metadata/catalogue';
import { ATTRIBUTES_SINCE } from '../../metadata/catalogue/index';
import { jmsSignature } from '../../metadata/readers/annotation-names';
import type { ClassInfo } from '../../php/class-info';
import { resolveClassName, shortName } from '../../php/names';
import { metadataSettings } from '../../setup';
import { locate } from '../../text/span';
import { leakOf } from '../advice/leaks';
import { type CheckedFile, type Finding, type Rule, whenAny } from '../rule';
import { placeOfOption } from '../subjects/declarations';
import { type MappedClass, mappedClasses } from '../subjects/mapped-classes';

const IN_DOCBLOCK = /^([\s/*]*#\[)([\w\\]+)/gm;

export const attributeNeverRead: Rule = {
  code: 'attribute-never-read',
  severity: 'warning',
  what: `A JMS attribute inside a property's docblock, or in a project whose JMS is older than ${ATTRIBUTES_SINCE}.`,
  why: 'JMS does not see it. A lost `Exclude` leaks the field.',
  example: { language: 'php', wrong: '/** #[Exclude] */\npublic $pin;', right: '#[Exclude]\npublic $pin;' },
  check: whenAny(mappedClasses, function* (classes, file) {
    if (!file.path.endsWith('.php') || !file.text.includes('#[')) return;
    for (const owner of classes) {
      yield* beforeAttributes(file, owner);
      if (owner.class) yield* inDocblocks(file, owner.class);
    }
  }),
};

/** A class that says the same in annotations loses nothing. */
function* beforeAttributes({ project }: CheckedFile, { mapping }: MappedClass): Iterable<Finding> {
  const { jmsVersion } = metadataSettings(project);
  if (isAtLeast(jmsVersion, ATTRIBUTES_SINCE)) return;
  const declarations = [mapping, ...mapping.members].flatMap((holder) => holder.declarations);
  const [first] = declarations;
  if (!first || declarations.some(({ spelling }) => spelling === 'annotation')) return;
  const hidden = mapping.members.filter(
    (member) => member.kind === 'property' && member.declarations.some(({ option }) => option === 'exclude'),
  );
  yield {
    location: placeOfOption(first),
    message: `JMS ${jmsVersion.major}.${jmsVersion.minor} reads none of this class's attributes.${leakOf(hidden.map(({ name }) => name))} Upgrade to ${ATTRIBUTES_SINCE} or later, or write annotations.`,
  };
}

function* inDocblocks({ project, path }: CheckedFile, { ownProperties }: ClassInfo): Iterable<Finding> {
  for (const {
    name,
    summary: { docblock },
    source,
  } of ownProperties) {
    if (!docblock?.text.includes('#[') || source.file.path !== path) continue;
    for (const { index, 1: opening = '', 2: written = '' } of docblock.text.matchAll(IN_DOCBLOCK)) {
      const className = resolveClassName(written, source.scope);
      if (!jmsSignature(className, metadataSettings(project).jmsVersion)) continue;
      const start = docblock.start + index + opening.length;
      yield {
        location: locate(path, { start, end: start + written.length }),
        message: `Inside a docblock an attribute is only text, so JMS ignores it.${leakOf(shortName(className) === 'Exclude' ? [name] : [])} Move it below the docblock.`,
      };
    }
  }
}
