export const doc = `<manpage package="stack" title="stack" id="stack" cat="interface">
<namesection>
  <name>stack</name>
  <desc>a pile of text values, of which the newest comes off first</desc>
</namesection>
<section>
  <title>METHODS</title>
  <commandlist>
    <commanddef>
      <command><cmd>stack</cmd> <method>push</method> <m>value</m> ?<m>value</m> ...?</command>
      <desc>Adds the values from left to right, so that the last is on top.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>stack</cmd> <method>pop</method></command>
      <desc>Removes the top value and returns it. With none, the error is <l>stack empty</l>.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>stack</cmd> <method>clear</method></command>
      <desc>Removes all values.</desc>
    </commanddef>
  </commandlist>
</section>
<section>
  <title>TEST OPTIONS</title>
  <optlist>
    <optdef>
      <optname>-depth</optname><optarg>count</optarg>
      <desc>How many values the stack must be able to hold. The default is 100; 0 skips that test.</desc>
    </optdef>
  </optlist>
</section>
</manpage>
`;
