import { arrays, collections } from './arrays';
import { dateFormats, dates } from './dates';
import { encodings, patterns, strings } from './strings';
import { coercions, json, numbers } from './values';

export const topics = {
  coercions,
  numbers,
  json,
  strings,
  encodings,
  patterns,
  arrays,
  collections,
  dates,
  'date-formats': dateFormats,
};
