<?xml version="1.0" encoding="utf-8"?>
<ToppleEntities version="1">
  <Entity>
    <Block type="RectFat" material="ice" x="0" y="0.23" rotation="0" />
    <Pig type="BasicSmall" material="" x="0" y="0.685" rotation="0" />
    <Tries rules="science-birds" bird="BirdRed" birds="1 1 1 1 1 1 2 0 1 1 0 0 1 1" heights="1 1 1 1 1 1 0.5 0 1 1 0 0.75 1 1" speeds="0 0 0 0 0 0 0 1.08 0 0 3.02 6.76 0 0" />
  </Entity>
</ToppleEntities>
