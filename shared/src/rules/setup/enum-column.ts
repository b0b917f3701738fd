import { doctrineEnum } from '../../metadata/inference/doctrine-types';
import { found } from '../../php/class-info';
import { namesBesideNull } from '../../php/type-hints';
import { metadataSettings } from '../../setup';
import { NONE } from '../../text/lists';
import type { CheckedFile, Finding, Rule } from '../rule';
import { typeOfValueRead } from '../subjects/mapped-members';
import { severityOn, type WrittenProperty, writtenProperties } from './written-properties';

export const enumColumn: Rule = {
  code: 'enum-column',
  severity: 'error',
  what: 'An enum that gets the type of its Doctrine column.',
  why: 'The bundle gives a property without a type that of its column, unless enum support is on and the property is declared as the enum. JMS then casts the case: to a string that throws, and to an integer it always gives 1, which is a warning.',
  example: {
    language: 'yaml',
    wrong: '# With #[ORM\\Column] public Suit $suit;\njms_serializer: ~',
    right: 'jms_serializer:\n    enum_support: true',
  },
  check: (file) =>
    metadataSettings(file.project).doctrineTypes
      ? writtenProperties(file).flatMap((written) => findingsOn(file, written))
      : NONE,
};

function findingsOn(file: CheckedFile, written: WrittenProperty): Finding[] {
  const { project } = file;
  const { property, metadata } = written;
  const column = property.typeOrigin === 'doctrine' ? property.type?.name : undefined;
  if (column !== 'string' && column !== 'integer') return [];
  const [declared, other] = namesBesideNull(typeOfValueRead(written));
  const held =
    declared ??
    (property.getter === undefined ? doctrineEnum(project, metadata.class, property.name) : undefined);
  if (held === undefined || other || found(project.classes.find(held))?.summary.kind !== 'enum') return [];
  const remedy = metadataSettings(project).enumSupport
    ? 'Declare the property as the enum.'
    : `Set enum_support in the bundle${declared ? '' : ', and declare the property as the enum'}.`;
  return [
    {
      location: property.location,
      message: `$${property.name} gets the type ${column} from its Doctrine column, so JMS ${column === 'string' ? 'throws on' : 'writes 1 for'} every case of ${held}. ${remedy}`,
      severity: severityOn(file, written, column === 'string' ? 'error' : 'warning'),
    },
  ];
}
