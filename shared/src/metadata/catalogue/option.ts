export type Spelling = 'attribute' | 'annotation' | 'yaml' | 'xml';

/** `virtual` is a virtual property, backed by a method or an expression. */
export type Target = 'class' | 'property' | 'virtual';

export type PhpTarget = 'class' | 'property' | 'method';

export type OptionId =
  | 'exclusionPolicy'
  | 'exclude'
  | 'excludeIf'
  | 'expose'
  | 'exposeIf'
  | 'accessType'
  | 'readOnly'
  | 'accessorOrder'
  | 'customOrder'
  | 'discriminator'
  | 'discriminatorField'
  | 'discriminatorMap'
  | 'discriminatorGroups'
  | 'discriminatorDisabled'
  | 'xmlDiscriminator'
  | 'xmlDiscriminatorAttribute'
  | 'xmlDiscriminatorCdata'
  | 'xmlDiscriminatorNamespace'
  | 'xmlRootName'
  | 'xmlRootNamespace'
  | 'xmlRootPrefix'
  | 'xmlNamespaces'
  | 'preSerialize'
  | 'postSerialize'
  | 'postDeserialize'
  | 'handlerCallback'
  | 'type'
  | 'serializedName'
  | 'groups'
  | 'since'
  | 'until'
  | 'skipWhenEmpty'
  | 'inline'
  | 'maxDepth'
  | 'getter'
  | 'setter'
  | 'union'
  | 'unionField'
  | 'unionMap'
  | 'name'
  | 'expression'
  | 'xmlAttribute'
  | 'xmlAttributeNamespace'
  | 'xmlAttributeMap'
  | 'xmlValue'
  | 'xmlValueCdata'
  | 'xmlKeyValuePairs'
  | 'xmlElement'
  | 'xmlElementCdata'
  | 'xmlElementNamespace'
  | 'xmlList'
  | 'xmlListInline'
  | 'xmlListEntry'
  | 'xmlListNamespace'
  | 'xmlListSkipWhenEmpty'
  | 'xmlMap'
  | 'xmlMapInline'
  | 'xmlMapEntry'
  | 'xmlMapNamespace'
  | 'xmlMapKeyAttribute';

/** What a value means, which decides how it is checked, completed and followed. */
export type ValueShape =
  /** Present or not; in YAML and XML it only holds further options. */
  | 'section'
  | 'boolean'
  | 'integer'
  | 'text'
  | 'choice'
  | 'type'
  | 'expression'
  | 'version'
  | 'method'
  | 'groups'
  | 'properties'
  /** Discriminator values to class names. */
  | 'classMap'
  /** Prefixes to URIs. */
  | 'namespaces';

export interface Option {
  readonly id: OptionId;
  readonly targets: readonly Target[];
  readonly shape: ValueShape;
  readonly choices?: readonly string[];
  /** The annotation's short name, and the parameter that holds the value unless its presence is the value. */
  readonly php?: readonly [annotation: string, parameter?: string];
  /** Keys below the class or the property, such as `['xml_list', 'entry_name']`. */
  readonly yaml?: readonly string[];
  /** Steps below `<class>` or `<property>`; an attribute starts with `@`, as in `['xml-list', '@entry-name']`. */
  readonly xml?: readonly string[];
  /** The first JMS version that has it, and the first that no longer does, as `major.minor`. */
  readonly since?: string;
  readonly removed?: string;
  readonly replacement?: string;
  readonly help: string;
}

export interface AnnotationParameter {
  readonly name: string;
  /** As declared in PHP, such as `?string`; `mixed` when it takes anything. */
  readonly type: string;
  /** JMS throws without it. */
  readonly required?: boolean;
}

/** The constructor of one class under `JMS\Serializer\Annotation`. */
export interface AnnotationSignature {
  readonly name: string;
  readonly targets: readonly PhpTarget[];
  readonly repeatable: boolean;
  /** Whether the attribute takes its first parameter without a name, as in `#[Type('int')]`. */
  readonly takesBareValue: boolean;
  /** After the leading `$values`, which stands for the first of these. */
  readonly parameters: readonly AnnotationParameter[];
  readonly since?: string;
  readonly removed?: string;
  readonly replacement?: string;
  readonly help: string;
}
