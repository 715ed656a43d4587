'use strict';
// What the browser tests share: a scratch folder, a plain file server, and Chromium.
const assert = require('node:assert/strict');
const {spawnSync} = require('node:child_process');
const fs = require('node:fs');
const http = require('node:http');
const os = require('node:os');
const path = require('node:path');
const {test} = require('node:test');
const {chromium} = require('playwright-core');

const BIN = process.env.RESCHECK_BIN ?? path.join(__dirname, '../../build/bin');
const LANGUAGES = ['res', 'stackstream', 'ulang', 'rufunge'];
/** Markup, a terminal escape and a bidirectional override, none of which may take effect. */
const NASTY = '</pre></script><script>document.title="owned"</script><img src=x onerror=alert(1)>\u001b[31m\u202e';
// Only ever waited out when a test is about to fail.
const PATIENCE_MS = 90_000;

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'rescheck-web-'));
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}));

function write(name, content) {
  fs.mkdirSync(path.dirname(path.join(scratch, name)), {recursive: true});
  fs.writeFileSync(path.join(scratch, name), content);
  return name;
}

function rescheck(words, status = 0) {
  const env = {...process.env, PATH: `${BIN}${path.delimiter}${process.env.PATH}`};
  const done = spawnSync(path.join(BIN, 'rescheck'), words, {cwd: scratch, env, encoding: 'utf8'});
  assert.equal(done.status, status, done.stdout.slice(-3000) + done.stderr);
  return done.stdout;
}

/** Serves the scratch folder under /some/where/. Like many servers, it does not know what a .wasm file is. */
async function serve() {
  const types = {'.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript'};
  const server = http.createServer((request, response) => {
    const file = path.join(scratch, new URL(request.url, 'http://x').pathname.replace('/some/where/', ''));
    if (!fs.existsSync(file)) return response.writeHead(404).end();
    response.writeHead(200, {'Content-Type': types[path.extname(file)] ?? 'application/octet-stream'}).end(fs.readFileSync(file));
  });
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve));
  return {server, root: `http://127.0.0.1:${server.address().port}/some/where/`};
}

function launch() {
  const executablePath = process.env.PATH.split(path.delimiter).map(folder => path.join(folder, 'chromium')).find(fs.existsSync);
  assert.ok(executablePath, 'chromium is not on PATH');
  return chromium.launch({executablePath, args: ['--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']});
}

/**
 * Runs each named test in a fresh browser profile, with a function that opens a page.
 * Any script error, dialog, missing file or request to another host fails the test.
 */
function inBrowser(tests) {
  test('in Chromium', async suite => {
    const [{server, root}, browser] = [await serve(), await launch()];
    for (const [name, body] of Object.entries(tests)) {
      await suite.test(name, async () => {
        const troubles = [];
        const open = async (address, options = {}) => {
          const page = await browser.newPage({permissions: ['clipboard-read', 'clipboard-write'], ...options});
          page.setDefaultTimeout(PATIENCE_MS);
          page.on('pageerror', error => troubles.push(error.message));
          page.on('dialog', dialog => troubles.push(dialog.message()));
          page.on('console', message => message.text().includes('Content Security Policy') && troubles.push(message.text()));
          page.on('request', request => /^(file:|data:)/.test(request.url()) || request.url().startsWith(root) || troubles.push(request.url()));
          page.on('response', response => response.status() < 400 || troubles.push(response.url()));
          await page.goto(new URL(address, root).href);
          return page;
        };
        try {
          await body(open);
        } finally {
          for (const context of browser.contexts()) await context.close();
        }
        assert.deepEqual(troubles, []);
      });
    }
    await browser.close();
    server.close();
  });
}

/** Runs in the page: the texts whose contrast with what is behind them is under WCAG's 4.5. */
function faintTexts() {
  const channels = colour => colour.match(/[\d.]+/g).map(Number);
  const luminance = colour => channels(colour).slice(0, 3).map(value => ((value / 255 + 0.055) / 1.055) ** 2.4)
    .reduce((sum, value, index) => sum + value * [0.2126, 0.7152, 0.0722][index], 0.05);
  const behind = each => {
    const colour = getComputedStyle(each).backgroundColor;
    return channels(colour)[3] === 0 ? behind(each.parentElement) : colour;
  };
  const hasText = each => [...each.childNodes].some(node => node.nodeType === Node.TEXT_NODE && node.data.trim() !== '');
  return [...document.body.querySelectorAll('*')].filter(each => hasText(each) && each.offsetParent).filter(each => {
    const ratio = luminance(getComputedStyle(each).color) / luminance(behind(each));
    return Math.max(ratio, 1 / ratio) < 4.5;
  }).map(each => each.outerHTML.slice(0, 80));
}

/** At a phone's width, in light and in dark, the page needs no sideways scrolling and all its text can be read. */
async function assertReadable(page) {
  await page.setViewportSize({width: 320, height: 640});
  const backgrounds = new Set();
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({colorScheme});
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.deepEqual(await page.evaluate(faintTexts), []);
    backgrounds.add(await page.evaluate(() => getComputedStyle(document.body).backgroundColor));
  }
  assert.equal(backgrounds.size, 2);
}

/** Presses Tab until the focus is on the element. */
async function tabTo(page, selector) {
  for (let presses = 0; presses < 40; ++presses) {
    await page.keyboard.press('Tab');
    if (await page.evaluate(wanted => document.activeElement.matches(wanted), selector)) return;
  }
  assert.fail(`the keyboard does not reach ${selector}`);
}

async function assertNothingInjected(page) {
  assert.notEqual(await page.title(), 'owned');
  assert.equal(await page.locator('img').count(), 0);
  assert.ok(![...await page.locator('body').textContent()].some(letter => letter === '\u001b' || letter === '\u202e'));
}

module.exports = {BIN, LANGUAGES, NASTY, assertNothingInjected, assertReadable, inBrowser, rescheck, scratch, tabTo, write};
