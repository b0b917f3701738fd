import type { Labels } from './labels';
import type { Layout } from './layouts';
import type { Reference, Schema } from './schema';

export interface Built {
  readonly schema: Schema;
  /** Of a class's objects, for the object that inlines one. */
  readonly layouts?: readonly Layout[];
}

/** A definition that has no name yet, and may turn out to equal another. */
export interface Draft {
  readonly className: string;
  readonly prefix?: string;
  readonly description: string | undefined;
  readonly labels: Labels;
  build(): Built;
}

/** Drafts by id. They are built when asked for, so that a long chain of classes makes no deep recursion. */
export class Drafts {
  readonly all = new Map<string, Draft>();
  private readonly results = new Map<string, Built | undefined>();

  refer(id: string, draft: () => Draft): Reference {
    if (!this.all.has(id)) this.all.set(id, draft());
    return { kind: 'reference', id };
  }

  /** Undefined while it is being built. */
  built(id: string): Built | undefined {
    if (!this.results.has(id)) {
      this.results.set(id, undefined);
      this.results.set(id, this.all.get(id)?.build());
    }
    return this.results.get(id);
  }

  buildAll(): void {
    // A Map's iterator also visits the entries that are added on the way.
    for (const id of this.all.keys()) this.built(id);
  }

  /** The reference, requiring the keys that `narrower` requires. */
  narrowed(reference: Reference, narrower: Schema): Reference {
    const usual = this.built(reference.id)?.schema;
    if (usual?.kind !== 'object' || narrower.kind !== 'object') return reference;
    const alsoRequired = narrower.members
      .filter(
        ({ key, isRequired }) =>
          isRequired && usual.members.some((each) => each.key === key && !each.isRequired),
      )
      .map(({ key }) => key);
    return alsoRequired.length > 0 ? { ...reference, alsoRequired } : reference;
  }
}
