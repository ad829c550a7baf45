/** X11's colours as pairs of name and value, less those that `color.ts` derives from these. */
export const colorNames = `aliceblue f0f8ff antiquewhite faebd7 antiquewhite1 ffefdb
antiquewhite4 8b8378 aqua 00ffff aquamarine 7fffd4 aquamarine1 7fffd4
aquamarine4 458b74 azure f0ffff azure1 f0ffff azure4 838b8b beige f5f5dc
bisque ffe4c4 bisque1 ffe4c4 bisque2 eed5b7 bisque4 8b7d6b black 000000
blanchedalmond ffebcd blue 0000ff blue1 0000ff blue4 00008b
blueviolet 8a2be2 brown a52a2a brown1 ff4040 brown2 ee3b3b brown4 8b2323
burlywood deb887 burlywood1 ffd39b burlywood2 eec591 burlywood4 8b7355
cadetblue 5f9ea0 cadetblue1 98f5ff cadetblue2 8ee5ee cadetblue4 53868b
chartreuse 7fff00 chartreuse1 7fff00 chartreuse4 458b00 chocolate d2691e
chocolate1 ff7f24 chocolate2 ee7621 chocolate4 8b4513 coral ff7f50
coral1 ff7256 coral3 cd5b45 coral4 8b3e2f cornflowerblue 6495ed
cornsilk fff8dc cornsilk1 fff8dc cornsilk2 eee8cd cornsilk3 cdc8b1
cornsilk4 8b8878 crimson dc143c cyan 00ffff cyan1 00ffff cyan4 008b8b
darkblue 00008b darkcyan 008b8b darkgoldenrod b8860b darkgoldenrod1 ffb90f
darkgoldenrod2 eead0e darkgoldenrod4 8b6508 darkgray a9a9a9 darkgreen 006400
darkkhaki bdb76b darkmagenta 8b008b darkolivegreen 556b2f
darkolivegreen1 caff70 darkolivegreen4 6e8b3d darkorange ff8c00
darkorange1 ff7f00 darkorange4 8b4500 darkorchid 9932cc darkorchid1 bf3eff
darkorchid4 68228b darkred 8b0000 darksalmon e9967a darkseagreen 8fbc8f
darkseagreen1 c1ffc1 darkseagreen4 698b69 darkslateblue 483d8b
darkslategray 2f4f4f darkslategray1 97ffff darkslategray4 528b8b
darkturquoise 00ced1 darkviolet 9400d3 deeppink ff1493 deeppink1 ff1493
deeppink2 ee1289 deeppink4 8b0a50 deepskyblue 00bfff deepskyblue1 00bfff
deepskyblue4 00688b dimgray 696969 dodgerblue 1e90ff dodgerblue1 1e90ff
dodgerblue4 104e8b firebrick b22222 firebrick1 ff3030 firebrick2 ee2c2c
firebrick3 cd2626 firebrick4 8b1a1a floralwhite fffaf0 forestgreen 228b22
fuchsia ff00ff gainsboro dcdcdc ghostwhite f8f8ff gold ffd700 gold1 ffd700
gold2 eec900 gold4 8b7500 goldenrod daa520 goldenrod1 ffc125
goldenrod3 cd9b1d goldenrod4 8b6914 gray 808080 green 008000 green1 00ff00
green4 008b00 greenyellow adff2f honeydew f0fff0 honeydew1 f0fff0
honeydew4 838b83 hotpink ff69b4 hotpink1 ff6eb4 hotpink2 ee6aa7
hotpink3 cd6090 hotpink4 8b3a62 indianred cd5c5c indianred1 ff6a6a
indianred4 8b3a3a indigo 4b0082 ivory fffff0 ivory1 fffff0 ivory4 8b8b83
khaki f0e68c khaki1 fff68f khaki2 eee685 khaki4 8b864e lavender e6e6fa
lavenderblush fff0f5 lavenderblush1 fff0f5 lavenderblush2 eee0e5
lavenderblush4 8b8386 lawngreen 7cfc00 lemonchiffon fffacd
lemonchiffon1 fffacd lemonchiffon4 8b8970 lightblue add8e6 lightblue1 bfefff
lightblue4 68838b lightcoral f08080 lightcyan e0ffff lightcyan1 e0ffff
lightcyan4 7a8b8b lightgoldenrod eedd82 lightgoldenrod1 ffec8b
lightgoldenrod4 8b814c lightgoldenrodyellow fafad2 lightgray d3d3d3
lightgreen 90ee90 lightpink ffb6c1 lightpink1 ffaeb9 lightpink2 eea2ad
lightpink4 8b5f65 lightsalmon ffa07a lightsalmon1 ffa07a lightsalmon4 8b5742
lightseagreen 20b2aa lightskyblue 87cefa lightskyblue1 b0e2ff
lightskyblue3 8db6cd lightskyblue4 607b8b lightslateblue 8470ff
lightslategray 778899 lightsteelblue b0c4de lightsteelblue1 cae1ff
lightsteelblue4 6e7b8b lightyellow ffffe0 lightyellow1 ffffe0
lightyellow4 8b8b7a lime 00ff00 limegreen 32cd32 linen faf0e6 magenta ff00ff
magenta1 ff00ff magenta4 8b008b maroon 800000 maroon1 ff34b3 maroon3 cd2990
maroon4 8b1c62 mediumaquamarine 66cdaa mediumblue 0000cd mediumorchid ba55d3
mediumorchid1 e066ff mediumorchid4 7a378b mediumpurple 9370db
mediumpurple1 ab82ff mediumpurple3 8968cd mediumpurple4 5d478b
mediumseagreen 3cb371 mediumslateblue 7b68ee mediumspringgreen 00fa9a
mediumturquoise 48d1cc mediumvioletred c71585 midnightblue 191970
mintcream f5fffa mistyrose ffe4e1 mistyrose1 ffe4e1 mistyrose2 eed5d2
mistyrose4 8b7d7b moccasin ffe4b5 navajowhite ffdead navajowhite1 ffdead
navajowhite3 cdb38b navajowhite4 8b795e navy 000080 navyblue 000080
oldlace fdf5e6 olive 808000 olivedrab 6b8e23 olivedrab1 c0ff3e
olivedrab4 698b22 orange ffa500 orange1 ffa500 orange4 8b5a00
orangered ff4500 orangered1 ff4500 orangered4 8b2500 orchid da70d6
orchid1 ff83fa orchid4 8b4789 palegoldenrod eee8aa palegreen 98fb98
palegreen1 9aff9a palegreen4 548b54 paleturquoise afeeee
paleturquoise1 bbffff paleturquoise4 668b8b palevioletred db7093
palevioletred1 ff82ab palevioletred3 cd6889 palevioletred4 8b475d
papayawhip ffefd5 peachpuff ffdab9 peachpuff1 ffdab9 peachpuff2 eecbad
peachpuff4 8b7765 peru cd853f pink ffc0cb pink1 ffb5c5 pink3 cd919e
pink4 8b636c plum dda0dd plum1 ffbbff plum4 8b668b powderblue b0e0e6
purple 800080 purple1 9b30ff purple2 912cee purple3 7d26cd purple4 551a8b
red ff0000 red1 ff0000 red4 8b0000 rosybrown bc8f8f rosybrown1 ffc1c1
rosybrown4 8b6969 royalblue 4169e1 royalblue1 4876ff royalblue4 27408b
saddlebrown 8b4513 salmon fa8072 salmon1 ff8c69 salmon3 cd7054
salmon4 8b4c39 sandybrown f4a460 seagreen 2e8b57 seagreen1 54ff9f
seagreen3 43cd80 seagreen4 2e8b57 seashell fff5ee seashell1 fff5ee
seashell2 eee5de seashell4 8b8682 sienna a0522d sienna1 ff8247
sienna3 cd6839 sienna4 8b4726 silver c0c0c0 skyblue 87ceeb skyblue1 87ceff
skyblue3 6ca6cd skyblue4 4a708b slateblue 6a5acd slateblue1 836fff
slateblue4 473c8b slategray 708090 slategray1 c6e2ff slategray4 6c7b8b
snow fffafa snow1 fffafa snow4 8b8989 springgreen 00ff7f springgreen1 00ff7f
springgreen4 008b45 steelblue 4682b4 steelblue1 63b8ff steelblue2 5cacee
steelblue3 4f94cd steelblue4 36648b tan d2b48c tan1 ffa54f tan2 ee9a49
tan3 cd853f tan4 8b5a2b teal 008080 thistle d8bfd8 thistle1 ffe1ff
thistle4 8b7b8b tomato ff6347 tomato1 ff6347 tomato3 cd4f39 tomato4 8b3626
turquoise 40e0d0 turquoise1 00f5ff turquoise2 00e5ee turquoise4 00868b
violet ee82ee violetred d02090 violetred1 ff3e96 violetred3 cd3278
violetred4 8b2252 wheat f5deb3 wheat1 ffe7ba wheat2 eed8ae wheat4 8b7e66
white ffffff whitesmoke f5f5f5 yellow ffff00 yellow1 ffff00 yellow4 8b8b00
yellowgreen 9acd32`;
