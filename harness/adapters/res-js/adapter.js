// Speaks the adapter protocol (docs/adapters.md) for res.js. Usage: node adapter.js path/to/res.js
'use strict';

const fs = require('fs');
const readline = require('readline');
const vm = require('vm');

// Counts, not clocks, so that a program gets the same verdict on every machine.
const MAX_STEPS = 1e6;
const MAX_WORK = 1e7;
const MAX_SIZE = 10000;
const MAX_OUTPUT = 1e6;
// Two steps can double the stack. The namespace grows only by what passes over the stack, and is slow to walk.
const STEPS_PER_CHECK = 4;
const STEPS_PER_NAMESPACE_CHECK = 256;

class Limit extends Error {}

// Returns a function that boots a machine. Each call evaluates the whole script again, so programs share nothing.
function load(path) {
  // res.js exports nothing, and only code in its own scope can see its `let` bindings.
  const source = `${fs.readFileSync(path, 'utf8')}\n;return {ResContext, ResLogger, nsDefault};`;
  const evaluate = vm.compileFunction(source, [], {filename: path});
  const boot = (code, onPrint, onError) => {
    const {ResContext, ResLogger, nsDefault} = evaluate();
    return new ResContext(code, nsDefault, new ResLogger(onPrint, onError));
  };
  const trial = boot('', () => {}, () => {});
  for (const method of ['step', 'displayStack']) {
    if (typeof trial[method] !== 'function') throw new Error(`its machine has no ${method}()`);
  }
  return boot;
}

// The number of items and blocks that the machine holds, and an estimate of the work in its next few steps.
function measure(machine, withNamespace) {
  let size = machine.blockStack?.stack.length ?? 0;
  let copying = 0;
  const pending = [...machine.stackStack ?? [], withNamespace ? [machine.namespace] : []];
  while (pending.length > 0) {
    const items = pending.pop();
    size += 1 + items.length;
    for (const item of items) {
      if (Array.isArray(item?.content)) {
        pending.push(item.content);
        copying += item.content.length ** 2 / 64; // res.js takes quadratic time to copy a list.
      } else if (item?.content?.constructor === Object) {
        pending.push(Object.values(item.content));
      }
    }
  }
  return {size, work: size + copying};
}

function runToEnd(machine) {
  let spent = 0;
  for (let steps = 1; !machine.step(); steps++) {
    if (steps >= MAX_STEPS) throw new Limit(`res.js was still running after ${steps} steps`);
    if (steps % STEPS_PER_CHECK !== 0) continue;
    const {size, work} = measure(machine, steps % STEPS_PER_NAMESPACE_CHECK === 0);
    if (size > MAX_SIZE) throw new Limit(`res.js grew past ${MAX_SIZE} items and blocks`);
    spent += work;
    if (spent > MAX_WORK) throw new Limit(`res.js was still running after ${steps} steps on large data`);
  }
}

function run(boot, code) {
  let stdout = '';
  let message = '';
  const print = (value) => {
    const text = String(value);
    if (stdout.length + text.length > MAX_OUTPUT) throw new Limit(`res.js printed more than ${MAX_OUTPUT} characters`);
    stdout += text;
  };
  try {
    const machine = boot(code, print, (complaint) => { message = String(complaint); });
    runToEnd(machine);
    if (machine.errored) return {status: 'error', stdout, message};
    // Shown even when it is not wanted, because that is what exposes an `undefined` left on it.
    return {status: 'finished', stdout, stack: machine.displayStack()};
  } catch (error) {
    if (error instanceof Limit) return {status: 'limit', stdout, message: error.message};
    return {status: 'crash', stdout, message: `res.js threw ${error}`};
  }
}

// Like UTF-8, but a lone surrogate keeps bytes of its own. Turned into U+FFFD, it could pass for that character.
function toBytes(text) {
  return Buffer.concat(text.split(/(\p{Surrogate})/u).map((part, index) => {
    if (index % 2 === 0) return Buffer.from(part);
    const unit = part.charCodeAt(0);
    return Buffer.from([0xed, 0x80 | (unit >> 6 & 0x3f), 0x80 | (unit & 0x3f)]);
  }));
}

function send(reply) {
  for (const key of ['stdout', 'stack', 'message']) {
    if (!/\p{Surrogate}/u.test(reply[key] ?? '')) continue;
    if (key !== 'message') reply[`${key}_base64`] = toBytes(reply[key]).toString('base64');
    reply[key] = reply[key].replace(/\p{Surrogate}/gu, '\ufffd');
  }
  process.stdout.write(`${JSON.stringify(reply)}\n`);
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

function main([path, ...rest]) {
  if (path === undefined || rest.length > 0) fail('usage: node adapter.js path/to/res.js');
  let boot;
  try {
    boot = load(path);
  } catch (error) {
    fail(`${path} is not res.js (${error}); name the file res.js from github.com/kasran/Res`);
  }
  readline.createInterface({input: process.stdin}).on('line', (line) => {
    const request = JSON.parse(line);
    send('protocol' in request ? {protocol: 1, language: 'res', isolated: true} : {id: request.id, ...run(boot, request.code)});
  });
}

main(process.argv.slice(2));
