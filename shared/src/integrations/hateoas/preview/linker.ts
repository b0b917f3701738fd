import { blaming, NotEvaluated, PhpThrow } from '../../../runtime/errors';
import { known, OpaqueValue } from '../../../runtime/opaque';
import { PhpObject, type PhpValue } from '../../../runtime/value';
import { argumentError } from '../../../serializer/exceptions';
import type { Environment } from '../../../serializer/run';
import { loadClass, type LoadedClass } from './class-relations';
import type { LoadedRelation, Variables } from './loaded-relation';
import { urlOf } from './urls';

export const LINK_HELPER = 'Hateoas\\Helper\\LinkHelper';

const DEEPEST_LINK = 32;

/** The relations and URLs of one session. */
export class Linker {
  private readonly classes = new Map<string, LoadedClass>();
  private depth = 0;

  constructor(private readonly env: Environment) {}

  classOf({ className }: PhpObject): LoadedClass {
    const loaded = this.classes.get(className) ?? loadClass(this.env, className);
    this.classes.set(className, loaded);
    return loaded;
  }

  variables(object: PhpObject, context: PhpValue): Variables {
    return new Map([
      ['object', object],
      ['context', context],
      ['link_helper', new PhpObject(LINK_HELPER)],
    ]);
  }

  href({ href = () => null, location }: LoadedRelation, variables: Variables): string {
    return blaming(location, () => {
      const url = typeof href === 'function' ? known(href(variables)) : urlOf(this.env, href, variables);
      if (typeof url === 'string') return url;
      const method = 'Hateoas\\Model\\Link::__construct';
      throw argumentError({ method, position: 2, name: 'href', type: 'string' }, url);
    });
  }

  /** `link(object, rel, absolute)`: the first relation of that rel, whatever its exclusion says. */
  link(args: readonly PhpValue[]): string {
    const [object = null, rel = null, absolute = false] = args.map(known);
    const refuse = (position: number, name: string, type: string, given: PhpValue): PhpThrow =>
      argumentError({ method: `${LINK_HELPER}::getLinkHref`, position, name, type }, given);
    if (!(object instanceof PhpObject)) throw refuse(1, 'object', 'object', object);
    if (typeof rel !== 'string') throw refuse(2, 'rel', 'string', rel);
    if (typeof absolute !== 'boolean') throw refuse(3, 'absolute', 'bool', absolute);
    const relation = this.relationNamed(object, rel);
    const href =
      typeof relation.href === 'object' ? { ...relation.href, absolute: () => absolute } : relation.href;
    if (this.depth >= DEEPEST_LINK) throw new NotEvaluated('link() keeps calling itself');
    this.depth++;
    try {
      return this.href(
        { ...relation, href },
        this.variables(object, new OpaqueValue('link() makes a context of its own')),
      );
    } finally {
      this.depth--;
    }
  }

  private relationNamed(object: PhpObject, rel: string): LoadedRelation {
    const { relations, unknowns } = this.classOf(object);
    const relation = relations.find((each) => each.rel === rel);
    if (relation) return relation;
    const message = `Can not find the relation "${rel}" for the "${object.className}" class`;
    throw unknowns[0] ?? new PhpThrow('RuntimeException', message);
  }
}
