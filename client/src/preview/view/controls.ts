import { directionOf, mainInput, type Groups, type PreviewDefaults } from '../../../../shared/src/index';
import { kindOf, SCHEMA_NAMES, type ViewOptions } from '../../../../server/src/pages/kind';

export interface Control {
  readonly title: string;
  readonly tooltip: string;
  /** Without the `jmsLens.` prefix. */
  readonly command: string;
}

export interface ControlState {
  readonly options: ViewOptions;
  readonly defaults: PreviewDefaults;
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

/**
 * VS Code neither wraps nor scrolls a row of code lenses, and in a window 900 pixels wide a preview has room for 27
 * characters. So a row has two controls at most, and one whose value may be long comes last.
 */
export function controlRows(state: ControlState): Control[][] {
  const { options, defaults } = state;
  if (options.type === '' && options.endpoint === undefined) return [[formatControl(options)]];
  const conditional =
    options.groups || directionOf(options) === 'deserialize' ? [] : (defaults.conditionalGroups ?? []);
  const off = options.schemaFormat ? 'optional' : 'off';
  const toggle = control(
    'Conditional groups',
    options.maybeGroups ? 'on' : off,
    'toggleConditionalGroups',
    `Only some responses have ${conditional.join(', ')}`,
  );
  return [...rowsOfKind(state), ...(conditional.length > 0 ? [[toggle]] : [])];
}

function rowsOfKind(state: ControlState): Control[][] {
  const { options, input, target } = state;
  const name = mainInput(options).field === 'sample' ? 'Sample' : 'Payload';
  const source = control(name, input, 'chooseInput', `Edit the ${name.toLowerCase()}, or use another`);
  const format = formatControl(options);
  switch (kindOf(options)) {
    case 'serialization':
      return [[format, source], contextControls(state), flagControls(state), [compare, viewerControl(state)]];
    case 'deserialization':
      return [
        [format, source],
        contextControls(state),
        [control('Into', target ?? 'a new object', 'editTarget', 'Deserialize into an existing object')],
        [
          control(
            'Constructor',
            options.runConstructor ? 'run' : 'skipped',
            'toggleConstructor',
            'Whether constructors run',
          ),
        ],
      ];
    case 'schema': {
      const isRead = options.direction === 'deserialize';
      const direction = control(
        'Of',
        isRead ? 'payloads' : 'outputs',
        'toggleDirection',
        'Whether it describes what JMS writes or reads',
      );
      return [[format, direction], contextControls(state), isRead ? [] : flagControls(state), [compare]];
    }
    case 'exchange': {
      const { method = 'GET', secured, errorStyle = 'problem', validationGroups = ['Default'] } = options;
      return [
        [{ title: method, command: 'chooseMethod', tooltip: 'Choose the method' }, source],
        [
          control('Secured', secured ? 'yes' : 'no', 'toggleSecured', 'Whether the endpoint needs a viewer'),
          viewerControl(state),
        ],
        [
          control(
            'Validation',
            validationGroups.join(', '),
            'chooseValidationGroups',
            'Choose validation groups',
          ),
        ],
        [format, control('Errors', errorStyle, 'chooseErrorStyle', 'Choose how errors are written')],
        contextControls(state),
        flagControls(state),
      ];
    }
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

function formatControl({ format = 'json', schemaFormat }: ViewOptions): Control {
  return {
    title: schemaFormat ? SCHEMA_NAMES[schemaFormat] : format.toUpperCase(),
    command: 'chooseFormat',
    tooltip: 'Choose the format',
  };
}

function contextControls({ options, defaults }: ControlState): Control[] {
  return [
    control(
      'Version',
      options.version ?? defaults.version ?? 'any',
      'chooseVersion',
      'Choose the API version',
    ),
    control('Groups', describeGroups(options.groups ?? defaults.groups), 'chooseGroups', 'Choose groups'),
  ];
}

function flagControls(state: ControlState): Control[] {
  const flag = (key: 'serializeNull' | 'maxDepthChecks'): string =>
    (state.options[key] ?? state.defaults[key]) ? 'on' : 'off';
  return [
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
