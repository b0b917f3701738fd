import { mainInput } from '../../../../shared/src/saved-previews/inputs';
import type { PreviewOptions } from '../../../../shared/src/saved-previews/options';
import type { Groups } from '../../../../shared/src/serializer/preview-types';
import type { ContextDefaults } from '../../../../shared/src/setup/settings';
import { kindOf } from '../kind';

export interface Control {
  readonly title: string;
  readonly tooltip: string;
  /** Without the `jmsLens.` prefix. */
  readonly command: string;
}

export interface ControlState {
  readonly options: PreviewOptions;
  readonly defaults: ContextDefaults;
  readonly hasToken: boolean;
  /** Where the sample or payload, and the target, come from. */
  readonly input: string;
  readonly target: string | undefined;
}

const maxValueLength = 24;
const compare: Control = {
  title: 'Compare…',
  command: 'comparePreviews',
  tooltip: 'Two sets of groups or versions as a diff',
};

/** The upper row says what goes in, and the lower one how it is serialized. */
export function controlRows(state: ControlState): readonly [upper: Control[], lower: Control[]] {
  const { options, input, target } = state;
  const name = mainInput(options).field === 'sample' ? 'Sample' : 'Payload';
  const source = control(name, input, 'chooseInput', `Edit the ${name.toLowerCase()}, or use another`);
  switch (kindOf(options)) {
    case 'serialization':
      return [[source, viewerControl(state), compare], serializationControls(state)];
    case 'deserialization':
      return [
        [
          source,
          control('Into', target ?? 'a new object', 'editTarget', 'Deserialize into an existing object'),
          control(
            'Constructor',
            options.runConstructor ? 'run' : 'skipped',
            'toggleConstructor',
            'Whether constructors run',
          ),
        ],
        contextControls(state),
      ];
    case 'exchange':
      return [
        [
          { title: options.method ?? 'GET', command: 'chooseMethod', tooltip: 'Choose the method' },
          source,
          control(
            'Secured',
            options.secured ? 'yes' : 'no',
            'toggleSecured',
            'Whether the endpoint needs a viewer',
          ),
          viewerControl(state),
          control(
            'Errors',
            options.errorStyle ?? 'problem',
            'chooseErrorStyle',
            'Choose how errors are written',
          ),
        ],
        serializationControls(state),
      ];
  }
}

export function describeGroups(groups: Groups | undefined): string {
  if (!groups) return 'all';
  return listedGroups(groups)?.join(', ') ?? JSON.stringify(groups);
}

/** The names, unless the groups are nested. */
export function listedGroups(groups: Groups): string[] | undefined {
  const entries = Object.values(groups);
  return Array.isArray(groups) && entries.every((entry) => typeof entry === 'string') ? entries : undefined;
}

function contextControls({ options, defaults }: ControlState): Control[] {
  return [
    {
      title: (options.format ?? 'json').toUpperCase(),
      command: 'chooseFormat',
      tooltip: 'Choose the format',
    },
    control('Groups', describeGroups(options.groups ?? defaults.groups), 'chooseGroups', 'Choose groups'),
    control(
      'Version',
      options.version ?? defaults.version ?? 'any',
      'chooseVersion',
      'Choose the API version',
    ),
  ];
}

function serializationControls(state: ControlState): Control[] {
  const flag = (key: 'serializeNull' | 'maxDepthChecks'): string =>
    (state.options[key] ?? state.defaults[key]) ? 'on' : 'off';
  return [
    ...contextControls(state),
    control('Nulls', flag('serializeNull'), 'toggleNulls', 'Whether null values are written'),
    control('Max depth', flag('maxDepthChecks'), 'toggleMaxDepth', 'Whether MaxDepth is applied'),
  ];
}

function viewerControl({ options, hasToken }: ControlState): Control {
  const roles = options.viewer && (options.viewer.roles.join(', ') || 'no roles');
  return control(
    'As',
    hasToken ? 'unverified JWT' : (roles ?? 'anonymous'),
    'previewAs',
    'Choose who is asking',
  );
}

function control(name: string, value: string, command: string, help: string): Control {
  const long = value.length > maxValueLength;
  return {
    title: `${name}: ${long ? `${value.slice(0, maxValueLength - 1)}…` : value}`,
    tooltip: long ? `${value}\n${help}` : help,
    command,
  };
}
