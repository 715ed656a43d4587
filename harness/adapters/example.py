#!/usr/bin/env python3
"""An adapter to copy. Replace `run` with a call into your interpreter, and keep the rest."""

import json
import subprocess
import sys
import tempfile


def run(code: str, stdin: str) -> dict[str, str]:
    """Stands in for an interpreter by calling the `res` on PATH."""
    with tempfile.NamedTemporaryFile() as program:
        program.write(code.encode() + b"\n")  # `res` drops one final newline.
        program.flush()
        done = subprocess.run(["res", "--stack", program.name], input=stdin.encode(), capture_output=True)
    stdout, stderr = done.stdout.decode(), done.stderr.decode()
    if done.returncode == 0:
        return {"status": "finished", "stdout": stdout, "stack": stderr.removesuffix("\n")}
    return {"status": "error", "stdout": stdout, "message": stderr}


def send(message: dict[str, object]) -> None:
    print(json.dumps(message), flush=True)


sys.stdin.readline()
send({"protocol": 1, "language": "res"})
for line in sys.stdin:
    request = json.loads(line)
    try:
        reply = run(request["code"], request["stdin"])
    except Exception as error:  # A fault in the interpreter is not an error in the program.
        reply = {"status": "crash", "message": repr(error)}
    send({"id": request["id"], **reply})
