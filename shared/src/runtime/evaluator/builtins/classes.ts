import type { NativeClass } from '../../native';
import { closureClass } from './closure';
import { exceptionClasses } from './exceptions';
import { generatorClass } from './generator';
import { reflectionAttribute } from './reflection/attribute';
import { reflectionClass } from './reflection/class';
import { reflectionConstant } from './reflection/constant';
import { enumReflectors } from './reflection/enum';
import { reflectionProperty } from './reflection/property';
import { reflectionNamedType } from './reflection/type';

const classes: readonly NativeClass[] = [
  { name: 'stdClass', complete: true },
  closureClass,
  generatorClass,
  ...exceptionClasses,
  reflectionClass,
  { name: 'ReflectionObject', parent: 'ReflectionClass' },
  reflectionProperty,
  reflectionConstant,
  reflectionNamedType,
  reflectionAttribute,
  ...enumReflectors,
];

/** The built-in classes that depend on the class model, by name in lower case. */
export const languageClasses: ReadonlyMap<string, NativeClass> = new Map(
  classes.map((native) => [native.name.toLowerCase(), native]),
);
