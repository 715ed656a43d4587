"""Res in Python, written as a porter would write it. The files beside this one turn it into faulty and lawful variants."""

import math
from decimal import Decimal

BOOKEND = None
DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
MAX_STEPS = 200_000


class ResError(Exception):
    pass


class OutOfSteps(Exception):
    pass


def fail():
    raise ResError()


def blank():
    pass


def truncated(n):
    return int(n) if math.isfinite(n) else 0


def divide(a, b):
    if b == 0: return math.nan if a == 0 or a != a else math.copysign(math.inf, a) * math.copysign(1, b)
    return a / b


def floor(n):
    return float(math.floor(n)) if math.isfinite(n) and n != 0 else n


def equal(a, b):
    if type(a) is not type(b): return False
    if type(a) is list: return len(a) == len(b) and all(map(equal, a, b))
    return a == b


def show_number(n):
    if n != n: return "NaN"
    if n < 0: return "-" + show_number(-n)
    if n == math.inf: return "Infinity"
    if n == 0: return "0"
    shortest = Decimal(repr(n)).normalize()
    return format(shortest, "f" if 1e-6 <= n < 1e21 else "e")


def show(item):
    if item is BOOKEND: return "(BOOKEND)"
    if type(item) is str: return "'" + item + "'"
    if type(item) is list: return "[" + " ".join(map(show, item)) + "]"
    return show_number(item)


def pretty(item):
    if type(item) is list: return "".join(each if type(each) is str else show(each) for each in item)
    return item if type(item) is str else show(item)


def clone(entry):
    return {name: clone(each) for name, each in entry.items()} if type(entry) is dict else entry


class Block:
    def __init__(self, text, label=""):
        self.text, self.label, self.at, self.mode = text, label, 0, None

    def has_ended(self):
        return self.at == len(self.text)

    def next(self):
        self.at += 1
        return self.text[self.at - 1]


