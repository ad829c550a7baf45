# Select some words, then choose from the Style menu.
package require Tk
wm title . "Notes"

proc restyle {tag} {
    if {[.text tag ranges sel] eq ""} {
        tk_messageBox -message "Select some text first."
    } elseif {$tag in [.text tag names sel.first]} {
        .text tag remove $tag sel.first sel.last
    } else {
        .text tag add $tag sel.first sel.last
    }
}

proc countWords {} {
    set words [regexp -all {\S+} [.text get 1.0 end]]
    .status configure -text "$words words"
    .text edit modified 0
}

. configure -menu [menu .bar]
foreach name {Edit Style} {
    .bar add cascade -label $name \
        -menu [menu .bar.m$name -tearoff 0]
}
foreach action {Undo Redo Cut Copy Paste} {
    .bar.mEdit add command -label $action \
        -command [list event generate .text <<$action>>]
}
foreach tag {Heading Bold Marker} {
    .bar.mStyle add command -label $tag -command [list restyle $tag]
}

text .text -width 32 -height 13 -wrap word -undo 1 -padx 8 -pady 8 \
    -font {Helvetica -14} -yscrollcommand {.scroll set}
.text tag configure Heading -font {Helvetica -22 bold} -spacing3 6
.text tag configure Bold -font {Helvetica -14 bold}
.text tag configure Marker -background #ffe58a -foreground black
.text tag raise sel
ttk::scrollbar .scroll -command {.text yview}
ttk::label .status -padding 4

grid .text .scroll -sticky nsew
grid .status - -sticky ew
grid columnconfigure . 0 -weight 1
grid rowconfigure . 0 -weight 1
bind .text <<Modified>> countWords

.text insert end "Field notes\n" Heading \
    "A text widget mixes " {} "fonts" Bold " and " {} \
    "colours" Marker ", wraps its lines and remembers every\
    change, so that you can undo it.\n\nWrite something here."
.text edit reset
countWords
