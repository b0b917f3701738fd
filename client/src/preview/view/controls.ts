import {
  mainInput,
  type ContextDefaults,
  type Groups,
  type PreviewOptions,
} from '../../../../shared/src/index';
import { kindOf } from '../../../../server/src/pages/kind';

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

/** What a row of code lenses can show beside a class and the explorer, in a window 900 pixels wide. */
const ROW_LENGTH = 40;
const SEPARATOR = ' | ';
const compare: Control = {
  title: 'Compare…',
  command: 'comparePreviews',
  tooltip: 'Two sets of groups or versions as a diff',
};

/** VS Code neither wraps nor scrolls a row of code lenses, so the longest title gives way. */
export function fitted(row: readonly Control[]): Control[] {
  const excess = row.map(({ title }) => title).join(SEPARATOR).length - ROW_LENGTH;
  const longest = row.toSorted((a, b) => b.title.length - a.title.length)[0];
  return row.map((control) => {
    const { title, tooltip } = control;
    const kept = Math.max(title.length - excess - 1, title.indexOf(':') + 5);
    return control === longest && excess > 0 && kept < title.length - 1
      ? { ...control, title: `${title.slice(0, kept)}…`, tooltip: `${title}\n${tooltip}` }
      : control;
  });
}

/** The first rows say what goes in, and the last ones how it is serialized. */
export function controlRows(state: ControlState): Control[][] {
  const { options, input, target } = state;
  const name = mainInput(options).field === 'sample' ? 'Sample' : 'Payload';
  const source = control(name, input, 'chooseInput', `Edit the ${name.toLowerCase()}, or use another`);
  switch (kindOf(options)) {
    case 'serialization':
      return [[source, viewerControl(state)], contextControls(state), [...outputControls(state), compare]];
    case 'deserialization':
      return [
        [
          source,
          control('Into', target ?? 'a new object', 'editTarget', 'Deserialize into an existing object'),
        ],
        contextControls(state),
        [
          formatControl(options),
          control(
            'Constructor',
            options.runConstructor ? 'run' : 'skipped',
            'toggleConstructor',
            'Whether constructors run',
          ),
        ],
      ];
    case 'exchange':
      return [
        [methodControl(options), source],
        [securedControl(options), viewerControl(state)],
        validationControls(options),
        contextControls(state),
        outputControls(state),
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

function securedControl({ secured }: PreviewOptions): Control {
  return control('Secured', secured ? 'yes' : 'no', 'toggleSecured', 'Whether the endpoint needs a viewer');
}

function validationControls({
  errorStyle = 'problem',
  validationGroups = ['Default'],
}: PreviewOptions): Control[] {
  return [
    control('Validation', validationGroups.join(', '), 'chooseValidationGroups', 'Choose validation groups'),
    control('Errors', errorStyle, 'chooseErrorStyle', 'Choose how errors are written'),
  ];
}

function formatControl({ format = 'json' }: PreviewOptions): Control {
  return { title: format.toUpperCase(), command: 'chooseFormat', tooltip: 'Choose the format' };
}

function contextControls({ options, defaults }: ControlState): Control[] {
  return [
    control('Groups', describeGroups(options.groups ?? defaults.groups), 'chooseGroups', 'Choose groups'),
    control(
      'Version',
      options.version ?? defaults.version ?? 'any',
      'chooseVersion',
      'Choose the API version',
    ),
  ];
}

function outputControls(state: ControlState): Control[] {
  const flag = (key: 'serializeNull' | 'maxDepthChecks'): string =>
    (state.options[key] ?? state.defaults[key]) ? 'on' : 'off';
  return [
    formatControl(state.options),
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

function control(name: string, value: string, command: string, tooltip: string): Control {
  return { title: `${name}: ${value}`, tooltip, command };
}
