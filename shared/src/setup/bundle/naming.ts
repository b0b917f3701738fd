import { flagOf, textOf, type ValueNode } from '../../text/value-node';
import type { SerializerSetup } from '../serializer-setup';
import type { Naming } from '../settings';
import { parameters } from '../symfony/parameters';
import { serviceClass, serviceNamed } from '../symfony/services';
import { BUNDLE, versionsOf } from '../versions';
import type { BundleOptions } from './options';

export const STRATEGY_SERVICES = [
  'naming_strategy',
  'serialized_name_annotation_strategy',
  'camel_case_naming_strategy',
].map((name) => `jms_serializer.${name}`);

export function setNaming(setup: SerializerSetup, options: BundleOptions): void {
  const { project } = options;
  const [separator, lowerCase] = [
    options.last('property_naming.separator'),
    options.last('property_naming.lower_case'),
  ];
  const camelCase = camelCaseOf(separator?.node, lowerCase?.node);
  const changed = separator ?? lowerCase;
  if (changed) setup.set({ naming: camelCase }, changed.location);

  const chosen = options.serviceId('property_naming');
  const replaced = STRATEGY_SERVICES.map((id) => serviceNamed(project, id)).find((service) => service);
  const origin = chosen?.location ?? replaced?.location;
  const id = chosen ? (textOf(chosen.node) ?? 'a computed service') : replaced?.id;
  if (origin && id) setup.set({ naming: namingOf(serviceClass(project, id), camelCase) }, origin);
  else setup.settings = { ...setup.settings, naming: namingByParameter(options, camelCase) };
}

function camelCaseOf(separator: ValueNode | undefined, lowerCase: ValueNode | undefined): Naming {
  return separator?.kind === 'unknown' || lowerCase?.kind === 'unknown'
    ? { kind: 'unknown', reason: 'An option of the naming strategy is computed at run time.' }
    : { kind: 'camel_case', separator: textOf(separator) ?? '_', lowerCase: flagOf(lowerCase) ?? true };
}

/** Before 3.0 a parameter could swap the class of each strategy. */
function namingByParameter({ project, environment }: BundleOptions, camelCase: Naming): Naming {
  if ((versionsOf(project, BUNDLE)?.lowest.major ?? 0) >= 3) return camelCase;
  const strategy = STRATEGY_SERVICES.map((id) =>
    textOf(parameters(project, environment).get(`${id}.class`)),
  ).find(Boolean);
  return strategy === undefined ? camelCase : namingOf(strategy, camelCase);
}

/** By a service's id or its class. */
function namingOf(strategy: string, camelCase: Naming): Naming {
  const name = /^\\?(?:jms_serializer\.|JMS\\Serializer\\Naming\\)(.*)/.exec(strategy)?.[1] ?? '';
  if (/^identical/i.test(name)) return { kind: 'identical' };
  return name === '' ? { kind: 'unknown', reason: `The naming strategy is ${strategy}.` } : camelCase;
}
