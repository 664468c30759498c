<RuleSet version="1" name="moon">
  <World gravity="1.62" />
  <Birds>
    <Bird name="BirdBlue" form="round" width="0.5" height="0.5" flat="0.2" />
  </Birds>
</RuleSet>
