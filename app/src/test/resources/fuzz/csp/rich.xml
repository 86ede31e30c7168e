<?xml version="1.0" encoding="UTF-8"?>
<instance format="XCSP3" type="COP">
  <variables>
    <array id="x" size="[4]" note="successors"> 0..3 </array>
    <array id="m" size="[2][2]">
      <domain for="m[0][]"> 0 2..4 </domain>
      <domain for="others"> -1..5 </domain>
    </array>
    <var id="v"> 0..9 </var>
    <var id="w" as="v"/>
    <array id="b" size="[2]"> 0 1 </array>
    <var id="c" type="symbolic"> red green </var>
  </variables>
  <constraints>
    <!-- The first two clash. -->
    <slide id="s" circular="false"><list offset="1" collect="2"> x[] </list><intension> lt(%0,%1) </intension></slide>
    <circuit id="tour"><list startIndex="0"> x[] </list><size> w </size></circuit>
    <block class="rules" note="café &amp; more">
      <group id="g">
        <intension><function> or(in(%0,set(0,2)),ge(add(%...),div(v,2))) </function></intension>
        <args> v m[1][] </args>
        <args> w x[0..1] 3 </args>
      </group>
      <extension><list> c v </list><supports> (red,1)(green,*) </supports></extension>
      <extension><list> w </list><conflicts> 0 7..9 </conflicts></extension>
    </block>
    <regular><list> b[] </list><transitions> (a,0,a)(a,1,z)(z,1,z) </transitions><start> a </start><final> a z </final></regular>
    <mdd><list> b[] </list><transitions> (r,0,p)(r,1,q)(p,1,t)(q,1,t) </transitions></mdd>
    <allDifferent><matrix> m[][] </matrix><except> 0 </except></allDifferent>
    <ordered><list> m[0][] v </list><lengths> 0x2 </lengths><operator> le </operator></ordered>
    <lex><list> m[0][] </list><list> m[1][] </list><operator> le </operator></lex>
    <sum><list> m[][0] v </list><coeffs> 2 -1 w </coeffs><condition> (notin,{3,5}) </condition></sum>
    <count><list> x[] </list><values> 1 v </values><condition> (in,0..3) </condition></count>
    <nValues><list> m[][] </list><except> 0 </except><condition> (le,w) </condition></nValues>
    <cardinality><list> b[] </list><values closed="true"> 0 1 </values><occurs> 0..1 1..2 </occurs></cardinality>
    <maximum><list> x[] </list><condition> (le,v) </condition></maximum>
    <element><matrix startRowIndex="0"> (1,2)(3,4) </matrix><index> b[] </index><value> w </value></element>
    <channel><list> b[] </list><value> b[1] </value></channel>
    <precedence><list> m[1][] </list><values covered="false"> 4 5 </values></precedence>
    <noOverlap zeroIgnored="true"><origins> m[][] </origins><lengths> 1 1 0 b[0] </lengths></noOverlap>
    <cumulative><origins> x[] </origins><lengths> 2x4 </lengths><heights> 1 2 1 2 </heights><condition> (le,4) </condition></cumulative>
    <binPacking><list> b[] </list><sizes> 2 3 </sizes><limits> 4 5 </limits></binPacking>
    <knapsack><list> b[] </list><weights> 1 2 </weights><condition> (le,3) </condition><profits> 2 1 </profits><condition> (ge,1) </condition></knapsack>
    <allEqual><list> b[] </list><except> 0 </except></allEqual>
    <element><list> x[] </list><condition> (notin,{7,9}) </condition></element>
    <extension><list> c </list><conflicts> nowhere </conflicts></extension>
    <clause> not(b[0]) b[1] </clause>
    <instantiation><list> c </list><values> green </values></instantiation>
  </constraints>
  <objectives><minimize> v </minimize></objectives>
</instance>
