// What the site's scripts get from C++: spec.js from harness/site/site.cpp, and replies from tools/playground/messages.cpp.

interface Rule { id: string; level: string; feature: string; text: string }
interface Operator { spellings: string[]; name: string; effect: string; rule: string }

interface Language {
  name: string;
  title: string;
  has_modules: boolean;
  rules: Rule[];
  operators: Operator[];
  example: {code: string; stdin: string};
}

declare const LANGUAGES: Language[];

/** Each text is a string of bytes, one to a character, since an input or a file need not be UTF-8. */
interface Program { language: Language; code: string; stdin: string; files: {path: string; content: string}[] }

/** Runs to a step and then on for some seconds, or makes a case with these rules' levels. */
type Question = {step: number; seconds: number} | {rules: Rule[]};

interface Step { number: number; text: string; rules: string[]; origin?: number }
interface Stack { title: string; items: string[]; left_out: number }
interface Block { kind: string; label: string; read: string; unread: string; replaced?: string }
interface Name { name: string; kind: string; value: string }
interface Thread {
  name: string; x: number; y: number; direction: string; left: number; top: number; rows: number[][]; is_whole: boolean;
}

interface Snapshot {
  has_ended: boolean;
  status: 'finished' | 'error' | 'limit';
  stdout: string;
  stack?: string;
  error?: string;
  message?: string;
  /** The latest first. */
  steps: Step[];
  stacks: Stack[];
  stacks_left_out: number;
  blocks: Block[];
  threads: Thread[];
  blocks_left_out: number;
  names: Name[];
  has_more_names: boolean;
}

/** What Emscripten makes of tools/playground. */
interface Reference {
  _playground_answer(request: number): number;
  _malloc(size: number): number;
  _free(address: number): void;
  stringToUTF8(text: string, address: number, size: number): void;
  UTF8ToString(address: number): string;
}

declare function loadReference(): Promise<Reference>;
declare function importScripts(...addresses: string[]): void;
