import { found } from '../php/class-info';
import type { Project } from '../project/project';
import { ANY_OBJECT } from '../shape/shapes';

/** Which objects can stand inside which. JMS drops an object that it is already inside of. */
export class Ancestry {
  private readonly objects = new Map<string, { readonly className: string; readonly holders: Set<string> }>();

  constructor(private readonly project: Project) {}

  add(id: string, className: string, holder: string | undefined): void {
    const object = this.objects.get(id) ?? { className, holders: new Set() };
    this.objects.set(id, object);
    if (holder !== undefined) object.holders.add(holder);
  }

  /** Whether a value of one of the classes may be the object itself or, with `looksUp`, one around it. */
  mayRepeat(id: string, classNames: readonly string[], looksUp: boolean): boolean {
    if (classNames.length === 0 || classNames.includes(ANY_OBJECT)) return classNames.length > 0;
    const around = new Set([id]);
    for (const each of around) {
      const object = this.objects.get(each);
      const info = object && found(this.project.classes.find(object.className));
      // A class whose parent cannot be read is not taken for one of PHP's, such as a date.
      const mayBe = (name: string): boolean => {
        const answer = info?.isA(name);
        return (
          answer === 'yes' || (answer === 'unknown' && this.project.classes.find(name).status !== 'found')
        );
      };
      if (classNames.some(mayBe)) return true;
      if (looksUp) for (const holder of object?.holders ?? []) around.add(holder);
    }
    return false;
  }
}
