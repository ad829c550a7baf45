import { describe, expect, it } from "vitest";
import { RecordingDisplay, startTk, tcl, tkTest } from "./support/tk.ts";

describe("photos", () => {
  tkTest(
    "grow to hold what is put, repeating colours",
    tcl`image create photo p
    p put {{red blue}} -to 1 0 4 1
    list [p data] [p transparency get 0 0] [p get 3 0]`,
    "{{#000000 #ff0000 #0000ff #ff0000}} 1 {255 0 0}",
  );
  tkTest(
    "keep a size that was given",
    tcl`image create photo p -width 2 -height 1
    p put {{red blue green}}
    p data`,
    "{#ff0000 #0000ff}",
  );
  tkTest(
    "copy with mirroring, subsampling and zoom",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    image create photo q
    q copy p -subsample -2 2 -zoom 2 1
    q data`,
    "{#008000 #008000 #ff0000 #ff0000}",
  );
  tkTest(
    "copy onto themselves and shrink",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    p copy p -from 1 1 -shrink
    p data`,
    "{#000000 #808080}",
  );
  tkTest(
    "blend half-transparent pixels unless told to set them",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    image create photo q -data [p data -format png] -format {png -alpha 0.5}
    p put yellow -to 0 0 3 2
    p copy q -from 0 0 1 1; p copy q -from 0 0 1 1 -to 1 0 -compositingrule set
    p data -from 0 0 3 1`,
    "{#ff8000 #ff0000 #ffff00}",
  );
  tkTest(
    "give grey levels over a background",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    p transparency set 0 0 1
    p data -grayscale -background white`,
    "{#ffffff #282828 #404040} {#ffffff #000000 #808080}",
  );
  tkTest(
    "keep their content after a bad colour",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    list [catch {p put {{black nonsense}}} message] $message [p get 0 0]`,
    '1 {can\'t parse color "nonsense"} {255 0 0}',
  );
});

describe("formats", () => {
  tkTest(
    "round-trip pixels and transparency",
    tcl`image create photo p
    p put {{red blue green} {white black gray}}
    p transparency set 1 0 1
    lmap format {png gif} {
      [image create photo -data [binary encode base64 [p data -format $format]]] data -background yellow
    }`,
    "{{#ff0000 #ffff00 #008000} {#ffffff #000000 #808080}} {{#ff0000 #ffff00 #008000} {#ffffff #000000 #808080}}",
  );
  tkTest(
    "read interlaced PNG of 16 bits",
    tcl`[image create photo -data iVBORw0KGgoAAAANSUhEUgAAAAMAAAADEAIAAAH+3c49AAAAIElEQVQI103GoQEAAAjDsPA5nw+BgJpGAnZ1/CCpRvsNo/cK+dxbY2kAAAAASUVORK5CYII=] data`,
    "{#ff0000 #ff0000 #ff0000} {#800080 #800080 #800080} {#0000ff #0000ff #0000ff}",
  );
  tkTest(
    "read PNG with a palette and transparency",
    tcl`[image create photo -data iVBORw0KGgoAAAANSUhEUgAAAAIAAAABAQMAAADO7O3JAAAABlBMVEX/AAAAAP9sof2OAAAAAXRSTlMAQObYZgAAAApJREFUeJxjcAAAAEIAQSk39O8AAAAASUVORK5CYII=] data -background white`,
    "{#ffffff #0000ff}",
  );
  tkTest(
    "read interlaced GIF",
    tcl`[image create photo -data R0lGODlhAQAJAPMAAP8AAN8AIL8AQJ8AYGAAn0AAvyAA3wAA/4AAgAAAAAAAAAAAAAAAAAAAAAAAAAAAACH5BAAAAAAALAAAAAABAAkAQAQHEBwkShjERAA7] data`,
    "{#ff0000} #df0020 #bf0040 #9f0060 #800080 #60009f #4000bf #2000df #0000ff",
  );
  tkTest(
    "replace only the area of a later GIF frame",
    tcl`image create photo p -data R0lGODlhBAACAPAAAP8AAAAAACH5BAAAAAAAIf8LTkVUU0NBUEUyLjADAQAAACwAAAAABAACAAACA4RvBQAh+QQBAAABACwBAAEAAgABAIAAAP8AAAACAkQKADs=
    p configure -format {gif -index 1}
    p data -background white`,
    "{#ff0000 #ff0000 #ff0000 #ff0000} {#ff0000 #0000ff #ffffff #ff0000}",
  );
  tkTest(
    "scale the samples of a PGM",
    tcl`[image create photo -data "P5\n# note\n2 1\n3\n\1\3"] data`,
    "{#555555 #ffffff}",
  );
});

describe("damaged data that Tk takes", () => {
  const SCREEN = "474946383961 0200 0200 810000 ff0000 00ff00 0000ff ffffff";
  const FRAME = "2c 0000 0000 0200 0200 00";
  const WHOLE = "{#ff0000 #00ff00} {#0000ff #ffffff}";
  const HALF = "{#ff0000 #00ff00} {#000000 #000000}";
  for (const [name, rest, pixels] of [
    ["without the block that ends its frame", `${FRAME} 02 03 443405 3b`, WHOLE],
    ["without a trailer", `${FRAME} 02 03 443405 00`, WHOLE],
    ["whose end code comes early", `${FRAME} 02 02 440a 00 3b`, HALF],
    ["whose data runs out", `${FRAME} 02 01 44 00 3b`, HALF],
    [
      "with a code that means nothing",
      `${FRAME} 02 03 c4ff05 00 3b`,
      "{#ff0000 #000000} {#000000 #000000}",
    ],
    ["with one-bit codes", `${FRAME} 01 03 443405 00 3b`, "{#ff0000 #00ff00} {#ff0000 #00ff00}"],
    [
      "with a transparent colour and too few pixels",
      `21f904 01000003 00 ${FRAME} 02 02 440a 00 3b`,
      "{#ff0000 #00ff00} {#123456 #123456}",
    ],
  ]) {
    tkTest(
      `includes a GIF ${name}`,
      `[image create photo -data [binary decode hex {${SCREEN} ${rest}}]] data -background #123456`,
      pixels,
    );
  }
  tkTest(
    "does not include a GIF that ends before its pixels",
    `lmap rest {{} 21 21f90400000000 2c00} {
      catch {image create photo -data [binary decode hex "${SCREEN} $rest"]}; lindex $errorCode end
    }`,
    "PREMATURE_END BAD_EXT BAD_EXT DIMENSIONS",
  );
  tkTest(
    "includes base64 that is broken anywhere",
    tcl`image create photo p; p put red
    lmap format {png gif} {
      [image create photo -data [binary encode base64 -maxlen 3 [p data -format $format]]] get 0 0
    }`,
    "{255 0 0} {255 0 0}",
  );
  tkTest(
    "includes a PPM with signs, a long comment or letters after its header",
    tcl`lmap header [list "P6 +1 +1 +255" "P6\n#[string repeat x 5000]\n1 1 255" "P6 1 1 255#c"] {
      [image create photo -data "$header\nabc"] get 0 0
    }`,
    "{97 98 99} {97 98 99} {97 98 99}",
  );
  tkTest(
    "includes an XBM with octal numbers and suffixes",
    "image width [image create bitmap -data {a_width 010 a_height 2 char { 0x1u 0x2; }}]",
    "8",
  );
});

