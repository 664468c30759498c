<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>AdjustmentWording</name>
    <message numerus="yes">
        <source>Took away %n bird(s).</source>
        <translation>
            <numerusform>Took away %n bird.</numerusform>
            <numerusform>Took away %n birds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n bird(s).</source>
        <translation>
            <numerusform>Added %n bird.</numerusform>
            <numerusform>Added %n birds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n pig(s).</source>
        <translation>
            <numerusform>Added %n pig.</numerusform>
            <numerusform>Added %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took away %n pig(s).</source>
        <translation>
            <numerusform>Took away %n pig.</numerusform>
            <numerusform>Took away %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) to a safer place.</source>
        <translation>
            <numerusform>Moved %n pig to a safer place.</numerusform>
            <numerusform>Moved %n pigs to safer places.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) into easier reach.</source>
        <translation>
            <numerusform>Moved %n pig into easier reach.</numerusform>
            <numerusform>Moved %n pigs into easier reach.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n plain bird(s).</source>
        <translation>
            <numerusform>Swapped in %n plain bird.</numerusform>
            <numerusform>Swapped in %n plain birds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n exploding bird(s).</source>
        <translation>
            <numerusform>Swapped in %n exploding bird.</numerusform>
            <numerusform>Swapped in %n exploding birds.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ChallengeWording</name>
    <message numerus="yes">
        <source>It may be impossible: no shot came near %n pig(s).</source>
        <translation>
            <numerusform>It may be impossible: no shot came near %n pig.</numerusform>
            <numerusform>It may be impossible: no shot came near %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>they usually have %n bird(s) to spare</source>
        <translation>
            <numerusform>they usually have %n bird to spare</numerusform>
            <numerusform>they usually have %n birds to spare</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>there are %n pig(s), and fewer birds</source>
        <translation>
            <numerusform>there is %n pig, and fewer birds</numerusform>
            <numerusform>there are %n pigs, and fewer birds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Three stars with %n bird(s). One bird more earns two stars.</source>
        <translation>
            <numerusform>Three stars with %n bird. One bird more earns two stars.</numerusform>
            <numerusform>Three stars with %n birds. One bird more earns two stars.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>DropProgram</name>
    <message numerus="yes">
        <source>%n more note(s), from line %1 on.</source>
        <translation>
            <numerusform>%n more note, from line %1 on.</numerusform>
            <numerusform>%n more notes, from line %1 on.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FurnishingWording</name>
    <message numerus="yes">
        <source>There is room for only %n pig(s).</source>
        <translation>
            <numerusform>There is room for only %n pig.</numerusform>
            <numerusform>There is room for only %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is room for only %n TNT.</source>
        <translation>
            <numerusform>There is room for only %n TNT.</numerusform>
            <numerusform>There is room for only %n TNT.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelReader</name>
    <message numerus="yes">
        <source>%1 is not in the rule set, so %n object(s) will not be simulated.</source>
        <translation>
            <numerusform>%1 is not in the rule set, so %n object will not be simulated.</numerusform>
            <numerusform>%1 is not in the rule set, so %n objects will not be simulated.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) had no material, and got %1.</source>
        <translation>
            <numerusform>%n block had no material, and got %1.</numerusform>
            <numerusform>%n blocks had no material, and got %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>%n block</numerusform>
            <numerusform>%n blocks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>%n pig</numerusform>
            <numerusform>%n pigs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n TNT</source>
        <translation>
            <numerusform>%n TNT</numerusform>
            <numerusform>%n TNT</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n platform(s)</source>
        <translation>
            <numerusform>%n platform</numerusform>
            <numerusform>%n platforms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>%n bird</numerusform>
            <numerusform>%n birds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stability: %1, with %2 of %n object(s) out of place after 10 s.</source>
        <translation>
            <numerusform>Stability: %1, with %2 of %n object out of place after 10 s.</numerusform>
            <numerusform>Stability: %1, with %2 of %n objects out of place after 10 s.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWriter</name>
    <message numerus="yes">
        <source>Left out %n time(s), as the game cannot load it: %1</source>
        <translation>
            <numerusform>Left out once, as the game cannot load it: %1</numerusform>
            <numerusform>Left out %n times, as the game cannot load it: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MethodWording</name>
    <message numerus="yes">
        <source>This method can place at most %n pig(s) in a level.</source>
        <translation>
            <numerusform>This method can place at most %n pig in a level.</numerusform>
            <numerusform>This method can place at most %n pigs in a level.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This trick needs at least %n pig(s).</source>
        <translation>
            <numerusform>This trick needs at least %n pig.</numerusform>
            <numerusform>This trick needs at least %n pigs.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PictureWording</name>
    <message numerus="yes">
        <source>There is no such page. The file has %n page(s).</source>
        <translation>
            <numerusform>There is no such page. The file has %n page.</numerusform>
            <numerusform>There is no such page. The file has %n pages.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlayRecord</name>
    <message numerus="yes">
        <source>Play at least %n game(s) to the end in the editor first, without taking a shot back.</source>
        <translation>
            <numerusform>Play at least %n game to the end in the editor first, without taking a shot back.</numerusform>
            <numerusform>Play at least %n games to the end in the editor first, without taking a shot back.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlayWording</name>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Solved with %1 of %n bird</numerusform>
            <numerusform>Solved with %1 of %n birds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The best attempt left %n pig(s).</source>
        <translation>
            <numerusform>The best attempt left %n pig.</numerusform>
            <numerusform>The best attempt left %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No shot reached %n pig(s).</source>
        <translation>
            <numerusform>No shot reached %n pig.</numerusform>
            <numerusform>No shot reached %n pigs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not won in %n attempt(s)</source>
        <translation>
            <numerusform>Not won in %n attempt</numerusform>
            <numerusform>Not won in %n attempts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Won %1 of %n level(s), with a score of %2.</source>
        <translation>
            <numerusform>Won %1 of %n level, with a score of %2.</numerusform>
            <numerusform>Won %1 of %n levels, with a score of %2.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Only a lucky win, with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Only a lucky win, with %1 of %n bird</numerusform>
            <numerusform>Only a lucky win, with %1 of %n birds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s), but often lost</source>
        <translation>
            <numerusform>Solved with %1 of %n bird, but often lost</numerusform>
            <numerusform>Solved with %1 of %n birds, but often lost</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Winnable: solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Winnable: solved with %1 of %n bird</numerusform>
            <numerusform>Winnable: solved with %1 of %n birds</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ProblemWording</name>
    <message numerus="yes">
        <source>%n object(s) overlap something.</source>
        <translation>
            <numerusform>%n object overlaps something.</numerusform>
            <numerusform>%n objects overlap something.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) float in the air.</source>
        <translation>
            <numerusform>%n object floats in the air.</numerusform>
            <numerusform>%n objects float in the air.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) would move or fall.</source>
        <translation>
            <numerusform>%n object would move or fall.</numerusform>
            <numerusform>%n objects would move or fall.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) lie outside the world.</source>
        <translation>
            <numerusform>%n object lies outside the world.</numerusform>
            <numerusform>%n objects lie outside the world.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unknown object(s) cannot be exported.</source>
        <translation>
            <numerusform>%n unknown object cannot be exported.</numerusform>
            <numerusform>%n unknown objects cannot be exported.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s) would wait outside the world, and be lost when the level loads. A wider level has room.</source>
        <translation>
            <numerusform>%n bird would wait outside the world, and be lost when the level loads. A wider level has room.</numerusform>
            <numerusform>%n birds would wait outside the world, and be lost when the level loads. A wider level has room.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The level stands. %n object(s) shift a little as it starts.</source>
        <translation>
            <numerusform>The level stands. %n object shifts a little as it starts.</numerusform>
            <numerusform>The level stands. %n objects shift a little as it starts.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) are not simulated, so the game may play otherwise. An export keeps them.</source>
        <translation>
            <numerusform>%n object is not simulated, so the game may play otherwise. An export keeps it.</numerusform>
            <numerusform>%n objects are not simulated, so the game may play otherwise. An export keeps them.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TrickWording</name>
    <message numerus="yes">
        <source>The trick was added, with %n pig(s) of its own.</source>
        <translation>
            <numerusform>The trick was added, with %n pig of its own.</numerusform>
            <numerusform>The trick was added, with %n pigs of its own.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The level now has %n bird(s), and none to spare.</source>
        <translation>
            <numerusform>The level now has %n bird, and none to spare.</numerusform>
            <numerusform>The level now has %n birds, and none to spare.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message numerus="yes">
        <source>Statics: %n object(s) out of equilibrium.</source>
        <translation>
            <numerusform>Statics: %n object out of equilibrium.</numerusform>
            <numerusform>Statics: %n objects out of equilibrium.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Overlapping at the start: %n object(s).</source>
        <translation>
            <numerusform>Overlapping at the start: %n object.</numerusform>
            <numerusform>Overlapping at the start: %n objects.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Destroyed: %n object(s).</source>
        <translation>
            <numerusform>Destroyed: %n object.</numerusform>
            <numerusform>Destroyed: %n objects.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The game was over with %n shot(s) still to play.</source>
        <translation>
            <numerusform>The game was over with %n shot still to play.</numerusform>
            <numerusform>The game was over with %n shots still to play.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Won with %n bird(s).</source>
        <translation>
            <numerusform>Won with %n bird.</numerusform>
            <numerusform>Won with %n birds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not won: %n pig(s) left.</source>
        <translation>
            <numerusform>Not won: %n pig left.</numerusform>
            <numerusform>Not won: %n pigs left.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n entity(s).</source>
        <translation>
            <numerusform>%1: %n entity.</numerusform>
            <numerusform>%1: %n entities.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The time ran out with %n level(s) still to make.</source>
        <translation>
            <numerusform>The time ran out with %n level still to make.</numerusform>
            <numerusform>The time ran out with %n levels still to make.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, %n prop(s). Resemblance %3. At rest. %4</source>
        <translation>
            <numerusform>%1: %2, %n prop. Resemblance %3. At rest. %4</numerusform>
            <numerusform>%1: %2, %n props. Resemblance %3. At rest. %4</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1: %n level(s).</source>
        <translation>
            <numerusform>%1: %n level.</numerusform>
            <numerusform>%1: %n levels.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Serving %n level(s) on %1, port %2.</source>
        <translation>
            <numerusform>Serving %n level on %1, port %2.</numerusform>
            <numerusform>Serving %n levels on %1, port %2.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::AgentHost</name>
    <message numerus="yes">
        <source>Left out: %n level(s) that cannot be played.</source>
        <translation>
            <numerusform>Left out: %n level that cannot be played.</numerusform>
            <numerusform>Left out: %n levels that cannot be played.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::CandidateStrip</name>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>%n block</numerusform>
            <numerusform>%n blocks</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n prop(s)</source>
        <translation>
            <numerusform>%n prop</numerusform>
            <numerusform>%n props</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::ExportActions</name>
    <message numerus="yes">
        <source>Exported %n level(s) to %1</source>
        <translation>
            <numerusform>Exported %n level to %1</numerusform>
            <numerusform>Exported %n levels to %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>And %n more.</numerusform>
            <numerusform>And %n more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FirstShotChart</name>
    <message numerus="yes">
        <source>%1°: %n pig(s), score %L2</source>
        <translation>
            <numerusform>%1°: %n pig, score %L2</numerusform>
            <numerusform>%1°: %n pigs, score %L2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>First shot: up to %n pig(s)</source>
        <translation>
            <numerusform>First shot: up to %n pig</numerusform>
            <numerusform>First shot: up to %n pigs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FurnishingPanel</name>
    <message numerus="yes">
        <source>%n pinned object(s) stay as they are.</source>
        <translation>
            <numerusform>%n pinned object stays as it is.</numerusform>
            <numerusform>%n pinned objects stay as they are.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::GalleryWindow</name>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>%n pig</numerusform>
            <numerusform>%n pigs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>%n bird</numerusform>
            <numerusform>%n birds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n level(s), all at rest.</source>
        <translation>
            <numerusform>%n level, all at rest.</numerusform>
            <numerusform>%n levels, all at rest.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n level(s) to the pack.</source>
        <translation>
            <numerusform>Added %n level to the pack.</numerusform>
            <numerusform>Added %n levels to the pack.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LevelImporter</name>
    <message numerus="yes">
        <source>%n file(s) could not be added.</source>
        <translation>
            <numerusform>%n file could not be added.</numerusform>
            <numerusform>%n files could not be added.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LevelSettingsForm</name>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n screen</numerusform>
            <numerusform>%n screens</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LevelStudy</name>
    <message numerus="yes">
        <source>%n file(s) could not be read. %1</source>
        <translation>
            <numerusform>%n file could not be read. %1</numerusform>
            <numerusform>%n files could not be read. %1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tricks are now built from the %n entity(s) of these levels.</source>
        <translation>
            <numerusform>Tricks are now built from the %n entity of these levels.</numerusform>
            <numerusform>Tricks are now built from the %n entities of these levels.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LibraryPanel</name>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n object</numerusform>
            <numerusform>%n objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::OutcomeCard</name>
    <message numerus="yes">
        <source>%1 of %n bird(s)  ·  Score %L2</source>
        <translation>
            <numerusform>%1 of %n bird  ·  Score %L2</numerusform>
            <numerusform>%1 of %n birds  ·  Score %L2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s) left  ·  Score %L1</source>
        <translation>
            <numerusform>%n pig left  ·  Score %L1</numerusform>
            <numerusform>%n pigs left  ·  Score %L1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>%n star</numerusform>
            <numerusform>%n stars</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::PackActions</name>
    <message numerus="yes">
        <source>Sorting as soon as %n more level(s) are rated…</source>
        <translation>
            <numerusform>Sorting as soon as %n more level is rated…</numerusform>
            <numerusform>Sorting as soon as %n more levels are rated…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::PackCard</name>
    <message numerus="yes">
        <source>%1 of %n level(s) cleared</source>
        <translation>
            <numerusform>%1 of %n level cleared</numerusform>
            <numerusform>%1 of %n levels cleared</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n star(s)  ·  Score %L2</source>
        <translation>
            <numerusform>%1 of %n star  ·  Score %L2</numerusform>
            <numerusform>%1 of %n stars  ·  Score %L2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>%n star</numerusform>
            <numerusform>%n stars</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::PlayView</name>
    <message numerus="yes">
        <source>%n pig(s)  ·  Score %L1</source>
        <translation>
            <numerusform>%n pig  ·  Score %L1</numerusform>
            <numerusform>%n pigs  ·  Score %L1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::ProblemsPanel</name>
    <message numerus="yes">
        <source>%1 (%n place(s))</source>
        <translation>
            <numerusform>%1 (%n place)</numerusform>
            <numerusform>%1 (%n places)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::SelectionForm</name>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n object</numerusform>
            <numerusform>%n objects</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Group of %n object(s)</source>
        <translation>
            <numerusform>Group of %n object</numerusform>
            <numerusform>Group of %n objects</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::ServingForm</name>
    <message numerus="yes">
        <source>%n agent(s) connected</source>
        <translation>
            <numerusform>%n agent connected</numerusform>
            <numerusform>%n agents connected</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::SolutionForm</name>
    <message numerus="yes">
        <source>Kept solution: %n bird(s).</source>
        <translation>
            <numerusform>Kept solution: %n bird.</numerusform>
            <numerusform>Kept solution: %n birds.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::StructureForm</name>
    <message numerus="yes">
        <source>%n structure(s)</source>
        <translation>
            <numerusform>%n structure</numerusform>
            <numerusform>%n structures</numerusform>
        </translation>
    </message>
</context>
</TS>
