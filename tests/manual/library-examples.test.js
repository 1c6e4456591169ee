/**
 * Runs each `@example` of the built library's declarations, with every export in scope.
 * `expression; // => 1.50 (a note)` must hold to the decimals that it states, and `expression; // throws words` must
 * throw an InputError with those words.
 */
import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const built = (name) => new URL(`../../out/core/${name}`, import.meta.url);
const library = await import(built('index.js').href);
const declarations = ts.createSourceFile(
  'index.d.ts',
  readFileSync(built('index.d.ts'), 'utf8'),
  ts.ScriptTarget.Latest,
  true,
);

const STATED_VALUE = /^(.+); \/\/ => (.+?)(?: \(.*\))?$/gm;
const STATED_ERROR = /^(.+); \/\/ throws (.+)$/gm;
const LITERAL = /'[^']*'|[^\s,[\]]+/g;

function expectStated(value, stated) {
  expect(Array.isArray(value), stated).toBe(stated.startsWith('['));
  const [values, literals] = [[value].flat(), stated.match(LITERAL) ?? []];
  expect(values, stated).toHaveLength(literals.length);
  literals.forEach((literal, i) => {
    if (literal.startsWith("'")) expect(values[i]).toBe(literal.slice(1, -1));
    else if (Number.isNaN(Number(literal))) expect(values[i]).toBe(JSON.parse(literal));
    else {
      expect(values[i]).toBeTypeOf('number');
      expect(values[i]).toBeCloseTo(Number(literal), literal.split('.')[1]?.length ?? 0);
    }
  });
}

function expectRefusal(call, words) {
  expect(call).toThrow(library.InputError);
  expect(call).toThrow(words);
}

function run(example) {
  const code = example
    .replace(STATED_VALUE, (_, value, stated) => `expectStated(${value}, ${JSON.stringify(stated)});`)
    .replace(STATED_ERROR, (_, call, words) => `expectRefusal(() => ${call}, ${JSON.stringify(words)});`);
  expect(code, 'A stated value was not understood').not.toMatch(/\/\/ (=>|throws)/);
  const scope = { ...library, expectStated, expectRefusal };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
}

function documentationOf(name) {
  const declaration = declarations.statements.find((statement) => statement.name?.text === name);
  const { comment = '', tags = [] } = declaration.jsDoc?.at(-1) ?? {};
  const tagged = (tag) => tags.filter(({ tagName }) => tagName.text === tag).map((each) => each.comment);
  return { definition: comment, errors: tagged('throws'), examples: tagged('example') };
}

const functions = Object.keys(library).filter(
  (name) => typeof library[name] === 'function' && name !== 'InputError',
);

describe.each(functions)('%s', (name) => {
  const { definition, errors, examples } = documentationOf(name);

  it('has a definition, its errors and an example that calls it', () => {
    expect(definition).not.toBe('');
    expect(errors.length > 0 || /refuses\snothing/.test(definition), '@throws, or "refuses nothing"').toBe(
      true,
    );
    expect(examples.join('\n')).toContain(`${name}(`);
  });

  it.each(examples)('gives what example %# states', (example) => {
    expect(example).toMatch(STATED_VALUE);
    run(example);
  });
});

it.each([
  '1.26; // => 1.2',
  'null; // => 0',
  '[1, 2]; // => [1]',
  "'a'; // => 'b'",
  '1 // => 2',
  'orThrow({}); // throws anything',
])('fails the wrong example %s', (example) => {
  expect(() => run(example)).toThrow();
});

it("the library's page names every export", () => {
  const page = readFileSync(new URL('../../docs/library.md', import.meta.url), 'utf8');
  expect(Object.keys(library).filter((name) => !page.includes(`\`${name}`))).toEqual([]);
});
