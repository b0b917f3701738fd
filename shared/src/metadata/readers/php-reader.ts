import type { ClassInfo, Member } from '../../php/class-info';
import type { Declared, MethodSummary, PropertySummary } from '../../php/summary';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import { flatMapped, NONE } from '../../text/lists';
import { locate } from '../../text/span';
import { computedString } from '../../text/value-node';
import type { JmsVersion } from '../catalogue/index';
import type { OptionId, PhpTarget } from '../catalogue/option';
import {
  declarationOf,
  type ClassMapping,
  type Declaration,
  type MemberMapping,
  type ReadingFault,
} from '../declaration';
import { asText } from '../declared-values';
import { declarationsFrom, reportMissingArgument } from './annotation-declarations';
import { allowedUses } from './annotation-targets';
import type { AnnotationSite, AnnotationUse } from './annotation-use';
import { ElementSite } from './element-site';
import { jmsUses, type PhpElement } from './php-uses';

const CALLBACKS = new Set<OptionId>(['preSerialize', 'postSerialize', 'postDeserialize', 'handlerCallback']);

/** Most docblocks, and nearly all of methods, have only these tags. */
const UNUSUAL_TAG = /@(?!(?:param|return|var|throws)\s)/;

function mayBeAnnotated(declared: Declared): boolean {
  if (declared.attributes.length > 0 || declared.comments.length > 0) return true;
  return UNUSUAL_TAG.test(declared.docblock?.text ?? '');
}

interface ReadUse {
  readonly site: AnnotationSite;
  readonly use: AnnotationUse;
  readonly declarations: Declaration[];
}

class PhpReading {
  readonly declarations: Declaration[] = [];
  readonly members: MemberMapping[] = [];
  readonly faults: ReadingFault[] = [];
  private readonly version: JmsVersion;

  constructor(
    private readonly project: Project,
    private readonly owner: ClassInfo,
    private readonly asWritten: boolean,
  ) {
    this.version = metadataSettings(project).jmsVersion;
  }

  readClass(): void {
    const { summary } = this.owner;
    for (const read of this.usesOn({ summary, source: summary }, 'class')) {
      if (read.use.signature.name === 'VirtualProperty') this.addExpressionProperty(read);
      else this.declarations.push(...read.declarations);
    }
  }

  readMethod(method: Member<MethodSummary>): void {
    const uses = this.usesOn(method, 'method');
    if (uses.length === 0) return;
    // The first annotation that gives the method a role is the only one that does.
    const role = uses.find(
      ({ use, declarations: [first] }) =>
        use.signature.name === 'VirtualProperty' || (first && CALLBACKS.has(first.option)),
    );
    const isVirtual = role?.use.signature.name === 'VirtualProperty';
    const callback = isVirtual ? undefined : role?.declarations[0];
    if (callback)
      this.declarations.push({ ...callback, value: computedString(method.name, method.summary.nameSpan) });
    const declarations = flatMapped(uses, (each) => each.declarations).filter((each) => each !== callback);
    if (isVirtual || declarations.length > 0)
      this.addMember(isVirtual ? 'virtual' : 'method', method, declarations);
  }

  readProperty(property: Member<PropertySummary>): void {
    const uses = mayBeAnnotated(property.summary) ? this.usesOn(property, 'property') : NONE;
    this.addMember(
      'property',
      property,
      flatMapped(uses, (each) => each.declarations),
    );
  }

  private addMember(
    kind: MemberMapping['kind'],
    { name, summary, source }: Member<Declared>,
    declarations: readonly Declaration[],
  ): void {
    const { path } = source.file;
    this.members.push({
      kind,
      name,
      nameLocation: locate(path, summary.nameSpan),
      whole: locate(path, summary),
      declarations,
    });
  }

  private addExpressionProperty({ site, use, declarations }: ReadUse): void {
    const name = declarationOf({ declarations }, 'name');
    const missing = !declarationOf({ declarations }, 'expression') ? 'exp' : name ? undefined : 'name';
    if (missing && use.complete) reportMissingArgument(site, use, missing);
    this.members.push({
      kind: 'expression',
      name: asText(name?.value) ?? '',
      nameLocation: locate(site.path, name?.value ?? use.nameSpan),
      whole: locate(site.path, use.whole),
      declarations,
    });
  }

  private usesOn(
    { name, summary, source }: Pick<Member<Declared>, 'summary' | 'source'> & { name?: string },
    target: PhpTarget,
  ): ReadUse[] {
    const { project, owner, asWritten } = this;
    const element: PhpElement = { project, declared: summary, source, owner, asWritten };
    const site = new ElementSite(element, target, name, this.version, this.faults);
    return allowedUses(site, jmsUses(element, site), target).map((use) => ({
      site,
      use,
      // The arguments of a half-typed annotation are not wrong yet.
      declarations: declarationsFrom(
        use.complete ? site : new ElementSite(element, target, name, this.version, []),
        use,
      ),
    }));
  }
}

/** What the attributes and annotations of a class and of its traits say; `asWritten`, also where JMS reads no docblock. */
export function readPhpMapping(project: Project, info: ClassInfo, asWritten = false): ClassMapping {
  const reading = new PhpReading(project, info, asWritten);
  reading.readClass();
  for (const method of info.ownMethods) if (mayBeAnnotated(method.summary)) reading.readMethod(method);
  for (const property of info.ownProperties) reading.readProperty(property);
  const { summary } = info;
  const { declarations, members, faults } = reading;
  return {
    source: 'php',
    className: info.name,
    nameLocation: locate(summary.file.path, summary.nameSpan),
    whole: locate(summary.file.path, summary),
    declarations,
    members,
    faults,
  };
}