describe("a PNG", () => {
  const PNG = tcl`proc chunk {type data} {
      return [binary format I [string length $data]]$type$data[binary format I [zlib crc32 $type$data]]
    }
    proc png {header rows {before {}} {after {}}} {
      set header [chunk IHDR [binary format IIccx2c {*}$header]]
      set rows [chunk IDAT [zlib compress [binary decode hex $rows]]]
      image create photo -data "\x89PNG\r\n\x1a\n$header$before$rows$after[chunk IEND {}]"
    }
  `;
  tkTest(
    "may be interlaced at one bit",
    `${PNG} [png {3 3 1 0 1} {0080 0000 0040 0080 0000 00a0}] data`,
    "{#ffffff #ffffff #000000} {#ffffff #000000 #ffffff} {#000000 #000000 #ffffff}",
  );
  tkTest(
    "of one pixel may have a transparent colour, unless that comes too late",
    tcl`${PNG} set clear [chunk tRNS [binary decode hex 00ff00000000]]
    list [[png {1 1 8 2 0} 00ff0000 $clear] transparency get 0 0] [[png {1 1 8 2 0} 00ff0000 {} $clear] transparency get 0 0]`,
    "1 0",
  );
  tkTest(
    "may lack rows, go past its palette and have a broken colour profile",
    tcl`${PNG} [png {2 2 8 3 0} 000003 [chunk iCCP a\0\0xx][chunk PLTE abc]] data -from 0 0 2 1`,
    "{#616263 #ffffff}",
  );
  tkTest(
    "is expanded no further than its header says",
    `${PNG} catch {png {1 1 8 0 0} [string repeat 00 300000]}; set errorCode`,
    "TK IMAGE PNG EXTRA_DATA",
  );
  tkTest("of indices needs a palette", `${PNG} png {1 1 8 3 0} 0000`, {
    error: "PLTE chunk required for indexed color",
  });
  tkTest("names a filter that does not exist", `${PNG} png {1 1 8 0 0} 0700`, {
    error: "invalid filter type 7",
  });
});

