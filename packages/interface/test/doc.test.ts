import { DocError, declaredMethods, missingMethods, parseDoc, renderDoc } from "@tclts/interface";
import { describe, expect, test } from "vitest";

const LAMP = `
<manpage>
  <namesection><name>lamp</name><desc>gives   light</desc></namesection>
  <section>
    <title>METHODS</title>
    Use a <i>dry</i> hand on <cmd>lamp</cmd>.
    <commandlist>
      <commanddef>
        <command><cmd>lamp</cmd> <method>dim</method> <o><m>level</m></o></command>
        <desc>Dims it.<example>
            lamp dim 3
              # darker
        </example></desc>
      </commanddef>
      <commanddef>
        <command><cmd>lamp</cmd> <method>bulb</method> <method>swap</method></command>
        <desc><ol><li>Unscrew.</li><li>Replace.</li></ol></desc>
      </commanddef>
    </commandlist>
  </section>
  <keywords><keyword>light</keyword> <keyword>bulb</keyword></keywords>
</manpage>`;

const textOf = (source: string | Uint8Array): string => renderDoc(parseDoc(source), "text").trim();

function faultOf(source: string | Uint8Array): DocError {
  try {
    parseDoc(source);
  } catch (error) {
    if (error instanceof DocError) return error;
    throw error;
  }
  throw new Error("the doc was accepted");
}

