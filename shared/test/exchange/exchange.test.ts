import assert from 'node:assert/strict';
import { exchange, preview } from '../../src/index';
import { selfLink } from '../../src/integrations/exchange/self-link';
import { projectOf } from '../support/project';

const HEADER = String.raw`<?php namespace App; use Symfony\Component\Validator\Constraints as Assert; use JMS\Serializer\Annotation as S;`;

const FILES = {
  'src/A.php': String.raw`${HEADER} class A {
    #[Assert\NotBlank(payload: ['error_code' => 'E1'])] public string $name;
    #[Assert\Valid, S\Type('array<App\B>')] public $items;
    #[S\Expose(if: "is_granted('ROLE_EDITOR')")] public int $cost = 1;
    #[S\VirtualProperty, S\SerializedName('_links')] function links() { return ['self' => ['href' => '/a/' . $this->name]]; } }`,
  'src/B.php': String.raw`${HEADER} class B { #[Assert\Positive(payload: ['error_code' => ['E2', 3]])] public int $n; }`,
  'src/Odd.php': String.raw`${HEADER} class Odd { #[Assert\Iban] public string $iban; public $untyped; #[S\Exclude(if: "is_granted('EDIT', object)")] public int $n = 1; }`,
  'config/packages/security.yaml':
    'security:\n  role_hierarchy:\n    ROLE_ADMIN: ROLE_CHIEF\n    ROLE_CHIEF: [ROLE_EDITOR, ROLE_ADMIN]\n',
};

const token = (claims) =>
  [{ alg: 'none' }, claims].map((part) => Buffer.from(JSON.stringify(part)).toString('base64url')).join('.') +
  '.c2ln';
const sample = '{"name": "x"}';
const INVALID = '{"items": [{"n": 0}]}';

