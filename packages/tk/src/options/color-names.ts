/**
 * X11's colours as pairs of name and value, less those that `color.ts` derives from these. A name
 * may be written with spaces for its dashes.
 */
export const colorNames = `alice-blue f0f8ff antique-white faebd7 antiquewhite1 ffefdb aqua 00ffff
aquamarine 7fffd4 aquamarine1 7fffd4 azure f0ffff azure1 f0ffff beige f5f5dc bisque ffe4c4
bisque1 ffe4c4 black 000000 blanched-almond ffebcd blue 0000ff blue-violet 8a2be2 blue1 0000ff
brown a52a2a brown1 ff4040 burlywood deb887 burlywood1 ffd39b cadet-blue 5f9ea0 cadetblue1 98f5ff
chartreuse 7fff00 chartreuse1 7fff00 chocolate d2691e chocolate1 ff7f24 coral ff7f50 coral1 ff7256
cornflower-blue 6495ed cornsilk fff8dc cornsilk1 fff8dc crimson dc143c cyan 00ffff cyan1 00ffff
dark-blue 00008b dark-cyan 008b8b dark-goldenrod b8860b dark-gray a9a9a9 dark-green 006400
dark-khaki bdb76b dark-magenta 8b008b dark-olive-green 556b2f dark-orange ff8c00 dark-orchid 9932cc
dark-red 8b0000 dark-salmon e9967a dark-sea-green 8fbc8f dark-slate-blue 483d8b
dark-slate-gray 2f4f4f dark-turquoise 00ced1 dark-violet 9400d3 darkgoldenrod1 ffb90f
darkolivegreen1 caff70 darkorange1 ff7f00 darkorchid1 bf3eff darkseagreen1 c1ffc1
darkslategray1 97ffff deep-pink ff1493 deep-sky-blue 00bfff deeppink1 ff1493 deepskyblue1 00bfff
dim-gray 696969 dodger-blue 1e90ff dodgerblue1 1e90ff firebrick b22222 firebrick1 ff3030
floral-white fffaf0 forest-green 228b22 fuchsia ff00ff gainsboro dcdcdc ghost-white f8f8ff
gold ffd700 gold1 ffd700 goldenrod daa520 goldenrod1 ffc125 gray 808080 green 008000
green-yellow adff2f green1 00ff00 honeydew f0fff0 honeydew1 f0fff0 hot-pink ff69b4 hotpink1 ff6eb4
hotpink2 ee6aa7 hotpink3 cd6090 hotpink4 8b3a62 indian-red cd5c5c indianred1 ff6a6a indigo 4b0082
ivory fffff0 ivory1 fffff0 khaki f0e68c khaki1 fff68f lavender e6e6fa lavender-blush fff0f5
lavenderblush1 fff0f5 lawn-green 7cfc00 lemon-chiffon fffacd lemonchiffon1 fffacd light-blue add8e6
light-coral f08080 light-cyan e0ffff light-goldenrod eedd82 light-goldenrod-yellow fafad2
light-gray d3d3d3 light-green 90ee90 light-pink ffb6c1 light-salmon ffa07a light-sea-green 20b2aa
light-sky-blue 87cefa light-slate-blue 8470ff light-slate-gray 778899 light-steel-blue b0c4de
light-yellow ffffe0 lightblue1 bfefff lightcyan1 e0ffff lightgoldenrod1 ffec8b lightpink1 ffaeb9
lightsalmon1 ffa07a lightskyblue1 b0e2ff lightsteelblue1 cae1ff lightyellow1 ffffe0 lime 00ff00
lime-green 32cd32 linen faf0e6 magenta ff00ff magenta1 ff00ff maroon 800000 maroon1 ff34b3
medium-aquamarine 66cdaa medium-blue 0000cd medium-orchid ba55d3 medium-purple 9370db
medium-sea-green 3cb371 medium-slate-blue 7b68ee medium-spring-green 00fa9a medium-turquoise 48d1cc
medium-violet-red c71585 mediumorchid1 e066ff mediumpurple1 ab82ff midnight-blue 191970
mint-cream f5fffa misty-rose ffe4e1 mistyrose1 ffe4e1 moccasin ffe4b5 navajo-white ffdead
navajowhite1 ffdead navy 000080 navy-blue 000080 old-lace fdf5e6 olive 808000 olive-drab 6b8e23
olivedrab1 c0ff3e orange ffa500 orange-red ff4500 orange1 ffa500 orangered1 ff4500 orchid da70d6
orchid1 ff83fa pale-goldenrod eee8aa pale-green 98fb98 pale-turquoise afeeee pale-violet-red db7093
palegreen1 9aff9a paleturquoise1 bbffff palevioletred1 ff82ab papaya-whip ffefd5 peach-puff ffdab9
peachpuff1 ffdab9 peru cd853f pink ffc0cb pink1 ffb5c5 plum dda0dd plum1 ffbbff powder-blue b0e0e6
purple 800080 purple1 9b30ff rebecca-purple 663399 red ff0000 red1 ff0000 rosy-brown bc8f8f
rosybrown1 ffc1c1 royal-blue 4169e1 royalblue1 4876ff saddle-brown 8b4513 salmon fa8072
salmon1 ff8c69 sandy-brown f4a460 sea-green 2e8b57 seagreen1 54ff9f seashell fff5ee
seashell1 fff5ee sienna a0522d sienna1 ff8247 silver c0c0c0 sky-blue 87ceeb skyblue1 87ceff
slate-blue 6a5acd slate-gray 708090 slateblue1 836fff slategray1 c6e2ff snow fffafa snow1 fffafa
spring-green 00ff7f springgreen1 00ff7f steel-blue 4682b4 steelblue1 63b8ff tan d2b48c tan1 ffa54f
teal 008080 thistle d8bfd8 thistle1 ffe1ff tomato ff6347 tomato1 ff6347 turquoise 40e0d0
turquoise1 00f5ff violet ee82ee violet-red d02090 violetred1 ff3e96 web-gray 808080
web-green 008000 web-maroon 800000 web-purple 800080 wheat f5deb3 wheat1 ffe7ba white ffffff
white-smoke f5f5f5 x11-gray bebebe x11-green 00ff00 x11-maroon b03060 x11-purple a020f0
yellow ffff00 yellow-green 9acd32 yellow1 ffff00`;
