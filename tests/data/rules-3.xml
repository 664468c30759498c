<RuleSet version="3" name="moon">
  <World gravity="1.62" />
  <Engine continuousCollision="true" boxesAsPolygons="true" createsByKind="false" />
  <Ground tiled="false" tileShortfall="0" depth="3" />
  <Post>
    <Outline points="-0.2 -1  0.2 -1  0 0.1" />
  </Post>
  <Queue diesOutside="true" spacing="1.5" perRow="4" scatter="0" />
  <Spent delay="2" interval="0.5" speed="0.01" />
  <Blocks>
    <Block name="Slab" width="1" height="0.25" />
    <Block name="Frame">
      <Outline points="-0.5 -0.5  -0.5 0.5  0.5 0.5  0.5 -0.5  -0.5 -0.5" />
      <Hole points="-0.25 -0.25  0.25 -0.25  0.25 0.25  -0.25 0.25" />
    </Block>
  </Blocks>
  <Birds>
    <Bird name="BirdRed" form="round" angularDamping="2">
      <Outline points="-0.2 -0.2  0.2 -0.2  0.3 0.1  0 0.05  -0.2 0.25" />
    </Bird>
  </Birds>
</RuleSet>
