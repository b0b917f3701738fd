import { Random } from '../../generated/random';
import { manifest } from '../fixtures';
import { builderFiles, wiringFile } from './builders';
import { classFiles, EXTENSIONS, SLIP_MAPPING, source, type Subject, SUBJECTS } from './classes';
import { entities } from './entities';
import { kernelFiles } from './kernels';

export interface Request {
  readonly type: string;
  readonly format: 'json' | 'xml';
  readonly direction: 'serialize' | 'deserialize';
  readonly sample?: string;
  readonly payload?: string;
  /** Set for a response that FOSRestBundle writes. */
  readonly method?: 'GET';
}

export interface Application {
  /** The set of packages under `test-fixtures/` that it runs on. */
  readonly symfony: '6.4' | '7.4';
  readonly files: Record<string, string>;
  readonly requests: readonly Request[];
}

const OPTIONAL = {
  'doctrine/annotations': '2.0.2',
  'doctrine/collections': '2.3.0',
  'symfony/expression-language': '7.4.0',
  'symfony/yaml': '7.4.0',
};

/** A manifest and its lock file. Production has what `require` names, and nothing else of the optional packages. */
function composerFiles(versions: Record<string, string>, forDevelopment: readonly string[]) {
  const part = (isDevelopment: boolean) =>
    Object.entries(versions).filter(([name]) => forDevelopment.includes(name) === isDevelopment);
  const constraints = (isDevelopment: boolean) =>
    Object.fromEntries(part(isDevelopment).map(([name, version]) => [name, `^${version}`]));
  const locked = (isDevelopment: boolean) =>
    part(isDevelopment).map(([name, version]) => ({ name, version }));
  return {
    'composer.json': manifest(constraints(false), { type: 'project', 'require-dev': constraints(true) }),
    'composer.lock': JSON.stringify({ packages: locked(false), 'packages-dev': locked(true) }),
  };
}

function requestsFor(subjects: readonly Subject[], hasFosRest: boolean): Request[] {
  return subjects.flatMap(({ name, sample, payloads = [] }) => {
    const base = { type: `App\\${name}`, format: 'json' } as const;
    const writing = sample && {
      ...base,
      direction: 'serialize',
      sample: JSON.stringify({ '@class': base.type, ...sample }),
    };
    const reading = payloads.map((payload) => ({
      ...base,
      direction: 'deserialize',
      payload: JSON.stringify(payload),
    }));
    const others =
      name !== 'Account'
        ? []
        : [
            { ...writing, format: 'xml' },
            { ...reading[0], format: 'xml', payload: '<result><level>4</level></result>' },
            ...(hasFosRest ? [{ ...writing, method: 'GET' }] : []),
          ];
    return [...(writing ? [writing] : []), ...reading, ...others];
  });
}

/** The calls that tell the rules which classes are read. */
function readerOf(subjects: readonly Subject[]): string {
  const calls = subjects
    .filter(({ payloads }) => payloads)
    .map(({ name }) => `$serializer->deserialize($text, ${name}::class, 'json');`);
  return source(
    `class Reader {\n  public function read(\\JMS\\Serializer\\SerializerInterface $serializer, $text) {\n${calls.join('\n')}\n  }\n}`,
  );
}

/** An even seed gives an application with a kernel, an odd one an application with a builder. */
export function generateApplication(seed: number): Application {
  const random = new Random(seed);
  const hasKernel = seed % 2 === 0;
  const symfony = random.pick(['6.4', '7.4'] as const);
  const [hasDoctrine, hasFosRest] = [hasKernel && random.chance(60), hasKernel && random.chance(60)];
  const needed = [hasKernel && 'symfony/yaml', hasDoctrine && 'doctrine/collections'];
  const lacking = Object.keys(OPTIONAL).filter((name) => !needed.includes(name) && random.chance(20));
  const forDevelopment = lacking.filter(() => random.chance(40));
  const versions = {
    'jms/serializer': '3.32.9',
    ...(hasKernel && { 'jms/serializer-bundle': '5.5.1', 'symfony/framework-bundle': `${symfony}.0` }),
    ...(hasDoctrine && {
      'doctrine/doctrine-bundle': '2.13.0',
      'doctrine/orm': symfony === '6.4' ? '2.20.0' : '3.3.0',
    }),
    ...(hasFosRest && { 'friendsofsymfony/rest-bundle': '3.8.0' }),
    ...Object.fromEntries(
      Object.entries(OPTIONAL).filter(([name]) => !lacking.includes(name) || forDevelopment.includes(name)),
    ),
  };
  const hasAnnotations = !lacking.includes('doctrine/annotations');
  const subjects = [...SUBJECTS, ...(hasDoctrine ? entities(random) : [])];
  const files = {
    ...composerFiles(versions, forDevelopment),
    ...classFiles(random, subjects),
    ...Object.fromEntries(
      Object.entries(EXTENSIONS).map(([name, code]) => [`src/${name}.php`, source(code)]),
    ),
    'src/Reader.php': readerOf(subjects),
    'maps/Slip.yml': SLIP_MAPPING,
    ...(hasKernel
      ? kernelFiles(random, { symfony, hasAnnotations, hasDoctrine, hasFosRest })
      : builderFiles(random, !lacking.includes('symfony/expression-language'))),
  };
  return { symfony, files, requests: requestsFor(subjects, hasFosRest) };
}

/** An application with every optional package, around a builder that is written out. */
export function applicationWith(wiring: string): Application {
  const { files, ...rest } = generateApplication(1);
  const packages = composerFiles({ 'jms/serializer': '3.32.9', ...OPTIONAL }, []);
  delete files['src/Base.php'];
  return { ...rest, files: { ...files, ...packages, ...wiringFile(wiring) } };
}
