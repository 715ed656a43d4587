"""Runs port.py with some of the changes in departures.txt, as an adapter that shows what a plain command would.

So it gives no stack and no kind of error. Usage: variant.py [NAME...], with names such as `number.add` or
`number.modulo-floored/c`. The word `lacks=~ $+` leaves those operators out.
"""

import base64
import json
import re
import sys
from pathlib import Path

HERE = Path(__file__).parent
PORT = (HERE / "port.py").read_text()


def read_departures():
    """Each name's edits, as (start, end, replacement) in port.py."""
    departures = {}
    for name, lines in re.findall(r"^([a-z]\S*).*\n((?:  .*\n)+)", (HERE / "departures.txt").read_text(), re.M):
        assert name not in departures, name
        departures[name] = []
        for line in lines.splitlines():
            old, new = (part.strip() for part in line.split(" => "))
            assert PORT.count(old) == 1, f"{name}: port.py has {PORT.count(old)} of: {old}"
            start = PORT.index(old)
            indent = re.match(" *", PORT[PORT.rfind("\n", 0, start) + 1:])[0]
            departures[name].append((start, start + len(old), new.replace(" ;; ", "\n" + indent)))
    return departures


def rule_of(name):
    return name.split("/")[0]


def can_combine(departures, names):
    """Departures that edit different parts of the port can be made together."""
    edits = sorted(edit for name in names for edit in departures[name])
    return all(earlier[1] <= later[0] for earlier, later in zip(edits, edits[1:]))


def reply_to(request, port):
    stdin = base64.b64decode(request["stdin_base64"]) if "stdin_base64" in request else request["stdin"].encode()
    try:
        output, has_finished = port["run"](request["code"], stdin)
    except port["OutOfSteps"]:
        return {"status": "limit", "stdout": ""}
    except Exception as error:
        return {"status": "crash", "message": repr(error)}
    return {"status": "finished" if has_finished else "error", "stdout": output.encode(errors="replace").decode()}


def source_with(names):
    departures, source = read_departures() if names else {}, PORT
    for start, end, replacement in sorted((edit for name in names for edit in departures[name]), reverse=True):
        source = source[:start] + replacement + source[end:]
    return source


def load_port(names, lacking=()):
    """The port's globals, with these departures made and these operators left unwritten."""
    port = {}
    exec(source_with(names), port)
    all_names = port["Res"].default_names

    def written_names(res):
        entries = all_names(res)
        for name in lacking:
            del (entries[name[0]] if name[1:] else entries)[name[-1]]
        return entries
    port["Res"].default_names = written_names
    return port


def main():
    lacking = [name for word in sys.argv[1:] if word.startswith("lacks=") for name in word[6:].split()]
    port = load_port([word for word in sys.argv[1:] if not word.startswith("lacks=")], lacking)
    sys.setrecursionlimit(20_000)
    sys.stdin.readline()
    print(json.dumps({"protocol": 1, "stack": False, "isolated": True}), flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **reply_to(request, port)}), flush=True)


if __name__ == "__main__":
    main()
