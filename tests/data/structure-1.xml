<?xml version="1.0" encoding="utf-8"?>
<ToppleStructure version="1" name="Gate">
  <Level width="1">
    <GameObjects>
      <Block type="RectSmall" material="stone" x="-0.7" y="-3.06" rotation="90" />
      <Block type="RectSmall" material="stone" x="0.7" y="-3.06" rotation="90" />
      <Block type="RectBig" material="wood" x="0" y="-2.51" rotation="0" />
    </GameObjects>
  </Level>
  <Groups>
    <Group number="1" objects="0 1" />
  </Groups>
</ToppleStructure>