describe("parsing", () => {
  test("mixed content keeps its order, and text is never read as a number", () => {
    expect(parseDoc('<p id="a&amp;b">007 <m>1e3</m> true</p>')).toEqual({
      name: "p",
      attributes: { id: "a&b" },
      children: ["007 ", { name: "m", attributes: {}, children: ["1e3"] }, " true"],
    });
  });

  test("references are decoded once, and not at all in CDATA", () => {
    expect(textOf("<p>&amp;lt; &#233;&#x1F600; <![CDATA[&lt;&nope;<b>]]><!-- &nope; --></p>")).toBe(
      "&lt; é😀 &lt;&nope;<b>",
    );
  });

  test("declared entities may nest and hold markup", () => {
    const doc = parseDoc('<!DOCTYPE p [<!ENTITY a "x"><!ENTITY b "<b>&a;&a;</b>">]><p>&b;</p>');
    expect(renderDoc(doc, "html")).toBe("<p><strong>xx</strong></p>\n");
  });

  test("a DOCTYPE that names an external DTD is accepted without loading it", () => {
    expect(textOf('\n<?xml version="1.0"?>\n<!DOCTYPE p SYSTEM "tmml.dtd"><p>fine</p>')).toBe(
      "fine",
    );
  });

  const declaring = (declarations: string, root: string): string =>
    `<!DOCTYPE p [${declarations}]>${root}`;
  test.each<[string, string, Record<string, string>, string]>([
    [
      "entities with any XML name",
      declaring(
        '<!ENTITY my-name "a"><!ENTITY é.x:y "b"><!ENTITY a_name_of_more_than_twenty "c">',
        "<p>&my-name;&é.x:y;&a_name_of_more_than_twenty;</p>",
      ),
      {},
      "abc",
    ],
    [
      "an entity with quotes in an attribute",
      declaring(`<!ENTITY q 'say "it&apos;s"'><!ENTITY r "'&q;'">`, `<p a="&q;" b='&r;'/>`),
      { a: `say "it's"`, b: `'say "it's"'` },
      "",
    ],
    [
      "instructions with a lone quote, wherever they stand",
      `<?p it's ?>${declaring("<?p it's ]> ?>", `<p>a<?p it's ?>b<?q "<x> &y; ?></p><?p it's ?>`)}`,
      {},
      "ab",
    ],
    [
      "numeric references in an entity, which are replaced as it is declared",
      declaring('<!ENTITY a "&#38;#60;"><!ENTITY b "&#60;![CDATA[&amp;]]>">', "<p>&a;&b;</p>"),
      {},
      "<&amp;",
    ],
    [
      "line breaks, tabs and brackets in an attribute",
      '<p a = "1\n2\t3&#10;4 > 5" b=" x "></p >',
      { a: "1 2 3\n4 > 5", b: " x " },
      "",
    ],
    [
      "declarations made by a parameter entity",
      declaring(`<!ENTITY % d "<!ENTITY e 'x'>"> %d; <!ENTITY d "y">`, "<p>&e;&d;</p>"),
      {},
      "xy",
    ],
    [
      "default attributes",
      declaring(
        `<!ATTLIST p a CDATA "1>" b (x|y) 'x' c ID #IMPLIED d CDATA #FIXED "4">`,
        '<p b="y"/>',
      ),
      { a: "1>", b: "y", d: "4" },
      "",
    ],
  ])("well-formed XML may have %s", (_name, source, attributes, text) => {
    const root = parseDoc(source);
    expect([root.attributes, root.children.join("")]).toEqual([attributes, text]);
  });

  test("names that JavaScript objects inherit are ordinary names", () => {
    const root = parseDoc('<constructor __proto__="a"><toString valueOf="b"/></constructor>');
    expect(JSON.stringify(root)).toBe(
      '{"name":"constructor","attributes":{"__proto__":"a"},"children":[{"name":"toString","attributes":{"valueOf":"b"},"children":[]}]}',
    );
  });

  test("Windows-1252 has its euro sign and quotation marks", () => {
    const source = '<?xml version="1.0" encoding="windows-1252"?><p>\x93\x80\x94</p>';
    expect(textOf(Buffer.from(source, "latin1"))).toBe("“€”");
  });

  const utf16 = (text: string): Buffer => Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8 with a mark", Buffer.from("\ufeff<p>café</p>")],
    ["UTF-16LE with a mark", utf16("\ufeff<p>café</p>")],
    ["UTF-16BE with a mark", utf16("\ufeff<p>café</p>").swap16()],
    ["UTF-16 without a mark", utf16('<?xml version="1.0" encoding="UTF-16"?><p>café</p>')],
    [
      "declared Latin-1",
      Buffer.from("<?xml version='1.0' encoding='ISO-8859-1'?><p>café</p>", "latin1"),
    ],
    ["text that kept its mark", "\ufeff<p>café</p>"],
  ])("%s reads correctly", (_name, source) => {
    expect(textOf(source)).toBe("café");
  });

  test.each([
    ["<a>\n  <b>\n  </a>", 3, 3, "'b'"],
    ["<a>\n<b><c>", 2, 7, "<c> is not closed"],
    ["<!DOCTYPE a [\n]>\n<a>x &nope;</a>", 3, 6, "unknown entity &nope;"],
    ["<a>\n1 & 2</a>", 2, 3, "'&'"],
    [
      '<!DOCTYPE a [<!ENTITY e SYSTEM "notes.txt">]>\n<a>&e;</a>',
      2,
      4,
      "external entity &e; is not loaded",
    ],
    ['<!DOCTYPE a [<!ENTITY e "&e;">]>\n<a>&e;</a>', 2, 4, "nest more than 20 deep"],
    ['<!DOCTYPE a [<!ENTITY % e "&#37;e;">\n%e;]><a/>', 2, 1, "nest more than 20 deep"],
    [Buffer.from("<a>\ncaf\xe9</a>", "latin1"), 2, 4, "not valid utf-8"],
    [Buffer.from('<?xml version="1.0" encoding="runes"?><a/>'), 1, 1, 'unknown encoding "runes"'],
  ])("%j is refused with its line and column", (source, line, column, problem) => {
    expect(faultOf(source)).toMatchObject({
      line,
      column,
      message: expect.stringContaining(problem),
    });
  });

  test.each(["", "just text", "<a></a><b></b>", "<a>".repeat(5000) + "</a>".repeat(5000)])(
    "text that is not one element of bounded depth is refused (%#)",
    (source) => expect(faultOf(source)).toBeInstanceOf(DocError),
  );

  test("entities that multiply are stopped, even when they end in nothing", () => {
    const levels = Array.from(
      { length: 15 },
      (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
    );
    const source = `<!DOCTYPE a [<!ENTITY e0 "">${levels.join("")}]><a>&e15;</a>`;
    expect(faultOf(source).message).toContain("expand to more than 1000000 characters");
    expect(() => parseDoc(source, { lenient: true })).toThrow(DocError);
  });

  test("lenient parsing keeps all the text of a doc that lacks an end tag", () => {
    const source =
      "<manpage><section><title>A</title>x &nbsp;<section><title>B</title>y</section></manpage>";
    expect(renderDoc(parseDoc(source, { lenient: true }), "markdown")).toBe(
      "## A\n\nx \\&nbsp;\n\n## B\n\ny\n",
    );
  });
});

