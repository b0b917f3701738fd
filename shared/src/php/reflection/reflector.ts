import type { ClassInfo, ClassLookup } from '../class-info';
import type { ClassSummary } from '../summary';
import { ReflectedClass } from './reflected-class';

/** Gives each declaration one `ClassInfo`, which lasts until its file changes. */
export class Reflector {
  private readonly reflected = new WeakMap<ClassSummary, ClassInfo>();

  constructor(private readonly classes: ClassLookup) {}

  reflect(summary: ClassSummary): ClassInfo {
    let info = this.reflected.get(summary);
    if (!info) this.reflected.set(summary, (info = new ReflectedClass(summary, this.classes)));
    return info;
  }
}
