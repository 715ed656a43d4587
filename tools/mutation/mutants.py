"""Derives small faults from C++ text. The source is clang-formatted, so a binary operator has a space on each side."""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass
from typing import Callable, Iterator

# Comments, literals and preprocessor lines are blanked before anything is matched.
OPAQUE = re.compile(r'//.*|/\*[\s\S]*?\*/|^[ \t]*#(?:.*\\\n)*.*|(?<!\w)(?:U|u8)?"(?:\\.|[^"\\\n])*"|'
                    r"(?<!\w)U?'(?:\\.|[^'\\\n])+'", re.M)
# These calls only record rules or word messages, neither of which the language specifies.
UNSPECIFIED_CALL = re.compile(r"\b(?:(?P<record>(?:\w+\.)?rely\w*)|fail|format|static_assert|ProgramError)\(")
# Nor does it specify what these lines serve: that record, the trace, or how a reference counts its steps.
UNSPECIFIED_LINE = re.compile(r"is_recording\(|trace_start\(|record_(?:end_of|copied|deep_copy)|\.history\.|kP(?:ortable|romised)Depth|m\.(?:steps\.spend|spend_for)\(")
FUNCTION_HEAD = re.compile(r"(?:\w+::)*(~?\w+|operator\W+?)\(")

OPERATOR_FAULTS = {
    "<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"], "==": ["!="], "!=": ["=="],
    "+": ["-"], "-": ["+"], "*": ["+"], "/": ["*"], "%": ["/"], "+=": ["-="], "-=": ["+="], "&&": ["||"], "||": ["&&"],
    "<<": [">>"], ">>": ["<<"], "&=": ["|="], "|=": ["&="],
}
WORD_FAULTS = {"true": "false", "false": "true", "min": "max", "max": "min", "front": "back", "back": "front",
               "floor": "trunc", "trunc": "floor", "all_of": "any_of", "any_of": "all_of", "break": "continue"}
OPERAND = r"\b[a-z_]\w*(?:(?:\.|->)\w+(?:\(\))?)*"

Edit = tuple[int, int, str]


@dataclass(frozen=True)
class Mutant:
    # Stays the same while its own line does.
    id: str
    file: str
    line: int
    function: str
    edit: Edit
    description: str

    def apply(self, source: str) -> str:
        start, end, replacement = self.edit
        return source[:start] + replacement + source[end:]


def closing_parenthesis(code: str, opening: int) -> int:
    depth = 0
    for index in range(opening, len(code)):
        depth += {"(": 1, ")": -1}.get(code[index], 0)
        if depth == 0:
            return index
    return len(code) - 1


def function_spans(code: str) -> list[tuple[int, int, str]]:
    spans, depth, head_start = [], 0, 0
    inside: tuple[int, int, str] | None = None
    for mark in re.finditer(r"[{};]", code):
        head = code[head_start:mark.start()]
        if mark[0] == "{":
            named = FUNCTION_HEAD.search(head)
            if inside is None and named and head.count("(") == head.count(")") and head.endswith(" "):
                inside = (depth, mark.start(), named[1])
            depth += 1
        elif mark[0] == "}":
            depth -= 1
            if inside and inside[0] == depth:
                spans.append((inside[1], mark.end(), inside[2]))
                inside = None
        # Braces that hug their type are an initialiser, which may be part of a constructor's head.
        if mark[0] == ";" or code[mark.start() - 1] in " \n" or code[mark.end():mark.end() + 1] == "\n":
            head_start = mark.end()
    return spans


def changed_operators(code: str, _source: str) -> Iterator[Edit]:
    for found in re.finditer(r"(?<=\S) ([-+*/%<>=!&|]{1,2})(?=\s)", code):
        for other in OPERATOR_FAULTS.get(found[1], []):
            yield found.start(1), found.end(1), other
    for found in re.finditer(r"\+\+|--|!(?=[\w(])", code):
        yield found.start(), found.end(), {"++": "--", "--": "++", "!": ""}[found[0]]
    for found in re.finditer(r"\b(?:%s)\b" % "|".join(WORD_FAULTS), code):
        yield found.start(), found.end(), WORD_FAULTS[found[0]]


