// Speaks the adapter protocol (docs/adapters.md) for the author's StackStream, whose own program is only a prompt that
// takes a line at a time. This is a script for Mono's C# shell:
//   csharp -r:System.Json -r:path/to/StackStream.exe adapter.cs
using System.IO;
using System.Json;
using System.Text;
using StackStream;

static class Adapter {
  // A count, not a clock, so that a program gets the same verdict on every machine.
  const int MaxSteps = 1000000;

  static JsonObject Reply(string status, string key, string text) {
    return new JsonObject { { "status", status }, { key, text } };
  }

  static string TakeStack(TokenStack stack) {
    var items = new List<string>();
    while (stack.Count > 0) {
      var item = stack.Pop<IToken>();
      // An empty block is shown with two spaces in it, and our notation has one.
      items.Add(item is StackStream.Tokens.Stream ? "<stream>" : item.ToString().Replace("{  }", "{ }"));
    }
    items.Reverse();
    return "[" + string.Join(" ", items) + "]";
  }

  // The author's prompt reports any exception from running as an error, and dies of one from the lexer.
  static JsonObject Run(string code) {
    var machine = new Executor();
    try {
      machine.CodeStack.PushRange(Lexer.Parse(code).Value);
    } catch (Exception fault) {
      return Reply("crash", "message", "the lexer threw " + fault.GetType().Name);
    }
    try {
      for (int steps = 0; machine.CodeStack.Count > 0; steps++) {
        if (steps == MaxSteps) return Reply("limit", "message", "still running after " + steps + " steps");
        machine.Cycle();
      }
    } catch (Exception error) {
      return Reply("error", "message", error.Message);
    }
    return Reply("finished", "stack", TakeStack(machine.DataStack));
  }

  // The program gets a console like the real one in a UTF-8 locale, which decodes and encodes text.
  static JsonObject Answer(JsonValue request) {
    string input = request["stdin"];
    if (request.ContainsKey("stdin_base64")) {
      input = Encoding.UTF8.GetString(Convert.FromBase64String(request["stdin_base64"]));
    }
    var output = new StringWriter();
    Console.SetIn(new StringReader(input));
    Console.SetOut(output);
    var reply = Run(request["code"]);
    reply["id"] = request["id"];
    reply["stdout"] = output.ToString();
    return reply;
  }

  public static void Serve() {
    var requests = new StreamReader(Console.OpenStandardInput());
    var replies = new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true };
    var handshake = new JsonObject { { "protocol", 1 }, { "language", "stackstream" }, { "isolated", true } };
    for (string line; (line = requests.ReadLine()) != null;) {
      var request = JsonValue.Parse(line);
      replies.WriteLine((request.ContainsKey("protocol") ? handshake : Answer(request)).ToString());
    }
  }
}

Adapter.Serve();
