<?xml version="1.0" encoding="utf-16"?>
<evaluation>
  <novelty_detection_measurement step="1" measure_in_training="True" measure_in_testing="True" />
  <trials>
    <trial id="0" number_of_executions="2" checkpoint_time_limit="300" checkpoint_interaction_limit="40" notify_novelty="True">
      <game_level_set mode="training" time_limit="9000" total_interaction_limit="500" attempt_limit_per_level="2" allow_level_selection="False">
        <game_levels level_path="Levels\novelty_level_0\a.xml" />
        <game_levels level_path="Levels/novelty_level_1/b.xml" />
        <game_levels level_path="Levels/novelty_level_1/b.xml" />
      </game_level_set>
      <game_level_set mode="test" time_limit="60" total_interaction_limit="-1" attempt_limit_per_level="1" allow_level_selection="True">
        <game_levels level_path="Levels/novelty_level_0/a.xml" />
      </game_level_set>
    </trial>
  </trials>
</evaluation>
