import type { Span } from '../../text/span';
import type { Entry } from '../../text/value-node';
import { ANNOTATION_NAMESPACE, type JmsVersion } from '../catalogue/index';
import type { AnnotationSignature } from '../catalogue/option';
import type { ReadingFaultKind, Thrown } from '../declaration';

/** One JMS attribute or annotation as it is written, with its arguments evaluated. */
export interface AnnotationUse {
  readonly signature: AnnotationSignature;
  readonly spelling: 'attribute' | 'annotation';
  readonly written: string;
  readonly nameSpan: Span;
  readonly whole: Span;
  readonly arguments: readonly Entry[];
  readonly complete: boolean;
}

/** The class, property or method that annotations stand on. */
export interface AnnotationSite {
  readonly path: string;
  readonly version: JmsVersion;
  readonly strictTypes: boolean;
  /** As Doctrine's messages name it, such as `property App\User::$name`. */
  readonly description: string;
  /** Grows with each call of `report`. */
  readonly reports: number;
  textAt(span: Span): string;
  report(fault: AnnotationFault): void;
}

export interface AnnotationFault {
  readonly kind: ReadingFaultKind;
  readonly spelling: 'attribute' | 'annotation';
  readonly at: Span;
  readonly word: string;
  readonly message: string;
  readonly candidates?: readonly string[];
  readonly thrown?: Thrown;
}

export function annotationClass({ name }: AnnotationSignature): string {
  return `${ANNOTATION_NAMESPACE}\\${name}`;
}
