import { parseYaml } from '../../../formats/yaml';
import type { Location } from '../../../text/span';
import { arrayNode, itemsOf, recordNode, textOf, valueAt } from '../../../text/value-node';
import type { Route } from '../route';
import { textValue, withoutPlace } from './options';
import { plural } from './plurals';
import { declareRoute } from './shaping';

const DETAILED = ['Default', 'Detailed'];
const ACTIONS = [
  { action: 'index', methods: ['GET'], isForOne: false, groups: ['Default'] },
  { action: 'create', methods: ['POST'], isForOne: false, groups: DETAILED },
  { action: 'update', methods: ['PUT', 'PATCH'], isForOne: true, groups: DETAILED },
  { action: 'show', methods: ['GET'], isForOne: true, groups: DETAILED },
  { action: 'delete', methods: ['DELETE'], isForOne: true, groups: [] },
];

/** The routes of an import of the type `sylius.resource_api`, whose resource is itself YAML. */
export function syliusApiRoutes(resource: string, location: Location): Route[] | undefined {
  const { root, faults } = parseYaml(resource);
  const text = (key: string): string | undefined => textOf(valueAt(root, key));
  const [application, name] = text('alias')?.split('.') ?? [];
  if (!root || faults.length > 0 || !application || !name) return undefined;
  const [only = [], except = []] = ['only', 'except'].map((key) => itemsOf(valueAt(root, key)).map(textOf));
  const base = `/${text('path') ?? plural(name).replaceAll('_', '-')}/`;
  return ACTIONS.filter(
    ({ action }) => (only.length === 0 || only.includes(action)) && !except.includes(action),
  ).flatMap(({ action, methods, isForOne, groups }) => {
    const settings = recordNode(root, {
      serialization_groups: arrayNode(
        root,
        groups.map((group) => ({ value: textValue(group) })),
      ),
      serialization_version: valueAt(root, 'serialization_version'),
      grid: valueAt(root, 'grid'),
    });
    return declareRoute([application, text('section'), name, action].filter(Boolean).join('_'), location, {
      path: isForOne ? `${base}{${text('identifier') ?? 'id'}}` : base,
      methods,
      defaults: new Map([
        ['_controller', textValue(`${application}.controller.${name}:${action}Action`)],
        ['_sylius', withoutPlace(settings)],
      ]),
      requirements: new Map(),
    });
  });
}
