/** A class that both revisions have, in one direction and format. */
import { classMetadata } from '../../metadata/class-metadata';
import { declarationOf } from '../../metadata/declaration';
import type { ClassInfo } from '../../php/class-info';
import { outputSettings } from '../../setup';
import { classShape } from '../../shape/class-shape';
import type { ClassShape } from '../../shape/model';
import { exactShape } from '../../shape/type-shape';
import { NONE } from '../../text/lists';
import { type Difference, onBoth, SIDES, type Sides, type Verdict } from '../model';
import { quoted } from '../wording';
import { causeOf, classPlace } from './causes';
import { gateOf, keysOf } from './keys';
import { compareExclusions } from './presence';
import { compareUnknowns, mayHaveMoved, unmatchedUnknowns } from './unknowns';
import { compareValues } from './values';
import type { Wires } from './wires';
import { inNamespace } from './xml';

function compareRoots(wires: Wires, shapes: Sides<ClassShape>, info: ClassInfo): Verdict[] {
  const isDefault = ({ xmlRoot }: ClassShape): boolean => xmlRoot.name === undefined;
  if (!wires.isXml || wires.isReading || (isDefault(shapes.before) && isDefault(shapes.after))) return [];
  const { before, after } = onBoth(SIDES, (side) => {
    const { xmlRoot, xmlNamespaces } = shapes[side];
    const { xmlRootName, xmlRootNamespace } = outputSettings(wires[side].project);
    if (xmlRoot.name === undefined) return quoted(xmlRootName) + inNamespace(xmlRootNamespace);
    return quoted(xmlRoot.name) + inNamespace(xmlRoot.namespace ?? xmlNamespaces.get(''));
  });
  const location = declarationOf(
    classMetadata(wires.after.project, info).mappings.at(-1),
    'xmlRootName',
  )?.whole;
  const text = `had the XML root ${before} and now has ${after}`;
  return before === after ? [] : [{ level: 'breaking', kind: 'xml-changed', text, location }];
}

export function compareClass(wires: Wires, infos: Sides<ClassInfo>): Difference[] {
  const classes = onBoth(infos, ({ name }) => name);
  const ofClass = (verdict: Verdict): Difference => ({
    ...verdict,
    className: classes.after,
    key: undefined,
    location: verdict.location ?? classPlace(infos.after),
    groups: NONE,
    versions: NONE,
    audience: { classes, gates: { before: [[]], after: [[]] }, isAboutAccess: false },
  });
  const exact = onBoth(SIDES, (side) => exactShape(wires[side], classes[side]));
  const isOwnObject = onBoth(SIDES, (side) => {
    const shape = exact[side];
    return shape.kind === 'object' && shape.className === classes[side];
  });
  if (!isOwnObject.before || !isOwnObject.after) return compareValues(wires, exact).map(ofClass);

  const shapes = onBoth(SIDES, (side) => classShape(wires[side], infos[side]));
  const { fault } = shapes.after;
  if (fault && !shapes.before.fault) {
    const text = `now makes JMS throw: ${quoted(fault.message)}`;
    return [ofClass({ level: 'breaking', kind: 'exception-changed', text, location: fault.location })];
  }
  const unknowns = unmatchedUnknowns(wires, shapes);
  const keys = onBoth(SIDES, (side) => keysOf(wires[side], exact[side]));
  const differences = wires
    .compareKeys(wires, keys)
    .filter((difference) => !mayHaveMoved(difference, unknowns, infos))
    .map((difference): Difference => {
      const { keys: match, ...rest } = difference;
      const isAboutAccess = /^(?:key-added|key-removed|groups-changed|versions-changed)$/.test(rest.kind);
      return {
        ...rest,
        ...causeOf(wires, infos, keys, difference),
        audience: { classes, gates: onBoth(match, (side) => side.map(gateOf)), isAboutAccess },
      };
    });
  if (shapes.before.fault && !fault) {
    const mended = ofClass({ level: 'safe', kind: 'exception-changed', text: 'no longer makes JMS throw' });
    return [mended, ...differences.filter(({ level }) => level === 'exposed')];
  }
  const exclusions = compareExclusions(
    wires,
    onBoth(shapes, ({ excludeIf }) => (excludeIf ? [excludeIf] : [])),
  );
  return [
    ...differences,
    ...[...compareUnknowns(wires, unknowns), ...exclusions, ...compareRoots(wires, shapes, infos.after)].map(
      ofClass,
    ),
  ];
}
