import { addMember } from '../../../rules/fixes/add-member';
import { placeOf, replaceInString } from '../../../rules/fixes/replace';
import { type Rule, whenAny } from '../../../rules/rule';
import { didYouMean, nearest } from '../../../text/suggest';
import { spanInQuoted } from '../../../type-expression/tree';
import { tableUses } from './table-uses';

export const mappingTableMissingConstant: Rule = {
  code: 'mapping-table-missing-constant',
  severity: 'error',
  what: "A `MappingTable<'Class::CONST'>` whose constant does not exist or is private.",
  why: 'PHP throws an `Error` when the handler looks the constant up.',
  example: {
    language: 'php',
    wrong: `#[Type("MappingTable<'App\\Intake::PRIORITY'>")]`,
    right: `#[Type("MappingTable<'App\\Intake::PRIORITIES'>")]`,
  },
  check: whenAny(tableUses, function* (uses) {
    for (const { site, source, reading } of uses) {
      if (
        reading.status === 'found' &&
        reading.constant &&
        reading.constant.summary.visibility !== 'public'
      ) {
        const { name, summary } = reading.constant;
        const message = `${name} is ${summary.visibility}, so the handler throws when it reads it. Make it public.`;
        yield { location: placeOf(site, source.content), message };
      }
      if (reading.status !== 'missing-constant') continue;
      const { name, nameSpan } = reading.reference;
      const owner = reading.class;
      const suggestion = nearest(
        name,
        owner.constants.map((constant) => constant.name),
      );
      const part = spanInQuoted(source, nameSpan);
      const canCreate = !owner.builtIn && /^[a-z_]\w*$/i.test(name);
      yield {
        location: placeOf(site, name === '' ? source.content : part),
        message: `${owner.name} has no constant "${name}", so the handler throws.${didYouMean(suggestion)}`,
        fixes: () => [
          ...replaceInString(site, part, suggestion),
          ...(canCreate
            ? addMember(owner.summary, `Create the constant ${name}`, [`public const ${name} = [];`], 'first')
            : []),
        ],
      };
    }
  }),
};
