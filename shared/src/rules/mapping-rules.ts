import { annotationArgumentType } from './annotations/annotation-argument-type';
import { annotationInPlainComment } from './annotations/annotation-in-plain-comment';
import { annotationNotImported } from './annotations/annotation-not-imported';
import { annotationNotLoadable } from './annotations/annotation-not-loadable';
import { annotationReadAsText } from './annotations/annotation-read-as-text';
import { annotationSyntax } from './annotations/annotation-syntax';
import { annotationWrongCase } from './annotations/annotation-wrong-case';
import { annotationWrongTarget } from './annotations/annotation-wrong-target';
import { attributeNeverRead } from './annotations/attribute-never-read';
import { attributeNotImported } from './annotations/attribute-not-imported';
import { attributeOnPhp7 } from './annotations/attribute-on-php-7';
import { missingArgument } from './annotations/missing-argument';
import { missingConstant } from './annotations/missing-constant';
import { repeatedAnnotation } from './annotations/repeated-annotation';
import { repeatedAttribute } from './annotations/repeated-attribute';
import { symfonySerializerOption } from './annotations/symfony-serializer-option';
import { unknownAnnotation } from './annotations/unknown-annotation';
import { unknownAnnotationArgument } from './annotations/unknown-annotation-argument';
import { addedFieldLost } from './calls/added-field-lost';
import { contextReused } from './calls/context-reused';
import { groupNearMiss } from './calls/group-near-miss';
import { dateFormatUnreadable } from './deserializing/date-format-unreadable';
import { missingType } from './deserializing/missing-type';
import { typeNotInstantiable } from './deserializing/type-not-instantiable';
import { unionUnreadable } from './deserializing/union-unreadable';
import { xmlCollectionType } from './deserializing/xml-collection-type';
import { discriminatorFieldConflict } from './discriminators/discriminator-field-conflict';
import { discriminatorIncomplete } from './discriminators/discriminator-incomplete';
import { discriminatorMissingClass } from './discriminators/discriminator-missing-class';
import { discriminatorOverwritten } from './discriminators/discriminator-overwritten';
import { discriminatorUnlistedSubclass } from './discriminators/discriminator-unlisted-subclass';
import { discriminatorUnrelatedClass } from './discriminators/discriminator-unrelated-class';
import { enumMissingClass } from './enums/enum-missing-class';
import { enumNotAnEnum } from './enums/enum-not-an-enum';
import { enumParameters } from './enums/enum-parameters';
import { enumSupportOff } from './enums/enum-support-off';
import { excludeWithoutEffect } from './exclusion/exclude-without-effect';
import { policyNotInherited } from './exclusion/policy-not-inherited';
import { secretBesideExcluded } from './exclusion/secret-beside-excluded';
import { conditionNotBoolean } from './expressions/condition-not-boolean';
import { conditionWithoutObject } from './expressions/condition-without-object';
import { expressionMissingMethod } from './expressions/expression-missing-method';
import { expressionMissingProperty } from './expressions/expression-missing-property';
import { expressionSyntax } from './expressions/expression-syntax';
import { expressionUnknownFunction } from './expressions/expression-unknown-function';
import { expressionUnknownVariable } from './expressions/expression-unknown-variable';
import { fileEncoding } from './files/file-encoding';
import { fileTooLarge } from './files/file-too-large';
import { invalidOptionValue } from './files/invalid-option-value';
import { mappingExtensionCase } from './files/mapping-extension-case';
import { mappingFileSyntax } from './files/mapping-file-syntax';
import { mappingShadowsAttributes } from './files/mapping-shadows-attributes';
import { unknownKey } from './files/unknown-key';
import { accessorOrderIncomplete } from './members/accessor-order-incomplete';
import { accessorOrderUnknownProperty } from './members/accessor-order-unknown-property';
import { duplicatePropertyEntry } from './members/duplicate-property-entry';
import { duplicateSerializedName } from './members/duplicate-serialized-name';
import { emptyVersionRange } from './members/empty-version-range';
import { groupNameWithComma } from './members/group-name-with-comma';
import { inheritedPropertyMappedInChild } from './members/inherited-property-mapped-in-child';
import { inlineListAndMap } from './members/inline-list-and-map';
import { invalidAccessorOrder } from './members/invalid-accessor-order';
import { optionWithoutEffect } from './members/option-without-effect';
import { strayCharacterInKey } from './members/stray-character-in-key';
import { unknownProperty } from './members/unknown-property';
import { virtualPropertyShadowed } from './members/virtual-property-shadowed';
import { missingAccessor } from './methods/missing-accessor';
import { missingCallbackMethod } from './methods/missing-callback-method';
import { missingVirtualMethod } from './methods/missing-virtual-method';
import { arrayParameters } from './types/array-parameters';
import { classWrongCase } from './types/class-wrong-case';
import { datetimeParameters } from './types/datetime-parameters';
import { docblockType } from './types/docblock-type';
import { floatParameters } from './types/float-parameters';
import { ignoredTypeParameters } from './types/ignored-type-parameters';
import { leadingBackslash } from './types/leading-backslash';
import { shortClassName } from './types/short-class-name';
import { typeContradictsDefault } from './types/type-contradicts-default';
import { typeContradictsVar } from './types/type-contradicts-var';
import { typeMismatch } from './types/type-mismatch';
import { typeSyntax } from './types/type-syntax';
import { typeTrailingText } from './types/type-trailing-text';
import { uidParameters } from './types/uid-parameters';
import { unionParameters } from './types/union-parameters';
import { unknownClass } from './types/unknown-class';
import { unknownType } from './types/unknown-type';
import { invalidXmlName } from './xml/invalid-xml-name';
import { xmlAttributeNotScalar } from './xml/xml-attribute-not-scalar';
import { xmlValueConflict } from './xml/xml-value-conflict';
import type { RuleGroup } from './rule';

