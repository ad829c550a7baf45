/** The procedures that a printed canvas uses. User space is the canvas's: pixels, with y down. */
export const PROLOG = `/TcltsCanvas 40 dict def
TcltsCanvas begin
/Latin1 ISOLatin1Encoding dup length array copy
  dup 39 /quotesingle put dup 45 /hyphen put dup 96 /grave put def
% name size UseFont
/UseFont {
  /size exch def
  cvn findfont dup length dict copy
  dup /FID undef
  dup /Encoding get 65 get /A eq { dup /Encoding Latin1 put } if
  /TcltsFont exch definefont [size 0 0 size neg 0 0] makefont setfont
} bind def
% names Glyph name: the first of the names that the font has
/Glyph {
  /question exch
  currentfont /CharStrings known {
    { currentfont /CharStrings get 1 index known { exch pop exit } { pop } ifelse } forall
  } { pop } ifelse
} bind def
% pieces Pieces: shows strings, and arrays of names for one glyph
/Pieces { { dup type /stringtype eq { show } { Glyph glyphshow } ifelse } forall } bind def
% pieces Width number
/Width { gsave nulldevice 0 0 moveto Pieces currentpoint pop grestore } bind def
% pieces width Fitted: stretched to the width that it has on the screen
/Fitted {
  1 index Width 2 copy mul 0 gt { div 1 scale } { pop pop } ifelse 0 0 moveto Pieces
} bind def
% pieces width fraction Aligned: at its own width, that far along the room that is left
/Aligned { exch 2 index Width sub mul 0 moveto Pieces } bind def
% from to x y xRadius yRadius Ellipse: adds an arc, anticlockwise
/Ellipse {
  matrix currentmatrix 7 1 roll
  4 2 roll translate neg scale 0 0 1 5 3 roll 2 copy le { arc } { arcn } ifelse setmatrix
} bind def
% width height bits Tile: fills the clipping path with copies of a bitmap
/Tile {
  /bits exch def /high exch def /wide exch def
  clippath { pathbbox } stopped { 0 0 -1 -1 } if
  /bottom exch def /right exch def /top exch def /left exch def
  top high div floor high mul high bottom {
    /y exch def
    left wide div floor wide mul wide right {
      neg /x exch def wide high true [1 0 0 1 x y neg] bits imagemask
    } for
  } for
} bind def
% width height Mask: paints the bitmap that follows
/Mask {
  /source currentfile /ASCIIHexDecode filter def
  true [1 0 0 1 0 0] source imagemask source flushfile
} bind def
% width height space decode Photo: paints the pixels that follow, each after a byte of its mask
/Photo {
  /decode exch def setcolorspace /high exch def /wide exch def
  /source currentfile /ASCIIHexDecode filter def
  /layer { /ImageType 1 /Width wide /Height high /BitsPerComponent 8 /ImageMatrix matrix } def
  << /ImageType 3 /InterleaveType 1
    /MaskDict << layer /Decode [1 0] >>
    /DataDict << layer /Decode decode /DataSource source >>
  >> image source flushfile
} bind def
end`;
