import {
  ANNOTATION_NAMESPACE,
  annotationSignatures,
  existsIn,
  options,
  type JmsVersion,
} from '../../metadata/catalogue/index';
import type { AnnotationSignature, PhpTarget, ValueShape } from '../../metadata/catalogue/option';
import { jmsSignature } from '../../metadata/readers/annotation-names';
import { annotationNames, type AnnotationNames } from '../../metadata/writers/imports';
import type { NameScope, PhpFile } from '../../php/summary';
import { meaningOf, type Meaning } from '../sites/site';

export type PhpSpelling = 'attribute' | 'annotation';

/** What an annotation's parameter takes. */
export interface Argument {
  readonly help: string;
  readonly shape?: ValueShape;
  readonly meaning?: Meaning;
}

/** Where an annotation is to be written: on a declaration, or in an argument of another annotation. */
export interface AnnotationSlot {
  readonly spelling: PhpSpelling;
  readonly target: PhpTarget;
  readonly inside?: { readonly signature: AnnotationSignature; readonly parameter?: string };
}

/** The annotations of one namespace. */
export interface AnnotationLibrary {
  readonly namespace: string;
  signatureOf(className: string): AnnotationSignature | undefined;
  fitting(slot: AnnotationSlot): readonly AnnotationSignature[];
  argument(signature: AnnotationSignature, parameter: string): Argument | undefined;
  namesIn(file: PhpFile, scope: NameScope): AnnotationNames;
}

function isCurrent(signature: AnnotationSignature, version: JmsVersion): boolean {
  const isSuperseded = annotationSignatures.some(
    (other) => other.name === signature.replacement && existsIn(other, version),
  );
  return existsIn(signature, version) && !isSuperseded;
}

export function jmsAnnotations(version: JmsVersion): AnnotationLibrary {
  return {
    namespace: ANNOTATION_NAMESPACE,
    signatureOf: (className) => jmsSignature(className, version),
    fitting({ target, inside }) {
      if (inside && inside.signature.name !== 'VirtualProperty') return [];
      const wanted = inside ? 'method' : target;
      return annotationSignatures.filter((each) => each.targets.includes(wanted) && isCurrent(each, version));
    },
    argument({ name }, parameter) {
      const option = options.find(({ php }) => php?.[0] === name && php[1] === parameter);
      return option && { help: option.help, shape: option.shape, meaning: meaningOf(option) };
    },
    namesIn: annotationNames,
  };
}
