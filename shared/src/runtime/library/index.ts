import type { NativeClass, NativeFunction } from '../native';
import type { PhpValue } from '../value';
import { collectionClasses } from './classes/array-collection';
import { criteriaClasses } from './classes/criteria';
import { dateIntervalClass } from './classes/date-interval';
import { datePeriodClass } from './classes/date-period';
import { dateTimeClasses } from './classes/date-time';
import { subscribingCollections, subscribingDates, subscribingEnums } from './classes/jms-handlers';
import { objectStorageClass } from './classes/object-storage';
import { splClasses } from './classes/spl';
import { timeZoneClass } from './classes/time-zone';
import { constants } from './constants';
import { arrayBuildingFunctions } from './functions/array-building';
import { arrayCallbackFunctions } from './functions/array-callbacks';
import { arrayChangingFunctions } from './functions/array-changing';
import { arraySearchFunctions } from './functions/array-search';
import { dateFunctions } from './functions/dates';
import { dumpFunctions } from './functions/dumps';
import { encodingFunctions } from './functions/encodings';
import { filterFunctions } from './functions/filter';
import { htmlFunctions } from './functions/html';
import { jsonFunctions } from './functions/json';
import { mathFunctions } from './functions/math';
import { multibyteFunctions } from './functions/multibyte';
import { pathFunctions } from './functions/paths';
import { regexFunctions } from './functions/regex';
import { scanningFunctions } from './functions/scanning';
import { sortingFunctions } from './functions/sorting';
import { formattingFunctions } from './functions/sprintf';
import { stringSearchFunctions } from './functions/string-search';
import { stringFunctions } from './functions/strings';
import { typeFunctions } from './functions/types';
import { unserializeFunction } from './functions/unserialize';
import { urlFunctions } from './functions/urls';

const classes: readonly NativeClass[] = [
  ...dateTimeClasses,
  timeZoneClass,
  dateIntervalClass,
  datePeriodClass,
  ...splClasses,
  objectStorageClass,
  ...collectionClasses,
  ...criteriaClasses,
];

/** By name in lower case. None of them reaches a file, the network, the environment or the clock. */
export const nativeFunctions: ReadonlyMap<string, NativeFunction> = new Map([
  ...arrayBuildingFunctions,
  ...arrayCallbackFunctions,
  ...arrayChangingFunctions,
  ...arraySearchFunctions,
  ...dateFunctions,
  ...dumpFunctions,
  ...encodingFunctions,
  ...filterFunctions,
  ...htmlFunctions,
  ...jsonFunctions,
  ...mathFunctions,
  ...multibyteFunctions,
  ...pathFunctions,
  ...regexFunctions,
  ...scanningFunctions,
  ...sortingFunctions,
  ...formattingFunctions,
  ...stringSearchFunctions,
  ...stringFunctions,
  ...typeFunctions,
  unserializeFunction,
  ...urlFunctions,
]);

/** By name in lower case. */
export const nativeClasses: ReadonlyMap<string, NativeClass> = new Map(
  classes.map((native) => [native.name.toLowerCase(), native]),
);

/** By name in lower case. Unlike `nativeClasses`, they give way to a library that is installed. */
export const substituteClasses: ReadonlyMap<string, NativeClass> = new Map(
  [subscribingDates, subscribingCollections, subscribingEnums].map((native) => [
    native.name.toLowerCase(),
    native,
  ]),
);

export const nativeConstants: ReadonlyMap<string, PhpValue> = new Map(constants);
