'use strict';
// The WebAssembly build as an adapter, through the entry point that the playground uses.
// Usage: node adapter.js FOLDER_WITH_REFERENCE_JS
const fs = require('node:fs');
const path = require('node:path');
const readline = require('node:readline');

async function main() {
  const folder = path.resolve(process.argv[2]);
  const load = require(path.join(folder, 'reference.js'));
  // Debian's Emscripten would otherwise hand a file's path to Node's fetch.
  const reference = await load({wasmBinary: fs.readFileSync(path.join(folder, 'reference.wasm'))});
  let language;
  for await (const line of readline.createInterface({input: process.stdin})) {
    const message = JSON.parse(line);
    if (message.protocol) {
      language = message.language;
      console.log(JSON.stringify({protocol: 1, language}));
      continue;
    }
    const request = JSON.stringify({...message, language, step: Number.MAX_SAFE_INTEGER, seconds: 0});
    const size = Buffer.byteLength(request) + 1;
    const address = reference._malloc(size);
    reference.stringToUTF8(request, address, size);
    console.log(reference.UTF8ToString(reference._playground_answer(address)));
    reference._free(address);
  }
}

main();
