/* Res at level must, as a user of the libFuzzer kit might write it. FAULT chooses a fault to plant. */

#include <rescheck/fuzz.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NO_FAULT, MEMORY_ERROR, WRONG_RESULT };
enum { MAX_ITEMS = 1 << 20, MAX_DEPTH = 1000, MAX_STEPS = 1000000, ASCII = 128 };
enum { FINISHED = 0, PROGRAM_ERROR = 1, LIMIT = 3 };
enum { BOOKEND, NUMBER, CHARACTER, LIST, UNDEFINED, BUILTIN, OPERATOR, READMODE, NAMESPACE };

/* A data item, or what a name holds. Only a namespace's items ever change. `value` is a list's length. */
typedef struct Item {
  int kind;
  long long value;
  struct Item* items;
} Item;

typedef struct {
  Item code, label, readmode;
  long long position;
} Block;

static Item stack[MAX_ITEMS], root;
static long long top, bottoms[MAX_DEPTH], open_stacks, depth;
static Block blocks[MAX_DEPTH];
static const char *input, *input_end;
static rescheck_output* output;
static void* allocations;
static jmp_buf stop;

static void require(int condition, int status) {
  if (!condition) longjmp(stop, status);
}

static Item plain(int kind, long long value) {
  Item item = {kind, value, NULL};
  return item;
}

/* Everything is freed when the program ends. */
static Item with_room(int kind, long long size, long long room) {
  void** link = (void**)malloc(sizeof(void*) + (size_t)room * sizeof(Item));
  Item item = {kind, size, (Item*)(link + 1)};
  *link = allocations;
  allocations = link;
  return item;
}

static Item list_of(const Item* items, long long size) {
  Item list = with_room(LIST, size, size);
  if (size > 0) memcpy(list.items, items, (size_t)size * sizeof(Item));
  return list;
}

static Item text_of(const char* bytes, long long size) {
  Item list = with_room(LIST, size, size);
  for (long long i = 0; i < size; ++i) list.items[i] = plain(CHARACTER, (unsigned char)bytes[i]);
  return list;
}

static long long height(void) { return top - bottoms[open_stacks]; }

static void push(Item item) {
  require(top < MAX_ITEMS, LIMIT);
  stack[top++] = item;
}

static void push_number(long long number) { push(plain(NUMBER, number)); }

static void push_items(Item list) {
  for (long long i = 0; i < list.value; ++i) push(list.items[i]);
}

static Item pop_items(long long count) {
  require(count >= 0 && count <= height(), PROGRAM_ERROR);
  top -= count;
  return list_of(stack + top, count);
}

static Item pop(void) {
  require(height() > 0, PROGRAM_ERROR);
  return stack[--top];
}

static Item pop_kind(int kind) {
  Item item = pop();
  require(item.kind == kind, PROGRAM_ERROR);
  return item;
}

static long long pop_number(void) { return pop_kind(NUMBER).value; }

static Item pop_string(void) {
  return height() > 0 && stack[top - 1].kind == CHARACTER ? pop_items(1) : pop_kind(LIST);
}

static int are_equal(Item a, Item b) {
  int is_same = a.kind == b.kind && a.value == b.value;
  for (long long i = 0; is_same && a.kind == LIST && i < a.value; ++i) is_same = are_equal(a.items[i], b.items[i]);
  return is_same;
}

static void print(Item item, int is_bare) {
  char text[32];
  if (item.kind == LIST) {
    rescheck_print(output, "[", 1);
    for (long long i = 0; i < item.value; ++i) {
      rescheck_print(output, " ", i > 0);
      print(item.items[i], 0);
    }
    rescheck_print(output, "]", 1);
  } else if (item.kind == CHARACTER) {
    rescheck_print(output, text, (size_t)sprintf(text, is_bare ? "%c" : "'%c'", (int)item.value));
  } else {
    rescheck_print(output, text, (size_t)sprintf(text, "%lld", item.value));
  }
}

static Item new_namespace(void) {
  Item space = with_room(NAMESPACE, 0, ASCII);
  for (int i = 0; i < ASCII; ++i) space.items[i] = plain(UNDEFINED, 0);
  return space;
}

static Item copy_of(Item entry) {
  if (entry.kind != NAMESPACE) return entry;
  Item copy = new_namespace();
  for (int i = 0; i < ASCII; ++i) copy.items[i] = copy_of(entry.items[i]);
  return copy;
}

static Item* entry_at(Item path) {
  Item* entry = &root;
  for (long long i = 0; i < path.value; ++i) {
    if (entry->kind == UNDEFINED) *entry = new_namespace();
    require(entry->kind == NAMESPACE, PROGRAM_ERROR);
    entry = &entry->items[path.items[i].value % ASCII];
  }
  return entry;
}

static Block* block(void) { return &blocks[depth - 1]; }
static int is_at_end(void) { return block()->position == block()->code.value; }