describe("rendering", () => {
  test("text indents descriptions and examples", () => {
    expect(textOf(LAMP)).toBe(`lamp

gives light

METHODS

Use a dry hand on lamp.

lamp dim ?level?
    Dims it.

        lamp dim 3
          # darker

lamp bulb swap
    1. Unscrew.
    2. Replace.

KEYWORDS

light, bulb`);
  });

  test("text is wrapped between words", () => {
    expect(
      textOf(`<p>${"abcdefghi ".repeat(9)}</p>`)
        .split("\n")
        .map((line) => line.length),
    ).toEqual([69, 19]);
  });

  test("Markdown nests a description under its command", () => {
    expect(renderDoc(parseDoc(LAMP), "markdown")).toContain(
      "## METHODS\n\nUse a *dry* hand on `lamp`.\n\n- `lamp dim` ?*level*?\n\n  Dims it.\n\n  ```\n  lamp dim 3\n",
    );
  });

  test("HTML gathers neighbouring definitions in one list", () => {
    const html = renderDoc(parseDoc(LAMP), "html");
    expect(html.match(/<\/?d[ltd]>/g)?.join("")).toBe(
      "<dl><dt></dt><dd></dd><dt></dt><dd></dd></dl>",
    );
    expect(html).toContain("<h1>lamp</h1>\n<p>gives light</p>\n<h2>METHODS</h2>");
  });

  test("a definition list reads the same with <dl> and <dle> swapped", () => {
    const entry = "<dt>a</dt><dd>first</dd>";
    expect(textOf(`<dl><dle>${entry}</dle></dl>`)).toBe("a\n    first");
    expect(textOf(`<dle><dl>${entry}</dl></dle>`)).toBe("a\n    first");
  });

  test("doc text stays text", () => {
    const doc = parseDoc(
      '<p onclick="x">1. &lt;b&gt;*a* [b](c)<script>go()</script><l>`</l><example>```&lt;</example></p>',
    );
    expect(renderDoc(doc, "html")).toBe(
      "<p>1. &lt;b&gt;*a* [b](c)</p>\n<p>go()</p>\n<p><code>`</code></p>\n<pre><code>```&lt;</code></pre>\n",
    );
    expect(renderDoc(doc, "markdown")).toBe(
      "1\\. \\<b\\>\\*a\\* \\[b\\](c)\n\ngo()\n\n`` ` ``\n\n````\n```<\n````\n",
    );
  });

  test("an unknown format lists the choices", () => {
    expect(() => renderDoc(parseDoc(LAMP), "pdf" as "text")).toThrow(
      'unknown format "pdf": must be html, markdown, or text',
    );
  });
});

test("the methods that a doc declares are compared with an object's", () => {
  const doc = parseDoc(LAMP);
  class Lamp {
    bulb = "not a method";
    dim(): void {}
  }
  expect(declaredMethods(doc)).toEqual(["dim", "bulb"]);
  expect(missingMethods(doc, new Lamp())).toEqual(["bulb"]);
  expect(missingMethods(doc, ["bulb", "other"])).toEqual(["dim"]);
});