describe("bitmaps", () => {
  tkTest(
    "take their size from XBM data",
    tcl`image create bitmap b -data {#define x_width 2
    #define x_height 2
    char x_bits[] = { 0x01, 0x02 };}
    list [image type b] [image width b] [catch {b configure -data x} message] $message [image height b]`,
    "bitmap 2 1 {format error in bitmap data} 2",
  );
  tkTest(
    "are built in at Tk's sizes",
    tcl`lmap name {error gray12 hourglass info questhead question warning} {
      winfo reqheight [label .$name -bitmap $name -bd 0 -highlightthickness 0]
    }`,
    "17 16 21 21 22 27 19",
  );
});

describe("names", () => {
  tkTest(
    "go with the image's command",
    tcl`image create photo p; rename p {}
    expr {"p" in [image names]}`,
    "0",
  );
  tkTest(
    "reach widgets again after being deleted and made anew",
    tcl`label .l -image [image create photo p] -bd 0 -highlightthickness 0
    image delete p; image create photo p -width 9 -height 9
    list [winfo reqwidth .l] [image inuse p]`,
    "9 1",
  );
});

describe("files", () => {
  tkTest(
    "are written in the format of their extension, and read back",
    tcl`image create photo p; p put {{red blue}}
    lmap name {a.png a.gif a.other} {
      p write $name
      set file [open $name rb]; set start [read $file 4]; close $file
      list [regexp -inline {[A-Z6]+} $start] [[image create photo -file $name] get 1 0]
    }`,
    "{PNG {0 0 255}} {GIF {0 0 255}} {P6 {0 0 255}}",
  );
  tkTest("are never pipelines", "image create photo -file |ls", {
    error: `couldn't open "./|ls": no such file or directory`,
  });
  tkTest(
    "hold bitmaps named with @",
    tcl`set file [open a.xbm w]; puts $file {a_width 3 a_height 1 char { 0x5 }}; close $file
    winfo reqwidth [label .l -bitmap @a.xbm -bd 0 -highlightthickness 0]`,
    "3",
  );
  tkTest(
    "include stand-ins for Tk's logos",
    "image height [image create photo -file $tk_library/images/logo64.gif]",
    "64",
  );
});

describe("bad data", () => {
  for (const format of ["png", "ppm"]) {
    tkTest(
      `in ${format} is an error wherever it is cut off, and changes nothing`,
      tcl`image create photo q; q put {{blue white} {white blue}}
      image create photo p; p put red
      set data [q data -format ${format}]
      set accepted {}
      for {set end 0} {$end < [string length $data] - 2} {incr end} {
        if {![catch {p configure -data [string range $data 0 $end]}]} {lappend accepted $end}
      }
      list $accepted [p data] [p cget -data]`,
      "{} {{#ff0000}} {}",
    );
  }
  tkTest(
    "that is too large is an error, and changes nothing",
    tcl`image create photo p; p put red
    lmap script {
      {p put blue -to 0 0 99999 99999} {p copy p -zoom 99999} {p configure -width 99999 -height 99999}
      {p put "GIF89a\xff\xff\xff\xff"}
    } {catch $script message; expr {$message eq "not enough free memory for image buffer" ? [p get 0 0] : $message}}`,
    "{255 0 0} {255 0 0} {255 0 0} {255 0 0}",
  );
});

it("shows a bitmap image in its colours, where its mask allows", async () => {
  const display = new RecordingDisplay();
  await startTk(
    display,
  ).run(tcl`pack [label .l -image [image create bitmap -foreground red -background blue \
    -data {a_width 3 a_height 1 char { 0x5 }} -maskdata {a_width 3 a_height 1 char { 0x3 }}]]`);
  const pixels = display.updates.flatMap((update) =>
    update.type === "image" ? [...update.pixels] : [],
  );
  expect(pixels).toEqual([255, 0, 0, 255, 0, 0, 255, 255, 0, 0, 0, 0]);
});
