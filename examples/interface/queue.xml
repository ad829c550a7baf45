<manpage package="queue" title="queue" id="queue" cat="interface">
<namesection>
  <name>queue</name>
  <desc>values that leave in the order in which they came</desc>
</namesection>
<section>
  <title>METHODS</title>
  <commandlist>
    <commanddef>
      <command><cmd>queue</cmd> <method>put</method> <m>value</m></command>
      <desc>Adds <m>value</m> at the back.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>queue</cmd> <method>take</method></command>
      <desc>Removes the front value and returns it. With none, the error is <l>queue is empty</l>.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>queue</cmd> <method>size</method></command>
      <desc>Returns the number of values.</desc>
    </commanddef>
    <commanddef>
      <command><cmd>queue</cmd> <method>clear</method></command>
      <desc>Removes all values.</desc>
    </commanddef>
  </commandlist>
</section>
</manpage>
