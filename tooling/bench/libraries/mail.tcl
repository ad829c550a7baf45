# Letters with attachments, built as MIME and read back. The argument is the number of rounds.
package require mime
package require base64
set rounds [lindex [concat $argv 170] 0]

set sum 0
for {set round 0} {$round < $rounds} {incr round} {
    for {set i 0} {$i < 5} {incr i} {
        set note [string repeat "Dear caf\u00e9 owner, order $round/$i = [expr {$i * 17}] crates, due on Friday.\n" 12]
        set parts [list \
            [mime::initialize -canonical text/plain -param {charset iso-8859-1} -encoding quoted-printable -string $note] \
            [mime::initialize -canonical application/octet-stream -encoding base64 -string [binary format I* [lrepeat 150 $round $i]]]]
        set wire "Subject: [mime::word_encode utf-8 base64 "Order $i for the caf\u00e9"]\r\n"
        append wire "To: \"Shop $i\" <shop$i@example.org>, depot@example.com (Depot), Desk <desk$round@example.net>\r\n"
        append wire "Content-Type: multipart/mixed; boundary=cut\r\n"
        foreach part $parts {
            mime::setheader $part Content-ID <$round.$i@example.org>
            append wire "\r\n--cut\r\n" [mime::buildmessage $part]
            mime::finalize $part
        }
        append wire "\r\n--cut--\r\n"

        set letter [mime::initialize -string [string map {\r\n \n} $wire]]
        foreach address [mime::parseaddress [lindex [mime::getheader $letter To] 0]] {
            set sum [zlib crc32 [dict get $address address] $sum]
        }
        incr sum [string length [mime::field_decode [lindex [mime::getheader $letter Subject] 0]]]
        foreach part [mime::getproperty $letter parts] {
            set sum [zlib crc32 [base64::encode [mime::getbody $part]] $sum]
        }
        mime::finalize $letter -subordinates all
    }
}
puts $sum
