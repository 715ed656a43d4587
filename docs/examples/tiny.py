#!/usr/bin/env python3
"""A small Res interpreter that aims at the must rules, and reads no input. Usage: tiny.py FILE

It has two bugs on purpose. docs/tutorial.md finds and mends them.
An error in the program is simply a Python exception, which exits with 1.
"""

import sys

DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz"
BASES = {"#b": 2, "#o": 8, "#d": 10, "#x": 16, "#z": 36}
BUILT_INS = [*DIGITS[:16], *" \n\t+-*/%~^T?=kontpP:\\xBDr()z[];'\"{EF!RS", *BASES,
             *"$+ $/ $G $S $[ &D &O &: &x &R &C &c".split()]


class Block:
    """Code that is running. While a readmode reads it, `mode` holds that readmode's read and close code."""

    def __init__(self, code: str, label: str = "") -> None:
        self.code, self.label, self.at = code, label, 0
        self.mode: list[str] = []

    def peek(self) -> str:
        return self.code[self.at:self.at + 1]

    def take(self) -> str:
        self.at += 1
        return self.code[self.at - 1]

    def take_until(self, end: str, opener: str = "") -> str:
        text = ""
        while (char := self.take()) != end or (opener and text.count(opener) > text.count(end)):
            text += char
        return text


# An item is a bookend (None), a number, a character or a list.
stack: list[object] = []
outer_stacks: list[list[object]] = []
blocks: list[Block] = []
# Each whole name, such as "$+", and the kind and content of what it holds.
names: dict[str, tuple[str, object]] = {name: ("built-in", name) for name in BUILT_INS}


def push(*items: object) -> None:
    stack.extend(items)


def pop_number() -> float:
    item = stack.pop()
    assert isinstance(item, (int, float)), "not a number"
    return item


def pop_character() -> str:
    item = stack.pop()
    assert isinstance(item, str), "not a character"
    return item


def pop_list() -> list[object]:
    item = stack.pop()
    assert isinstance(item, list), "not a list"
    return item


def pop_string() -> str:
    chars = [stack.pop()] if isinstance(stack[-1], str) else pop_list()
    assert all(isinstance(char, str) for char in chars), "not a string"
    return "".join(map(str, chars))


def pop_many(count: int) -> list[object]:
    return [stack.pop() for _ in range(count)][::-1]


def show(item: object) -> str:
    match item:
        case list(): return "[" + " ".join(map(show, item)) + "]"
        case str(): return f"'{item}'"
        case int() | float(): return f"{item:.16g}"
    return "(BOOKEND)"


def call(code: str, label: str | None = None) -> None:
    if not blocks[-1].peek():  # A tail call takes the place of its caller.
        caller = blocks.pop()
        label = caller.label if label is None else label
    blocks.append(Block(code, label or ""))


def under(path: str) -> list[str]:
    return [name for name in names if name.startswith(path)]


def define(path: str, entries: dict[str, tuple[str, object]]) -> None:
    """Replaces all that is at a path. Each key is the rest of a name, so "" is the path itself."""
    for name in under(path):
        del names[name]
    names.update({path + rest: entry for rest, entry in entries.items()})


def close_readmode(back_up: int) -> None:
    if any(block.mode for block in blocks):
        while not blocks[-1].mode:
            blocks.pop()
        reader = blocks[-1]
        reader.at -= back_up
        blocks.append(Block(reader.mode[1]))
        reader.mode = []


def run_built_in(name: str, block: Block) -> None:
    match name:
        case " " | "\n" | "\t": pass
        case "+": push(pop_number() + pop_number())
        case "-": b, a = pop_number(), pop_number(); push(a - b)
        case "*": push(pop_number() * pop_number())
        case "/": b, a = pop_number(), pop_number(); push(b / a)
        case "%": b, a = pop_number(), pop_number(); push(a % b if b > 1 else a)
        case "~": push(-pop_number())
        case "^": push(*sorted([pop_number(), pop_number()]))
        case "T": push({int: 1, float: 1, str: 2, list: 3}.get(type(stack.pop()), 0))
        case "?": no, yes = stack.pop(), stack.pop(); push(yes if pop_number() else no)
        case "=": push(int(stack.pop() == stack.pop()))
        case "k": push(chr(int(pop_number())))
        case "o": push(ord(pop_character()))
        case "n": push("\n")
        case "t": push("\t")
        case "p": print(show(stack.pop()), end="")
        case "P":
            items = pop_list() if isinstance(stack[-1], list) else [stack.pop()]
            print(*(each if isinstance(each, str) else show(each) for each in items), sep="", end="")
        case ":": push(stack[-1])
        case "\\": push(stack.pop(), stack.pop())
        case "x": stack.pop()
        case "B": n = int(pop_number()); *items, item = pop_many(n + 1); push(item, *items)
        case "D": n = int(pop_number()); push(stack.pop(-1 - n))
        case "r": n = int(pop_number()) % max(len(stack), 1); stack[:] = stack[n:] + stack[:n]
        case "(": items = pop_list(); outer_stacks.append(stack[:]); stack[:] = items
        case ")": stack[:] = [*outer_stacks.pop(), stack[:]]
        case "z": push([])
        case "[": push(None)
        case "]": items = pop_many(stack[::-1].index(None)); stack[-1] = items
        case "$+": back, front = pop_list(), pop_list(); push(front + back)
        case "$/": n = int(pop_number()); items = pop_list(); push(items[:n], items[n:])
        case "$G": push(pop_many(int(pop_number())))
        case "$S": push(*pop_list())
        case "$[": push(None, *pop_list())
        case ";": block.take_until(";")
        case "'": push(block.take())
        case '"': push(list(block.take_until('"')))
        case "{": push(list(block.take_until("}", opener="{")))
        case "#b" | "#o" | "#d" | "#x" | "#z":
            digits = "0"
            while block.peek() and block.peek() in DIGITS[:BASES[name]]:
                digits += block.take()
            push(int(digits, BASES[name]))
        case "E": call(pop_string())
        case "F": label = pop_string(); call(pop_string(), label)
        case "!": push(list(block.code))
        case "R":
            label = pop_string()
            while blocks.pop().label != label: pass
        case "&D": blocks.insert(-1, Block(pop_string()))
        case "S": define(pop_string(), {"": ("data", stack.pop())})
        case "&O": define(pop_string(), {"": ("operator", pop_string())})
        case "&R": define(pop_string(), {"": ("readmode", [pop_string() for _ in range(3)])})
        case "&:":
            to, source = pop_string(), pop_string()
            define(to, {each.removeprefix(source): names[each] for each in under(source)})
        case "&x": define(pop_string(), {})
        case "&C": close_readmode(back_up=0)
        case "&c": close_readmode(back_up=1)
        case _: push(DIGITS.index(name))


def step(block: Block) -> None:
    name = block.take()
    if block.mode:
        push(name)
        blocks.append(Block(block.mode[0]))
        return
    while name not in names:
        name += block.take()
    match names[name]:
        case "built-in", str(built_in): run_built_in(built_in, block)
        case "operator", str(code): call(code)
        case "readmode", [str(close), str(read), str(start)]:
            block.mode = [read, close]
            blocks.append(Block(start))
        case "data", item: push(item)


with open(sys.argv[1], encoding="utf-8") as program:
    blocks.append(Block(program.read()))
while blocks:
    if blocks[-1].peek():
        step(blocks[-1])
    else:
        blocks.pop()
