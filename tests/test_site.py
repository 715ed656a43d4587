"""`rescheck site`: what it writes, and where it refuses to. The tests in web/ use the site in a browser."""

import shutil
from html.parser import HTMLParser
from urllib.parse import unquote, unquote_to_bytes

import yaml

from support import BIN, LANGUAGES, RESCHECK, ROOT, ProgramTest


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.examples = [], [], {}
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        self.links += [found[key] for key in ("href", "src") if key in found]
        if "data-case" in found:
            self.examples.setdefault(self.ids[-1], []).append({"id": found["data-case"]})
        if found.get("class") == "try":
            self.examples[self.ids[-1]][-1]["link"] = found["href"]


def as_bytes(value):
    return value if isinstance(value, bytes) else value.encode()


class Site(ProgramTest):
    def pages(self):
        return {path.name: Page(path) for path in (self.folder / "site").glob("*.html")}

    def test_every_rule_has_its_anchor_and_examples_that_cite_it(self):
        self.rescheck("site", "--out", "site")
        pages = self.pages()
        for language in LANGUAGES:
            files = [yaml.load(path.read_text(), yaml.CSafeLoader) for path in (ROOT / "spec" / language).rglob("*.yaml")]
            cases = {case["id"]: case for file in files for case in file.get("cases", [])}
            book = next(file for file in files if "rules" in file)
            page = pages[f"{language}.html"]
            self.assertEqual(len(page.ids), len(set(page.ids)))
            self.assertEqual(page.examples["content"][0]["id"], book["example"])
            for rule in book["rules"]:
                for example in page.examples[rule["id"]]:
                    case = cases[example["id"]]
                    self.assertIn(rule["id"], case["rules"])
                    if "link" in example:
                        self.assert_holds_program(example["link"], language, case)

    def assert_holds_program(self, link, language, case):
        parts = dict(map(unquote_to_bytes, part.split("=")) for part in link.split("#")[1].split("&"))
        wanted = {"lang": language, "code": case["code"], **({"stdin": case["stdin"]} if case.get("stdin") else {}),
                  **{f"file:{path}": content for path, content in case.get("files", {}).items()}}
        self.assertEqual(parts, {key.encode(): as_bytes(value) for key, value in wanted.items()})

    def test_every_link_stays_within_the_site_and_leads_somewhere(self):
        self.rescheck("site", "--out", "site")
        pages = self.pages()
        for name, page in pages.items():
            for link in set(page.links) - {"data:,"}:
                file, _, anchor = link.partition("#")
                self.assertTrue((self.folder / "site" / (file or name)).is_file() and "/" not in file, link)
                if anchor and file != "playground.html":
                    self.assertIn(unquote(anchor), pages[file or name].ids)

    def test_it_follows_the_spec_and_replaces_an_older_site(self):
        shutil.copytree(ROOT / "spec/ulang", self.folder / "spec")
        self.rescheck("site", "--lang", "rufunge", "--out", "site")
        rules = self.folder / "spec/rules.yaml"
        rules.write_text(rules.read_text().replace("leaves the sum", "leaves the total"))
        self.write("site/CNAME", "mine")
        self.rescheck("site", "spec", "--out", "site")
        self.assertEqual(sorted(self.pages()), ["index.html", "playground.html", "ulang.html"])
        self.assertIn("leaves the total", (self.folder / "site/ulang.html").read_text())
        self.assertEqual((self.folder / "site/CNAME").read_text(), "mine")

    def test_without_the_webassembly_build_it_says_so(self):
        (self.folder / "bin").mkdir()
        (self.folder / "share/rescheck").mkdir(parents=True)
        (self.folder / "share/rescheck/spec").symlink_to(BIN.parent / "share/rescheck/spec")
        done = self.execute(shutil.copy(RESCHECK, self.folder / "bin"), "site", "--out", "site", "--lang", "rufunge")
        self.assertRegex(done.out, "no playground.*Emscripten")
        for name in ("index", "playground"):
            self.assertIn("This site has no playground", (self.folder / f"site/{name}.html").read_text())
        self.assertNotIn("Try it", (self.folder / "site/rufunge.html").read_text())

    def test_it_replaces_nothing_else(self):
        for name in ("index.html", "site.css"):
            self.write(f"{name}.d/{name}", "mine")
            self.assertIn(f"would replace {name}.d/{name}", self.refusal("site", "--out", f"{name}.d"))
            self.assertEqual([(path.name, path.read_text()) for path in (self.folder / f"{name}.d").iterdir()], [(name, "mine")])
        for place in ("-", self.write("file", "mine")):
            self.assertIn("needs a folder", self.refusal("site", "--out", place))
        self.assertIn("--out is required", self.refusal("site"))

    def test_lint_holds_the_operators_to_the_reference(self):
        shutil.copytree(ROOT / "spec/ulang", self.folder / "spec")
        rules = self.folder / "spec/rules.yaml"
        rules.write_text(rules.read_text().replace("['dr']", "['add']"))
        problems = self.rescheck("lint", "spec", status=1).out
        self.assertIn("`add` is repeated, or is no operator of the rule stack.drop", problems)
        self.assertIn("`dr` is missing from the `operators` of the rule stack.drop", problems)

    def test_a_mistake_in_the_chapters_is_named(self):
        shutil.copytree(ROOT / "spec/ulang", self.folder / "spec")
        whole = (self.folder / "spec/rules.yaml").read_text()
        for old, new, cause in (("from: text.out", "from: nothing", "must be the id"), ("from: text.out", "from: lex.case", "follow the order"),
                                ("effect: 'x --'", "effect: 'x'", "needs `--`")):
            self.write("spec/rules.yaml", whole.replace(old, new))
            self.assertRegex(self.refusal("site", "spec", "--out", "site"), rf"rules.yaml:\d+: .*{cause}")

    def test_a_report_links_only_to_a_folder(self):
        run = ("run", "--filter", "numbers/add*", "--html", "r.html", "--site")
        for site in ("https://example.org/spec", "https://example.org/spec/", "https://example.org/spec/index.html"):
            self.rescheck(*run, site)
            self.assertIn('href="https://example.org/spec/res.html#number.add"', (self.folder / "r.html").read_text())
        for site in ("javascript:alert(1)", " JavaScript:alert(1)//", "site#top"):
            self.assertIn("--site needs the address", self.refusal(*run, site))
        self.assertIn("requires --html", self.refusal("run", "--site", "site"))
