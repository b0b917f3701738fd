import { relativePath } from '../../project/paths';
import type { Project } from '../../project/project';
import { ISO_8601 } from '../../runtime/date/format';
import { locate } from '../../text/span';
import { callPlace } from '../code/blocks';
import { BUILDER_DEFAULTS, SerializerSetup, type Settings } from '../serializer-setup';
import { jmsVersion } from '../versions';
import { applyBuilderCall } from './builder-calls';
import { applyDriverFactory } from './drivers';
import type { BuilderTrace } from './trace';
import { applyVisitors } from './visitors';
import { Wiring } from './wiring';

/** The calls that change what is written or read. Directories are taken to exist wherever they are added. */
const CHANGES_OUTPUT =
  /^(?:register\w*Handler|addListener|addSubscriber|enableEnumSupport|includeInterfaceMetadata|set(?:\w+(?:Strategy|Visitor|Factory)|ObjectConstructor|DocBlockTypeResolver))$/;

export function builderDefaults(project: Project): Settings {
  return jmsVersion(project).major < 2
    ? {
        ...BUILDER_DEFAULTS,
        jsonEncodeFlags: 0,
        dateFormat: ISO_8601,
        dateDeserializationFormats: [ISO_8601],
      }
    : BUILDER_DEFAULTS;
}

/** The serializer that the calls of a trace lead to. */
export function readBuilder(trace: BuilderTrace): SerializerSetup {
  const { project, source, method, file } = trace.builtIn ?? trace.home;
  const place = source && method ? `${source.name}::${method.name}()` : relativePath(project.root, file.path);
  const setup = new SerializerSetup('builder', `SerializerBuilder in ${place}`, builderDefaults(project));
  setup.place = locate(trace.home.file.path, trace.creation);
  // A handler's or a listener's own serializer is not the one that calls it.
  if (/getSubscrib(?:ingMethods|edEvents)/.test(file.text) && trace.steps.length === 1)
    trace.openParts.add('builder');
  const wiring = new Wiring(setup, trace);
  for (const step of trace.steps) {
    const { block, call, isConditional } = step;
    applyBuilderCall(setup, step);
    wiring.apply(step);
    if (!isConditional || !CHANGES_OUTPUT.test(call.name)) continue;
    const message = `${call.name}() is called under a condition, which is taken to hold.`;
    setup.addUnknown('output', message, callPlace(block, call));
  }
  wiring.finish();
  const drivers = trace.steps.findLast(({ call }) => call.name === 'setMetadataDriverFactory');
  if (drivers) applyDriverFactory(setup, drivers);
  applyVisitors(setup, trace);
  if (!trace.isHateoas && !trace.steps.some(({ call }) => call.name === 'setExpressionEvaluator')) {
    const isOpen =
      setup.openParts.has('builder') || trace.steps.some(({ call }) => call.name === 'setAccessorStrategy');
    setup.settings = { ...setup.settings, evaluatesExpressions: isOpen ? 'unknown' : 'no' };
  }
  setup.noteUnknownNaming();
  return setup;
}
