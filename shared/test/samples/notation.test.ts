import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Interpreter } from '../../src/runtime/evaluator/interpreter';
import { generateSample } from '../../src/samples/generate-sample';
import { InvalidRequest } from '../../src/samples/invalid-request';
import { readSample } from '../../src/samples/read-sample';
import { writeSample } from '../../src/samples/write-sample';
import { readType } from '../../src/type-expression/read-type';
import { projectOf } from '../support/project';
import { SHOP } from './shop';

describe('the sample notation', () => {
  let project;
  before(async () => ({ project } = await projectOf(SHOP)));

  function rewritten(text: string, type?: string, onUnknown?) {
    const interpreter = new Interpreter(project.classes);
    return writeSample(interpreter, readSample(project, interpreter, text, type && readType(type).type), {
      onUnknown,
    });
  }

  for (const text of String.raw`
    [1,1.0,9223372036854775807,1.0e+25,"é/",null,true,[],{"b":1,"7":2,"__proto__":3,"@id":4}]
    {"@class":"DateTime","@value":"2024-03-09T14:05:00.250000+01:00","@zone":"Europe/Berlin"}
    {"@class":"DateTimeImmutable","@value":"2024-03-09T14:05:00-05:30"}
    {"@class":"DateInterval","@value":"P1DT2H","f":0.5,"invert":1}
    {"@class":"DateTimeZone","@value":"Asia/Tokyo"}
    [{"@class":"App\\Status","@value":"Paid"},{"@class":"App\\Status","@value":"Paid"}]
    {"@class":"Doctrine\\Common\\Collections\\ArrayCollection","@value":{"a":{"@class":"ArrayIterator","@value":[1]}}}
    {"@class":"stdClass","@id":"1","0":1,"self":{"@ref":"1"}}
    [{"@class":"App\\Cash","@id":"1","amount":5},{"@ref":"1"}]
    {"@unknown":"It comes from a service."}`
    .trim()
    .split(/\n\s*/)) {
    it(`keeps ${text}`, () => assert.equal(rewritten(text), text));
  }

  it('is indented when asked, with the ids of shared objects', () => {
    const text = '[{"@class":"stdClass","@id":"1","none":[],"a\\u0001":{"b":[1,{"@ref":"1"}]}},{"@ref":"1"}]';
    const interpreter = new Interpreter(project.classes);
    const value = readSample(project, interpreter, text, undefined);
    assert.equal(
      writeSample(interpreter, value, { pretty: true }),
      JSON.stringify(JSON.parse(text), null, 4),
    );
  });

  it('tells of an unknown value once, also beside a shared object', () => {
    const paths: string[] = [];
    rewritten('[{"@class":"stdClass","@id":"1"},{"@ref":"1"},{"@unknown":"?"}]', undefined, (path) =>
      paths.push(path),
    );
    assert.deepEqual(paths, ['2']);
  });

  it('allows comments, trailing commas and a byte order mark', () => {
    assert.equal(rewritten('\ufeff// note\n[1, /* two */ 2,]'), '[1,2]');
  });

  it('keeps declared defaults and leaves other properties uninitialized', () => {
    assert.deepEqual(JSON.parse(rewritten('{}', 'App\\Customer')), {
      '@class': 'App\\Customer',
      firstName: '',
      email: null,
    });
  });

  it('takes a missing @class from the PHP type or the mapping', () => {
    const sample =
      '[{"customer": {"orders": {"@value": [{}]}}, "status": {"@value": "Open"}, "lines": [{"price": 2}], "totals": {"a": 1}}]';
    const [order] = JSON.parse(rewritten(sample, 'array<App\\Order>'));
    const { customer, status, lines, totals } = order;
    assert.deepEqual(
      [order, customer, customer.orders, customer.orders['@value'][0], status, lines[0], totals].map(
        (each) => each['@class'],
      ),
      [
        'App\\Order',
        'App\\Customer',
        'Doctrine\\Common\\Collections\\ArrayCollection',
        'App\\Order',
        'App\\Status',
        'App\\Line',
        undefined,
      ],
    );
  });

  it('prefers the mapped class to the usual one for an interface, and takes bare braces for an array', () => {
    assert.equal(
      JSON.parse(rewritten('{"seenAt": {"@value": "2024-03-09"}}', 'App\\Casts')).seenAt['@class'],
      'DateTimeImmutable',
    );
    assert.equal(rewritten('{"a": 1}', 'Iterator<string, int>'), '{"a":1}');
  });

  it('marks and reports what is not known', () => {
    const paths = [];
    const text = rewritten(
      '{"a": [{"@class": "Acme\\\\Money"}], "b": {"@class": "DateTime", "@value": "14:05"}, "c": 1e999}',
      undefined,
      (path) => paths.push(path),
    );
    const { a, b } = JSON.parse(text);
    assert.match(a[0]['@unknown'], /Acme\\Money is not available/);
    assert.equal(b['@value'], '????-??-??T14:05:00+00:00');
    assert.deepEqual(paths, ['a.0', 'b', 'c']);
  });

  it('answers any edit of a sample with a value or an InvalidRequest', () => {
    const sample = generateSample(project, readType('App\\Order').type).text.replace(/\s+(?=["}\]{[])/g, '');
    const insertion = fc.constantFrom(
      '',
      '"',
      '{',
      ']',
      'null',
      '1e999',
      '{}',
      '[]',
      '"@ref":1,',
      '"@value":{},',
      '"\\u0000":1,',
      '\\ud800',
    );
    const edit = fc.tuple(fc.noBias(fc.nat(sample.length)), fc.nat(12), insertion);
    for (const [at, removed, inserted] of fc.sample(edit, { seed: 1, numRuns: 500 })) {
      const text = sample.slice(0, at) + inserted + sample.slice(at + removed);
      try {
        JSON.parse(rewritten(text));
      } catch (error) {
        assert.ok(
          error instanceof InvalidRequest && error.sampleSpan.end <= text.length,
          `${error} for ${text}`,
        );
      }
    }
  });

  const faults: [sample: string, place: string, message: RegExp][] = [
    ['{"customer": }', '}', /not valid JSON: value expected on line 1/],
    ['// nothing', '// nothing', /is empty/],
    ['['.repeat(100_000), '[', /nested deeper than 512/],
    ['{"@class": "App\\\\Ordr"}', '"App\\\\Ordr"', /does not exist. Did you mean "App\\Order"\?/],
    ['{"@class": "Order"}', '"Order"', /Did you mean "App\\Order"\?/],
    ['{"@class": 7}', '7', /must be a string/],
    ['{"custmer": null}', '"custmer"', /no property "custmer". Did you mean "customer"\?/],
    ['{"customer": {"first_name": "Ada"}}', '"first_name"', /Did you mean "firstName"\?/],
    ['{"@clas": "App\\\\Order"}', '"@clas"', /Did you mean "@class"\?/],
    ['{"count": 1}', '"count"', /is static/],
    ['{"customer": {"id": "1"}}', '"1"', /Cannot assign string to property App\\Customer::\$id of type int/],
    ['{"createdAt": "2024-03-09"}', '"2024-03-09"', /Write \{"@value": "2024-03-09"\}/],
    ['{"status": {"@value": "paid"}}', '"paid"', /no case named "paid". Did you mean "Paid"\?/],
    ['{"status": {}}', '{}', /needs an "@value"/],
    ['{"payments": [{}]}', '{}', /name a class in "@class". Did you mean "App\\Card"\?/],
    ['{"createdAt": {"@value": "whenever"}}', '"whenever"', /is not a date/],
    ['{"createdAt": {"@value": "2024-13-45"}}', '"2024-13-45"', /is not a date/],
    [
      '{"createdAt": {"@value": "2024-03-09", "@zone": "Europe/Berln"}}',
      '"Europe/Berln"',
      /Did you mean "Europe\/Berlin"\?/,
    ],
    ['{"delay": {"@value": "1 day"}}', '"1 day"', /is not a duration/],
    ['{"@id": "order", "lines": [{"order": {"@ref": "ordre"}}]}', '"ordre"', /Did you mean "order"\?/],
  ];
  for (const [sample, place, message] of faults) {
    it(`points at the fault in ${sample.slice(0, 70)}`, () => {
      assert.throws(
        () => rewritten(sample, 'App\\Order'),
        (error) => {
          assert.ok(error instanceof InvalidRequest, String(error));
          assert.match(error.message, message);
          assert.equal(sample.slice(error.sampleSpan.start, error.sampleSpan.end), place);
          return true;
        },
      );
    });
  }
});
