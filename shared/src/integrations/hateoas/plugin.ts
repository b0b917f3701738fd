import { NotEvaluated } from '../../runtime/errors';
import { PhpObject, type PhpValue } from '../../runtime/value';
import type { SerializerPlugin } from '../../serializer/plugin';
import type { Listener, Run } from '../../serializer/run';
import { HATEOAS_NAMESPACE, isHateoas2, usesHateoas } from './library';
import { LINK_HELPER, Linker } from './preview/linker';
import { RelationListener } from './preview/relation-listener';
import { relationExpressions, representationSample } from './preview/samples';

const OLD_VERSION = 'This project uses Hateoas 2. Its relations are shown as Hateoas 3 writes them.';

interface Linking {
  readonly linker: Linker;
  readonly listener: RelationListener;
}

export const hateoasPlugin: SerializerPlugin = ({ project, request }) => {
  if (!usesHateoas(project)) return undefined;
  let linking: Linking | undefined;
  // The environment is made after its plug-ins.
  const sessionFor = ({ env }: Run): Linking => {
    if (linking) return linking;
    const linker = new Linker(env);
    return (linking = { linker, listener: new RelationListener(linker, request.format === 'hal-xml') });
  };

  // `link()` may be called before any object is complete.
  const start: Listener = { event: 'serializer.pre_serialize', notify: ({ run }) => void sessionFor(run) };
  const addRelations: Listener = {
    event: 'serializer.post_serialize',
    notify({ run, data }) {
      if (run.direction !== 'serialize' || run.format === 'yml' || !(data instanceof PhpObject)) return;
      const { linker, listener } = sessionFor(run);
      listener.afterObject(run, data);
      if (isHateoas2(project) && linker.classOf(data).relations.length)
        run.env.notes.add({ kind: 'info', message: OLD_VERSION });
    },
  };
  const link = (args: readonly PhpValue[]): PhpValue => {
    if (!linking) throw new NotEvaluated('link() is evaluated only while serializing');
    return linking.linker.link(args);
  };

  return {
    listeners: [start, addRelations],
    expressionFunctions: new Map([['link', link]]),
    nativeClasses: [
      { name: LINK_HELPER, methods: new Map([['getlinkhref', (_self, { args }) => link(args)]]) },
    ],
    replaces: [HATEOAS_NAMESPACE],
    formats: ['hal-xml'],
    sampleFor: (type) => representationSample(project, type),
    expressionsOf: (info) => relationExpressions(project, info),
  };
};
