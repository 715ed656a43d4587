// A program as the part of an address after `#`: lang=res&code=...&stdin=...&file:PATH=... with bytes percent-encoded.
// harness/report/site_links.cpp writes the same form.

/** @param {string} text */
export const toBytes = text => Array.from(new TextEncoder().encode(text), byte => String.fromCharCode(byte)).join('');

/** @param {string} bytes */
export const toText = bytes =>
  new TextDecoder('utf-8', {ignoreBOM: true}).decode(Uint8Array.from(bytes, byte => byte.charCodeAt(0)));

/** @param {string} bytes */
const encode = bytes => bytes.replace(/[^\w.-]/g, byte => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`);

/** @param {string} text */
const decode = text => toBytes(text).replace(/%([0-9a-f]{2})/gi, (_, digits) => String.fromCharCode(parseInt(digits, 16)));

/** @param {Program} program */
export function toFragment({language, code, stdin, files}) {
  const parts = [`lang=${language.name}`, `code=${encode(code)}`, ...(stdin === '' ? [] : [`stdin=${encode(stdin)}`])];
  return `#${[...parts, ...files.map(({path, content}) => `file:${encode(path)}=${encode(content)}`)].join('&')}`;
}

/** @type {(language: Language) => Program} */
export const exampleOf = language =>
  ({language, code: toBytes(language.example.code), stdin: toBytes(language.example.stdin), files: []});

/**
 * With no code in it, gives the language's example. Throws if the site lacks the language.
 * @param {string} fragment
 * @returns {Program}
 */
export function fromFragment(fragment) {
  const pairs = fragment.slice(1).split('&').map(part => {
    const [key, ...value] = part.split('=');
    return /** @type {[string, string]} */ ([decode(key), decode(value.join('='))]);
  });
  const {lang = LANGUAGES[0].name, code, stdin = ''} = Object.fromEntries(pairs);
  const language = LANGUAGES.find(each => each.name === lang);
  if (!language) throw new Error(`The link is to a program in “${toText(lang)}”, which is no language of this site.`);
  if (code === undefined) return exampleOf(language);
  const files = pairs.filter(([key]) => key.startsWith('file:')).map(([key, content]) => ({path: key.slice(5), content}));
  return {language, code, stdin, files};
}
