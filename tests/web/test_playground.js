'use strict';
const assert = require('node:assert/strict');
const {LANGUAGES, NASTY, assertNothingInjected, assertReadable, inBrowser, rescheck, tabTo, write} = require('./support.js');

rescheck(['site', '--out', 'site']);

const linkTo = (code, language = 'res', more = '') => `site/playground.html#lang=${language}&code=${encodeURIComponent(code)}${more}`;
const texts = (page, selector) => page.locator(selector).allTextContents();
const status = (page, pattern) => page.locator('#status', {hasText: pattern}).waitFor();

async function ran(open, ...link) {
  const page = await open(linkTo(...link));
  await status(page, /Finished| at step/);
  return page;
}

async function goTo(page, step) {
  await page.fill('#step-number', String(step));
  await page.keyboard.press('Enter');
  await status(page, `Paused after step ${step} `);
}

async function copiedCase(page) {
  await page.click('#copy-case');
  await status(page, 'Copied the case');
  return page.evaluate(() => navigator.clipboard.readText());
}

inBrowser({
  async 'it can be used with the keyboard alone, forwards and back'(open) {
    const page = await ran(open, '');
    await tabTo(page, '#code');
    await page.keyboard.type('gP12+p');
    await tabTo(page, '#stdin');
    await page.keyboard.type('é');
    await page.keyboard.press('Control+Enter');
    await status(page, 'Finished after 6 steps');
    assert.deepEqual(await texts(page, '#output pre'), ['é3']);

    await tabTo(page, '#back');
    await page.keyboard.press('Enter');
    await page.keyboard.press('ArrowLeft');
    await status(page, 'Paused after step 4 (line 1, column 4)');
    assert.deepEqual([await texts(page, '#output pre'), await texts(page, '.item'), await texts(page, '.read')], [['é'], ['1', '2'], ['gP12']]);
    await page.keyboard.press('ArrowRight');
    await status(page, 'Paused after step 5');
    await tabTo(page, '.step a');
    await page.keyboard.press('Enter');
    await page.waitForURL('**/res.html#number.add');
    await page.goBack();
    await status(page, 'Paused after step 5');
  },

  async 'Res shows its stacks, labels and changed names, and a tail call as a replacement'(open) {
    const page = await ran(open, '7"N"S[8](9{{12}E}"job"F ');
    await goTo(page, 12);
    assert.deepEqual([await page.locator('.block').count(), await page.locator('del').count()], [2, 0]);
    await goTo(page, 13);
    assert.deepEqual([await page.locator('.block').count(), await texts(page, '.replacement del')], [2, ['{12}E']]);
    assert.deepEqual(await texts(page, '.label'), ['job']);
    assert.deepEqual(await texts(page, '.stack'), ['current89', 'outerempty']);
    assert.deepEqual(await texts(page, '.name > *'), ['N', 'data', '7']);
    assert.ok((await texts(page, '.step:first-child a')).includes('tail.replaces'));
  },

  async 'Rufunge shows a grid for each thread, and takes files'(open) {
    const page = await ran(open, '0"f"0"m""A"PA.@', 'rufunge');
    await status(page, 'subprogram-not-found');
    await page.click('#add-file');
    await page.keyboard.type('m/f.rf');
    await page.fill('.file textarea', 'v\n7\nR');
    await page.click('#run');
    await status(page, 'Finished');
    assert.deepEqual(await texts(page, '#output pre'), ['7']);
    await goTo(page, 8);
    assert.deepEqual([await texts(page, '.thread > code'), await texts(page, '.cursor')], [['m::f', 'program'], ['7', 'A']]);
    await assertReadable(page);
    assert.match(await (await ran(open, "'955'00p7'90'0p@", 'rufunge')).locator('.thread').textContent(), /Only a part.*stands for 955/s);
  },

  async 'each language starts with an example that runs, and code of your own is kept'(open) {
    const page = await open('site/playground.html');
    const examples = new Set();
    for (const language of [...LANGUAGES].reverse()) {
      await status(page, 'Finished');
      await page.selectOption('#language', language);
      await status(page, 'Ready');
      examples.add(await page.inputValue('#code'));
      await page.click('#run');
    }
    assert.equal(examples.size, LANGUAGES.length);
    for (const [field, language] of [['#stdin', 'ulang'], ['#code', 'res']]) {
      await page.fill(field, 'mine');
      await page.selectOption('#language', language);
      assert.equal(await page.inputValue(field), 'mine');
    }
  },

  async 'an endless program leaves the page working'(open) {
    for (const [code, language] of [['{1p!E}E', 'res'], ['>', 'rufunge'], ['{ 1 } while', 'stackstream']]) {
      const page = await ran(open, code, language);
      await status(page, /Still running|the output is longer/);
      await goTo(page, 3);
      await page.fill('#step-number', '999999999999');
      await page.keyboard.press('Enter');
      await page.click('#stop');
      await status(page, 'Stopped. Step 3');
      await page.click('#forward');
      await status(page, 'Paused after step 4 ');
    }
  },

  async 'a program that eats memory stops at a limit, and cannot be a case'(open) {
    const page = await ran(open, '"ab"{:$+!E}E');
    await page.fill('#step-number', '1000');
    await page.keyboard.press('Enter');
    await status(page, /Stopped at step \d+.*MiB of memory\.$/);
    await page.click('#copy-case');
    await status(page, 'a case must come to an end');
  },

  async 'a link holds the whole program, byte for byte'(open) {
    const page = await ran(open, '~.~.~.@\r\n%&=+#λ', 'rufunge', '&stdin=%FF%0D%00&file:a%3Db%2Fc.rf=%FE');
    assert.ok(await page.locator('#inexact').isVisible());
    await page.click('#copy-link');
    await status(page, 'Copied the link');
    const reopened = await open(await page.evaluate(() => navigator.clipboard.readText()));
    await status(reopened, 'Finished');
    assert.deepEqual(await texts(reopened, '#output pre'), ['255130']);
    const yaml = await copiedCase(reopened);
    for (const line of [String.raw`code: "~.~.~.@\u000d\n%&=+#λ"`, 'stdin: !!binary /w0A', "'a=b/c.rf': !!binary /g=="])
      assert.ok(yaml.includes(line), yaml);

    await reopened.fill('#code', '7.@');
    await reopened.click('#forward');
    assert.match(await reopened.evaluate(() => location.hash), /code=7.%40/);

    await status(await open(`${linkTo('1')}%FF`), 'not UTF-8');
    await status(await open(linkTo('1', '<img>')), '“<img>”, which is no language');
  },

  async 'a copied case passes lint and the reference'(open) {
    const programs = [['12+'], ['13/p'], ['gP', 'res', '&stdin=a'], ['1p+'], [`"\t\0\u2028😀'"P`], [''],
      ['stdinout 255 write-stream', 'stackstream'], ['{', 'stackstream'], ['1 3 div "a b"', 'ulang'],
      ['0"f"0"m""A"PA@', 'rufunge', '&file:m/f.rf=7.R']];
    const files = [];
    for (const link of programs) files.push(write(`copied-${files.length}.yaml`, await copiedCase(await ran(open, ...link))));
    assert.equal(rescheck(['lint', ...files]), `0 problems in ${programs.length} cases\n`);
    assert.match(rescheck(['run', ...files]), new RegExp(`\n${programs.length} passed`));

    const page = await ran(open, '@', 'rufunge', '&file:../x=R');
    await page.click('#copy-case');
    await status(page, 'could lie outside');
  },

  async 'text from a program stays text'(open) {
    const quoted = `{${NASTY}}`;
    const page = await ran(open, `${quoted}:P:"Q"S{12${quoted}R}${quoted}F`);
    await goTo(page, 9);
    assert.equal(await page.locator('#machine section', {hasText: '<img src=x'}).count(), 5);
    await assertNothingInjected(page);
    await assertReadable(page);
  },

  async 'the link of every example opens its program'(open) {
    const page = await open('site/playground.html');
    for (const language of LANGUAGES) {
      const examples = await (await open(`site/${language}.html`)).locator('.example').evaluateAll(all => all.map(each => ({
        link: each.querySelector('.try').hash,
        id: each.dataset.case,
        error: each.querySelector('.bad')?.textContent,
      })));
      assert.ok(examples.length > 100);
      const endings = await page.evaluate(async links => {
        const [{fromFragment}, {Interpreter}] = [await import('./link.js'), await import('./interpreter.js')];
        const interpreter = new Interpreter();
        const found = [];
        for (const link of links) found.push((await interpreter.ask(fromFragment(link), {step: 1e15, seconds: 0})).error);
        return found;
      }, examples.map(example => example.link));
      examples.forEach(({id, error}, index) => assert.equal(endings[index], error, id));
    }
  },
});
