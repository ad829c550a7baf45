/** `megawidget.tcl`: the classes from which programs derive compound widgets with TclOO. */
export const MEGAWIDGET = String.raw`# Compound widgets. A class gives its options in GetSpecs, its outer
# window in CreateHull, and all the rest in Create.
::oo::class create ::tk::MegawidgetClass {
    variable w hull options IdleCallbacks

    constructor {args} {
        # The window needs the path as its command until it has been built.
        set w [namespace tail [self]]
        rename [self] [namespace current]::Unborn
        ::tclParseConfigSpec [my varname options] [my GetSpecs] {} $args
        my CreateHull
        bind $hull <Destroy> [list [namespace which my] WindowDestroyed %W]
        rename ::$w [namespace current]::theWidget
        rename [self] ::$w
        my Create
    }
    destructor {
        foreach {method id} [array get IdleCallbacks] {after cancel $id}
        # These fail if the window was never built, or the application is gone.
        catch {bind $hull <Destroy> {}}
        catch {destroy $w}
    }
    method WindowDestroyed {path} {
        if {$path eq $hull} {my destroy}
    }

    method configure {args} {
        set specs [my GetSpecs]
        if {[llength $args] > 1} {
            ::tclParseConfigSpec [my varname options] $specs DONTSETDEFAULTS $args
            return
        }
        set rows [lmap spec $specs {list {*}[lrange $spec 0 3] $options([lindex $spec 0])}]
        if {[llength $args] == 0} {return $rows}
        set row [lsearch -exact -index 0 -inline $rows [lindex $args 0]]
        # An unknown option is refused as it is with a value.
        if {$row eq ""} {::tclParseConfigSpec [my varname options] $specs DONTSETDEFAULTS $args}
        return $row
    }
    method cget {option} {return $options($option)}

    method GetSpecs {} {return {{-takefocus takeFocus TakeFocus {}}}}
    method CreateHull {} {my Abstract}
    method Create {} {my Abstract}
    method Abstract {} {throw {TCL OO ABSTRACT_METHOD} "method must be overridden"}

    method TraceOption {option method args} {
        trace add variable options($option) write [list [namespace which my] $method {*}$args]
    }
    # Several requests for one method make one call.
    method WhenIdle {method args} {
        if {[info exists IdleCallbacks($method)]} return
        set IdleCallbacks($method) [after idle [list [namespace which my] DoWhenIdle $method $args]]
    }
    method DoWhenIdle {method arguments} {
        unset IdleCallbacks($method)
        my $method {*}$arguments
    }
}

::oo::class create ::tk::Megawidget {
    superclass ::oo::class
    self unexport new

    constructor {superclasses body} {
        next
        ::oo::objdefine [self] unexport new
        uplevel 1 [list ::oo::define [self] superclass ::tk::MegawidgetClass {*}$superclasses]
        uplevel 1 [list ::oo::define [self] $body]
    }
    # Lets the class be called as a widget's is, with a path.
    method unknown {w args} {
        if {[string index $w 0] ne "."} {return [next $w {*}$args]}
        if {[winfo exists $w]} {
            return -code error -errorcode {TK VALUE WINDOW EXISTS} \
                "window name \"[winfo name $w]\" already exists in parent"
        }
        my create ::$w {*}$args
        return $w
    }
    unexport unknown
}

::tk::Megawidget create ::tk::SimpleWidget {} {
    variable w hull options

    method GetSpecs {} {return {{-cursor cursor Cursor {}} {-takefocus takeFocus TakeFocus {}}}}
    method CreateHull {} {
        set hull [::ttk::frame $w -cursor $options(-cursor)]
        my TraceOption -cursor UpdateCursorOption
    }
    method UpdateCursorOption {args} {[my HullCommand] configure -cursor $options(-cursor)}
    method HullCommand {} {expr {$hull eq $w ? [namespace which theWidget] : $hull}}
    method state {args} {tailcall [my HullCommand] state {*}$args}
    method instate {args} {tailcall [my HullCommand] instate {*}$args}
}

# Its hull looks like an entry's field, and so can show the focus.
::tk::Megawidget create ::tk::FocusableWidget ::tk::SimpleWidget {
    variable w hull options

    method GetSpecs {} {
        return {{-cursor cursor Cursor {}} {-takefocus takeFocus TakeFocus ::ttk::takefocus}}
    }
    method CreateHull {} {
        ::ttk::frame $w
        set hull [::ttk::frame $w.cHull -class TEntry -takefocus 0 -cursor $options(-cursor)]
        # The class is there for its style: the bindings of an entry would fail on a frame.
        bindtags $hull [lreplace [bindtags $hull] 1 1]
        pack $hull -expand 1 -fill both -ipadx 2 -ipady 2
        my TraceOption -cursor UpdateCursorOption
    }
}
`;
