'use strict';
// The specification's pages and their search.
const assert = require('node:assert/strict');
const {pathToFileURL} = require('node:url');
const {LANGUAGES, NASTY, assertNothingInjected, assertReadable, inBrowser, rescheck, scratch, tabTo, write} = require('./support.js');

rescheck(['site', '--out', 'site']);

async function firstMatch(page, query) {
  await page.fill('#search input', query);
  return page.locator('#matches a').first().getAttribute('href');
}

inBrowser({
  async 'search finds an operator by its character or its name, in this language first'(open) {
    const page = await open('site/res.html');
    const wanted = {'+': 'number.add', p: 'print.item', P: 'print.pretty', '$+': 'list.concat', '\\': 'stack.swap',
      ' ': 'blank.common', '"': 'literal.string', 7: 'number.digit', Duplicate: 'stack.dup', concat: 'list.concat',
      'tail.only': 'tail.only-last'};
    for (const [query, rule] of Object.entries(wanted)) assert.equal(await firstMatch(page, query), `res.html#${rule}`);
    assert.equal(await firstMatch(page, 'call@'), 'ulang.html#call.runs');
    assert.equal(await firstMatch(await open('site/rufunge.html'), '+'), 'rufunge.html#value.add');
    await page.fill('#search input', NASTY);
    assert.equal(await page.locator('#matches').textContent(), 'No operator or rule matches.');
  },

  async 'the keyboard leads from the home page to a rule, and on to its example'(open) {
    const page = await open('site/index.html');
    await page.keyboard.type('/splat');
    await page.keyboard.press('Escape');
    assert.ok(await page.locator('#matches').isHidden());
    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
    await page.waitForURL('**/res.html#list.splat');
    assert.equal(await page.locator(':target h3').textContent(), 'list.splat must');
    await tabTo(page, ':target .try');
    await page.keyboard.press('Enter');
    await page.getByText('Finished after').waitFor();
    assert.match(await page.inputValue('#code'), /\$S/);
  },

  async 'the pages and the search also work from disk'(open) {
    const page = await open(pathToFileURL(`${scratch}/site/ulang.html`).href);
    assert.equal(await firstMatch(page, 'dr'), 'ulang.html#stack.drop');
    await page.click('text=Playground');
    await page.getByText('cannot start from a file on disk').waitFor();
  },

  async 'every page can be read on a phone, in light and dark'(open) {
    for (const name of ['index', ...LANGUAGES]) {
      const page = await open(`site/${name}.html`);
      await page.fill('#search input', 'list');
      await assertReadable(page);
    }
  },

  async 'text from rules and cases stays text'(open) {
    const text = NASTY.slice(0, NASTY.indexOf('\u001b'));
    write('own/rules.yaml', JSON.stringify({format: 1, language: 'res', summary: text, chapters: [{title: text, from: text, text}],
      rules: [{id: text, level: 'must', text: `\`${text}\``, operators: [{spellings: [NASTY], name: text, effect: `${text} --`}]}]}));
    write('own/cases.yaml', JSON.stringify({format: 1, language: 'res',
      cases: [{id: text, rules: [text], code: NASTY, stdin: NASTY, stdout: NASTY, files: {[text.replaceAll('/', '')]: NASTY}}]}));
    rescheck(['site', 'own', '--out', 'own-site']);
    const page = await open('own-site/res.html');
    await page.fill('#search input', 'script');
    assert.equal(await page.locator('#matches a').count(), 2);
    assert.equal(await page.locator('.example pre').first().textContent(), `${text}\\e[31m\\u{202e}`);
    await assertNothingInjected(page);
    await page.locator('#matches a').first().click();
    assert.equal(await page.locator(':target').getAttribute('id'), text);
  },
});
