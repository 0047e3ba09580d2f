<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented job: a sewage pump station with its pipelines. The site costs 3,000 a day to run. -->
<project version="1" name="Riverside pump station" unit="days" currency="EUR" start="2027-03-01"
         calendar="Site" indirect="3000">
  <calendar name="Site" week="mon-fri">
    <exception name="Easter" days="2027-03-26..2027-03-29"/>
    <exception name="Winter shutdown" days="2027-12-24..2027-12-31"/>
  </calendar>
  <task id="100" name="Start-up">
    <task id="110" name="Mobilise, fence the site"
          duration="5" crash-duration="3" cost="38000" crash-cost="46000"/>
    <task id="120" name="Divert cables and mains"
          duration="10" crash-duration="7" cost="54000" crash-cost="64500">
      <after task="110"/>
    </task>
    <task id="130" name="Haul road and compound"
          duration="8" crash-duration="5" cost="41000" crash-cost="45500">
      <after task="110" type="SS" lag="2"/>
    </task>
    <task id="140" name="Approve shop drawings"
          duration="20" crash-duration="15" cost="26000" crash-cost="30000"/>
  </task>
  <task id="200" name="Procurement">
    <task id="210" name="Make and test the pumps" steps="80@310000;70@319000;60@347000">
      <after task="140"/>
    </task>
    <task id="220" name="Build the switchboard"
          duration="70" crash-duration="55" cost="185000" crash-cost="203000">
      <after task="140"/>
    </task>
    <task id="230" name="Fabricate the pipework"
          duration="45" crash-duration="35" cost="92000" crash-cost="98000">
      <after task="140"/>
    </task>
    <task id="240" name="Deliver the generator" duration="60" cost="120000">
      <after task="140"/>
    </task>
  </task>
  <task id="300" name="Wet well">
    <task id="310" name="Drive sheet piles"
          duration="15" crash-duration="10" cost="168000" crash-cost="189000">
      <after task="120"/>
      <after task="130"/>
    </task>
    <task id="320" name="Install dewatering"
          duration="6" crash-duration="4" cost="47000" crash-cost="50600">
      <after task="310" type="FF" lag="3"/>
    </task>
    <task id="330" name="Excavate and prop" steps="18@126000;14@133600;11@148000">
      <after task="310"/>
      <after task="320" type="SS" lag="3"/>
    </task>
    <task id="340" name="Cast the base slab"
          duration="10" crash-duration="8" cost="88000" crash-cost="93200">
      <after task="330"/>
      <after task="320"/>
    </task>
    <task id="350" name="Cast the walls" steps="25@214000;20@225000;17@240000">
      <after task="340" lag="3"/>
    </task>
    <task id="360" name="Test for leaks" duration="7" cost="9000">
      <after task="350" lag="5"/>
    </task>
    <task id="370" name="Backfill, pull the piles"
          duration="10" crash-duration="6" cost="52000" crash-cost="58400">
      <after task="360"/>
    </task>
    <task id="380" name="Cast the cover slab"
          duration="12" crash-duration="9" cost="61000" crash-cost="69100">
      <after task="350"/>
    </task>
  </task>
  <task id="400" name="Building">
    <task id="410" name="Footings and floor"
          duration="10" crash-duration="7" cost="58000" crash-cost="65500">
      <after task="370" type="SS" lag="5"/>
      <after task="380"/>
    </task>
    <task id="420" name="Blockwork walls"
          duration="15" crash-duration="10" cost="74000" crash-cost="83500">
      <after task="410"/>
    </task>
    <task id="430" name="Roof steel and sheeting"
          duration="10" crash-duration="7" cost="66000" crash-cost="75600">
      <after task="420" lag="-3"/>
    </task>
    <task id="440" name="Doors, louvres, painting"
          duration="12" crash-duration="8" cost="39000" crash-cost="42600">
      <after task="430"/>
    </task>
  </task>
  <task id="500" name="Pipelines">
    <task id="510" name="Lay the inlet sewer"
          duration="30" crash-duration="22" cost="176000" crash-cost="190400">
      <after task="120"/>
    </task>
    <task id="520" name="Lay the rising main" steps="55@385000;45@398000;38@420400">
      <after task="510" type="SS" lag="15"/>
    </task>
    <task id="530" name="Bore under the road"
          duration="15" crash-duration="12" cost="97000" crash-cost="110500">
      <after task="510"/>
    </task>
    <task id="540" name="Build the valve chamber"
          duration="14" crash-duration="10" cost="48000" crash-cost="53600">
      <after task="370"/>
    </task>
    <task id="550" name="Pressure test the main" duration="5" cost="8000">
      <after task="520"/>
      <after task="530"/>
      <after task="540"/>
    </task>
  </task>
  <task id="600" name="Plant">
    <task id="610" name="Erect the hoist"
          duration="4" crash-duration="3" cost="23000" crash-cost="24500">
      <after task="430"/>
    </task>
    <task id="620" name="Set the pumps"
          duration="8" crash-duration="5" cost="27000" crash-cost="35400">
      <after task="610"/>
      <after task="210"/>
    </task>
    <task id="630" name="Fit pipework and valves"
          duration="15" crash-duration="10" cost="56000" crash-cost="67500">
      <after task="620" type="SS" lag="3"/>
      <after task="230"/>
    </task>
    <task id="640" name="Place the switchboard"
          duration="5" crash-duration="4" cost="14000" crash-cost="16000">
      <after task="430"/>
      <after task="220"/>
    </task>
    <task id="650" name="Cabling and instruments" steps="20@83000;16@88600;13@99100">
      <after task="640"/>
      <after task="630" type="FF" lag="3"/>
    </task>
    <task id="660" name="Connect the generator"
          duration="6" crash-duration="4" cost="16000" crash-cost="18200">
      <after task="640"/>
      <after task="240"/>
    </task>
  </task>
  <task id="700" name="Handover">
    <task id="710" name="Dry tests"
          duration="5" crash-duration="4" cost="12000" crash-cost="16000">
      <after task="650"/>
      <after task="660"/>
      <after task="630"/>
    </task>
    <task id="720" name="Connect to the live sewer" duration="3" cost="21000">
      <after task="550"/>
      <after task="710" type="SS" lag="2"/>
    </task>
    <task id="730" name="Wet tests"
          duration="8" crash-duration="6" cost="19000" crash-cost="29000">
      <after task="710"/>
      <after task="720"/>
    </task>
    <task id="740" name="Proving run" duration="10" cost="15000">
      <after task="730"/>
    </task>
    <task id="750" name="Roads and landscaping"
          duration="20" crash-duration="14" cost="72000" crash-cost="78600">
      <after task="440"/>
      <after task="540"/>
    </task>
    <task id="760" name="Train the operators"
          duration="4" crash-duration="3" cost="6000" crash-cost="6700">
      <after task="730" type="SS" lag="4"/>
    </task>
    <task id="770" name="Taking over" duration="0">
      <after task="740"/>
      <after task="750"/>
      <after task="760"/>
    </task>
  </task>
</project>
