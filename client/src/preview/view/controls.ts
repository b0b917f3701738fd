import {
  mainInput,
  type ContextDefaults,
  type Groups,
  type PreviewOptions,
} from '../../../../shared/src/index';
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

/** The first row says what goes in, and the last one how it is serialized. */
export function controlRows(state: ControlState): Control[][] {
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
        [methodControl(options), source, viewerControl(state)],
        endpointControls(options),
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

function methodControl({ method = 'GET' }: PreviewOptions): Control {
  return { title: method, command: 'chooseMethod', tooltip: 'Choose the method' };
}

function endpointControls({
  secured,
  errorStyle = 'problem',
  validationGroups = ['Default'],
}: PreviewOptions): Control[] {
  return [
    control('Secured', secured ? 'yes' : 'no', 'toggleSecured', 'Whether the endpoint needs a viewer'),
    control('Validation', validationGroups.join(', '), 'chooseValidationGroups', 'Choose validation groups'),
    control('Errors', errorStyle, 'chooseErrorStyle', 'Choose how errors are written'),
  ];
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