static int next_char(void) {
  require(!is_at_end(), PROGRAM_ERROR);
  return (int)block()->code.items[block()->position++].value;
}

static void start(Item code, Item label) {
  Block started = {code, label, plain(UNDEFINED, 0), 0};
  require(depth < MAX_DEPTH, LIMIT);
  blocks[depth++] = started;
}

static void call(Item code, Item label) {
  if (is_at_end() && label.kind == UNDEFINED) label = block()->label;
  depth -= is_at_end();
  start(code, label);
}

/* `opener` nests, unless it is -1. */
static Item read_until(int opener, int closer) {
  const long long from = block()->position;
  for (int open = 1; open > 0;) {
    const int c = next_char();
    open += (c == opener) - (c == closer);
  }
  return list_of(block()->code.items + from, block()->position - from - 1);
}

static int digit_value(long long c) {
  return c >= '0' && c <= '9' ? (int)c - '0' : c >= 'a' && c <= 'z' ? (int)c - 'a' + 10 : 99;
}

static void read_number(int base) {
  long long number = 0;
  while (!is_at_end() && digit_value(block()->code.items[block()->position].value) < base)
    number = number * base + digit_value(next_char());
  push_number(number);
}

static void close_readmode(int back) {
  for (long long reader = depth; reader > 0; --reader) {
    const Item mode = blocks[reader - 1].readmode;
    if (mode.kind == UNDEFINED) continue;
    depth = reader;
    block()->readmode = plain(UNDEFINED, 0);
    block()->position -= back;
    start(mode.items[2], plain(UNDEFINED, 0));
    return;
  }
}

/* Moves so many of the top `count` items from beneath the others to the top. */
static void rotate(long long count, long long moved) {
  const Item items = pop_items(count);
  for (long long i = 0; i < count; ++i) push(items.items[((i + moved) % count + count) % count]);
}

static void arithmetic(int name) {
  const long long b = pop_number(), a = pop_number();
  require(b != 0 || (name != '/' && name != '%'), PROGRAM_ERROR);
  if (name == '^') push_number(a < b ? a : b);
  if (FAULT == WRONG_RESULT && name == '*' && a > 100 && a < 1000 && b > 1)
    push_number(a * b + 1);
  else
    push_number(name == '+'   ? a + b
                : name == '-' ? a - b
                : name == '*' ? a * b
                : name == '/' ? a / b
                : name == '%' ? a % b
                : a < b       ? b
                              : a);
}

static void concatenate(void) {
  const Item back = pop_kind(LIST), front = pop_kind(LIST);
  const long long size = front.value + back.value;
  const Item joined = with_room(LIST, size, FAULT == MEMORY_ERROR && size == 13 ? 12 : size);
  for (long long i = 0; i < size; ++i) joined.items[i] = i < front.value ? front.items[i] : back.items[i - front.value];
  push(joined);
}

#define NAME(space, c) ((space)*ASCII + (c))

