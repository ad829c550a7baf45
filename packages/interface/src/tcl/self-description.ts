import { formatList } from "@tclts/core";
import { DEFINITIONS, PACKAGE_VERSION } from "./session.ts";

const DOC = `<manpage package="interface" title="interface_interface" id="interface_interface" cat="interface">
<namesection>
  <name>interface</name>
  <desc>what a command must do to define an interface</desc>
</namesection>
<section>
  <title>DESCRIPTION</title>
  <p>A definition is a command named <l>::interfaces::NAME-VERSION</l>. It advertises the interface
  <l>interface</l> and has these methods.</p>
  <commandlist>
    <commanddef>
      <command><cmd>definition</cmd> <method>doc</method></command>
      <desc>Gives the interface's documentation, as TMML.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>definition</cmd> <method>test</method> <m>object</m> ?<m>option value</m> ...?</command>
      <desc>Runs the compliance tests on <m>object</m> and gives the number of failures. Each failure
      goes to <cmd>interface::logerror</cmd> and each skipped test to <cmd>interface::logskip</cmd>;
      <cmd>interface::test</cmd> sees to both.</desc>
    </commanddef>
  </commandlist>
</section>
<section>
  <title>TEST OPTIONS</title>
  <optlist>
    <optdef>
      <optname>-interface</optname><optarg>name</optarg> <optname>-version</optname><optarg>version</optarg>
      <desc>What the definition must advertise. The defaults are this interface and its version.</desc>
    </optdef>
    <optdef>
      <optname>-testobject</optname><optarg>object</optarg> <optname>-testoptions</optname><optarg>list</optarg>
      <desc>A sound object, which the definition must pass when given these options.</desc>
    </optdef>
    <optdef>
      <optname>-testtest</optname><optarg>boolean</optarg>
      <desc>False leaves the <method>test</method> method untried, so that no object is needed.</desc>
    </optdef>
  </optlist>
</section>
</manpage>
`;

/** The words of the command that defines the `interface` interface. */
export const selfDescription = [
  "::proc",
  `${DEFINITIONS}interface-${PACKAGE_VERSION}`,
  "option args",
  `
    if {$option eq "doc"} {${formatList(["return", DOC])}}
    interface::implement interface ${PACKAGE_VERSION} {
        -interface interface -version ${PACKAGE_VERSION} -testobject {} -testoptions {} -testtest 1
    } $option $args

    # Trying this definition's own test method would start this run over, without end.
    set self [namespace which [lindex [info level 0] 0]]
    set tryTests [expr {$opt(-testtest) && [namespace which $object] ne $self}]
    if {$tryTests && $opt(-testobject) eq ""} {error "option -testobject is mandatory"}

    interface::test "interface match" {$object interface $opt(-interface)} $opt(-version)
    interface::test "interface error" {$object interface no-such-interface} \\
        "* does not support interface no-such-interface" error match
    interface::test "interface list" {dict get [$object interface] $opt(-interface)} $opt(-version)
    interface::test "doc method" {$object doc} "*<*>*" match
    if {$tryTests} {
        interface::test "test method" {$object test $opt(-testobject) {*}$opt(-testoptions)} 0
    }
    interface::testend
`,
];
