<?xml version="1.0" encoding="utf-8"?>
<!-- What rule sets of versions 1 and 2 amend: science-birds as Topple 0.1 had it, with octagons
     for all that is round. Kept wins replay under these figures, so none may ever change. -->
<RuleSet version="3" name="science-birds">
  <World gravity="9.81" timeStep="0.02" velocityIterations="100" positionIterations="100"
         groundY="-3.5" halfExtent="8.75" friction="0.4" angularDamping="0.05" skin="0.015" />
  <Engine continuousCollision="true" boxesAsPolygons="false" createsByKind="false" />
  <Ground tiled="false" tileShortfall="0.01" depth="4" />
  <Layout levelWidth="2" left="-3" right="9" top="6" />
  <Camera x="0" y="2" minWidth="20" maxWidth="30" />
  <Slingshot x="-8" y="-2.5" postWidth="0.25" postBelow="1" postAbove="0.1" />
  <Explosion radius="2" damage="3" impulse="1.5" />
  <Launch pouchX="-0.15" pouchY="0.8" longestPull="1" speedPerPull="10" gravityScale="0.48"
          tapClearance="2" />
  <Queue diesOutside="false" spacing="1.75" perRow="5" scatter="0.5" />
  <Spent delay="3" interval="0" speed="0.1" />
  <Powers splitTurns="15 5 -5" boost="4" fuse="0.6" eggImpulse="6" lift="10" />
  <Egg form="round" width="0.45" height="0.58" flat="0.19" mass="1" gravityScale="1" />
  <Points block="25" pig="50" />
  <BlockPhysics density="1" gravityScale="0.5" linearDamping="1" />
  <Materials>
    <Material name="wood" friction="4" life="5" />
    <Material name="stone" friction="4" life="5" />
    <Material name="ice" friction="0.74" life="5" />
  </Materials>
  <Blocks>
    <Block name="SquareHole" width="0.84" height="0.84" hollow="true" />
    <Block name="RectFat" width="0.85" height="0.43" />
    <Block name="SquareSmall" width="0.43" height="0.43" />
    <Block name="SquareTiny" width="0.22" height="0.21" />
    <Block name="RectTiny" width="0.43" height="0.22" />
    <Block name="RectSmall" width="0.85" height="0.22" />
    <Block name="RectMedium" width="1.68" height="0.22" />
    <Block name="RectBig" width="2.06" height="0.22" />
    <Block name="TriangleHole" form="gable" width="0.84" height="0.84" flat="0.08" shoulder="0.16"
           hollow="true" />
    <Block name="Triangle" form="right-triangle" width="0.83" height="0.82" />
    <Block name="Circle" form="round" width="0.76" height="0.75" flat="0.34" />
    <Block name="CircleSmall" form="round" width="0.41" height="0.41" flat="0.17" />
  </Blocks>
  <Pigs>
    <Pig name="BasicSmall" form="round" width="0.47" height="0.45" flat="0.38"
         mass="0.1" gravityScale="0.5" life="2" />
    <Pig name="BasicMedium" form="round" width="0.78" height="0.76" flat="0.40"
         mass="1" gravityScale="1" life="4" />
    <Pig name="BasicBig" form="round" width="0.99" height="0.97" flat="0.49"
         mass="1" gravityScale="1" life="6" />
  </Pigs>
  <TNT width="0.66" height="0.66" mass="1" gravityScale="1" life="2" />
  <Platform width="0.64" height="0.64" />
  <Birds>
    <Bird name="BirdRed" form="round" width="0.46" height="0.45" flat="0.19" mass="0.5" power="none" />
    <Bird name="BirdBlue" form="round" width="0.45" height="0.44" flat="0.19" mass="0.5" power="split" />
    <Bird name="BirdYellow" form="round" width="0.56" height="0.53" flat="0.23" mass="0.5" power="boost" />
    <Bird name="BirdBlack" form="round" width="0.64" height="0.86" flat="0.27" mass="1" power="explode" />
    <Bird name="BirdWhite" form="round" width="0.80" height="0.94" flat="0.33" mass="1" power="egg" />
  </Birds>
  <Damage bird="BirdBlue" material="wood" factor="0.25" />
  <Damage bird="BirdBlue" material="stone" factor="0" />
  <Damage bird="BirdBlue" material="ice" factor="2" />
</RuleSet>
