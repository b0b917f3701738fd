import type { NativeClass } from '../../runtime/native';
import { known } from '../../runtime/opaque';
import { PhpArray, type PhpObject } from '../../runtime/value';
import type { EventName, SerializerEvent } from '../run';
import { typeFromPhp, typeToPhp } from '../type-arrays';
import { contextObject } from './context';
import { Facade, type Methods } from './facade';
import { visitorObject } from './visitors';

const EVENTS = 'JMS\\Serializer\\EventDispatcher\\';

const CLASS_NAMES: Record<EventName, string> = {
  'serializer.pre_serialize': 'PreSerializeEvent',
  'serializer.post_serialize': 'ObjectEvent',
  'serializer.pre_deserialize': 'PreDeserializeEvent',
  'serializer.post_deserialize': 'ObjectEvent',
};

const events = new Facade<SerializerEvent>();

export function eventObject(event: SerializerEvent): PhpObject {
  return events.objectFor(event, EVENTS + CLASS_NAMES[event.name]);
}

const setType: Methods<SerializerEvent>[string] = (event, args) => {
  const params = args.value(1) ?? new PhpArray();
  event.type = typeFromPhp(PhpArray.from(Object.entries({ name: args.text(0), params })));
  return null;
};

export const eventClasses: readonly NativeClass[] = [
  {
    name: `${EVENTS}Event`,
    methods: events.methods({
      getVisitor: ({ run }) => visitorObject(run),
      getContext: ({ run }) => contextObject(run),
      getType: ({ type }) => typeToPhp(type),
      isPropagationStopped: ({ stopped }) => stopped,
      stopPropagation: (event) => void (event.stopped = true),
    }),
  },
  {
    name: `${EVENTS}ObjectEvent`,
    parent: `${EVENTS}Event`,
    methods: events.methods({ getObject: ({ data }) => data }),
  },
  {
    name: `${EVENTS}PreSerializeEvent`,
    parent: `${EVENTS}ObjectEvent`,
    methods: events.methods({ setType }),
  },
  {
    name: `${EVENTS}PreDeserializeEvent`,
    parent: `${EVENTS}Event`,
    methods: events.methods({
      setType,
      getData: ({ data }) => data,
      setData: (event, args) => void (event.data = known(args.value(0))),
    }),
  },
];
