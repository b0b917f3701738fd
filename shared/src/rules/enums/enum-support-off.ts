import { found } from '../../php/class-info';
import { metadataSettings, outputSettings, registrations } from '../../setup';
import { isTestCode } from '../../setup/test-code';
import { placeOf } from '../fixes/replace';
import { type Rule, whenAny } from '../rule';
import { enumUses } from './enum-uses';

export const enumSupportOff: Rule = {
  code: 'enum-support-off',
  severity: 'error',
  what: 'The type `enum` in a project that has not turned enum support on.',
  why: 'The handler of `enum` is not registered by default, so JMS throws that the class `enum` does not exist. Turn it on with `enum_support: true` in the bundle or `enableEnumSupport()` on the builder. Where that happens outside the project, set `enumSupport` in `jms-lens.json`.',
  example: { language: 'yaml', wrong: 'jms_serializer: ~', right: 'jms_serializer:\n    enum_support: true' },
  check: whenAny(enumUses, function* (uses, file) {
    const { project } = file;
    for (const { site, node, handler, target } of uses) {
      if (handler !== 'native' || metadataSettings(project).enumSupport) continue;
      if (outputSettings(project).builtInHandlers.includes('EnumHandler')) continue;
      // A fault of the parameter is reported instead.
      if (target && target.lookup.status !== 'unknown' && found(target.lookup)?.summary.kind !== 'enum')
        continue;
      const isCertain = registrations(project).unknowns.length === 0 && !isTestCode(project, file.path);
      yield {
        location: placeOf(site, node.nameSpan),
        message: `Enum support is ${isCertain ? 'off, so' : 'not seen to be on, and without it'} JMS throws on "enum". Set enum_support in the bundle, call enableEnumSupport() on the builder, or set "enumSupport" in jms-lens.json.`,
        severity: isCertain ? 'error' : 'info',
      };
    }
  }),
};
