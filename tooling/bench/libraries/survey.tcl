# Plots of land: geometry, units, decimal prices and long numbers. The argument is the number of rounds.
package require math::geometry
package require math::decimal
package require math::bignum
package require units
set rounds [lindex [concat $argv 200] 0]

set total [math::decimal::fromstr 0.00]
set rate [math::decimal::fromstr 1249.95]
set inside 0
set serial [math::bignum::fromstr 7]
set modulus [math::bignum::fromstr 1000000000000000000000007]
for {set round 0} {$round < $rounds} {incr round} {
    for {set plot 0} {$plot < 8} {incr plot} {
        set fence {}
        for {set corner 0} {$corner < 9} {incr corner} {
            set reach [expr {60 + ($corner * 31 + $plot * 17 + $round) % 45}]
            lappend fence {*}[math::geometry::s* $reach [math::geometry::direction [expr {$corner * 40 + 3}]]]
        }
        foreach well {{10.5 20.5} {70.5 -35.5} {-62.5 48.5}} {
            incr inside [math::geometry::pointInsidePolygon $well $fence]
            incr inside [expr {[math::geometry::calculateDistanceToPolyline $well $fence] < 15}]
        }
        set hectares [units::convert "[format %.1f [math::geometry::areaPolygon $fence]] meter^2" hectometer^2]
        set price [math::decimal::* $rate [math::decimal::fromstr [format %.3f $hectares]]]
        set total [math::decimal::+ $total [math::decimal::round_half_even $price 2]]
    }
    set serial [math::bignum::powm $serial [math::bignum::fromstr 11] $modulus]
}
puts "$inside [math::decimal::tostr $total] [math::bignum::tostr $serial]"
