# Objects made with snit (tcllib): options, components, delegation and type methods.
package require snit
snit::type shelf {
    variable stock {}
    method put {item count} {dict incr stock $item $count}
    method take {item} {
        if {![dict exists $stock $item] || [dict get $stock $item] == 0} {return 0}
        dict incr stock $item -1
        return 1
    }
    method kinds {} {dict size $stock}
}
snit::type shop {
    typevariable opened 0
    option -margin -default 10 -type snit::integer
    component store
    delegate method put to store
    delegate method kinds to store
    variable takings 0
    typemethod opened {} {return $opened}
    constructor {args} {
        install store using shelf %AUTO%
        $self configurelist $args
        incr opened
    }
    destructor {$store destroy}
    method sell {item price} {
        if {[$store take $item]} {incr takings [expr {$price * (100 + $options(-margin)) / 100}]}
    }
    method takings {} {return $takings}
}
proc main {} {
    set total 0
    for {set day 0} {$day < 1500} {incr day} {
        set shop [shop create %AUTO% -margin [expr {$day % 30}]]
        for {set i 0} {$i < 60} {incr i} {$shop put item[expr {$i * $day % 23}] 2}
        for {set i 0} {$i < 150} {incr i} {$shop sell item[expr {$i % 29}] [expr {100 + $i}]}
        incr total [expr {[$shop takings] + [$shop kinds] + [$shop cget -margin]}]
        $shop destroy
    }
    puts "[shop opened] $total"
}
main