def changed_constants(code: str, source: str) -> Iterator[Edit]:
    for found in re.finditer(r"(?<![\w.'])(0x[0-9A-F]+|\d+)(?![\w.'])", code):
        value = int(found[0], 0)
        for other in (value + 1, value - 1)[:2 if value > 0 else 1]:
            yield found.start(), found.end(), hex(other) if "x" in found[0] else str(other)
    for found in OPAQUE.finditer(source):
        if found[0].endswith("'") and found[0].lstrip("U").startswith("'"):
            yield found.start(), found.end(), f"static_cast<decltype({found[0]})>({found[0]} + 1)"
        elif found[0].startswith('"') and source.endswith("write(", 0, found.start()):
            yield found.start(), found.end(), found[0][:-1] + '?"'


def swapped_operands(code: str, _source: str) -> Iterator[Edit]:
    for pattern in (rf"(?<=[( ])({OPERAND})( [-/%] )({OPERAND})(?=[ ,;)])", rf"(?<=[(\[{{])({OPERAND})(, )({OPERAND})(?=[)\]}},])",
                    rf"(?<=\? )({OPERAND})( : )({OPERAND})(?=[,;)])"):
        for found in re.finditer(pattern, code):
            # Swapping the machine for an operand would not compile.
            if found[1] not in (found[3], "m"):
                yield found.start(), found.end(), found[3] + found[2] + found[1]


def dropped_statements(code: str, _source: str) -> Iterator[Edit]:
    statement = r"(?:[-+*]*[a-z_][\w:]*(?:[(.\[<]|->| [-+|&]?= )|\+\+|--)[^\n;]*(?=;$)"
    for found in re.finditer(rf"(?<=[;{{}}]\n) +({statement})", code, re.M):
        if not re.match(r"[\w:]+<[^(]*> \w", found[1]):
            yield found.start(1), found.end(1), ""
    for found in re.finditer(r"\bif \(", code):
        end = closing_parenthesis(code, found.end() - 1)
        if ";" not in code[found.end():end] and " = " not in code[found.end():end]:
            yield found.end(), end, "false"


FAULT_FINDERS: list[Callable[[str, str], Iterator[Edit]]] = [changed_operators, changed_constants, swapped_operands,
                                                             dropped_statements]


def mutants_of(file: str, source: str) -> list[Mutant]:
    code = OPAQUE.sub(lambda found: re.sub(r"[^\n]", " " if found[0].lstrip()[0] in "/#" else "'", found[0]), source)
    functions = function_spans(code)
    unspecified = []
    for call in UNSPECIFIED_CALL.finditer(code):
        # To drop a failure is a fault, and to drop a record is not.
        start = call.start() if call["record"] else call.end()
        unspecified.append((start, closing_parenthesis(code, call.end() - 1)))

    mutants = []
    seen: Counter[str] = Counter()
    for start, end, replacement in sorted({edit for find in FAULT_FINDERS for edit in find(code, source)}):
        function = next((name for first, last, name in functions if first <= start < last), "")
        line_start = source.rfind("\n", 0, start) + 1
        before, after = source[line_start:start].lstrip(), source[end:source.find("\n", end)]
        if any(first <= start < last for first, last in unspecified) or not (function or "constexpr" in before):
            continue
        if "/fast/" not in file and UNSPECIFIED_LINE.search(before + source[start:end] + after):
            continue
        description = " ".join(f"{before}«{source[start:end]} → {replacement}»{after}".split())
        key = f"{file} {function} {description}"
        seen[key] += 1
        digest = hashlib.sha256(f"{key} {seen[key]}".encode()).hexdigest()[:8]
        mutants.append(Mutant(digest, file, source.count("\n", 0, start) + 1, function, (start, end, replacement), description))
    return mutants
