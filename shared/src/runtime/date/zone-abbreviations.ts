import { SECONDS_PER_HOUR } from './calendar';

interface Abbreviation {
  /** Seconds east of UTC, daylight saving included. */
  readonly offset: number;
  readonly isDst: boolean;
}

const STANDARD =
  'Y -12, SST X -11, AHST HST W -10, AKST YST V -9, PST U -8, MST T -7, CST S -6, EST R -5, AST Q -4, ' +
  'NST -3.5, P -3, O -2, N -1, GMT UCT UTC WET Z 0, CET MET WAT A 1, CAT EET IST SAST B 2, EAT MSK C 3, ' +
  'D 4, PKT E 5, F 6, WIB G 7, AWST HKT WITA H 8, KST 8.5, JST WIT I 9, ACST CAST 9.5, ' +
  'AEST CHST GST K 10, L 11, NZMT 11.5, NZST M 12';

const DAYLIGHT =
  'BDT -10, HDT HPT HWT -9.5, AHDT -9, AKDT YDT YPT YWT -8, PDT PPT PWT YDDT -7, MDT MPT MWT PDDT -6, ' +
  'CDT CPT CWT MDDT -5, CDDT EDT EPT EWT -4, ADT APT AWT EDDT -3, NDT -2.51444, NPT NWT -2.5, ADDT -2, ' +
  'NDDT -1.5, BST WEST 1, BDST CEST MEST WAST WEMT 2, CEMT EEST IDT 3, IDDT MSD 4, PKST 6, AWDT HKST 9, ' +
  'JDT KDT 10, ACDT 10.5, AEDT GDT 11, NZDT 13, LST 2.60944, MDST 4.52194';

/** Local mean times of the nineteenth century, which PHP still reads. */
const HISTORIC =
  'EMT -7.29111, SJMT -5.60361, HMT -5.49333, QMT -5.23333, PPMT -4.81667, SDMT -4.66667, CMT -4.28, ' +
  'FFMT -4.07222, BMT -3.97472, SMT -3.85667, AMT -3.84444, PMT -3.67667, FMT -1.12667, DMT -0.4225, ' +
  'WMT 1.4, KMT 1.59333, RMT 1.60944, JMT 2.34444, MMT 2.50472, TBMT 2.98639, TMT 3.42889, ' +
  'IMT 6.95139, PLMT 7.10833';

function entriesOf(groups: string, isDst: boolean): [string, Abbreviation][] {
  return groups.split(', ').flatMap((group) => {
    const names = group.split(' ');
    const offset = Math.round(Number(names.pop()) * SECONDS_PER_HOUR);
    return names.map((name): [string, Abbreviation] => [name, { offset, isDst }]);
  });
}

/** What an abbreviation means when PHP reads it. */
export const ABBREVIATIONS: ReadonlyMap<string, Abbreviation> = new Map([
  ...entriesOf(`${STANDARD}, ${HISTORIC}`, false),
  ...entriesOf(DAYLIGHT, true),
]);

const NORTH_AMERICA =
  'New_York|Toronto|Detroit|Chicago|Winnipeg|Regina|Denver|Edmonton|Boise|Phoenix|Los_Angeles|Vancouver|' +
  'Tijuana|Anchorage|Halifax|Mexico_City|Panama|Jamaica|Costa_Rica|Puerto_Rico';

/**
 * What the time zone database calls a zone's offsets, which `Intl` does not tell. The first match wins.
 * An entry is a name and hours east of UTC, starred for daylight saving; a lone number is its own name.
 */
const NAMES_BY_ZONE: readonly (readonly [RegExp, string])[] = [
  [/^(Etc\/)?(UTC|UCT|Universal|Zulu)$/i, 'UTC 0'],
  [/^Europe\/(London|Belfast|Guernsey|Jersey|Isle_of_Man)$/i, 'GMT 0, BST 1*'],
  [/^Europe\/Dublin$/i, 'GMT 0, IST 1*'],
  [/^Europe\/Moscow$/i, 'MSK 3, MSK 4, MSD 4*'],
  [/^(Europe|Asia)\/Istanbul$/i, 'EET 2, EEST 3*, +03'],
  [/^Europe\/(Minsk|Kaliningrad|Simferopol|Kirov|Volgograd|Samara|Saratov|Astrakhan|Ulyanovsk)$/i, 'EET 2'],
  [/^(Europe\/|Atlantic\/(Canary|Madeira|Faroe)$)/i, 'WET 0, WEST 1*, CET 1, CEST 2*, EET 2, EEST 3*'],
  [
    new RegExp(`^(America/(${NORTH_AMERICA})|US/(Eastern|Central|Mountain|Pacific))$`, 'i'),
    'AST -4, ADT -3*, EST -5, EDT -4*, CST -6, CDT -5*, MST -7, MDT -6*, PST -8, PDT -7*, AKST -9, AKDT -8*',
  ],
  [/^America\/(Sao_Paulo|Bogota|Lima|Santiago|Caracas|(Argentina\/)?Buenos_Aires)$/i, '-02, -03, -04, -05'],
  [/^Australia\/(Sydney|Melbourne|Brisbane|Hobart)$/i, 'AEST 10, AEDT 11*'],
  [/^Australia\/(Adelaide|Darwin|Perth)$/i, 'ACST 9.5, ACDT 10.5*, AWST 8, AWDT 9*'],
  [/^Pacific\/(Auckland|Honolulu)$/i, 'NZST 12, NZDT 13*, HST -10'],
  [/^Asia\/(Shanghai|Taipei|Tokyo|Kolkata|Calcutta|Karachi)$/i, 'CST 8, JST 9, IST 5.5, PKT 5'],
  [/^Asia\/(Hong_Kong|Seoul|Jakarta|Jerusalem)$/i, 'HKT 8, KST 9, WIB 7, IST 2, IDT 3*'],
  [/^Asia\/(Dubai|Riyadh|Bangkok|Singapore|Kuala_Lumpur|Ho_Chi_Minh|Dhaka)$/i, '+03, +04, +06, +07, +08'],
  [/^Africa\/(Johannesburg|Lagos|Nairobi|Abidjan)$/i, 'SAST 2, WAT 1, EAT 3, GMT 0'],
  [/^Africa\/Cairo$/i, 'EET 2, EEST 3*'],
];

/** The abbreviation in use in a named zone, where it is known. */
export function abbreviationFor(zoneName: string, { offset, isDst }: Abbreviation): string | undefined {
  const hours = offset / SECONDS_PER_HOUR;
  const names = NAMES_BY_ZONE.find(([pattern]) => pattern.test(zoneName))?.[1].split(', ');
  const entry = names?.find(
    (name) => name.endsWith(` ${hours}${isDst ? '*' : ''}`) || Number(name) === hours,
  );
  return entry?.split(' ')[0];
}
