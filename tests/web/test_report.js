'use strict';
// The HTML report.
const assert = require('node:assert/strict');
const {pathToFileURL} = require('node:url');
const {NASTY, assertNothingInjected, assertReadable, inBrowser, rescheck, scratch, tabTo, write} = require('./support.js');

const texts = (page, selector) => page.locator(selector).allTextContents();

/** A report on `sh`, so that each case says itself what the target does. */
function reportOn(cases, ...options) {
  write('cases.yaml', JSON.stringify({format: 1, language: 'res', cases}));
  rescheck(['run', 'cases.yaml', '--html', 'sh.html', '--without', 'input', ...options, '--', 'sh'], 1);
  return pathToFileURL(`${scratch}/sh.html`).href;
}

rescheck(['site', '--out', 'site']);
write('faulty.sh', String.raw`{ printf %s '"-""_"&: {\_}"-"&O'; cat "$1"; } >"$1.all"; exec res --max-steps 100000 "$1.all"`);
rescheck(['run', '--filter', 'numbers/*', '--level', 'must', '--json', 'r.json', '--html', 'alone.html', '--', 'sh', 'faulty.sh'], 1);
rescheck(['report', 'r.json', '--html', 'linked.html', '--site', 'site'], 1);

inBrowser({
  async 'it leads with the cause, its smallest program and the command to rerun it'(open) {
    const page = await open('alone.html');
    assert.deepEqual(await texts(page, '.cause > header > *'), ['1 number.subtract must', 'a b - leaves a minus b.']);
    const [program, ...rest] = await texts(page, '.cause > figure pre');
    assert.match(program, /^..-p?$/);
    assert.match(rest.at(-1), /rescheck run .*--filter numbers\/\S+ .*faulty\.sh/);
    const [expected, actual] = await Promise.all(['expected', 'actual'].map(side => page.locator(`.cause > .contrast .${side}`).boundingBox()));
    assert.ok(expected.y === actual.y && expected.x + expected.width < actual.x && actual.y < 720);
    assert.doesNotMatch(await page.locator('main').textContent(), /`/);
    assert.equal(await page.locator('[href], [src]').count(), 0);
  },

  async 'given a site, it links to the rule and to the playground'(open) {
    const page = await open('linked.html');
    await tabTo(page, '.cause h3 a');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/site/res.html#number.subtract');
    await page.goBack();
    await page.click('.cause > p > a');
    await page.getByText('Ready.').waitFor();
    assert.match(await page.inputValue('#code'), /^..-p?$/);
  },

  async 'just the difference is marked, between whole characters, and no line is cut off'(open) {
    const long = 'x'.repeat(5000);
    const pairs = [['one two three', 'one 2 three', 'two', '2'], ['é', 'è', 'é', 'è'], ['aé', 'aĩ', 'é', 'ĩ'], ['ab', 'ab ', '', ' '],
      ['a\nb', 'ab', '\\n\n', ''], [`${long}1${long}`, `${long}2${long}`, '1', '2']];
    const page = await open(reportOn(pairs.map(([stdout, printed], index) => ({id: `c${index}`, code: `printf '${printed}'`, stdout}))));
    await page.locator('details').evaluateAll(all => all.forEach(each => { each.open = true; }));
    for (const [index, [, , ...marked]] of pairs.entries())
      assert.deepEqual(await page.locator('.case', {hasText: `fail c${index}`}).locator('mark').allTextContents(), marked);
    await assertReadable(page);
    assert.deepEqual(await page.locator('pre').evaluateAll(all => all.filter(each => each.scrollWidth > each.clientWidth)), []);
  },

  async 'text from a target stays text, and the filters work'(open) {
    write('nasty', NASTY);
    const page = await open(reportOn([
      {id: 'good', code: ':'},
      {id: '<img>&"bad"', code: `cat '${scratch}/nasty'; cat '${scratch}/nasty' >&2 # </pre>`, rules: ['number.add']},
      {id: 'crash', code: 'kill -ABRT $$', level: 'should', rules: ['error.stops']},
      {id: 'skipped', code: ':', features: ['input']},
    ], '--name', '<img>', '--site', '"><img>'));
    await assertNothingInjected(page);
    assert.ok((await page.locator('main').textContent()).includes('</script><script>document.title="owned"'));

    const inSight = () => Promise.all(['.case', '.rule'].map(kind => page.locator(`${kind}:not([hidden])`).count()));
    assert.ok((await inSight())[1] > 100);
    await tabTo(page, '#broken');
    await page.keyboard.press('Space');
    assert.deepEqual(await inSight(), [3, 2]);
    await page.selectOption('#level', 'should');
    assert.deepEqual(await inSight(), [1, 1]);
    await page.selectOption('#level', '');
    await page.fill('#search', 'NUMBER.add');
    assert.deepEqual(await inSight(), [1, 1]);
  },
});
