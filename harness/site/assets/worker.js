'use strict';
// Runs the reference interpreters off the page's thread. A request and a reply are each JSON text.
importScripts('reference.js');
const loading = loadReference();

addEventListener('message', async (/** @type {MessageEvent<string>} */ {data: request}) => {
  try {
    const reference = await loading;
    const size = new TextEncoder().encode(request).length + 1;
    const address = reference._malloc(size);
    reference.stringToUTF8(request, address, size);
    const reply = reference.UTF8ToString(reference._playground_answer(address));
    reference._free(address);
    postMessage(reply);
  } catch (error) {
    postMessage(JSON.stringify({refusal: `the interpreter could not go on: ${error}`, is_broken: true}));
  }
});
