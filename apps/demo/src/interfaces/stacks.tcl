oo::class create Stack {
    variable values
    constructor {} {my clear}
    method clear {} {set values {}}
    method push {value args} {lappend values $value {*}$args; return}
    method pop {} {
        if {[llength $values] == 0} {error "stack empty"}
        set top [lindex $values end]
        set values [lrange $values 0 end-1]
        return $top
    }
    method interface {args} {dict get {stack 1.0} {*}$args}
}

# This one claims the interface too, but pushes several values in the wrong order.
oo::class create BackwardStack {
    superclass Stack
    method push {args} {next {*}[lreverse $args]}
}
