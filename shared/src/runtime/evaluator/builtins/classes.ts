import type { NativeClass } from '../../native';
import { closureClass } from './closure';
import { exceptionClasses } from './exceptions';
import { generatorClass } from './generator';
import { reflectionClass } from './reflection/class';
import { reflectionConstant } from './reflection/constant';
import { enumReflectors } from './reflection/enum';
import { reflectionProperty } from './reflection/property';

const classes: readonly NativeClass[] = [
  { name: 'stdClass', complete: true },
  closureClass,
  generatorClass,
  ...exceptionClasses,
  reflectionClass,
  { name: 'ReflectionObject', parent: 'ReflectionClass' },
  reflectionProperty,
  reflectionConstant,
  ...enumReflectors,
];

/** The built-in classes that depend on the class model, by name in lower case. */
export const languageClasses: ReadonlyMap<string, NativeClass> = new Map(
  classes.map((native) => [native.name.toLowerCase(), native]),
);
