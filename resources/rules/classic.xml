<?xml version="1.0" encoding="utf-8"?>
<!-- Strong stone, brittle ice and specialist birds, as the papers describe. All else is as in
     science-birds. -->
<RuleSet version="3" name="classic">
  <Materials>
    <Material name="wood" friction="4" life="5" />
    <Material name="stone" friction="4" life="10" />
    <Material name="ice" friction="0.74" life="2.5" />
  </Materials>
  <Damage bird="BirdYellow" material="wood" factor="2.4" />
  <Damage bird="BirdBlack" material="stone" factor="2.5" />
</RuleSet>
