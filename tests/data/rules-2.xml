<RuleSet version="2" name="moon">
  <World gravity="1.62" />
  <Launch speedPerPull="5" />
  <Birds>
    <Bird name="BirdBlue" form="round" width="0.5" height="0.5" flat="0.2" mass="2" power="split" />
  </Birds>
  <Damage bird="BirdBlue" material="wood" factor="3" />
</RuleSet>
