import type { AnnotationSignature, PhpTarget } from '../catalogue/option';
import { annotationException } from '../exceptions';
import { annotationClass, type AnnotationSite, type AnnotationUse } from './annotation-use';

const PHP_ORDER: readonly PhpTarget[] = ['class', 'method', 'property'];

/** As Doctrine lists them: most of a member's annotations may also be nested in another one. */
function doctrineTargets({ name, targets }: AnnotationSignature): string {
  const nests = targets.includes('property') && targets.includes('method') && name !== 'XmlAttributeMap';
  return [...targets, ...(nests ? ['annotation'] : [])].join(', ').toUpperCase();
}

function reportWrongTarget(site: AnnotationSite, use: AnnotationUse, target: PhpTarget): void {
  const { signature, spelling, written } = use;
  const allowed = PHP_ORDER.filter((each) => signature.targets.includes(each));
  const thrown =
    spelling === 'attribute'
      ? {
          exception: 'Error',
          message: `Attribute "${annotationClass(signature)}" cannot target ${target} (allowed targets: ${allowed.join(', ')})`,
        }
      : annotationException(
          'Semantical',
          `Annotation @${written} is not allowed to be declared on ${site.description}. ` +
            `You may only use this annotation on these code elements: ${doctrineTargets(signature)}.`,
        );
  const message = `${signature.name} belongs on a ${allowed.join(' or a ')}, not on a ${target}.`;
  site.report({ kind: 'wrong-target', spelling, at: use.nameSpan, word: written, message, thrown });
}

/** The uses that may stand on this target; the others, and repeated attributes, are reported. */
export function allowedUses(
  site: AnnotationSite,
  uses: readonly AnnotationUse[],
  target: PhpTarget,
): AnnotationUse[] {
  const seen: AnnotationSignature[] = [];
  return uses.filter((use) => {
    const { signature, spelling, written: word } = use;
    if (!signature.targets.includes(target)) {
      reportWrongTarget(site, use, target);
      return false;
    }
    if (spelling !== 'attribute') return true;
    if (!signature.repeatable && seen.includes(signature)) {
      const thrown = {
        exception: 'Error',
        message: `Attribute "${annotationClass(signature)}" must not be repeated`,
      };
      const message = `${signature.name} may stand only once on a ${target}.`;
      site.report({ kind: 'repeated-attribute', spelling, at: use.nameSpan, word, message, thrown });
    }
    if (!seen.includes(signature)) seen.push(signature);
    return true;
  });
}