static void run_builtin(int name) {
  Item a, b, c;
  long long n;
  /* clang-format off */
  switch (name) {
    case ' ': case '\n': case '\t': break;
    case '+': case '-': case '*': case '/': case '%': case '^': arithmetic(name); break;
    case '~': push_number(-pop_number()); break;
    case 'T': push_number(pop().kind); break;
    case '?': b = pop(); a = pop(); push(pop_number() != 0 ? a : b); break;
    case '=': b = pop(); push_number(are_equal(pop(), b)); break;
    case 'k': push(plain(CHARACTER, pop_number())); break;
    case 'o': push_number(pop_kind(CHARACTER).value); break;
    case 'n': case 't': push(plain(CHARACTER, name == 'n' ? '\n' : '\t')); break;
    case 'p': print(pop(), 0); break;
    case 'P': a = pop(); for (n = 0; n < (a.kind == LIST ? a.value : 1); ++n) print(a.kind == LIST ? a.items[n] : a, 1); break;
    case ':': a = pop(); push(a); push(a); break;
    case '\\': rotate(2, 1); break;
    case 'x': pop(); break;
    case 'B': rotate(pop_number() + 1, -1); break;
    case 'D': rotate(pop_number() + 1, 1); break;
    case 'r': n = pop_number(); rotate(height(), n); break;
    case '(': a = pop_kind(LIST); require(open_stacks + 1 < MAX_DEPTH, LIMIT); bottoms[++open_stacks] = top; push_items(a); break;
    case ')': require(open_stacks > 0, PROGRAM_ERROR); a = pop_items(height()); --open_stacks; push(a); break;
    case 'z': push(plain(LIST, 0)); break;
    case '[': push(plain(BOOKEND, 0)); break;
    case ']': for (n = 0; n < height() && stack[top - 1 - n].kind != BOOKEND; ++n) {} a = pop_items(n); pop(); push(a); break;
    case NAME('$', '+'): concatenate(); break;
    case NAME('$', '/'): n = pop_number(); push_items(a = pop_kind(LIST)); b = pop_items(a.value - n); push(pop_items(n)); push(b); break;
    case NAME('$', 'G'): push(pop_items(pop_number())); break;
    case NAME('$', 'S'): push_items(pop_kind(LIST)); break;
    case NAME('$', '['): a = pop_kind(LIST); push(plain(BOOKEND, 0)); push_items(a); break;
    case ';': read_until(-1, ';'); break;
    case '\'': push(plain(CHARACTER, next_char())); break;
    case '"': push(read_until(-1, '"')); break;
    case '{': push(read_until('{', '}')); break;
    case NAME('#', 'b'): read_number(2); break;
    case NAME('#', 'o'): read_number(8); break;
    case NAME('#', 'd'): read_number(10); break;
    case NAME('#', 'x'): read_number(16); break;
    case NAME('#', 'z'): read_number(36); break;
    case 'E': call(pop_string(), plain(UNDEFINED, 0)); break;
    case 'F': b = pop_string(); call(pop_string(), b); break;
    case '!': push(block()->code); break;
    case 'R': a = pop_string(); do require(--depth >= 0, PROGRAM_ERROR); while (!are_equal(blocks[depth].label, a)); break;
    case NAME('&', 'D'): { const Block running = blocks[--depth]; start(pop_string(), plain(UNDEFINED, 0)); start(running.code, running.label); *block() = running; break; }
    case 'S': b = pop_string(); a = pop(); *entry_at(b) = a; break;
    case NAME('&', 'O'): b = pop_string(); a = pop_string(); a.kind = OPERATOR; *entry_at(b) = a; break;
    case NAME('&', ':'): b = pop_string(); a = copy_of(*entry_at(pop_string())); *entry_at(b) = a; break;
    case NAME('&', 'x'): *entry_at(pop_string()) = plain(UNDEFINED, 0); break;
    case NAME('&', 'R'): b = pop_string(); c = with_room(READMODE, 3, 3); for (n = 2; n >= 0; --n) c.items[n] = pop_string(); *entry_at(b) = c; break;
    case NAME('&', 'C'): close_readmode(0); break;
    case NAME('&', 'c'): close_readmode(1); break;
    case 'g': require(input < input_end, PROGRAM_ERROR); push(text_of(input++, 1).items[0]); break;
    case 'G': for (n = 0; input + n < input_end && input[n] != '\n'; ++n) {} push(text_of(input, n)); input += n + (input + n < input_end); break;
    default: push_number(digit_value(name));
  }
  /* clang-format on */
}

static void define_builtins(int space, const char* names) {
  Item* home = space == 0 ? &root : &root.items[space];
  *home = new_namespace();
  for (; *names != 0; ++names) home->items[(int)*names] = plain(BUILTIN, NAME(space, *names));
}

static void step(void) {
  Item entry = root;
  if (block()->readmode.kind == READMODE) {
    push(plain(CHARACTER, next_char()));
    start(block()->readmode.items[1], plain(UNDEFINED, 0));
    return;
  }
  if (is_at_end()) {
    --depth;
    return;
  }
  while (entry.kind == NAMESPACE) entry = entry.items[next_char() % ASCII];
  require(entry.kind != UNDEFINED, PROGRAM_ERROR);
  if (entry.kind == BUILTIN) {
    run_builtin((int)entry.value);
  } else if (entry.kind == OPERATOR) {
    entry.kind = LIST;
    call(entry, plain(UNDEFINED, 0));
  } else if (entry.kind == READMODE) {
    block()->readmode = entry;
    start(entry.items[0], plain(UNDEFINED, 0));
  } else {
    push(entry);
  }
}

static int run_blocks(void) {
  switch (setjmp(stop)) {
    case PROGRAM_ERROR:
      return PROGRAM_ERROR;
    case LIMIT:
      return LIMIT;
  }
  for (int steps = 0; depth > 0; ++steps) {
    require(steps < MAX_STEPS, LIMIT);
    step();
  }
  return FINISHED;
}

const char* rescheck_default_options(void) { return "--level=must"; }

int rescheck_run_program(const char* code, size_t code_size, const char* in, size_t in_size, rescheck_output* out) {
  input = in;
  input_end = in + in_size;
  output = out;
  top = open_stacks = depth = 0;
  define_builtins(0, " \n\t0123456789abcdef+-*/%^~T?=kontpP:\\xBDr()z[];'\"{EF!RSgG");
  define_builtins('$', "+/GS[");
  define_builtins('#', "bodxz");
  define_builtins('&', "DO:xRCc");
  start(text_of(code, (long long)code_size), plain(UNDEFINED, 0));
  const int status = run_blocks();
  while (allocations != NULL) {
    void* next = *(void**)allocations;
    free(allocations);
    allocations = next;
  }
  return status;
}
