# Blocks of a backup, summed, signed and enciphered. The argument is the number of rounds.
package require md5 2
package require sha1 2
package require sha256
package require crc16
package require cksum
package require aes
package require base32
set rounds [lindex [concat $argv 30] 0]
foreach library {md5 sha1} {
    foreach name [array names ${library}::accel] { set ${library}::accel($name) 0 }
}
sha2::SwitchTo tcl

set chain start
for {set round 0} {$round < $rounds} {incr round} {
    set block [string range [string repeat "$chain block $round;" 400] 0 4095]
    set key [md5::md5 $block]
    set secret [aes::aes -mode cbc -dir encrypt -key $key -- [string range $block 0 511]]
    set plain [aes::aes -mode cbc -dir decrypt -key $key -- $secret]
    set sums [list [crc::crc16 $block] [crc::cksum $block] [sha1::hmac -hex -key $key $block] [base32::encode $secret] $plain]
    set chain [sha2::sha256 -hex [join $sums]]
}
puts $chain
