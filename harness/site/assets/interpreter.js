// The page's end of worker.js.
import {toBytes, toText} from './link.js';

/** One question at a time. A new one, or `stop`, abandons one that is under way. */
export class Interpreter {
  /** @type {Worker | undefined} */
  #worker;
  isBusy = false;

  /**
   * Rejects with the reason when there is no answer. An abandoned question never settles.
   * @param {Program} program
   * @param {Question} question
   * @returns {Promise<Snapshot & {yaml: string}>}
   */
  ask({language, code, stdin, files}, question) {
    if (toBytes(toText(code)) !== code) return Promise.reject(new Error('the program is not UTF-8'));
    if (this.isBusy) this.stop();
    this.isBusy = true;
    const worker = (this.#worker ??= new Worker('worker.js'));
    worker.postMessage(JSON.stringify({
      id: 1,
      language: language.name,
      code: toText(code),
      stdin_base64: btoa(stdin),
      files: files.map(({path, content}) => ({path: toText(path), content_base64: btoa(content)})),
      ...question,
    }));
    return new Promise((resolve, reject) => {
      worker.onerror = () => {
        this.stop();
        reject(new Error('the interpreter could not be loaded'));
      };
      worker.onmessage = ({data}) => {
        const reply = JSON.parse(data);
        this.isBusy = false;
        if (reply.is_broken) this.stop();
        if (reply.refusal === undefined) resolve(reply);
        else reject(new Error(reply.refusal));
      };
    });
  }

  stop() {
    if (this.#worker) Object.assign(this.#worker, {onmessage: null, onerror: null}).terminate();
    this.#worker = undefined;
    this.isBusy = false;
  }
}
