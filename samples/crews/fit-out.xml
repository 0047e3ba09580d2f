<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented office fit-out, with offers for `assign`, a shared hoist for `pair` and optional
     work for `select`. -->
<project version="1" name="Office fit-out" unit="days" currency="EUR" indirect="600">
  <task id="A" name="Strip out" duration="5" cost="9000"/>
  <task id="B" name="Partitions" duration="12" cost="21000"><after task="A"/></task>
  <task id="C" name="Ceilings" duration="10" cost="16000"><after task="A"/></task>
  <task id="D" name="Raised floor" duration="14" cost="19000"><after task="A"/></task>
  <task id="G" name="Glazing" modes="9@14000;6@15000;4@19000">
    <after task="B"/><after task="C"/><after task="D"/>
  </task>
  <task id="H" name="Joinery" modes="10@12000;7@12500;5@17000">
    <after task="B"/><after task="C"/><after task="D"/>
  </task>
  <task id="K" name="Kitchen" duration="4" cost="11000" optional="true" value="8000">
    <after task="H"/>
  </task>
  <task id="L" name="Coffee bar" duration="2" cost="4000" optional="true" value="9500">
    <after task="K"/>
  </task>
  <task id="M" name="Green wall" duration="8" cost="7000" optional="true" value="3000">
    <after task="G"/>
  </task>
  <task id="Z" name="Clean and hand over" duration="2" cost="2500">
    <after task="L"/><after task="M"/>
  </task>
  <offer crew="Alder" task="B" duration="13" cost="18000"/>
  <offer crew="Alder" task="C" duration="9" cost="15500"/>
  <offer crew="Birch" task="B" duration="8" cost="23500"/>
  <offer crew="Birch" task="D" duration="15" cost="16000"/>
  <offer crew="Cedar" task="C" duration="11" cost="14000"/>
  <offer crew="Cedar" task="D" duration="9" cost="21500"/>
  <offer crew="Dunmore" task="B" duration="10" cost="19500"/>
  <offer crew="Dunmore" task="D" duration="12" cost="17500"/>
  <use resource="hoist" task="G" mode="9" amount="5"/>
  <use resource="hoist" task="G" mode="6" amount="4"/>
  <use resource="hoist" task="G" mode="4" amount="2"/>
  <use resource="hoist" task="H" mode="10" amount="6"/>
  <use resource="hoist" task="H" mode="7" amount="4"/>
  <use resource="hoist" task="H" mode="5" amount="1"/>
</project>
