import type { ClassMetadata, PropertyMetadata } from '../metadata/model';
import { PhpObject, type PhpValue } from '../runtime/value';
import { emptyStackError, jmsError } from './exceptions';

export type Frame = ClassMetadata | PropertyMetadata;

export function isProperty(frame: Frame): frame is PropertyMetadata {
  return 'serializedName' in frame;
}

/**
 * Where a walk is. As in JMS, an exception unwinds nothing: that shows where an error arose, and is why
 * a value rejected in an odd place makes JMS complain about its own stacks.
 */
export class Trail {
  /** The outermost first. */
  readonly frames: Frame[] = [];
  /** The objects being serialized or filled, the outermost first. */
  readonly objects: PhpObject[] = [];
  /** How many objects and handled values are being deserialized. */
  readDepth = 0;

  get properties(): PropertyMetadata[] {
    return this.frames.filter(isProperty);
  }

  get property(): PropertyMetadata | undefined {
    return this.frames.findLast(isProperty);
  }

  get currentClass(): ClassMetadata | undefined {
    return this.frames.findLast((frame): frame is ClassMetadata => !isProperty(frame));
  }

  /** The classes of the open objects as JMS prints them, the innermost first. */
  get objectPath(): string {
    return this.objects
      .map(({ className }) => className)
      .reverse()
      .join(' -> ');
  }

  push(frame: Frame): void {
    this.frames.push(frame);
  }

  pop(expected: 'class' | 'property'): void {
    const frame = this.frames.pop();
    if (!frame) throw emptyStackError();
    if (isProperty(frame) !== (expected === 'property')) {
      throw jmsError('RuntimeException', 'Context metadataStack not working well');
    }
  }

  isVisiting(value: PhpValue): boolean {
    return value instanceof PhpObject && this.objects.includes(value);
  }

  enter(value: PhpValue): void {
    if (value instanceof PhpObject) this.objects.push(value);
  }

  leave(value: PhpValue): void {
    if (!(value instanceof PhpObject)) return;
    const innermost = this.objects.pop();
    if (!innermost) throw emptyStackError();
    if (innermost !== value) throw jmsError('RuntimeException', 'Context visitingStack not working well');
  }

  /** Returns a function that comes back to this place. */
  savepoint(): () => void {
    const { readDepth } = this;
    const frames = this.frames.slice();
    const objects = this.objects.slice();
    return () => {
      this.frames.splice(0, Infinity, ...frames);
      this.objects.splice(0, Infinity, ...objects);
      this.readDepth = readDepth;
    };
  }
}
