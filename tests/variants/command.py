"""port.py as a plain command with habits of its own. Usage: command.py HABITS [ARGUMENT], with HABITS in JSON."""

import json
import os
import sys

from variant import load_port

habits = json.loads(sys.argv[1])
port = load_port(habits.get("faults", []), habits.get("lacks", []))
delivery = habits.get("delivery", "file")
if delivery == "stdin":
    code, stdin = sys.stdin.buffer.read().decode(), b""
else:
    code, stdin = sys.argv[2] if delivery == "argument" else open(sys.argv[2], newline="").read(), sys.stdin.buffer.read()

res = port["Res"](stdin)
for name, suffix in habits.get("after", {}).items():
    res.names[name] = lambda printer=res.names[name], suffix=suffix: (printer(), res.output.append(suffix))
status, message, ending = 0, "", habits.get("farewell", "")
try:
    res.run(code)
    if "stack" in habits and res.stack:
        ending = habits["stack"] % ", ".join(map(repr, res.stack))
except port["ResError"]:
    status, message = habits.get("status", 1), habits.get("message", "bad program\n")
output = "".join(res.output)
if habits.get("ends_line") and not output.endswith("\n"):
    output += "\n"
on_stdout = habits.get("stream") == "stdout"
output = (habits.get("banner", "") + output + message * on_stdout + ending).replace("PID", str(os.getpid()))
sys.stdout.buffer.write(output.replace("\n", habits.get("line_end", "\n")).encode(errors="replace"))
sys.stderr.write(habits.get("trace", "") * len(code) + message * (not on_stdout))
sys.exit(status)