class Res:
    def __init__(self, stdin):
        self.stdin = stdin.decode(errors="surrogateescape")
        self.stack, self.outer, self.blocks, self.output = [], [], [], []
        self.names = self.default_names()

    def run(self, code):
        self.blocks.append(Block(code))
        for _ in range(MAX_STEPS):
            if not self.blocks: return
            block = self.blocks[-1]
            if block.has_ended():
                if block.mode: fail()
                self.blocks.pop()
            elif block.mode:
                self.push(block.next())
                self.start_phase(block.mode[0])
            else:
                self.run_name(block)
        raise OutOfSteps()

    def run_name(self, block):
        entry = self.names
        while type(entry) is dict:
            if block.has_ended(): fail()
            entry = entry.get(block.next()) or fail()
        entry()

    def push(self, *items):
        self.stack += items

    def pop(self):
        return self.stack.pop() if self.stack else fail()

    def pop_typed(self, kind):
        item = self.pop()
        return item if type(item) is kind else fail()

    def number(self):
        return self.pop_typed(float)

    def items(self):
        return self.pop_typed(list)

    def string(self):
        item = self.pop()
        if type(item) is str: return item
        if type(item) is not list: fail()
        return "".join(each if type(each) is str else fail() for each in item)

    def count(self, reserved):
        n = self.number()
        if n < 0 or not n.is_integer(): fail()
        if n + reserved > len(self.stack): fail()
        return int(n)

    def take(self, count):
        start = len(self.stack) - count
        taken, self.stack[start:] = self.stack[start:], []
        return taken

    def binary(self, operation):
        b, a = self.number(), self.number()
        self.push(operation(a, b))

    def order(self):
        b, a = self.number(), self.number()
        self.push(*((b, a) if b < a else (a, b)))

    def choose(self):
        b, a, n = self.pop(), self.pop(), self.number()
        self.push(b if n == 0 else a)

    def character(self):
        n = self.number()
        if not n.is_integer() or not 0 <= n <= 0x10FFFF or 0xD800 <= n <= 0xDFFF: fail()
        self.push(chr(int(n)))

    def bury(self):
        n = self.count(1)
        item = self.pop()
        self.stack.insert(len(self.stack) - n, item)

    def dig(self):
        n = self.count(1)
        self.push(self.stack.pop(-1 - n))

    def rotate(self):
        n = truncated(self.number())
        if not self.stack: return
        n %= len(self.stack)
        self.stack = self.stack[n:] + self.stack[:n]

    def enter(self):
        inner = list(self.items())
        self.outer.append(self.stack)
        self.stack = inner

    def leave(self):
        if not self.outer: fail()
        inner, self.stack = self.stack, self.outer.pop()
        self.push(inner)

    def make_list(self):
        count = next((n for n, item in enumerate(reversed(self.stack)) if item is BOOKEND), len(self.stack))
        made = self.take(count)
        self.stack[-1:] = [made]

    def concat(self):
        b, a = self.items(), self.items()
        self.push(a + b)

    def slice(self):
        n, items = self.number(), self.items()
        n = truncated(n) if not math.isinf(n) else int(math.copysign(len(items), n))
        self.push(items[:n], items[n:])

    def read_until(self, is_end):
        block, text = self.blocks[-1], []
        while not is_end(char := block.next() if not block.has_ended() else fail()): text.append(char)
        return text

    def char_literal(self):
        block = self.blocks[-1]
        self.push(fail() if block.has_ended() else block.next())

    def block_literal(self):
        depth = 1

        def closes(char):
            nonlocal depth
            depth += (char == "{") - (char == "}")
            return depth == 0
        self.push(self.read_until(closes))

    def number_literal(self, base):
        block, n = self.blocks[-1], 0.0
        while not block.has_ended() and block.text[block.at] in DIGITS[:base]: n = n * base + int(block.next(), 36)
        self.push(n)

    def call(self, code, label=None):
        caller = self.blocks[-1]
        if caller.has_ended():
            self.blocks.pop()
            if label is None: label = caller.label
        self.blocks.append(Block(code, label or ""))

    def labelled(self):
        label = self.string()
        self.call(self.string(), label)

    def leave_label(self):
        label = self.string()
        found = [index for index, block in enumerate(self.blocks) if block.label == label] or fail()
        del self.blocks[found[-1]:]

    def delay(self):
        self.blocks.insert(-1, Block(self.string()))

    def home_of(self, path, creates):
        home = self.names
        for name in (path or fail())[:-1]:
            home = home.setdefault(name, {}) if creates else home.get(name, {})
            if type(home) is not dict: fail()
        return home

    def define(self, path, entry):
        self.home_of(path, True)[path[-1]] = entry

    def store(self):
        path, item = self.string(), self.pop()
        self.define(path, lambda: self.push(item))

    def operator(self):
        path, code = self.string(), self.string()
        self.define(path, lambda: self.call(code))

    def copy(self):
        target, source = self.string(), self.string()
        self.define(target, clone(self.entry_at(source)))

    def entry_at(self, path):
        home = self.home_of(path, False)
        return home[path[-1]] if path[-1] in home else fail()

    def delete(self):
        path = self.string()
        self.home_of(path, False).pop(path[-1], None)

    def readmode(self):
        path, on_close, on_read, on_open = self.string(), self.string(), self.string(), self.string()

        def open_mode():
            self.blocks[-1].mode = (on_read, on_close)
            self.start_phase(on_open)
        self.define(path, open_mode)

    def start_phase(self, code):
        self.blocks.append(Block(code))

    def close(self, back):
        readers = [index for index, block in enumerate(self.blocks) if block.mode]
        if not readers: return
        index = readers[-1]
        reader = self.blocks[index]
        del self.blocks[index + 1:]
        on_close, reader.mode = reader.mode[1], None
        reader.at -= back
        self.start_phase(on_close)

    def read(self, count):
        text, self.stdin = self.stdin[:count], self.stdin[count:]
        return "".join("\ufffd" if "\udc80" <= char <= "\udcff" else char for char in text)

    def read_line(self):
        line = self.read(self.stdin.find("\n") + 1 or len(self.stdin))
        self.push(list(line.removesuffix("\r\n").removesuffix("\n")) if line else BOOKEND)

    def default_names(self):
        push, pop = self.push, self.pop
        return {
            **{digit: lambda n=float(value): push(n) for value, digit in enumerate(DIGITS[:16])},
            **dict.fromkeys(" \n\t", blank), **dict.fromkeys("\r\0", blank),
            "T": lambda: push(float([type(BOOKEND), float, str, list].index(type(pop())))),
            "?": self.choose, "=": lambda: push(float(equal(pop(), pop()))),
            "+": lambda: self.binary(lambda a, b: a + b), "-": lambda: self.binary(lambda a, b: a - b),
            "*": lambda: self.binary(lambda a, b: a * b), "/": lambda: self.binary(divide),
            "%": lambda: self.binary(lambda a, b: a - b * floor(divide(a, b))),
            "~": lambda: push(-self.number()), "^": self.order,
            "k": self.character, "o": lambda: push(float(ord(self.pop_typed(str)))), "n": lambda: push("\n"), "t": lambda: push("\t"),
            "p": lambda: self.output.append(show(pop())), "P": lambda: self.output.append(pretty(pop())),
            ":": lambda: push(*[pop()] * 2), "\\": lambda: push(pop(), pop()), "x": pop, "B": self.bury, "D": self.dig,
            "r": self.rotate, "(": self.enter, ")": self.leave, "z": lambda: push([]), "[": lambda: push(BOOKEND), "]": self.make_list,
            "$": {"+": self.concat, "/": self.slice, "G": lambda: push(self.take(self.count(0))),
                  "S": lambda: push(*self.items()), "[": lambda: push(BOOKEND, *self.items())},
            ";": lambda: self.read_until(";".__eq__), "'": self.char_literal, '"': lambda: push(self.read_until('"'.__eq__)),
            "{": self.block_literal,
            "#": {name: lambda base=base: self.number_literal(base) for name, base in zip("bodxz", (2, 8, 10, 16, 36))},
            "E": lambda: self.call(self.string()), "F": self.labelled, "!": lambda: push(list(self.blocks[-1].text)),
            "R": self.leave_label, "S": self.store,
            "&": {"D": self.delay, "O": self.operator, ":": self.copy, "x": self.delete, "R": self.readmode,
                  "C": lambda: self.close(0), "c": lambda: self.close(1)},
            "g": lambda: push(self.read(1) or BOOKEND), "G": self.read_line,
        }


def run(code, stdin):
    """Gives the output, and whether the program finished."""
    res = Res(stdin)
    try:
        res.run(code)
    except ResError:
        return "".join(res.output), False
    return "".join(res.output), True
