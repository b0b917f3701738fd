import { INT_MAX, INT_MIN } from '../../text/integers';
import { DATE_FORMATS } from '../date/format';
import { JsonFlag } from '../json/flags';
import { JsonErrorCode } from '../json/json-error';
import { RoundingMode } from '../round';
import type { PhpValue } from '../value';
import { FilterMode } from './functions/array-callbacks';
import { Filter } from './functions/filter';
import { EntityFlag } from './functions/html';
import { CaseMode } from './functions/multibyte';
import { PathInfo } from './functions/paths';
import { PregFlag } from './functions/regex';
import { SortFlag } from './functions/sorting';
import { PadType } from './functions/strings';
import { QueryEncoding, URL_COMPONENTS } from './functions/urls';

type Constant = readonly [string, PhpValue];

/** Groups of int constants by the prefix of their names. */
const FAMILIES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  ARRAY_FILTER: FilterMode,
  CASE: { LOWER: 0, UPPER: 1 },
  COUNT: { NORMAL: 0, RECURSIVE: 1 },
  E: {
    ERROR: 1,
    WARNING: 2,
    NOTICE: 8,
    USER_ERROR: 256,
    USER_WARNING: 512,
    USER_NOTICE: 1024,
    DEPRECATED: 8192,
    USER_DEPRECATED: 16384,
    ALL: 32767,
  },
  ENT: EntityFlag,
  FILTER: Filter,
  JSON: JsonFlag,
  JSON_ERROR: JsonErrorCode,
  MB_CASE: CaseMode,
  PATHINFO: PathInfo,
  PHP_QUERY: QueryEncoding,
  PHP_ROUND_HALF: {
    UP: RoundingMode.halfUp,
    DOWN: RoundingMode.halfDown,
    EVEN: RoundingMode.halfEven,
    ODD: RoundingMode.halfOdd,
  },
  PHP_URL: Object.fromEntries(URL_COMPONENTS.map((name, index) => [name.toUpperCase(), index])),
  PREG: PregFlag,
  SORT: SortFlag,
  STR_PAD: PadType,
};

/** Those of a 64-bit PHP on Unix. */
const SINGLES: Readonly<Record<string, PhpValue>> = {
  PHP_EOL: '\n',
  DIRECTORY_SEPARATOR: '/',
  PHP_INT_MAX: INT_MAX,
  PHP_INT_MIN: INT_MIN,
  PHP_INT_SIZE: 8n,
  PHP_FLOAT_EPSILON: Number.EPSILON,
  PHP_FLOAT_MAX: Number.MAX_VALUE,
  PHP_FLOAT_MIN: 2 ** -1022,
  PHP_FLOAT_DIG: 15n,
  INF: Infinity,
  NAN: NaN,
  M_PI: Math.PI,
  M_E: Math.E,
  M_SQRT2: Math.SQRT2,
};

export const constants: readonly Constant[] = [
  ...Object.entries(SINGLES),
  ...[...DATE_FORMATS].map(([name, format]): Constant => [`DATE_${name}`, format]),
  ...Object.entries(FAMILIES).flatMap(([prefix, family]) =>
    Object.entries(family).map(([name, value]): Constant => [`${prefix}_${name}`, BigInt(value)]),
  ),
];
