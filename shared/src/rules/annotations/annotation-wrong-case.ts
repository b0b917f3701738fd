import {
  ANNOTATION_NAMESPACE,
  annotationSignatures,
  existsIn,
  signatureNamed,
} from '../../metadata/catalogue';
import { loadedMapping } from '../../metadata/mappings';
import type { Name } from '../../php/ast';
import type { ClassInfo } from '../../php/class-info';
import { attributesOf } from '../../php/docblock/attributes-of';
import { namespaceOf, shortName } from '../../php/names';
import type { Attribute } from '../../php/summary';
import { isPhpPath } from '../../project/paths';
import { metadataSettings } from '../../setup';
import { locate } from '../../text/span';
import { leakOf } from '../advice/leaks';
import { replaceText } from '../fixes/replace';
import { type CheckedFile, type Finding, onlyIf, type Rule } from '../rule';

const SPELLINGS = [ANNOTATION_NAMESPACE, ...annotationSignatures.map(({ name }) => `\\${name}`)];
const ANY_CASE = new RegExp(`(?:${SPELLINGS.join('|').replaceAll('\\', '\\\\')})\\b`, 'gi');

export const annotationWrongCase: Rule = {
  code: 'annotation-wrong-case',
  severity: 'error',
  what: "An annotation or attribute whose upper and lower case differ from JMS's class.",
  why: "Composer does not find the class under that name on Linux, so it works only after something else has loaded the class. Until then Doctrine's reader throws, and an attribute is ignored, which is a warning.",
  example: { language: 'php', wrong: '/** @JMS\\XMLAttribute */', right: '/** @JMS\\XmlAttribute */' },
  check: onlyIf(
    ({ path, text }) => isPhpPath(path) && hasOtherSpelling(text),
    function* (file) {
      const { project, path } = file;
      for (const info of project.classes.declaredIn(path)) {
        if (loadedMapping(project, info)?.source === 'php') yield* inClass(file, info);
      }
    },
  ),
};

function hasOtherSpelling(text: string): boolean {
  return text.match(ANY_CASE)?.some((each) => !SPELLINGS.includes(each)) ?? false;
}

function* inClass(file: CheckedFile, info: ClassInfo): Iterable<Finding> {
  const { summary } = info;
  const { jmsVersion, readsAnnotations } = metadataSettings(file.project);
  for (const declared of [summary, ...summary.properties, ...summary.methods]) {
    for (const attribute of attributesOf(declared, summary, info)) {
      const { name, spelling } = attribute;
      const signature = signatureNamed(shortName(name.resolved));
      const isJms = namespaceOf(name.resolved).toLowerCase() === ANNOTATION_NAMESPACE.toLowerCase();
      if (!isJms || !signature || !existsIn(signature, jmsVersion)) continue;
      if (spelling === 'annotation' && readsAnnotations === 'no') continue;
      const leaks = signature.name === 'Exclude' && summary.properties.some((each) => each === declared);
      if (name.resolved !== `${ANNOTATION_NAMESPACE}\\${signature.name}`)
        yield findingFor(file, attribute, signature.name, leaks ? [declared.name] : []);
    }
  }
}

function findingFor(
  { path }: CheckedFile,
  { name, spelling }: Attribute,
  meant: string,
  leaked: string[],
): Finding {
  const respelled = respell(name, meant);
  const effect = spelling === 'annotation' ? 'JMS throws.' : `JMS ignores the attribute.${leakOf(leaked)}`;
  const advice = respelled ? `Write "${respelled}".` : `Import it as ${ANNOTATION_NAMESPACE}\\${meant}.`;
  const location = locate(path, name);
  return {
    location,
    message: `${name.resolved} is not autoloaded in this case, so unless its class is already loaded, ${effect} ${advice}`,
    severity: spelling === 'annotation' ? 'error' : 'warning',
    fixes: () => replaceText(location, respelled, { safe: true }),
  };
}

/** Undefined where the mistake is in a `use` statement. */
function respell({ written, resolved }: Name, meant: string): string | undefined {
  if (written.replace(/^\\/, '') === resolved) return `\\${ANNOTATION_NAMESPACE}\\${meant}`;
  const isInLastWord = written.includes('\\') && namespaceOf(resolved) === ANNOTATION_NAMESPACE;
  return isInLastWord ? `${namespaceOf(written)}\\${meant}` : undefined;
}
