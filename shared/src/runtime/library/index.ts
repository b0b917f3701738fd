import type { NativeClass, NativeFunction } from '../native';
import type { PhpValue } from '../value';

export const nativeFunctions: ReadonlyMap<string, NativeFunction> = new Map();
export const nativeClasses: ReadonlyMap<string, NativeClass> = new Map([['stdclass', { name: 'stdClass' }]]);
export const nativeConstants: ReadonlyMap<string, PhpValue> = new Map();
