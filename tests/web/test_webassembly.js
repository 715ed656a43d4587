'use strict';
// The WebAssembly build is the reference: it passes every suite, and agrees on generated programs.
const assert = require('node:assert/strict');
const path = require('node:path');
const {test} = require('node:test');
const {BIN, LANGUAGES, rescheck} = require('./support.js');

const TARGET = ['--level', 'may', '--timeout', '120', '--adapter', '--',
  process.execPath, path.join(__dirname, 'adapter.js'), path.join(BIN, '../share/rescheck/playground')];

for (const language of LANGUAGES) {
  test(`${language}: the whole suite`, () => {
    assert.match(rescheck(['run', '--lang', language, ...TARGET]), /\n\d{3,} passed, 0 failed, 0 skipped\n$/);
  });

  test(`${language}: generated programs`, () => {
    assert.match(rescheck(['fuzz', '--lang', language, '--seed', '1', '--runs', '2000', ...TARGET]), /0 findings|no finding/i);
  });
}
