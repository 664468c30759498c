<?xml version="1.0" encoding="utf-8"?>
<Level width="2">
  <Camera x="0" y="-1" minWidth="25" maxWidth="35" />
  <Score highScore="0" />
  <Birds>
    <Bird type="BirdRed" />
  </Birds>
  <Slingshot x="-12" y="-2.5" />
  <GameObjects>
    <Block type="RectFat" material="wood" x="-2" y="-3.2964" rotation="0" />
    <Block type="RectFat" material="stone" x="-2" y="-2.9042" rotation="0" />
    <Pig type="BasicSmall" x="-2" y="-2.4776" rotation="0" />
    <Pig type="PinkPig" x="3" y="-3.26" rotation="0" />
    <Novelty type="Fan" x="1" y="-2" rotation="90" scaleX="2" scaleY="1" />
  </GameObjects>
</Level>