/** Names that integrations add, which the core's rules must not take for mistakes. */
export interface ForeignNames {
  readonly types: readonly string[];
  readonly yamlKeys: readonly string[];
}

/** The rules about mappings that hold for JMS itself. */
export function mappingRules({ types, yamlKeys }: ForeignNames): RuleGroup[] {
  return [
    {
      title: 'Types',
      rules: [
        typeSyntax,
        leadingBackslash,
        typeTrailingText,
        unknownType(types),
        unknownClass,
        shortClassName,
        classWrongCase,
        arrayParameters,
        datetimeParameters,
        floatParameters,
        uidParameters,
        unionParameters,
        ignoredTypeParameters,
        typeMismatch,
        typeContradictsDefault,
        typeContradictsVar,
        docblockType,
      ],
    },
    { title: 'Enums', rules: [enumMissingClass, enumNotAnEnum, enumParameters, enumSupportOff] },
    {
      title: 'Deserializing',
      rules: [missingType, typeNotInstantiable, xmlCollectionType, dateFormatUnreadable, unionUnreadable],
    },
    {
      title: 'Attributes and annotations',
      rules: [
        annotationArgumentType,
        annotationInPlainComment,
        annotationNotImported,
        annotationNotLoadable,
        annotationReadAsText,
        annotationSyntax,
        annotationWrongCase,
        annotationWrongTarget,
        attributeNeverRead,
        attributeNotImported,
        attributeOnPhp7,
        missingArgument,
        missingConstant,
        repeatedAnnotation,
        repeatedAttribute,
        symfonySerializerOption,
        unknownAnnotation,
        unknownAnnotationArgument,
      ],
    },
    {
      title: 'Mapping files',
      rules: [
        mappingFileSyntax,
        unknownKey(yamlKeys),
        invalidOptionValue,
        mappingShadowsAttributes,
        mappingExtensionCase,
        fileEncoding,
        fileTooLarge,
      ],
    },
    {
      title: 'Properties',
      rules: [
        accessorOrderUnknownProperty,
        accessorOrderIncomplete,
        duplicatePropertyEntry,
        duplicateSerializedName,
        emptyVersionRange,
        groupNameWithComma,
        inheritedPropertyMappedInChild,
        inlineListAndMap,
        invalidAccessorOrder,
        optionWithoutEffect,
        strayCharacterInKey,
        unknownProperty,
        virtualPropertyShadowed,
      ],
    },
    { title: 'Leaks', rules: [excludeWithoutEffect, policyNotInherited, secretBesideExcluded] },
    { title: 'Methods', rules: [missingAccessor, missingCallbackMethod, missingVirtualMethod] },
    {
      title: 'Discriminators',
      rules: [
        discriminatorFieldConflict,
        discriminatorIncomplete,
        discriminatorMissingClass,
        discriminatorOverwritten,
        discriminatorUnlistedSubclass,
        discriminatorUnrelatedClass,
      ],
    },
    {
      title: 'Expressions',
      rules: [
        expressionSyntax,
        expressionUnknownVariable,
        expressionUnknownFunction,
        expressionMissingMethod,
        expressionMissingProperty,
        conditionNotBoolean,
        conditionWithoutObject,
      ],
    },
    { title: 'Calls of the serializer', rules: [contextReused, groupNearMiss, addedFieldLost] },
    { title: 'XML', rules: [invalidXmlName, xmlAttributeNotScalar, xmlValueConflict] },
  ];
}
