/** The settings that change all output at once, and that no shape shows. */
import { isPhpPath } from '../project/paths';
import { outputSettings, responseContext } from '../setup';
import type { OutputSettings } from '../setup/settings';
import { NONE } from '../text/lists';
import { lineAt } from '../text/lines';
import { locate, type Location } from '../text/span';
import type { Change, ChangeLevel, Comparison } from './model';
import { firstDifference, projectPlace } from './places';
import { readRoots } from './scope/calls';
import { changedFiles } from './scope/changed-files';
import { graphOf } from './scope/graph';
import { formatsInUse } from './scope/usage';
import { quoted } from './wording';

/** JSON_FORCE_OBJECT, JSON_NUMERIC_CHECK and JSON_PRESERVE_ZERO_FRACTION. The others change only the layout. */
const FLAGS_FOR_TYPES = 16 | 32 | 1024;
const CONFIGURES = /jms_serializer|fos_rest|SerializerBuilder|VisitorFactory/;

function placeOfSettings(comparison: Comparison): Location {
  const { before, after } = comparison;
  const paths = changedFiles(comparison).filter((path) => CONFIGURES.test(after.files.text(path) ?? ''));
  const path = paths.find((each) => !isPhpPath(each)) ?? paths[0];
  if (path === undefined) return projectPlace(after);
  const text = after.files.text(path) ?? '';
  return locate(path, lineAt(text, firstDifference(before.files.text(path) ?? '', text)));
}

export function changesOfSettings(comparison: Comparison): Change[] {
  const [was, is] = [outputSettings(comparison.before), outputSettings(comparison.after)];
  const [oldContext, context] = [responseContext(comparison.before), responseContext(comparison.after)];
  const differs = (...names: (keyof OutputSettings)[]): boolean =>
    names.some((name) => JSON.stringify(was[name]) !== JSON.stringify(is[name]));
  const reads = (): boolean => readRoots(graphOf(comparison, 'after', 'deserialize')).length > 0;
  const findings: [ChangeLevel, string][] = [];
  const { serializeNull = false, ...filters } = context;
  const { serializeNull: hadNulls = false, ...oldFilters } = oldContext;

  if (serializeNull !== hadNulls)
    findings.push([
      serializeNull ? 'exposed' : 'breaking',
      `The keys whose value is null are now ${serializeNull ? 'sent' : 'left out'} by default`,
    ]);
  // Endpoints tell what the default context does to each of them.
  if (
    JSON.stringify(filters) !== JSON.stringify(oldFilters) &&
    comparison.plugins.responses(comparison.after).length === 0
  )
    findings.push(['unknown', 'The default context has other groups, another version or other depth checks']);
  if ((was.jsonEncodeFlags ^ is.jsonEncodeFlags) & FLAGS_FOR_TYPES)
    findings.push(['breaking', 'JSON is encoded with other flags, which change the types of values']);
  else if (differs('jsonEncodeFlags'))
    findings.push(['safe', 'JSON is encoded with other flags, which change only its layout']);
  if (
    differs('xmlRootName', 'xmlRootNamespace') &&
    (formatsInUse(comparison).has('xml') || formatsInUse(comparison).has(undefined))
  )
    findings.push([
      'breaking',
      `The default XML root was ${quoted(was.xmlRootName)} and is now ${quoted(is.xmlRootName)}, or has another namespace`,
    ]);
  if (differs('strictJson') && reads())
    findings.push(
      is.strictJson
        ? ['breaking', 'A payload with a value of another JSON type is now refused']
        : ['safe', 'A payload may now have values of other JSON types'],
    );
  if (differs('dateTimeZone', 'deserializationContext') && reads())
    findings.push(['unknown', 'Payloads are read with another default time zone or context']);
  return findings.map(([level, text]) => ({
    level,
    kind: 'setting-changed',
    text,
    className: undefined,
    key: undefined,
    location: placeOfSettings(comparison),
    groups: NONE,
    versions: NONE,
    classes: NONE,
    endpoints: NONE,
  }));
}
