import {
  directionOf,
  endpointNamed,
  endpointsOf,
  loadSavedPreview,
  messageOf,
  PREVIEW_FORMATS,
  type ExchangeRequest,
  type Groups,
  type PreviewRequest,
  type Project,
  type Workspace,
} from '../../../shared/src/index';
import { openWorkspace, projectNaming } from '../open-workspace';
import { CannotRun, folderArgument, oneOf, type parseArguments } from './command';
import { fileArgument, payloadArgument } from './input-file';

export const previewFlags = {
  root: { type: 'string' },
  saved: { type: 'string' },
  endpoint: { type: 'string' },
  'maybe-groups': { type: 'boolean' },
  format: { type: 'string' },
  sample: { type: 'string' },
  payload: { type: 'string' },
  target: { type: 'string' },
  groups: { type: 'string' },
  'api-version': { type: 'string' },
  'serialize-null': { type: 'boolean' },
  'max-depth-checks': { type: 'boolean' },
  'run-constructor': { type: 'boolean' },
  roles: { type: 'string' },
  jwt: { type: 'string' },
  pretty: { type: 'boolean' },
} as const;

export const PREVIEW_FLAGS_HELP = `  --root DIR           The project (default: the current folder)
  --saved NAME         Start from a preview that was saved in the project
  --endpoint NAME      In place of TYPE: a route's name or 'GET /path', with its type and context
  --maybe-groups       With --endpoint, also the groups that only some responses have
  --format F           json (default), xml, hal-xml or yaml
  --sample FILE        The value to serialize, in the sample notation (default: a generated one)
  --payload FILE       The JSON or XML to deserialize; "-" is standard input, as for any FILE
  --groups A,B         Serialization groups; nested ones as JSON
  --api-version V      The version on the context
  --serialize-null     Write null values
  --max-depth-checks   Heed MaxDepth
  --run-constructor    When deserializing, create objects through their constructors
  --target FILE        When deserializing, a sample of the object to deserialize into
  --roles A,B          The viewer's roles, for is_granted() (default: anonymous)
  --jwt FILE           A file with the viewer's token; its signature is not verified
  --pretty             Indent JSON`;

type PreviewArguments = ReturnType<typeof parseArguments<typeof previewFlags>>;

export function listArgument(text: string): string[] {
  return text.split(',').flatMap((item) => item.trim() || []);
}

function groupsArgument(text: string): Groups {
  if (!/^\s*[[{]/.test(text)) return listArgument(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new CannotRun(`--groups is neither a list of names nor JSON: ${messageOf(error)}`);
  }
}

function requestFromFlags({ values, positionals: [type] }: PreviewArguments): PreviewRequest {
  if (values.sample !== undefined && values.payload !== undefined)
    throw new CannotRun('Give --sample or --payload, not both.');
  const { format, sample, payload, target, groups, roles, jwt } = values;
  if (roles !== undefined && jwt !== undefined) throw new CannotRun('Give --roles or --jwt, not both.');
  return {
    ...(type !== undefined && { type }),
    ...(values.endpoint !== undefined && { endpoint: values.endpoint }),
    ...(values['maybe-groups'] && { maybeGroups: true }),
    ...(format !== undefined && { format: oneOf('format', format, PREVIEW_FORMATS) }),
    ...(sample !== undefined && { direction: 'serialize', sample: fileArgument(sample) }),
    ...(payload !== undefined && { direction: 'deserialize', payload: payloadArgument(payload) }),
    ...(target !== undefined && { target: fileArgument(target) }),
    ...(groups !== undefined && { groups: groupsArgument(groups) }),
    ...(values['api-version'] !== undefined && { version: values['api-version'] }),
    ...(values['serialize-null'] && { serializeNull: true }),
    ...(values['max-depth-checks'] && { maxDepthChecks: true }),
    ...(values['run-constructor'] && { runConstructor: true }),
    ...(roles !== undefined && { viewer: { roles: listArgument(roles) } }),
    ...(jwt !== undefined && { viewer: { jwt: fileArgument(jwt) } }),
    ...(values.pretty && { pretty: true }),
  };
}

/** An application may lie in a subfolder, and no class is named that would tell. */
function projectWithEndpoints(
  workspace: Workspace,
  folder: string,
  name: string | undefined,
): Project | undefined {
  const atFolder = workspace.projectFor(folder);
  const has = (project: Project): boolean =>
    name === undefined ? endpointsOf(project).length > 0 : endpointNamed(project, name) !== undefined;
  if (atFolder && has(atFolder)) return atFolder;
  const roots = workspace.projects().filter(has);
  if (roots.length > 1)
    throw new CannotRun(`Choose a project with --root: ${roots.map(({ root }) => root).join(', ')}.`);
  return roots[0] ?? atFolder;
}

/** The project and the request that the arguments name. Flags win over a saved preview. */
export async function openPreview(
  args: PreviewArguments,
  needsType = true,
): Promise<{ project: Project; request: ExchangeRequest }> {
  const { root, saved } = args.values;
  const flags = requestFromFlags(args);
  if (needsType && (saved ?? flags.type ?? flags.sample ?? flags.endpoint) === undefined) {
    throw new CannotRun("A type is missing, such as 'App\\Model\\Order'. See --help.");
  }
  const folder = folderArgument(root);
  const workspace = await openWorkspace([folder]);
  const hint = flags.type ?? flags.sample;
  const project =
    (hint ?? saved) === undefined
      ? projectWithEndpoints(workspace, folder, flags.endpoint)
      : projectNaming(workspace, folder, hint ?? '');
  if (!project) throw new CannotRun(`There is no PHP project in ${folder}.`);
  if (saved === undefined) return { project, request: flags };
  const { method, ...stored } = loadSavedPreview(saved, (path) =>
    project.files.text(`${project.root}/${path}`),
  );
  const storedDirection = directionOf({ ...stored, method });
  const direction = flags.direction ?? storedDirection;
  return {
    project,
    request: { ...stored, ...flags, direction, ...(direction === storedDirection && { method }) },
  };
}
