/** The settings that change all output at once, and that no shape shows. */
import { isPhpPath } from '../project/paths';
import { metadataSettings, outputSettings, responseContext } from '../setup';
import type { OutputSettings } from '../setup/settings';
import { NONE } from '../text/lists';
import { lineAt } from '../text/lines';
import { locate, type Location } from '../text/span';
import { type Change, type ChangeLevel, type Comparison, onBoth, SIDES } from './model';
import { firstDifference, projectPlace } from './places';
import { readRoots, type Root } from './scope/calls';
import { changedFiles } from './scope/changed-files';
import { graphOf } from './scope/graph';
import { namesOf } from './scope/renames';
import { formatsInUse } from './scope/usage';
import { editedStrategies } from './strategies';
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
  const readRootsNow = (): readonly Root[] => readRoots(graphOf(comparison, 'after', 'deserialize'));
  const reads = (): boolean => readRootsNow().length > 0;
  const usesXml = (): boolean => ['xml', undefined].some((format) => formatsInUse(comparison).has(format));
  const rulings: [ChangeLevel, string][] = [];
  const { serializeNull = false, ...filters } = context;
  const { serializeNull: hadNulls = false, ...oldFilters } = oldContext;

  if (serializeNull !== hadNulls)
    rulings.push([
      serializeNull ? 'exposed' : 'breaking',
      `The keys whose value is null are now ${serializeNull ? 'sent' : 'left out'} by default`,
    ]);
  // Endpoints tell what the default context does to each of them.
  if (
    JSON.stringify(filters) !== JSON.stringify(oldFilters) &&
    comparison.plugins.responses(comparison.after).length === 0
  )
    rulings.push(['unknown', 'The default context has other groups, another version or other depth checks']);
  if ((was.jsonEncodeFlags ^ is.jsonEncodeFlags) & FLAGS_FOR_TYPES)
    rulings.push(['breaking', 'JSON is encoded with other flags, which change the types of values']);
  else if (differs('jsonEncodeFlags'))
    rulings.push(['safe', 'JSON is encoded with other flags, which change only its layout']);
  if (differs('xmlEncoding', 'xmlVersion') && usesXml())
    rulings.push([
      'unknown',
      `XML now has the version ${quoted(is.xmlVersion)} and the encoding ${quoted(is.xmlEncoding)}`,
    ]);
  if (differs('xmlRootName', 'xmlRootNamespace') && usesXml())
    rulings.push([
      'breaking',
      `The default XML root was ${quoted(was.xmlRootName)} and is now ${quoted(is.xmlRootName)}, or has another namespace`,
    ]);
  if (differs('strictJson') && reads())
    rulings.push(
      is.strictJson
        ? ['breaking', 'A payload with a value of another JSON type is now refused']
        : ['safe', 'A payload may now have values of other JSON types'],
    );
  if (differs('dateTimeZone', 'deserializationContext') && reads())
    rulings.push(['unknown', 'Payloads are read with another default time zone or context']);
  const makers = onBoth(SIDES, (side) => {
    const { objectConstructor, missingEntity } = outputSettings(comparison[side]);
    const name = objectConstructor?.className;
    const nameNow = name && (namesOf(comparison, name).after ?? name);
    return [nameNow, missingEntity, metadataSettings(comparison[side]).defaultValues].join();
  });
  if (makers.before !== makers.after && reads())
    rulings.push([
      'unknown',
      'The objects of a payload are made in another way, so a key that it lacks may get another value',
    ]);
  for (const format of was.serializationFormats)
    if (!is.serializationFormats.includes(format) && formatsInUse(comparison).has(format))
      rulings.push(['breaking', `The serializer can no longer write ${quoted(format)}`]);
  for (const format of was.deserializationFormats)
    if (!is.deserializationFormats.includes(format) && readRootsNow().some((root) => root.format === format))
      rulings.push(['breaking', `The serializer can no longer read ${quoted(format)}`]);
  return [
    ...rulings.map(([level, text]) => ({ level, text, location: placeOfSettings(comparison) })),
    ...editedStrategies(comparison),
  ].map((ruling) => ({
    ...ruling,
    kind: 'setting-changed',
    className: undefined,
    key: undefined,
    groups: NONE,
    versions: NONE,
    classes: NONE,
    endpoints: NONE,
  }));
}
