import type { ClassInfo } from '../../php/class-info';
import type { Project } from '../../project/project';
import { metadataSettings } from '../../setup/index';
import type { MetadataSettings } from '../../setup/settings';
import { locate, type Location } from '../../text/span';
import { isNull } from '../../text/value-node';
import type { OptionId } from '../catalogue/option';
import { declarationOf, type ClassMapping, type Declaration, type Thrown } from '../declaration';
import { asText, unknownPart } from '../declared-values';
import { invalidMetadata } from '../exceptions';
import { parseMappedExpression } from '../expressions';
import type { Condition, MetadataFaultKind, Unknown, MetadataFault } from '../model';

export function valueLocation({ whole, value }: Declaration): Location {
  return locate(whole.path, value);
}

/** A declaration that is set to something other than null. */
export function setDeclaration(
  holder: Parameters<typeof declarationOf>[0],
  option: OptionId,
): Declaration | undefined {
  const declaration = declarationOf(holder, option);
  return declaration && !isNull(declaration.value) ? declaration : undefined;
}

export function unknownIn(declaration: Declaration): Unknown | undefined {
  const { value, whole } = declaration;
  if (value.kind === 'object')
    return { reason: `An object of ${value.className} is the value.`, location: valueLocation(declaration) };
  const unknown = unknownPart(value);
  return unknown && { reason: unknown.reason, location: locate(whole.path, unknown) };
}

/** The state of loading one class's own mapping. */
export class ClassContext {
  readonly faults: MetadataFault[] = [];
  readonly unknowns: Unknown[] = [];
  readonly settings: MetadataSettings;

  constructor(
    readonly project: Project,
    readonly info: ClassInfo,
    readonly mapping: ClassMapping,
  ) {
    this.settings = metadataSettings(project);
  }

  get inPhp(): boolean {
    return this.mapping.source === 'php';
  }

  option(id: OptionId): Declaration | undefined {
    return setDeclaration(this.mapping, id);
  }

  fault(kind: MetadataFaultKind, location: Location, thrown: Thrown): void {
    this.faults.push({ kind, className: this.info.name, location, ...thrown });
  }

  /** JMS parses an expression when it loads the mapping. */
  condition(declaration: Declaration): Condition | undefined {
    const text = asText(declaration.value);
    if (text === undefined) return undefined;
    const source = declaration.option === 'exposeIf' ? `!(${text})` : text;
    const location = valueLocation(declaration);
    if (parseMappedExpression(this.project, source).error) {
      this.fault('expression-syntax', location, invalidMetadata(`Cannot parse the expression "${source}"`));
    }
    return { source, location };
  }
}
