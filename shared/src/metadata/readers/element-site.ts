import { locate, type Span } from '../../text/span';
import type { JmsVersion } from '../catalogue/index';
import type { PhpTarget } from '../catalogue/option';
import type { ReadingFault } from '../declaration';
import type { AnnotationSite, AnnotationFault } from './annotation-use';
import type { PhpElement } from './php-uses';

/** A class, property or method whose faults are collected. */
export class ElementSite implements AnnotationSite {
  readonly path: string;
  readonly strictTypes: boolean;

  constructor(
    private readonly element: PhpElement,
    private readonly on: PhpTarget,
    private readonly member: string | undefined,
    readonly version: JmsVersion,
    private readonly faults: ReadingFault[],
  ) {
    this.path = element.source.file.path;
    this.strictTypes = element.source.file.strictTypes;
  }

  get description(): string {
    const className = this.element.owner.name;
    if (this.on === 'class') return `class ${className}`;
    return this.on === 'method'
      ? `method ${className}::${this.member}()`
      : `property ${className}::$${this.member}`;
  }

  get reports(): number {
    return this.faults.length;
  }

  textAt({ start, end }: Span): string {
    return this.element.source.file.text.slice(start, end);
  }

  report({ at, candidates = [], ...fault }: AnnotationFault): void {
    const target = this.on === 'method' ? 'virtual' : this.on;
    this.faults.push({
      ...fault,
      target,
      member: this.member,
      candidates,
      location: locate(this.path, at),
    });
  }
}