describe('API exchange', () => {
  let project;
  before(async () => ({ project } = await projectOf(FILES)));
  const ask = (request) => {
    const answer = exchange(project, { type: 'App\\A', ...request });
    return { ...answer, json: () => JSON.parse(answer.body) };
  };

  it('answers a valid request with the object, and a POST with its location', () => {
    const { output } = preview(project, { type: 'App\\A', sample });
    const summary = ({ status, headers, body }) => [status, headers, body];
    const json = { 'Content-Type': 'application/json' };
    assert.deepEqual(summary(ask({ method: 'GET', sample })), [200, json, output]);
    assert.deepEqual(summary(ask({ method: 'PUT', payload: sample })), [200, json, output]);
    assert.deepEqual(summary(ask({ method: 'POST', payload: sample })), [
      201,
      { ...json, Location: '/a/x' },
      output,
    ]);
  });

  it("takes the validator's e-mail mode from a parameter", async () => {
    const { project } = await projectOf({
      'src/A.php': `${HEADER} class A { #[Assert\\Email] public string $email; }`,
      'config/packages/validator.yaml':
        "parameters: { mode: html5 }\nframework: { validation: { email_validation_mode: '%mode%' } }",
    });
    assert.equal(
      exchange(project, { type: 'App\\A', method: 'PUT', payload: '{"email": "a b@c.de"}' }).status,
      400,
    );
  });

  it('finds the self link in Atom and HAL XML', () => {
    assert.equal(
      selfLink('<a><b><link rel="self" href="/b"/></b><link rel="self" href="/a?x&amp;y"/></a>', 'xml'),
      '/a?x&y',
    );
    assert.equal(selfLink('<a href="/a"/>', 'hal-xml'), '/a');
    assert.equal(selfLink('<a href="/a"/>', 'xml'), undefined);
  });

  const problems = [
    ['an unreadable payload', { method: 'POST', payload: '{' }, 400, 'invalid_body_format'],
    ['a null payload', { method: 'POST', payload: 'null' }, 400, 'invalid_body_format'],
    ['a missing resource', { method: 'GET', sample: 'null' }, 404, 'about:blank'],
    ['an anonymous viewer', { secured: true }, 401, 'authentication_error'],
    ['a malformed token', { secured: true, viewer: { jwt: 'a.b.c' } }, 401, 'authentication_error'],
    ['an expired token', { secured: true, viewer: { jwt: token({ exp: 1 }) } }, 401, 'authentication_error'],
    [
      'a fault of the mapping',
      { method: 'POST', type: 'App\\Odd', payload: '{"untyped": 1}' },
      500,
      'about:blank',
    ],
    [
      'a link to documentation',
      { method: 'PUT', payload: '{}', errorDocumentation: 'https://example.com/errors' },
      400,
      'https://example.com/errors#validation_error',
    ],
  ];
  for (const [name, request, status, type] of problems) {
    it(`gives problem details for ${name}`, () => {
      const answer = ask(request);
      assert.equal(answer.headers['Content-Type'], 'application/problem+json');
      assert.deepEqual([answer.status, answer.json().status, answer.json().type], [status, status, type]);
    });
  }

  it('lists messages by property path', () => {
    const { errors } = ask({ method: 'POST', payload: INVALID }).json();
    assert.deepEqual(errors, {
      name: ['This value should not be blank.'],
      'items[0].n': ['This value should be positive.'],
    });
  });

  it('nests form errors with their codes', () => {
    const n = { errors: ['This value should be positive.'], error_codes: ['E2', 3] };
    const children = {
      name: { errors: ['This value should not be blank.'], error_codes: ['E1'] },
      items: { children: { 0: { children: { n } } } },
    };
    assert.deepEqual(ask({ method: 'POST', payload: INVALID, errorStyle: 'form' }).json(), {
      code: 400,
      message: 'Validation Failed',
      errors: { children },
    });
  });

  it('writes a violation list in XML', () => {
    const { body } = ask({ method: 'POST', format: 'xml', payload: '<a/>', errorStyle: 'violations' });
    assert.match(
      body,
      /<violation property_path="name">\s*<message><!\[CDATA\[This value should not be blank/,
    );
  });

  it('says which constraint and which voter it could not evaluate', () => {
    const { notes } = ask({ method: 'PUT', type: 'App\\Odd', payload: '{"iban": "x"}' });
    const open = notes.filter(({ kind }) => kind === 'not-evaluated').map(({ message }) => message);
    assert.match(
      open.join('\n'),
      /constraint Iban[^]*a voter decides "EDIT"|a voter decides "EDIT"[^]*constraint Iban/,
    );
  });

  it('follows the role hierarchy, for roles and for a token, which it never repeats', () => {
    const jwt = token({ username: 'ada', roles: ['ROLE_ADMIN'], exp: 2 ** 40 });
    const costFor = (viewer) => JSON.parse(preview(project, { type: 'App\\A', sample, viewer }).output).cost;
    assert.deepEqual([undefined, { roles: ['ROLE_USER'] }, { roles: ['ROLE_ADMIN'] }, { jwt }].map(costFor), [
      undefined,
      undefined,
      1,
      1,
    ]);
    const answer = ask({ sample, secured: true, viewer: { jwt } });
    assert.match(answer.notes[0].message, /"ada".*not verified/);
    assert.ok(!JSON.stringify(answer).includes(jwt.split('.')[1]));
  });

  it('refuses an unknown method and a malformed viewer', () => {
    assert.throws(() => ask({ method: 'DELETE' }), /"method" must be/);
    assert.throws(() => ask({ viewer: { roles: 'ROLE_USER' } }), /"viewer" must be/);
  });
});

describe('an exchange with code that a preview does not run', () => {
  const answer = async (members, request, files = {}) => {
    const { project } = await projectOf({ 'src/A.php': `${HEADER} class A { ${members} }`, ...files });
    return exchange(project, { type: 'App\\A', ...request });
  };
  const messages = ({ notes }) => notes.map(({ message }) => message).join('\n');

  for (const type of ['int', 'bool', 'DateTime', 'array<int>']) {
    it(`keeps the placeholder for a property of type ${type}, with one note`, async () => {
      const { status, body, notes } = await answer(
        `#[S\\Type('${type}'), S\\Accessor(setter: 'set')] public $v; function set($v) { $this->v = random_int(1, 9); }`,
        {
          method: 'POST',
          payload: `{"v": ${{ DateTime: '"2024-03-09T14:05:00+01:00"', 'array<int>': '[1]' }[type] ?? 1}}`,
        },
      );
      assert.deepEqual([status, JSON.parse(body).v, notes.length], [201, '(not evaluated)', 1]);
    });
  }

  it('computes nothing from a placeholder', async () => {
    const { body } = await answer(
      `#[S\\Type('string'), S\\Accessor(setter: 'set')] public $v; function set($v) { $this->v = uniqid(); }
      #[S\\VirtualProperty] function getLength() { return strlen($this->v); }`,
      { method: 'POST', payload: '{"v": "a"}' },
    );
    assert.equal(JSON.parse(body).length, '(not evaluated)');
  });

  it('notes what the project replaces in either direction', async () => {
    const files = {
      'src/Maker.php': String.raw`${HEADER} class Maker implements \JMS\Serializer\Construction\ObjectConstructorInterface {}`,
      'src/Pen.php': String.raw`${HEADER} class Pen implements \JMS\Serializer\Visitor\SerializationVisitorInterface {}`,
    };
    for (const request of [{ method: 'POST' }, { direction: 'deserialize' }])
      assert.match(messages(await answer('', { ...request, payload: '{}' }, files)), /Maker[^]*Pen/);
    assert.doesNotMatch(messages(await answer('', { method: 'GET' }, files)), /Maker/);
  });

  it('says that a generated sample may cause a server error', async () => {
    const throws = String.raw`#[S\VirtualProperty] function getA() { throw new \Exception(); }`;
    assert.match(messages(await answer(throws, { method: 'GET' })), /The sample is generated/);
    assert.doesNotMatch(messages(await answer(throws, { sample: '{}' })), /The sample is generated/);
  });

  it('blames the server, not the payload, for a malformed type', async () => {
    const { status } = await answer(`#[S\\Type('array<')] public $v;`, { method: 'POST', payload: '{}' });
    assert.equal(status, 500);
  });
});
