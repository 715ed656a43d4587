"""Runs port.py with some of the changes in departures.txt, as an adapter that shows what a plain command would.

So it gives no stack and no kind of error. Usage: variant.py [NAME...], with names such as `number.add` or
`number.modulo-floored/c`.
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


def reply_to(request, port):
    stdin = base64.b64decode(request["stdin_base64"]) if "stdin_base64" in request else request["stdin"].encode()
    try:
        output, has_finished = port["run"](request["code"], stdin)
    except port["OutOfSteps"]:
        return {"status": "limit", "stdout": ""}
    except Exception as error:
        return {"status": "crash", "message": repr(error)}
    return {"status": "finished" if has_finished else "error", "stdout": output.encode(errors="replace").decode()}


def main():
    departures, source, port = read_departures(), PORT, {}
    for start, end, replacement in sorted((edit for name in sys.argv[1:] for edit in departures[name]), reverse=True):
        source = source[:start] + replacement + source[end:]
    exec(source, port)
    sys.setrecursionlimit(20_000)
    sys.stdin.readline()
    print(json.dumps({"protocol": 1, "stack": False, "isolated": True}), flush=True)
    for line in sys.stdin:
        request = json.loads(line)
        print(json.dumps({"id": request["id"], **reply_to(request, port)}), flush=True)


if __name__ == "__main__":
    main()
