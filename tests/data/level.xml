<?xml version="1.0" encoding="utf-16"?>
<Level width ="2">
<Camera x="0" y="2" minWidth="20" maxWidth="30">
<!-- Tags are left open, as the game's own files leave them. -->
<Birds>
<Bird type="BirdRed"/>
<bird type='BirdWhite'>
</Birds>
<Slingshot x="-8" y="-2.5">
<Score highScore="7"><Note>a &amp; b</Note></Score>
<GameObjects>
<Block type="RectFat" material="wood" x="3" y="-3.27" rotation="0" />
<Pig type="BasicSmall" material="" x="3" y="-2.815" rotation="0" id="1" />
<TNT type="" x="5" y="-3.155" rotation="0" />
<Platform type="Platform" material="" x="6" y="1" rotation="15" scaleX="3" scaleY="0.5" />
<Trigger x="1" y="2" />
</GameObjects>
</Level>
