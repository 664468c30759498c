<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>AdjustmentWording</name>
    <message numerus="yes">
        <source>Took away %n bird(s).</source>
        <translation>
            <numerusform>%n Vogel entfernt.</numerusform>
            <numerusform>%n Vögel entfernt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n bird(s).</source>
        <translation>
            <numerusform>%n Vogel hinzugefügt.</numerusform>
            <numerusform>%n Vögel hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n pig(s).</source>
        <translation>
            <numerusform>%n Schwein hinzugefügt.</numerusform>
            <numerusform>%n Schweine hinzugefügt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took away %n pig(s).</source>
        <translation>
            <numerusform>%n Schwein entfernt.</numerusform>
            <numerusform>%n Schweine entfernt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) to a safer place.</source>
        <translation>
            <numerusform>%n Schwein an einen sichereren Platz gesetzt.</numerusform>
            <numerusform>%n Schweine an sicherere Plätze gesetzt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) into easier reach.</source>
        <translation>
            <numerusform>%n Schwein leichter erreichbar gesetzt.</numerusform>
            <numerusform>%n Schweine leichter erreichbar gesetzt.</numerusform>
        </translation>
    </message>
    <message>
        <source>Made the blocks before the pigs stronger.</source>
        <translation>Die Blöcke vor den Schweinen verstärkt.</translation>
    </message>
    <message>
        <source>Made the blocks before the pigs weaker.</source>
        <translation>Die Blöcke vor den Schweinen geschwächt.</translation>
    </message>
    <message>
        <source>Made pigs larger.</source>
        <translation>Schweine vergrößert.</translation>
    </message>
    <message>
        <source>Made pigs smaller.</source>
        <translation>Schweine verkleinert.</translation>
    </message>
    <message>
        <source>Put up blocks as cover.</source>
        <translation>Blöcke als Deckung aufgestellt.</translation>
    </message>
    <message>
        <source>Took away the added cover.</source>
        <translation>Die hinzugefügte Deckung entfernt.</translation>
    </message>
    <message>
        <source>Took away %1 TNT.</source>
        <translation>%1 TNT entfernt.</translation>
    </message>
    <message>
        <source>Added %1 TNT.</source>
        <translation>%1 TNT hinzugefügt.</translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n plain bird(s).</source>
        <translation>
            <numerusform>%n einfachen Vogel eingewechselt.</numerusform>
            <numerusform>%n einfache Vögel eingewechselt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n exploding bird(s).</source>
        <translation>
            <numerusform>%n explodierenden Vogel eingewechselt.</numerusform>
            <numerusform>%n explodierende Vögel eingewechselt.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is now %2: from %3% of tries won to %4%.</source>
        <translation>Aus „%1“ wurde „%2“: von %3 % gewonnener Versuche auf %4 %.</translation>
    </message>
    <message>
        <source>Still %1: from %2% of tries won to %3%.</source>
        <translation>Weiterhin „%1“: von %2 % gewonnener Versuche auf %3 %.</translation>
    </message>
    <message>
        <source>Still %1: from %L2 birds to spare to %L3.</source>
        <translation>Weiterhin „%1“: von %L2 übrigen Vögeln auf %L3.</translation>
    </message>
    <message>
        <source>No change was found that makes the level harder.</source>
        <translation>Es fand sich keine Änderung, die das Level schwerer macht.</translation>
    </message>
    <message>
        <source>No change was found that makes the level easier.</source>
        <translation>Es fand sich keine Änderung, die das Level leichter macht.</translation>
    </message>
    <message>
        <source>The pigs die before the first shot. Make the level stand first.</source>
        <translation>Die Schweine sterben vor dem ersten Schuss. Bringen Sie das Level zuerst zum Stehen.</translation>
    </message>
    <message>
        <source>No simulated player wins the level as it is, so it stays.</source>
        <translation>Schon jetzt gewinnt kein simulierter Spieler, daher bleibt das Level, wie es ist.</translation>
    </message>
    <message>
        <source>What makes the level harder leaves it without a sure win, so it stays.</source>
        <translation>Was das Level schwerer macht, lässt keinen sicheren Sieg übrig, daher bleibt es, wie es ist.</translation>
    </message>
    <message>
        <source>Pinned objects stay as they are; unpin some to allow more.</source>
        <translation>Fixierte Objekte bleiben, wie sie sind; lösen Sie einige, um mehr zu erlauben.</translation>
    </message>
</context>
<context>
    <name>AnalysisTable</name>
    <message>
        <source>Blocks</source>
        <translatorcomment>This whole file is model-translated. No native speaker has reviewed it.</translatorcomment>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Blocks of all types</source>
        <translation>Blöcke aller Arten</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>Schweine</translation>
    </message>
    <message>
        <source>Pigs of all sizes</source>
        <translation>Schweine aller Größen</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
    <message>
        <source>1 if all objects lie on a line, and 0 if they fill the space evenly</source>
        <translation>1, wenn alle Objekte auf einer Linie liegen, und 0, wenn sie den Raum gleichmäßig füllen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>The share of the layout that objects cover</source>
        <translation>Der Anteil der Baufläche, den Objekte bedecken</translation>
    </message>
    <message>
        <source>Leniency</source>
        <translation>Nachsicht</translation>
    </message>
    <message>
        <source>The solver&apos;s birds less the naive agent&apos;s. The further below 0, the more skill matters.</source>
        <translation>Die Vögel des Lösers minus die des naiven Agenten. Je weiter unter 0, desto mehr zählt Können.</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>Gelöst</translation>
    </message>
    <message>
        <source>Whether the solver won with the level&apos;s own birds</source>
        <translation>Ob der Löser mit den Vögeln des Levels gewonnen hat</translation>
    </message>
    <message>
        <source>Naive</source>
        <translation>Naiv</translation>
    </message>
    <message>
        <source>The birds that the naive agent needed on average, of 20</source>
        <translation>Die Vögel, die der naive Agent im Mittel brauchte, von 20</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>%1: wins %2%, scores %3%</source>
        <translation>%1: gewinnt %2&#xa0;%, erzielt %3&#xa0;%</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>Blocks in a level: %1</source>
        <translation>Blöcke je Level: %1</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>Wenigste</translation>
    </message>
    <message>
        <source>The fewest birds that the solver won with, even by luck; 20 if it did not win</source>
        <translation>Die wenigsten Vögel, mit denen der Löser gewann, auch mit Glück; 20, wenn er nicht gewann</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>Gewonnen</translation>
    </message>
    <message>
        <source>The share of their tries that simulated players win, which gives the grade</source>
        <translation>Der Anteil der Versuche, die simulierte Spieler gewinnen; er ergibt die Schwierigkeit</translation>
    </message>
    <message>
        <source>Blocks of this type</source>
        <translation>Blöcke dieser Art</translation>
    </message>
</context>
<context>
    <name>BuildElement</name>
    <message>
        <source>%1 has the wrong count of numbers.</source>
        <translation>%1 hat die falsche Anzahl von Zahlen.</translation>
    </message>
    <message>
        <source>scaleX and scaleY do not go together.</source>
        <translation>scaleX und scaleY passen nicht zusammen.</translation>
    </message>
    <message>
        <source>Two parts have the id %1.</source>
        <translation>Zwei Teile haben die ID %1.</translation>
    </message>
    <message>
        <source>There is no part with the id %1.</source>
        <translation>Es gibt kein Teil mit der ID %1.</translation>
    </message>
</context>
<context>
    <name>BuildWording</name>
    <message>
        <source>There are more than %1 shapes, which is the limit. Crop the picture to the drawing, or draw fewer.</source>
        <translation>Es gibt mehr als die erlaubten %1 Formen. Schneiden Sie das Bild auf die Zeichnung zu, oder zeichnen Sie weniger.</translation>
    </message>
    <message>
        <source>There is no shape to build.</source>
        <translation>Es gibt keine Form zum Bauen.</translation>
    </message>
    <message>
        <source>No rectangular block is allowed. Allow at least one.</source>
        <translation>Kein rechteckiger Block ist erlaubt. Erlauben Sie mindestens einen.</translation>
    </message>
    <message>
        <source>Nothing that stands could be built. Allow props or more blocks, or choose another scale.</source>
        <translation>Es ließ sich nichts bauen, was steht. Erlauben Sie Stützen oder mehr Blöcke, oder wählen Sie einen anderen Maßstab.</translation>
    </message>
    <message>
        <source>Building was cancelled.</source>
        <translation>Das Bauen wurde abgebrochen.</translation>
    </message>
    <message>
        <source>Match longest sides</source>
        <translation>Nach längsten Seiten</translation>
    </message>
    <message>
        <source>Match shortest sides</source>
        <translation>Nach kürzesten Seiten</translation>
    </message>
    <message>
        <source>Match mid-range</source>
        <translation>Nach Bereichsmitte</translation>
    </message>
    <message>
        <source>Match mean sides</source>
        <translation>Nach Mittelwert</translation>
    </message>
    <message>
        <source>Match median sides</source>
        <translation>Nach Median</translation>
    </message>
    <message>
        <source>Best likeness</source>
        <translation>Größte Ähnlichkeit</translation>
    </message>
    <message>
        <source>A line encloses nothing and was ignored.</source>
        <translation>Eine Linie umschließt nichts und wurde übergangen.</translation>
    </message>
    <message>
        <source>A slope or curve is built as steps.</source>
        <translation>Eine Schräge oder Kurve wird als Stufen gebaut.</translation>
    </message>
    <message>
        <source>Part of a shape was left out: no block fits it or stands there.</source>
        <translation>Ein Teil einer Form fehlt: Dort passt oder steht kein Block.</translation>
    </message>
    <message>
        <source>Two shapes that were drawn touching stand apart.</source>
        <translation>Zwei Formen, die sich in der Zeichnung berühren, stehen getrennt.</translation>
    </message>
    <message>
        <source>A pinned object is in the way of this shape. Move or unpin it.</source>
        <translation>Ein fixiertes Objekt ist dieser Form im Weg. Verschieben oder lösen Sie es.</translation>
    </message>
    <message>
        <source>There is no place to sit near this stamp.</source>
        <translation>Bei diesem Stempel gibt es keinen Platz zum Sitzen.</translation>
    </message>
    <message>
        <source>The structure is larger than the usual playing area.</source>
        <translation>Das Bauwerk ist größer als das übliche Spielfeld.</translation>
    </message>
    <message>
        <source>The chosen scale is too large for the world, and was reduced.</source>
        <translation>Der gewählte Maßstab ist zu groß für die Welt und wurde verkleinert.</translation>
    </message>
    <message>
        <source>The page is blank. Draw something, or use a picture with clearer lines.</source>
        <translation>Die Seite ist leer. Zeichnen Sie etwas, oder nehmen Sie ein Bild mit klareren Linien.</translation>
    </message>
    <message>
        <source>No line encloses a shape. Bring each outline back to where it starts, or choose a style that builds open lines.</source>
        <translation>Keine Linie umschließt eine Form. Führen Sie jeden Umriss zu seinem Anfang zurück, oder wählen Sie einen Stil, der offene Linien baut.</translation>
    </message>
    <message>
        <source>There is nothing to build yet. Draw some lines or shapes.</source>
        <translation>Es gibt noch nichts zu bauen. Zeichnen Sie Linien oder Formen.</translation>
    </message>
    <message>
        <source>Framed</source>
        <translation>Fachwerk</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Massiv</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>Gestapelt</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>%1, smaller</source>
        <translation>%1, kleiner</translation>
    </message>
    <message>
        <source>%1, larger</source>
        <translation>%1, größer</translation>
    </message>
    <message>
        <source>%1, simpler</source>
        <translation>%1, einfacher</translation>
    </message>
    <message>
        <source>%1, finer</source>
        <translation>%1, feiner</translation>
    </message>
    <message>
        <source>A detail is too small for a block and was left out.</source>
        <translation>Ein Detail ist zu klein für einen Block und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>This looks like writing and was left out.</source>
        <translation>Dies sieht nach Schrift aus und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>This floats far from everything else and was left out.</source>
        <translation>Dies schwebt fern von allem anderen und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>This was marked as nothing and was left out.</source>
        <translation>Dies wurde als „Nichts“ markiert und ausgelassen.</translation>
    </message>
    <message>
        <source>Some ink was left out: nothing is built along it.</source>
        <translation>Ein Teil der Zeichnung wurde ausgelassen: Dort ist nichts gebaut.</translation>
    </message>
    <message>
        <source>%1, even smaller</source>
        <translation>%1, noch kleiner</translation>
    </message>
    <message>
        <source>%1, smallest</source>
        <translation>%1, am kleinsten</translation>
    </message>
    <message>
        <source>%1, even larger</source>
        <translation>%1, noch größer</translation>
    </message>
    <message>
        <source>%1, largest</source>
        <translation>%1, am größten</translation>
    </message>
    <message>
        <source>The marks in the picture are too faint to tell from the paper. Use a darker pen or more light.</source>
        <translation>Die Striche im Bild heben sich zu schwach vom Papier ab. Nehmen Sie einen dunkleren Stift oder mehr Licht.</translation>
    </message>
    <message>
        <source>Only the paper&apos;s ruling can be made out. Use a pen that is darker than the ruling.</source>
        <translation>Nur die Lineatur des Papiers ist zu erkennen. Nehmen Sie einen Stift, der dunkler ist als die Lineatur.</translation>
    </message>
    <message>
        <source>All of the picture has been rubbed out. Undo that, or draw something.</source>
        <translation>Das ganze Bild wurde ausradiert. Machen Sie das rückgängig oder zeichnen Sie etwas.</translation>
    </message>
    <message>
        <source>Nothing stands out where the subject was marked. Drag round it again, or brush over it.</source>
        <translation>Wo das Motiv markiert wurde, hebt sich nichts ab. Rahmen Sie es neu ein oder malen Sie darüber.</translation>
    </message>
    <message>
        <source>There is only writing, which is left out. Draw something, or correct the writing to build it.</source>
        <translation>Es gibt nur Schrift, und die wird weggelassen. Zeichnen Sie etwas oder korrigieren Sie die Schrift, um sie zu bauen.</translation>
    </message>
    <message>
        <source>This was drawn beyond the world, and is built smaller or nearer.</source>
        <translation>Das wurde über die Welt hinaus gezeichnet und wird kleiner oder näher gebaut.</translation>
    </message>
    <message>
        <source>Nothing could be built from this. Try drawing it larger.</source>
        <translation>Daraus ließ sich nichts bauen. Zeichnen Sie es größer.</translation>
    </message>
</context>
<context>
    <name>ChallengeWording</name>
    <message>
        <source>Very easy</source>
        <translation>Sehr leicht</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Schwer</translation>
    </message>
    <message>
        <source>Very hard</source>
        <translation>Sehr schwer</translation>
    </message>
    <message>
        <source>Not playable</source>
        <translation>Nicht spielbar</translation>
    </message>
    <message>
        <source>The pigs die before the first shot.</source>
        <translation>Die Schweine sterben vor dem ersten Schuss.</translation>
    </message>
    <message>
        <source>No simulated player wins, but the solver does: it takes a trick or exact shots.</source>
        <translation>Kein simulierter Spieler gewinnt, der Löser aber schon: Es braucht einen Trick oder genaue Schüsse.</translation>
    </message>
    <message numerus="yes">
        <source>It may be impossible: no shot came near %n pig(s).</source>
        <translation>
            <numerusform>Vielleicht unmöglich: Kein Schuss kam %n Schwein nahe.</numerusform>
            <numerusform>Vielleicht unmöglich: Kein Schuss kam %n Schweinen nahe.</numerusform>
        </translation>
    </message>
    <message>
        <source>It may be impossible: no simulated player wins, nor does a quick search.</source>
        <translation>Vielleicht unmöglich: Weder ein simulierter Spieler noch eine kurze Suche gewinnt.</translation>
    </message>
    <message>
        <source>Simulated players win %1% of their tries: %2.</source>
        <translation>Simulierte Spieler gewinnen %1 % ihrer Versuche: %2.</translation>
    </message>
    <message>
        <source>part of the level falls before the first shot</source>
        <translation>Ein Teil des Levels fällt vor dem ersten Schuss</translation>
    </message>
    <message>
        <source>one bird is usually enough</source>
        <translation>Meist genügt ein Vogel</translation>
    </message>
    <message numerus="yes">
        <source>they usually have %n bird(s) to spare</source>
        <translation>
            <numerusform>Meist bleibt %n Vogel übrig</numerusform>
            <numerusform>Meist bleiben %n Vögel übrig</numerusform>
        </translation>
    </message>
    <message>
        <source>the pigs are easy to hit</source>
        <translation>Die Schweine sind leicht zu treffen</translation>
    </message>
    <message>
        <source>a rough aim will do</source>
        <translation>Grobes Zielen genügt</translation>
    </message>
    <message>
        <source>it takes skill, as experts win %1% and beginners %2%</source>
        <translation>Es braucht Geschick, denn Könner gewinnen %1 % und Anfänger %2 %</translation>
    </message>
    <message>
        <source>pig %1 from the left is hard to get</source>
        <translation>Das %1. Schwein von links ist schwer zu erwischen</translation>
    </message>
    <message numerus="yes">
        <source>there are %n pig(s), and fewer birds</source>
        <translation>
            <numerusform>Es gibt %n Schwein und weniger Vögel</numerusform>
            <numerusform>Es gibt %n Schweine und weniger Vögel</numerusform>
        </translation>
    </message>
    <message>
        <source>the pigs are well covered</source>
        <translation>Die Schweine sind gut gedeckt</translation>
    </message>
    <message>
        <source>there is little room for a miss</source>
        <translation>Es darf kaum ein Schuss danebengehen</translation>
    </message>
    <message>
        <source>Any win earns three stars.</source>
        <translation>Jeder Sieg bringt drei Sterne.</translation>
    </message>
    <message numerus="yes">
        <source>Three stars with %n bird(s). One bird more earns two stars.</source>
        <translation>
            <numerusform>Drei Sterne mit %n Vogel. Ein Vogel mehr bringt zwei Sterne.</numerusform>
            <numerusform>Drei Sterne mit %n Vögeln. Ein Vogel mehr bringt zwei Sterne.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ConfigFile</name>
    <message>
        <source>a configuration of the game&apos;s server</source>
        <translation>eine Konfiguration des Spielservers</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no &lt;%2&gt; in it.</source>
        <translation>&lt;%1&gt; enthält kein &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>It lists the level %1, which is neither beside it nor in the working folder.</source>
        <translation>Sie nennt das Level %1, das weder neben ihr noch im Arbeitsordner liegt.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; stands where only &lt;%2&gt; may.</source>
        <translation>&lt;%1&gt; steht, wo nur &lt;%2&gt; stehen darf.</translation>
    </message>
    <message>
        <source>This is the trial&apos;s second training set. It can have one.</source>
        <translation>Dies ist der zweite Trainingssatz des Versuchs. Er darf nur einen haben.</translation>
    </message>
    <message>
        <source>The trial has no set with mode=&quot;training&quot;.</source>
        <translation>Der Versuch hat keinen Satz mit mode=&quot;training&quot;.</translation>
    </message>
    <message>
        <source>The level has no level_path.</source>
        <translation>Das Level hat keinen level_path.</translation>
    </message>
</context>
<context>
    <name>CopiedPicture</name>
    <message>
        <source>Pasted picture</source>
        <translation>Eingefügtes Bild</translation>
    </message>
</context>
<context>
    <name>Departure</name>
    <message>
        <source>The agent has closed the connection.</source>
        <translation>Der Agent hat die Verbindung beendet.</translation>
    </message>
    <message>
        <source>The server has stopped.</source>
        <translation>Der Server wurde angehalten.</translation>
    </message>
    <message>
        <source>The connection ended in the middle of message %1.</source>
        <translation>Die Verbindung endete mitten in Nachricht %1.</translation>
    </message>
    <message>
        <source>Message %1 is not understood. The agent may speak an older dialect.</source>
        <translation>Nachricht %1 ist unbekannt. Vielleicht spricht der Agent einen älteren Dialekt.</translation>
    </message>
    <message>
        <source>Message %1 is longer than %2 bytes.</source>
        <translation>Nachricht %1 ist länger als %2 Bytes.</translation>
    </message>
    <message>
        <source>The rest of message %1 did not come in time.</source>
        <translation>Der Rest von Nachricht %1 kam nicht rechtzeitig.</translation>
    </message>
    <message>
        <source>The agent did not read the reply to message %1 in time.</source>
        <translation>Der Agent hat die Antwort auf Nachricht %1 nicht rechtzeitig gelesen.</translation>
    </message>
    <message>
        <source>The agent has been silent for too long.</source>
        <translation>Der Agent hat zu lange geschwiegen.</translation>
    </message>
    <message>
        <source>The game could not go on: %1</source>
        <translation>Das Spiel konnte nicht weitergehen: %1</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>“%1” exists already.</source>
        <translation>„%1“ ist schon vorhanden.</translation>
    </message>
    <message>
        <source>Saving over it loses what it holds.</source>
        <translation>Beim Überschreiben geht der Inhalt verloren.</translation>
    </message>
    <message>
        <source>Choose Another &amp;Name…</source>
        <translation>Anderen &amp;Namen wählen…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
</context>
<context>
    <name>DimacsFile</name>
    <message>
        <source>A formula begins with its numbers of variables and clauses, such as &quot;p cnf 4 6&quot;.</source>
        <translation>Eine Formel beginnt mit der Zahl ihrer Variablen und Klauseln, etwa „p cnf 4 6“.</translation>
    </message>
    <message>
        <source>&quot;%2&quot; is not a whole number from -%1 to %1. Each names a variable, and 0 ends a clause.</source>
        <translation>„%2“ ist keine ganze Zahl von -%1 bis %1. Jede bezeichnet eine Variable, und 0 beendet eine Klausel.</translation>
    </message>
    <message>
        <source>There are more clauses than the %1 that line %2 announces.</source>
        <translation>Es gibt mehr Klauseln als die in Zeile %2 angekündigten %1.</translation>
    </message>
    <message>
        <source>A clause can have at most %1 different literals. Is a 0 missing?</source>
        <translation>Eine Klausel kann höchstens %1 verschiedene Literale haben. Fehlt eine 0?</translation>
    </message>
    <message>
        <source>The file holds no formula.</source>
        <translation>Die Datei enthält keine Formel.</translation>
    </message>
    <message>
        <source>The file ends after %1 of the %2 clauses that this line announces.</source>
        <translation>Die Datei endet nach %1 der %2 Klauseln, die diese Zeile ankündigt.</translation>
    </message>
</context>
<context>
    <name>Docks</name>
    <message>
        <source>Inspector</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Furnish</source>
        <translation>Ausstatten</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>Spieltest</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Sammlung</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>Change Rules</source>
        <translation>Regeln ändern</translation>
    </message>
</context>
<context>
    <name>DropProgram</name>
    <message>
        <source>This code block is not closed by ```, or has a backtick in it. The competition finds no program in such a reply.</source>
        <translation>Dieser Codeblock wird nicht mit ``` geschlossen oder enthält einen Backtick. Der Wettbewerb findet in einer solchen Antwort kein Programm.</translation>
    </message>
    <message>
        <source>Calls outside the last code block are skipped.</source>
        <translation>Aufrufe außerhalb des letzten Codeblocks werden übersprungen.</translation>
    </message>
    <message>
        <source>This line is skipped. Without a code block, only lines that begin with drop_block( count.</source>
        <translation>Diese Zeile wird übersprungen. Ohne Codeblock zählen nur Zeilen, die mit drop_block( beginnen.</translation>
    </message>
    <message>
        <source>This is no call. If the text is a model&apos;s reply, it scores 0 for lack of a code block between ``` and ```.</source>
        <translation>Dies ist kein Aufruf. Ist der Text die Antwort eines Modells, erhält er 0 Punkte, da ein Codeblock zwischen ``` und ``` fehlt.</translation>
    </message>
    <message>
        <source>%1 counts, though it is in a comment.</source>
        <translation>%1 zählt, obwohl es in einem Kommentar steht.</translation>
    </message>
    <message>
        <source>%1 is skipped. A call must read as drop_block(&apos;b31&apos;, 4) does, with plain digits and no other spaces.</source>
        <translation>%1 wird übersprungen. Ein Aufruf muss wie drop_block(&apos;b31&apos;, 4) aussehen, nur mit Ziffern und ohne weitere Leerzeichen.</translation>
    </message>
    <message>
        <source>%1 names a block that does not exist. There are b11, b13 and b31.</source>
        <translation>%1 nennt einen Block, den es nicht gibt. Es gibt b11, b13 und b31.</translation>
    </message>
    <message>
        <source>%1 lacks the number of its column.</source>
        <translation>Bei %1 fehlt die Nummer der Spalte.</translation>
    </message>
    <message>
        <source>%1 would pass a side of the grid. The columns are 0 to 19, and the number is the block&apos;s middle.</source>
        <translation>%1 würde seitlich aus dem Raster ragen. Die Spalten gehen von 0 bis 19, und die Zahl ist die Mitte des Blocks.</translation>
    </message>
    <message>
        <source>%1 would pass the top of the grid, which has 16 rows.</source>
        <translation>%1 würde oben aus dem Raster ragen, das 16 Reihen hat.</translation>
    </message>
    <message>
        <source>Loops are not run. A call in one counts once at most.</source>
        <translation>Schleifen werden nicht ausgeführt. Ein Aufruf darin zählt höchstens einmal.</translation>
    </message>
    <message>
        <source>No call counts. %1</source>
        <translation>Kein Aufruf zählt. %1</translation>
    </message>
    <message>
        <source>There is no call of drop_block here. Of a reply, only the last code block counts.</source>
        <translation>Hier steht kein Aufruf von drop_block. Von einer Antwort zählt nur der letzte Codeblock.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more note(s), from line %1 on.</source>
        <translation>
            <numerusform>%n weiterer Hinweis ab Zeile %1.</numerusform>
            <numerusform>%n weitere Hinweise ab Zeile %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>EntityLibraryFile</name>
    <message>
        <source>%1 must have a number for each of the %2 strategies.</source>
        <translation>%1 braucht eine Zahl für jede der %2 Strategien.</translation>
    </message>
    <message>
        <source>An entity has no element &lt;%1&gt;.</source>
        <translation>Eine Baugruppe hat kein Element &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>An entity must have from 1 to %1 objects.</source>
        <translation>Eine Baugruppe muss 1 bis %1 Objekte haben.</translation>
    </message>
    <message>
        <source>a library of entities</source>
        <translation>eine Bibliothek von Baugruppen</translation>
    </message>
    <message>
        <source>A library holds only &lt;Entity&gt; elements, and at most %1.</source>
        <translation>Eine Bibliothek enthält nur &lt;Entity&gt;-Elemente, und höchstens %1.</translation>
    </message>
    <message>
        <source>The library has no entities.</source>
        <translation>Die Bibliothek hat keine Baugruppen.</translation>
    </message>
</context>
<context>
    <name>FailureWording</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht aus.</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>There is no such file. Check the name.</source>
        <translation>Diese Datei gibt es nicht. Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>Das ist ein Ordner. Wählen Sie eine Datei darin.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>Sie ist keine gewöhnliche Datei</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei ist größer als die erlaubten %1 MB.</translation>
    </message>
    <message>
        <source>The file is named twice, and would be overwritten. Choose another name for the output.</source>
        <translation>Die Datei ist zweimal genannt und würde überschrieben. Wählen Sie für die Ausgabe einen anderen Namen.</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>Das ist eine Datei und kein Ordner.</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>Der Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>A newer Topple wrote this file, in format version %1; this one reads up to version %2. Update Topple to open it.</source>
        <translation>Ein neueres Topple hat diese Datei in Formatversion %1 geschrieben; dieses liest bis Version %2. Aktualisieren Sie Topple, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>This is a folder. Name a file in it.</source>
        <translation>Das ist ein Ordner. Nennen Sie eine Datei darin.</translation>
    </message>
    <message>
        <source>The folder does not exist. Create it, or choose another.</source>
        <translation>Den Ordner gibt es nicht. Legen Sie ihn an, oder wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>The folder is read-only. Choose another, or change its permissions.</source>
        <translation>Der Ordner ist schreibgeschützt. Wählen Sie einen anderen, oder ändern Sie seine Rechte.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Choose another place.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>The folder has no levels in it.</source>
        <translation>Im Ordner sind keine Level.</translation>
    </message>
</context>
<context>
    <name>FormulaWording</name>
    <message>
        <source>Use the rule set logic.</source>
        <translation>Verwenden Sie den Regelsatz logic.</translation>
    </message>
    <message>
        <source>The formula ends where a variable should follow.</source>
        <translation>Die Formel endet, wo eine Variable folgen müsste.</translation>
    </message>
    <message>
        <source>A variable, such as a or x1, is missing at &quot;%1&quot;.</source>
        <translation>Bei „%1“ fehlt eine Variable wie a oder x1.</translation>
    </message>
    <message>
        <source>The bracket at &quot;%1&quot; closes nothing.</source>
        <translation>Zur Klammer bei „%1“ fehlt die öffnende.</translation>
    </message>
    <message>
        <source>An &quot;and&quot; or an &quot;or&quot; is missing at &quot;%1&quot;.</source>
        <translation>Bei „%1“ fehlt ein „and“ oder ein „or“.</translation>
    </message>
    <message>
        <source>The bracket at &quot;%1&quot; is not closed.</source>
        <translation>Die Klammer bei „%1“ wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>The formula has too many brackets within brackets.</source>
        <translation>Die Klammern der Formel sind zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>A formula needs at least one variable and one clause.</source>
        <translation>Eine Formel braucht mindestens eine Variable und eine Klausel.</translation>
    </message>
    <message>
        <source>The formula has more variables than the limit of %1.</source>
        <translation>Die Formel hat mehr als die erlaubten %1 Variablen.</translation>
    </message>
    <message>
        <source>The formula has more clauses than the limit of %1.</source>
        <translation>Die Formel hat mehr als die erlaubten %1 Klauseln.</translation>
    </message>
    <message>
        <source>The clause %2 has more literals than the limit of %1.</source>
        <translation>Die Klausel %2 hat mehr als die erlaubten %1 Literale.</translation>
    </message>
    <message>
        <source>Each clause has one pig, which makes %1. That is outside the range of pigs.</source>
        <translation>Jede Klausel hat ein Schwein, das ergibt %1. Das liegt außerhalb des Bereichs für Schweine.</translation>
    </message>
    <message>
        <source>A logic level needs %1, which is forbidden.</source>
        <translation>Ein Logik-Level braucht %1, doch das ist verboten.</translation>
    </message>
    <message>
        <source>These rules lack the parts of a logic level, such as true balls of the right sizes.</source>
        <translation>Diesen Regeln fehlen die Teile eines Logik-Levels, etwa echte Kugeln in den richtigen Größen.</translation>
    </message>
    <message>
        <source>Under these rules the stone balls of a logic level could break.</source>
        <translation>Unter diesen Regeln könnten die Steinkugeln eines Logik-Levels zerbrechen.</translation>
    </message>
    <message>
        <source>Under these rules a bird could get past the walls of a logic level.</source>
        <translation>Unter diesen Regeln könnte ein Vogel die Wände eines Logik-Levels überwinden.</translation>
    </message>
    <message>
        <source>Under these rules the balls of a logic level do not get to their pigs.</source>
        <translation>Unter diesen Regeln erreichen die Kugeln eines Logik-Levels ihre Schweine nicht.</translation>
    </message>
    <message>
        <source>Solutions: %1 of %2</source>
        <translation>Lösungen: %1 von %2</translation>
    </message>
    <message>
        <source>Cannot be satisfied</source>
        <translation>Unerfüllbar</translation>
    </message>
    <message>
        <source>The formula cannot be satisfied, so its level cannot be won.</source>
        <translation>Die Formel ist unerfüllbar, daher lässt sich ihr Level nicht gewinnen.</translation>
    </message>
</context>
<context>
    <name>FrameFolder</name>
    <message>
        <source>Nothing can be written into the folder: %1.</source>
        <translation>In den Ordner kann nicht geschrieben werden: %1.</translation>
    </message>
    <message>
        <source>The file cannot be replaced: %1.</source>
        <translation>Die Datei kann nicht ersetzt werden: %1.</translation>
    </message>
    <message>
        <source>This frame of an earlier run cannot be removed.</source>
        <translation>Dieses Bild eines früheren Laufs kann nicht entfernt werden.</translation>
    </message>
    <message>
        <source>The play has too many frames. Raise --every.</source>
        <translation>Das Spiel hat zu viele Bilder. Erhöhen Sie --every.</translation>
    </message>
</context>
<context>
    <name>FurnishingWording</name>
    <message>
        <source>Pigs</source>
        <translation>Schweine</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Guards</source>
        <translation>Schutz</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>Materialien</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>Leicht</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>Schwer</translation>
    </message>
    <message>
        <source>As made</source>
        <translation>Wie gebaut</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>In clusters</source>
        <translation>In Gruppen</translation>
    </message>
    <message>
        <source>By row</source>
        <translation>Nach Reihe</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>Nach Bauwerk</translation>
    </message>
    <message>
        <source>By chance</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>The level would no longer be at rest, so it stays as it is.</source>
        <translation>Das Level wäre nicht mehr in Ruhe und bleibt deshalb, wie es ist.</translation>
    </message>
    <message numerus="yes">
        <source>There is room for only %n pig(s).</source>
        <translation>
            <numerusform>Es ist nur Platz für %n Schwein.</numerusform>
            <numerusform>Es ist nur Platz für %n Schweine.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is room for only %n TNT.</source>
        <translation>
            <numerusform>Es ist nur Platz für %n TNT.</numerusform>
            <numerusform>Es ist nur Platz für %n TNT.</numerusform>
        </translation>
    </message>
    <message>
        <source>Ornaments</source>
        <translation>Zierblöcke</translation>
    </message>
    <message>
        <source>By line of fire</source>
        <translation>Nach Flugbahn</translation>
    </message>
    <message>
        <source>Pinned objects stay, so there are more pigs or TNT than were asked for.</source>
        <translation>Fixierte Objekte bleiben, daher gibt es mehr Schweine oder TNT als verlangt.</translation>
    </message>
</context>
<context>
    <name>HelpText</name>
    <message>
        <source>&amp;How to Draw</source>
        <translation>&amp;So zeichnen Sie</translation>
    </message>
    <message>
        <source>&amp;About Topple</source>
        <translation>Über &amp;Topple</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Topple %1&lt;/h3&gt;&lt;p&gt;Turns sketches into Science Birds levels, by the method of Stephenson, Renz, Ge and Zhang: &lt;i&gt;Generating Stable, Building Block Structures from Sketches&lt;/i&gt; (2018).&lt;/p&gt;&lt;p&gt;Levels are tested in Box2D with the game&apos;s own figures. That is a close model of the Unity build, which Topple does not run.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. The manual credits the papers behind the agents and the generators.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Topple %1&lt;/h3&gt;&lt;p&gt;Macht aus Skizzen Level für Science Birds, nach dem Verfahren von Stephenson, Renz, Ge und Zhang: &lt;i&gt;Generating Stable, Building Block Structures from Sketches&lt;/i&gt; (2018).&lt;/p&gt;&lt;p&gt;Level werden in Box2D mit den Werten des Spiels geprüft. Das kommt der Unity-Fassung nahe, die Topple selbst nicht ausführt.&lt;/p&gt;&lt;p&gt;Freie Software unter der MIT-Lizenz. Das Handbuch nennt die Arbeiten hinter den Agenten und Generatoren.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&lt;ul&gt;&lt;li&gt;Draw anything. Lines become planks, and small boxes, triangles and circles become blocks.&lt;/li&gt;&lt;li&gt;A face is a pig, a box with a cross is TNT, and a long curve under things is a hill.&lt;/li&gt;&lt;li&gt;The tints show what Topple took each thing for. Right-click one to change that.&lt;/li&gt;&lt;li&gt;Ink that is marked in red has nothing built along it.&lt;/li&gt;&lt;li&gt;A red arrow marks what would tip as drawn. Topple shifts it or props it up.&lt;/li&gt;&lt;li&gt;Whatever you place or change in the level is pinned, and stays as you draw on.&lt;/li&gt;&lt;li&gt;The wheel zooms. Drag with the middle button, or with Space held, to pan.&lt;/li&gt;&lt;/ul&gt;</source>
        <translation>&lt;ul&gt;&lt;li&gt;Zeichnen Sie, was Sie möchten. Linien werden zu Brettern, kleine Kästen, Dreiecke und Kreise zu Blöcken.&lt;/li&gt;&lt;li&gt;Ein Gesicht ist ein Schwein, ein Kasten mit Kreuz ist TNT, und eine lange Kurve unter den Dingen ist ein Hügel.&lt;/li&gt;&lt;li&gt;Die Tönung zeigt, wofür Topple etwas hält. Ein Rechtsklick ändert das.&lt;/li&gt;&lt;li&gt;Entlang rot markierter Linien ist nichts gebaut.&lt;/li&gt;&lt;li&gt;Ein roter Pfeil zeigt, was so kippen würde. Topple verschiebt oder stützt es.&lt;/li&gt;&lt;li&gt;Was Sie im Level setzen oder ändern, ist fixiert und bleibt beim Weiterzeichnen.&lt;/li&gt;&lt;li&gt;Das Mausrad zoomt. Ziehen mit der mittleren Taste oder bei gedrückter Leertaste verschiebt die Ansicht.&lt;/li&gt;&lt;/ul&gt;</translation>
    </message>
</context>
<context>
    <name>HyperModelFile</name>
    <message>
        <source>&quot;%1&quot; is not an agent that the hyper-agent can use.</source>
        <translation>„%1“ ist kein Agent, den der Hyper-Agent einsetzen kann.</translation>
    </message>
    <message>
        <source>The agent &quot;%1&quot; needs a known kind of model, and a score for each level.</source>
        <translation>Der Agent „%1“ braucht eine bekannte Modellart und eine Punktzahl für jedes Level.</translation>
    </message>
    <message>
        <source>a model for the hyper-agent</source>
        <translation>ein Modell für den Hyper-Agenten</translation>
    </message>
    <message>
        <source>Its features are not those that Topple measures.</source>
        <translation>Seine Merkmale sind nicht die, die Topple misst.</translation>
    </message>
    <message>
        <source>A model needs from %1 to %2 levels.</source>
        <translation>Ein Modell braucht %1 bis %2 Level.</translation>
    </message>
    <message>
        <source>A model needs from 1 to %1 agents.</source>
        <translation>Ein Modell braucht 1 bis %1 Agenten.</translation>
    </message>
    <message>
        <source>Level %1 needs a number for each feature.</source>
        <translation>Level %1 braucht eine Zahl für jedes Merkmal.</translation>
    </message>
    <message>
        <source>The trust in the agent &quot;%1&quot; must be a number from 0 to 1.</source>
        <translation>Das Vertrauen („trust“) in den Agenten „%1“ muss eine Zahl von 0 bis 1 sein.</translation>
    </message>
    <message>
        <source>Its &quot;target&quot; must be &quot;points&quot; or &quot;wins&quot;.</source>
        <translation>„target“ muss „points“ oder „wins“ sein.</translation>
    </message>
</context>
<context>
    <name>JsonFile</name>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is not %1, as it is not valid JSON: %2.</source>
        <translation>Erwartet war %1, aber das ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>This is not %1, which is one JSON object.</source>
        <translation>Erwartet war %1, also ein einzelnes JSON-Objekt.</translation>
    </message>
    <message>
        <source>This is not %1: it needs &quot;format&quot;: &quot;%2&quot; and a &quot;version&quot;.</source>
        <translation>Erwartet war %1, mit &quot;format&quot;: &quot;%2&quot; und einer &quot;version&quot;.</translation>
    </message>
</context>
<context>
    <name>LevelReader</name>
    <message>
        <source>a Science Birds level</source>
        <translation>ein Level für Science Birds</translation>
    </message>
    <message>
        <source>Something follows the end of the level. A file holds one level.</source>
        <translation>Nach dem Ende des Levels folgt noch etwas. Eine Datei enthält ein Level.</translation>
    </message>
    <message>
        <source>The level has more than the limit of %1 objects.</source>
        <translation>Das Level hat mehr als die erlaubten %1 Objekte.</translation>
    </message>
    <message numerus="yes">
        <source>%1 is not in the rule set, so %n object(s) will not be simulated.</source>
        <translation>
            <numerusform>%1 ist nicht im Regelsatz, daher wird %n Objekt nicht simuliert.</numerusform>
            <numerusform>%1 ist nicht im Regelsatz, daher werden %n Objekte nicht simuliert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) had no material, and got %1.</source>
        <translation>
            <numerusform>%n Block hatte kein Material und bekam %1.</numerusform>
            <numerusform>%n Blöcke hatten kein Material und bekamen %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message>
        <source>At rest</source>
        <translation>In Ruhe</translation>
    </message>
    <message>
        <source>Settles</source>
        <translation>Setzt sich</translation>
    </message>
    <message>
        <source>Collapses</source>
        <translation>Stürzt ein</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>Holz</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Eis</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Pig %1</source>
        <translation>Schwein %1</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>Plattform</translation>
    </message>
    <message>
        <source>Unknown element %1</source>
        <translation>Unbekanntes Element %1</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>%n Block</numerusform>
            <numerusform>%n Blöcke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>%n Schwein</numerusform>
            <numerusform>%n Schweine</numerusform>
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
            <numerusform>%n Plattform</numerusform>
            <numerusform>%n Plattformen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>%n Vogel</numerusform>
            <numerusform>%n Vögel</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message numerus="yes">
        <source>Stability: %1, with %2 of %n object(s) out of place after 10 s.</source>
        <translation>
            <numerusform>Stabilität: %1; nach 10 s verschoben: %2 von %n Objekt.</numerusform>
            <numerusform>Stabilität: %1; nach 10 s verschoben: %2 von %n Objekten.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWriter</name>
    <message numerus="yes">
        <source>Left out %n time(s), as the game cannot load it: %1</source>
        <translation>
            <numerusform>%n-mal ausgelassen, weil das Spiel es nicht laden kann: %1</numerusform>
            <numerusform>%n-mal ausgelassen, weil das Spiel es nicht laden kann: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MethodWording</name>
    <message>
        <source>Structures</source>
        <translation>Bauwerke</translation>
    </message>
    <message>
        <source>Towers and halls of many blocks, on hills and floating platforms.</source>
        <translation>Türme und Hallen aus vielen Blöcken, auf Hügeln und schwebenden Plattformen.</translation>
    </message>
    <message>
        <source>Columns that are bred until they stand and have the right size.</source>
        <translation>Säulen, die gezüchtet werden, bis sie stehen und die richtige Größe haben.</translation>
    </message>
    <message>
        <source>Columns drawn from tables that learn what stands.</source>
        <translation>Säulen aus Tabellen, die lernen, was steht.</translation>
    </message>
    <message>
        <source>Stacks that are bred until an agent wins with the right number of birds.</source>
        <translation>Stapel, die gezüchtet werden, bis ein Agent mit der richtigen Zahl von Vögeln gewinnt.</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Sprüche</translation>
    </message>
    <message>
        <source>Sayings, sums and words with dominoes, or your own text.</source>
        <translation>Sprüche, Rechnungen und Wörter mit Dominosteinen, oder Ihr eigener Text.</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>Inseln</translation>
    </message>
    <message>
        <source>Stacks and islands of pigs and TNT, arranged by tree search.</source>
        <translation>Stapel und Inseln mit Schweinen und TNT, per Baumsuche angeordnet.</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>Schrott</translation>
    </message>
    <message>
        <source>Heaps that were dropped from the sky.</source>
        <translation>Haufen, die vom Himmel gefallen sind.</translation>
    </message>
    <message>
        <source>Chosen difficulty</source>
        <translation>Nach Schwierigkeit</translation>
    </message>
    <message>
        <source>Structures that an agent wins as often as you ask. This takes a few minutes.</source>
        <translation>Bauwerke, die ein Agent so oft gewinnt, wie Sie es wünschen. Das dauert einige Minuten.</translation>
    </message>
    <message>
        <source>Chosen trick</source>
        <translation>Nach Kniff</translation>
    </message>
    <message>
        <source>Small puzzles in which the obvious shot loses.</source>
        <translation>Kleine Rätsel, in denen der naheliegende Schuss verliert.</translation>
    </message>
    <message>
        <source>The player that the levels are made for</source>
        <translation>Der Spieler, für den die Level gemacht werden</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>Quick plays of each level during evolution</source>
        <translation>Schnelle Spiele jedes Levels während der Evolution</translation>
    </message>
    <message>
        <source>Birds needed</source>
        <translation>Nötige Vögel</translation>
    </message>
    <message>
        <source>The share of the most birds that a win should take</source>
        <translation>Der Anteil der Höchstzahl an Vögeln, den ein Sieg kosten soll</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>By the formula, or as many as the competition entry gave</source>
        <translation>Nach der Formel, oder so viele wie im Wettbewerbsbeitrag</translation>
    </message>
    <message>
        <source>Most birds</source>
        <translation>Vögel höchstens</translation>
    </message>
    <message>
        <source>The longest queue</source>
        <translation>Die längste Warteschlange</translation>
    </message>
    <message>
        <source>Fullness</source>
        <translation>Füllung</translation>
    </message>
    <message>
        <source>The share of the most blocks that a level should have</source>
        <translation>Der Anteil der Höchstzahl an Blöcken, den ein Level haben soll</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>How many are dropped</source>
        <translation>Wie viele fallen gelassen werden</translation>
    </message>
    <message>
        <source>Most blocks</source>
        <translation>Blöcke höchstens</translation>
    </message>
    <message>
        <source>In a level, before furnishing</source>
        <translation>In einem Level, vor dem Ausstatten</translation>
    </message>
    <message>
        <source>Fewest blocks</source>
        <translation>Blöcke mindestens</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Above 1, each site gets the fittest of this many structures</source>
        <translation>Über 1 bekommt jeder Bauplatz das beste von so vielen Bauwerken</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Säulen</translation>
    </message>
    <message>
        <source>The most in a level</source>
        <translation>Die Höchstzahl in einem Level</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Kreuzung</translation>
    </message>
    <message>
        <source>The chance that a child has two parents</source>
        <translation>Die Wahrscheinlichkeit, dass ein Kind zwei Eltern hat</translation>
    </message>
    <message>
        <source>Trick</source>
        <translation>Kniff</translation>
    </message>
    <message>
        <source>What the player must see through</source>
        <translation>Was der Spieler durchschauen muss</translation>
    </message>
    <message>
        <source>Doubling</source>
        <translation>Verdopplung</translation>
    </message>
    <message>
        <source>The chance that two of a block stand side by side</source>
        <translation>Die Wahrscheinlichkeit, dass ein Block doppelt nebeneinander steht</translation>
    </message>
    <message>
        <source>Elitism</source>
        <translation>Elitismus</translation>
    </message>
    <message>
        <source>The share of a generation that lives on unchanged</source>
        <translation>Der Anteil einer Generation, der unverändert weiterlebt</translation>
    </message>
    <message>
        <source>Exploration</source>
        <translation>Erkundung</translation>
    </message>
    <message>
        <source>How much the tree search favours what it has seldom tried</source>
        <translation>Wie sehr die Baumsuche bevorzugt, was sie selten versucht hat</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>Fitness</translation>
    </message>
    <message>
        <source>What makes a good structure, for candidates and for training the table</source>
        <translation>Was ein gutes Bauwerk ausmacht, für Kandidaten und das Training der Tabelle</translation>
    </message>
    <message>
        <source>Gap ranges</source>
        <translation>Abstandsstufen</translation>
    </message>
    <message>
        <source>The rows of the table of gaps between columns</source>
        <translation>Die Zeilen der Tabelle der Abstände zwischen Säulen</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>Generationen</translation>
    </message>
    <message>
        <source>The most that evolution or training runs for</source>
        <translation>So lange laufen Evolution oder Training höchstens</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Structures on the ground</source>
        <translation>Bauwerke am Boden</translation>
    </message>
    <message>
        <source>Heaps</source>
        <translation>Haufen</translation>
    </message>
    <message>
        <source>The places over which scrap is dropped</source>
        <translation>Die Stellen, über denen Schrott abgeworfen wird</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>Hügel</translation>
    </message>
    <message>
        <source>The chance that the ground rises or falls before a structure</source>
        <translation>Die Wahrscheinlichkeit, dass der Boden vor einem Bauwerk steigt oder fällt</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iterationen</translation>
    </message>
    <message>
        <source>Layouts that the tree search tries</source>
        <translation>Anordnungen, die die Baumsuche versucht</translation>
    </message>
    <message>
        <source>Ledges</source>
        <translation>Simse</translation>
    </message>
    <message>
        <source>Platforms that catch some of the scrap</source>
        <translation>Plattformen, die einen Teil des Schrotts auffangen</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>Mutation</translation>
    </message>
    <message>
        <source>The chance that each gene changes</source>
        <translation>Die Wahrscheinlichkeit, dass sich ein Gen ändert</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>Geduld</translation>
    </message>
    <message>
        <source>It stops after this many generations without progress</source>
        <translation>Nach so vielen Generationen ohne Fortschritt ist Schluss</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Spitzen</translation>
    </message>
    <message>
        <source>The most blocks in a structure&apos;s top row</source>
        <translation>Die Höchstzahl an Blöcken in der obersten Reihe eines Bauwerks</translation>
    </message>
    <message>
        <source>Structures on platforms</source>
        <translation>Bauwerke auf Plattformen</translation>
    </message>
    <message>
        <source>Structures on platforms, if there is room</source>
        <translation>Bauwerke auf Plattformen, wenn Platz ist</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Population</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>Individuen in jeder Generation</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Reihen</translation>
    </message>
    <message>
        <source>The most elements in a column</source>
        <translation>Die Höchstzahl an Elementen in einer Säule</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Sampling at random with the same budget shows what the search is worth</source>
        <translation>Zufälliges Ziehen bei gleichem Aufwand zeigt, was die Suche wert ist</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>For how long each level is simulated</source>
        <translation>Wie lange jedes Level simuliert wird</translation>
    </message>
    <message>
        <source>The share of attempts that should win</source>
        <translation>Der Anteil der Versuche, die gewinnen sollen</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>The kind of level</source>
        <translation>Die Art des Levels</translation>
    </message>
    <message>
        <source>Stacks to try</source>
        <translation>Stapel zur Wahl</translation>
    </message>
    <message>
        <source>The stacks that the search can choose from for each place</source>
        <translation>Die Stapel, aus denen die Suche für jeden Platz wählen kann</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>Auflage</translation>
    </message>
    <message>
        <source>Where each block must rest on the row below</source>
        <translation>Wo jeder Block auf der Reihe darunter aufliegen muss</translation>
    </message>
    <message>
        <source>Swapping</source>
        <translation>Austausch</translation>
    </message>
    <message>
        <source>The chance that a block is swapped for another of its height</source>
        <translation>Die Wahrscheinlichkeit, dass ein Block gegen einen gleich hohen getauscht wird</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Your own words, in place of the built-in ones</source>
        <translation>Ihre eigenen Worte statt der eingebauten</translation>
    </message>
    <message>
        <source>Most TNT</source>
        <translation>TNT höchstens</translation>
    </message>
    <message>
        <source>With 0, there is TNT only where it would do much</source>
        <translation>Bei 0 gibt es TNT nur dort, wo es viel bewirkt</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Whether TNT is the only way to win, or a decoy</source>
        <translation>Ob TNT der einzige Weg zum Sieg ist oder ein Köder</translation>
    </message>
    <message>
        <source>Tournament</source>
        <translation>Turnier</translation>
    </message>
    <message>
        <source>Each parent is the best of this many</source>
        <translation>Jedes Elternteil ist das beste von so vielen</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Prüfspiele</translation>
    </message>
    <message>
        <source>Exact plays of each level before it is delivered</source>
        <translation>Genaue Spiele jedes Levels, bevor es ausgegeben wird</translation>
    </message>
    <message>
        <source>Update factor</source>
        <translation>Lernträgheit</translation>
    </message>
    <message>
        <source>The higher, the more slowly the tables learn</source>
        <translation>Je höher, desto langsamer lernen die Tabellen</translation>
    </message>
    <message>
        <source>Wanted shape</source>
        <translation>Gewünschte Form</translation>
    </message>
    <message>
        <source>Width over height, for the fitness by shape</source>
        <translation>Breite durch Höhe, für die Fitness nach Form</translation>
    </message>
    <message>
        <source>Wanted blocks</source>
        <translation>Gewünschte Blöcke</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>Decoy</source>
        <translation>Köder</translation>
    </message>
    <message>
        <source>Words and dominoes</source>
        <translation>Wörter und Domino</translation>
    </message>
    <message>
        <source>Both edges</source>
        <translation>Beide Ränder</translation>
    </message>
    <message>
        <source>As in the competition</source>
        <translation>Wie im Wettbewerb</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>Gelenkt</translation>
    </message>
    <message>
        <source>Middle and edges</source>
        <translation>Mitte und Ränder</translation>
    </message>
    <message>
        <source>Middle or edges</source>
        <translation>Mitte oder Ränder</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Güte</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>Spruch</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>Zufällig</translation>
    </message>
    <message>
        <source>Hard for this agent</source>
        <translation>Schwer für diesen Agenten</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Weapon</source>
        <translation>Waffe</translation>
    </message>
    <message>
        <source>Every rectangular block is forbidden, so nothing can be built.</source>
        <translation>Alle rechteckigen Blöcke sind verboten, daher lässt sich nichts bauen.</translation>
    </message>
    <message numerus="yes">
        <source>This method can place at most %n pig(s) in a level.</source>
        <translation>
            <numerusform>Dieses Verfahren kann höchstens %n Schwein in ein Level setzen.</numerusform>
            <numerusform>Dieses Verfahren kann höchstens %n Schweine in ein Level setzen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This trick needs at least %n pig(s).</source>
        <translation>
            <numerusform>Dieser Kniff braucht mindestens %n Schwein.</numerusform>
            <numerusform>Dieser Kniff braucht mindestens %n Schweine.</numerusform>
        </translation>
    </message>
    <message>
        <source>The block letters have no &quot;%1&quot;. They have A to Z, 0 to 9 and + - * / = . , ! ? &apos; :</source>
        <translation>Die Blockschrift hat kein „%1“. Sie hat A bis Z, 0 bis 9 und + - * / = . , ! ? &apos; :</translation>
    </message>
    <message>
        <source>The text does not fit. A quote has room for about 40 letters, and dominoes for three short words.</source>
        <translation>Der Text passt nicht. Ein Spruch hat Platz für etwa 40 Buchstaben, Domino für drei kurze Wörter.</translation>
    </message>
    <message>
        <source>Letters need one of the small blocks in two materials, and too many are forbidden.</source>
        <translation>Buchstaben brauchen einen der kleinen Blöcke in zwei Materialien, und zu viele sind verboten.</translation>
    </message>
    <message>
        <source>This trick needs a long block that one bird can break and another cannot. Use the classic rules, and allow long blocks of stone.</source>
        <translation>Dieser Kniff braucht einen langen Block, den ein Vogel zerbrechen kann und ein anderer nicht. Nehmen Sie die Regeln „classic“, und erlauben Sie lange Blöcke aus Stein.</translation>
    </message>
    <message>
        <source>Won %1% of attempts</source>
        <translation>%1&#xa0;% der Versuche gewonnen</translation>
    </message>
    <message>
        <source>Others score %1% more</source>
        <translation>Andere erzielen %1&#xa0;% mehr</translation>
    </message>
    <message>
        <source>No level met the order. Allow more blocks, a wider range of pigs or a longer search.</source>
        <translation>Kein Level erfüllte den Auftrag. Erlauben Sie mehr Blöcke, eine größere Spanne an Schweinen oder eine längere Suche.</translation>
    </message>
    <message>
        <source>No entity was found. One has from 2 to 24 objects, is at most 3.6 wide and 3.8 high, and stands alone.</source>
        <translation>Keine Baugruppe gefunden. Eine hat 2 bis 24 Objekte, ist höchstens 3,6 breit und 3,8 hoch und steht frei.</translation>
    </message>
    <message>
        <source>Bred columns</source>
        <translation>Gezüchtete Säulen</translation>
    </message>
    <message>
        <source>Learned columns</source>
        <translation>Gelernte Säulen</translation>
    </message>
    <message>
        <source>Playtested stacks</source>
        <translation>Erprobte Stapel</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Gemacht für</translation>
    </message>
    <message>
        <source>A share of wins, or levels that are harder for this agent than for the others</source>
        <translation>Eine Siegquote, oder Level, die für diesen Agenten schwerer sind als für die anderen</translation>
    </message>
    <message>
        <source>Most towers</source>
        <translation>Türme höchstens</translation>
    </message>
    <message>
        <source>Fewest towers</source>
        <translation>Türme mindestens</translation>
    </message>
    <message>
        <source>Most islands</source>
        <translation>Inseln höchstens</translation>
    </message>
    <message>
        <source>Fewest islands</source>
        <translation>Inseln mindestens</translation>
    </message>
    <message>
        <source>Attempts won</source>
        <translation>Siegquote</translation>
    </message>
    <message>
        <source>The number that the search aims for</source>
        <translation>Die Anzahl, auf die die Suche zielt</translation>
    </message>
    <message>
        <source>A share of wins</source>
        <translation>Eine Siegquote</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Abstände</translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation>Am Boden</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>In the middle</source>
        <translation>In der Mitte</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>Schweine</translation>
    </message>
    <message>
        <source>On platforms</source>
        <translation>Auf Plattformen</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>Rezepte</translation>
    </message>
    <message>
        <source>On top</source>
        <translation>Oben</translation>
    </message>
    <message>
        <source>Logic</source>
        <translation>Logik</translation>
    </message>
    <message>
        <source>A machine for a formula. Each bird sets a variable: the left entrance is true, and the right one false. Each pig is a clause.</source>
        <translation>Eine Maschine für eine Formel. Jeder Vogel belegt eine Variable: Der linke Eingang steht für wahr, der rechte für falsch. Jedes Schwein ist eine Klausel.</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>Klauseln</translation>
    </message>
    <message>
        <source>Of a formula that is drawn at random</source>
        <translation>Einer zufällig gezogenen Formel</translation>
    </message>
    <message>
        <source>Your own, such as (a or not b) and (b or c)</source>
        <translation>Eine eigene, etwa (a or not b) and (b or c)</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variablen</translation>
    </message>
    <message>
        <source>Formula</source>
        <comment>of logic</comment>
        <translation>Formel</translation>
    </message>
    <message>
        <source>Choice of blocks</source>
        <translation>Blockwahl</translation>
    </message>
    <message>
        <source>Training first learns which blocks make fit structures. Tables of your own replace it</source>
        <translation>Das Training lernt zuerst, welche Blöcke gute Bauwerke ergeben. Eigene Tabellen ersetzen es</translation>
    </message>
    <message>
        <source>Must fool</source>
        <translation>Muss täuschen</translation>
    </message>
    <message>
        <source>The players that must lose a level before it is delivered</source>
        <translation>Die Spieler, die ein Level verlieren müssen, bevor es geliefert wird</translation>
    </message>
    <message>
        <source>Staging</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Structures in the open, as in the paper, or guarded by terrain</source>
        <translation>Frei stehende Bauwerke wie im Artikel oder durch Gelände geschützte</translation>
    </message>
    <message>
        <source>The agents</source>
        <translation>Die Agenten</translation>
    </message>
    <message>
        <source>In the open</source>
        <translation>Frei stehend</translation>
    </message>
    <message>
        <source>Simple strategies</source>
        <translation>Einfache Strategien</translation>
    </message>
    <message>
        <source>With terrain</source>
        <translation>Mit Gelände</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>Trainiert</translation>
    </message>
    <message>
        <source>All equally likely</source>
        <translation>Alle gleich wahrscheinlich</translation>
    </message>
    <message>
        <source>It can be played in Topple, but not in Science Birds.</source>
        <translation>Sie lässt sich in Topple spielen, aber nicht in Science Birds.</translation>
    </message>
</context>
<context>
    <name>Pack</name>
    <message>
        <source>Level %1</source>
        <translation>Level %1</translation>
    </message>
</context>
<context>
    <name>PackFolder</name>
    <message>
        <source>%1 was changed after the last export, and stays as it is.</source>
        <translation>%1 wurde nach dem letzten Export geändert und bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>The file cannot be removed: %1.</source>
        <translation>Die Datei lässt sich nicht entfernen: %1.</translation>
    </message>
</context>
<context>
    <name>PackReader</name>
    <message>
        <source>The start of the level is broken.</source>
        <translation>Der Anfang des Levels ist beschädigt.</translation>
    </message>
    <message>
        <source>a level of a pack</source>
        <translation>ein Level eines Pakets</translation>
    </message>
    <message>
        <source>Two levels have run into one.</source>
        <translation>Zwei Level sind zu einem verschmolzen.</translation>
    </message>
    <message>
        <source>The pack has no levels in it.</source>
        <translation>Das Paket enthält keine Level.</translation>
    </message>
    <message>
        <source>The pack was saved with %1 levels, and only %2 are left in the file.</source>
        <translation>Das Paket wurde mit %1 Leveln gespeichert, in der Datei sind aber nur noch %2.</translation>
    </message>
    <message>
        <source>A pack can hold no more than %1 levels.</source>
        <translation>Ein Paket fasst höchstens %1 Level.</translation>
    </message>
</context>
<context>
    <name>PackWording</name>
    <message>
        <source>“%1” is damaged. %2</source>
        <translation>„%1“ ist beschädigt. %2</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>„%1“: %2</translation>
    </message>
    <message>
        <source>The level is empty, and is left out.</source>
        <translation>Das Level ist leer und wird ausgelassen.</translation>
    </message>
</context>
<context>
    <name>ParameterFile</name>
    <message>
        <source>That is more than the limit of %1 levels in all.</source>
        <translation>Das sind insgesamt mehr als die erlaubten %1 Level.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>the number of levels</source>
        <translation>die Anzahl der Level</translation>
    </message>
    <message>
        <source>The number of levels must be a whole number from 1 to %1.</source>
        <translation>Die Anzahl der Level muss eine ganze Zahl von 1 bis %1 sein.</translation>
    </message>
    <message>
        <source>the forbidden blocks</source>
        <translation>die verbotenen Blöcke</translation>
    </message>
    <message>
        <source>the range of pigs</source>
        <translation>die Spanne der Schweine</translation>
    </message>
    <message>
        <source>the minutes allowed</source>
        <translation>die erlaubten Minuten</translation>
    </message>
    <message>
        <source>The minutes allowed must be a number above 0, such as 30.</source>
        <translation>Die erlaubten Minuten müssen eine Zahl über 0 sein, etwa 30.</translation>
    </message>
    <message>
        <source>The file ends before %1.</source>
        <translation>Die Datei endet zu früh. Es fehlt die Zeile für %1.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a material and a block, such as &quot;wood RectMedium&quot;. Leave the line empty to forbid nothing.</source>
        <translation>„%1“ ist kein Material mit Block, wie „wood RectMedium“. Lassen Sie die Zeile leer, um nichts zu verbieten.</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt kein Material „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>There is no block &quot;%1&quot;. There are: %2.</source>
        <translation>Es gibt keinen Block „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>The range of pigs must be two whole numbers from 1 up, such as 8,10.</source>
        <translation>Die Spanne der Schweine muss aus zwei ganzen Zahlen ab 1 bestehen, etwa 8,10.</translation>
    </message>
    <message>
        <source>The fewest pigs, %1, are more than the most, %2.</source>
        <translation>Die Mindestzahl der Schweine, %1, liegt über der Höchstzahl, %2.</translation>
    </message>
</context>
<context>
    <name>PickedGuess</name>
    <message>
        <source>Empty room</source>
        <translation>Leerer Raum</translation>
    </message>
    <message>
        <source>Planks</source>
        <translation>Bretter</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>Massive Blöcke</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>Schwein</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>Ändern in: %1</translation>
    </message>
</context>
<context>
    <name>PictureElement</name>
    <message>
        <source>The picture is damaged.</source>
        <translation>Das Bild ist beschädigt.</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>Only the first of %1 pages was read.</source>
        <translation>Nur die erste von %1 Seiten wurde gelesen.</translation>
    </message>
    <message>
        <source>Nothing of the picture is left to see. %1</source>
        <translation>Von dem Bild bleibt nichts zu sehen. %1</translation>
    </message>
    <message>
        <source>Nothing shows on page %1 of %2. Choose another page.</source>
        <translation>Auf Seite %1 von %2 ist nichts zu sehen. Wählen Sie eine andere Seite.</translation>
    </message>
    <message>
        <source>Nothing shows on the PDF’s page. It is empty, or what is on it is damaged or too large.</source>
        <translation>Auf der Seite des PDF ist nichts zu sehen. Sie ist leer, oder ihr Inhalt ist beschädigt oder zu groß.</translation>
    </message>
    <message>
        <source>The animation starts with an empty frame. Save the frame with the drawing as a picture.</source>
        <translation>Die Animation beginnt mit einem leeren Einzelbild. Speichern Sie das Einzelbild mit der Zeichnung als Bild.</translation>
    </message>
</context>
<context>
    <name>PicturePlacer</name>
    <message>
        <source>A level holds at most %1 pictures.</source>
        <translation>Ein Level fasst höchstens %1 Bilder.</translation>
    </message>
    <message>
        <source>Insert Picture</source>
        <translation>Bild einfügen</translation>
    </message>
</context>
<context>
    <name>PictureWording</name>
    <message>
        <source>This is not a picture that Topple can read. Use PNG, JPEG, HEIC, AVIF, WebP, TIFF, GIF, BMP, SVG or PDF.</source>
        <translation>Das ist kein Bild, das Topple lesen kann. Nehmen Sie PNG, JPEG, HEIC, AVIF, WebP, TIFF, GIF, BMP, SVG oder PDF.</translation>
    </message>
    <message>
        <source>The picture is cut short or damaged. Save or copy it again.</source>
        <translation>Das Bild ist unvollständig oder beschädigt. Speichern oder kopieren Sie es erneut.</translation>
    </message>
    <message>
        <source>The SVG is not well-formed XML at line %1. Mend it, or save it again.</source>
        <translation>Das SVG ist in Zeile %1 kein wohlgeformtes XML. Korrigieren Sie es, oder speichern Sie es erneut.</translation>
    </message>
    <message>
        <source>The PDF is locked with a password. Save a copy without one.</source>
        <translation>Das PDF ist mit einem Passwort geschützt. Speichern Sie eine Kopie ohne Passwort.</translation>
    </message>
    <message>
        <source>The picture is stored in a way that Topple cannot read. Save it as PNG or JPEG.</source>
        <translation>Das Bild ist auf eine Weise gespeichert, die Topple nicht lesen kann. Speichern Sie es als PNG oder JPEG.</translation>
    </message>
    <message>
        <source>The PDF has no pages.</source>
        <translation>Das PDF hat keine Seiten.</translation>
    </message>
    <message numerus="yes">
        <source>There is no such page. The file has %n page(s).</source>
        <translation>
            <numerusform>Diese Seite gibt es nicht. Die Datei hat %n Seite.</numerusform>
            <numerusform>Diese Seite gibt es nicht. Die Datei hat %n Seiten.</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture has %1 × %2 pixels, which is more than the limit of %3 megapixels. Scale it down.</source>
        <translation>Das Bild hat %1 × %2 Pixel und damit mehr als die erlaubten %3 Megapixel. Verkleinern Sie es.</translation>
    </message>
    <message>
        <source>Unpacked and with what it links, the SVG is larger than the limit of %1 MB. Save it as PNG.</source>
        <translation>Entpackt und mit allem Verknüpften ist das SVG größer als die erlaubten %1 MB. Speichern Sie es als PNG.</translation>
    </message>
    <message>
        <source>The SVG has too many elements, or nests or repeats them too often. Save it as PNG.</source>
        <translation>Das SVG hat zu viele Elemente, oder es verschachtelt oder wiederholt sie zu oft. Speichern Sie es als PNG.</translation>
    </message>
    <message>
        <source>The SVG has no width or no height. Give its page a size.</source>
        <translation>Das SVG hat keine Breite oder keine Höhe. Geben Sie seiner Seite eine Größe.</translation>
    </message>
    <message>
        <source>All that the SVG draws lies outside its page. Fit the page to the drawing.</source>
        <translation>Alles, was das SVG zeichnet, liegt außerhalb seiner Seite. Passen Sie die Seite an die Zeichnung an.</translation>
    </message>
    <message>
        <source>None of the SVG’s shapes shows. They are hidden, or defined but never used.</source>
        <translation>Keine Form des SVG ist zu sehen. Sie sind ausgeblendet, oder definiert, aber nie verwendet.</translation>
    </message>
    <message>
        <source>There is not enough memory for this picture, which may take up to %1 MB. Save it smaller, or as PNG.</source>
        <translation>Der Speicher reicht nicht für dieses Bild, das bis zu %1 MB belegen darf. Speichern Sie es kleiner oder als PNG.</translation>
    </message>
    <message>
        <source>The picture takes longer to draw than the limit of %1 seconds. Save it as PNG.</source>
        <translation>Das Zeichnen des Bildes dauert länger als die erlaubten %1 Sekunden. Speichern Sie es als PNG.</translation>
    </message>
    <message>
        <source>SVG, PDF, HEIC and AVIF need the program topple-decode, which is missing or does not start. Install Topple again.</source>
        <translation>SVG, PDF, HEIC und AVIF brauchen das Programm topple-decode, das fehlt oder nicht startet. Installieren Sie Topple erneut.</translation>
    </message>
    <message>
        <source>The decoder stopped. The picture is damaged, or needs more memory than the limit of %1 MB. Save it as PNG.</source>
        <translation>Der Decoder hat abgebrochen. Das Bild ist beschädigt oder braucht mehr Speicher als die erlaubten %1 MB. Speichern Sie es als PNG.</translation>
    </message>
    <message>
        <source>More is left out than is listed here.</source>
        <translation>Es fehlt mehr, als hier aufgeführt ist.</translation>
    </message>
    <message>
        <source>“%1” is left out, as an SVG may read only files in its own folder.</source>
        <translation>„%1“ wird weggelassen, da ein SVG nur Dateien in seinem eigenen Ordner lesen darf.</translation>
    </message>
    <message>
        <source>“%1” is left out, as an SVG may read nothing from a network.</source>
        <translation>„%1“ wird weggelassen, da ein SVG nichts aus einem Netzwerk lesen darf.</translation>
    </message>
    <message>
        <source>“%1” is left out, as it was not found.</source>
        <translation>„%1“ wird weggelassen, da es nicht gefunden wurde.</translation>
    </message>
    <message>
        <source>An embedded picture is left out, as it cannot be read.</source>
        <translation>Ein eingebettetes Bild wird weggelassen, da es sich nicht lesen lässt.</translation>
    </message>
    <message>
        <source>“%1” is left out, as it cannot be read.</source>
        <translation>„%1“ wird weggelassen, da es sich nicht lesen lässt.</translation>
    </message>
    <message>
        <source>An embedded picture is left out, as it is too large.</source>
        <translation>Ein eingebettetes Bild wird weggelassen, da es zu groß ist.</translation>
    </message>
    <message>
        <source>“%1” is left out, as it is too large.</source>
        <translation>„%1“ wird weggelassen, da es zu groß ist.</translation>
    </message>
    <message>
        <source>“%1” is left out, as an XML entity may read no file.</source>
        <translation>„%1“ wird weggelassen, da eine XML-Entität keine Datei lesen darf.</translation>
    </message>
    <message>
        <source>The SVG’s own fonts are left out. Its text is set in installed fonts.</source>
        <translation>Die eigenen Schriften des SVG werden weggelassen. Sein Text wird in installierten Schriften gesetzt.</translation>
    </message>
    <message>
        <source>The SVG uses “%1”, which Topple ignores. A browser may draw it differently.</source>
        <translation>Das SVG verwendet „%1“, das Topple übergeht. Ein Browser zeichnet es vielleicht anders.</translation>
    </message>
</context>
<context>
    <name>PlainNames</name>
    <message>
        <source>Hollow square</source>
        <translation>Hohles Quadrat</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>Ziegel</translation>
    </message>
    <message>
        <source>Small square</source>
        <translation>Kleines Quadrat</translation>
    </message>
    <message>
        <source>Tiny square</source>
        <translation>Winziges Quadrat</translation>
    </message>
    <message>
        <source>Tiny plank</source>
        <translation>Winziges Brett</translation>
    </message>
    <message>
        <source>Short plank</source>
        <translation>Kurzes Brett</translation>
    </message>
    <message>
        <source>Medium plank</source>
        <translation>Mittleres Brett</translation>
    </message>
    <message>
        <source>Long plank</source>
        <translation>Langes Brett</translation>
    </message>
    <message>
        <source>Hollow triangle</source>
        <translation>Hohles Dreieck</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Large ball</source>
        <translation>Große Kugel</translation>
    </message>
    <message>
        <source>Small ball</source>
        <translation>Kleine Kugel</translation>
    </message>
    <message>
        <source>%1, upright</source>
        <translation>%1, aufrecht</translation>
    </message>
    <message>
        <source>Small pig</source>
        <translation>Kleines Schwein</translation>
    </message>
    <message>
        <source>Medium pig</source>
        <translation>Mittleres Schwein</translation>
    </message>
    <message>
        <source>Big pig</source>
        <translation>Großes Schwein</translation>
    </message>
    <message>
        <source>Red bird</source>
        <translation>Roter Vogel</translation>
    </message>
    <message>
        <source>Blue bird</source>
        <translation>Blauer Vogel</translation>
    </message>
    <message>
        <source>Yellow bird</source>
        <translation>Gelber Vogel</translation>
    </message>
    <message>
        <source>Black bird</source>
        <translation>Schwarzer Vogel</translation>
    </message>
    <message>
        <source>White bird</source>
        <translation>Weißer Vogel</translation>
    </message>
    <message>
        <source>%1 bird</source>
        <translation>Vogel %1</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>Klassisch</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Splits when tapped</source>
        <translation>Teilt sich beim Antippen</translation>
    </message>
    <message>
        <source>Speeds up when tapped</source>
        <translation>Beschleunigt beim Antippen</translation>
    </message>
    <message>
        <source>Explodes</source>
        <translation>Explodiert</translation>
    </message>
    <message>
        <source>Drops an egg when tapped</source>
        <translation>Wirft beim Antippen ein Ei ab</translation>
    </message>
    <message>
        <source>Has no special power</source>
        <translation>Hat keine besondere Fähigkeit</translation>
    </message>
</context>
<context>
    <name>PlayRecord</name>
    <message>
        <source>a record of plays</source>
        <translation>eine Aufzeichnung von Spielen</translation>
    </message>
    <message numerus="yes">
        <source>Play at least %n game(s) to the end in the editor first, without taking a shot back.</source>
        <translation>
            <numerusform>Spielen Sie zuerst im Editor mindestens %n Spiel zu Ende, ohne einen Schuss zurückzunehmen.</numerusform>
            <numerusform>Spielen Sie zuerst im Editor mindestens %n Spiele zu Ende, ohne einen Schuss zurückzunehmen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlayWording</name>
    <message>
        <source>The level has no pigs, so there is nothing to win.</source>
        <translation>Das Level hat keine Schweine, also gibt es nichts zu gewinnen.</translation>
    </message>
    <message>
        <source>The level has no birds, so there is nothing to shoot.</source>
        <translation>Das Level hat keine Vögel, also gibt es nichts zu schießen.</translation>
    </message>
    <message>
        <source>No solution found</source>
        <translation>Keine Lösung gefunden</translation>
    </message>
    <message>
        <source>The pigs die before the first shot</source>
        <translation>Die Schweine sterben vor dem ersten Schuss</translation>
    </message>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Gelöst mit %1 von %n Vogel</numerusform>
            <numerusform>Gelöst mit %1 von %n Vögeln</numerusform>
        </translation>
    </message>
    <message>
        <source>Wins %1% of plays with each shot half a degree off.</source>
        <translation>Gewinnt %1&#xa0;% der Spiele, wenn jeder Schuss um ein halbes Grad abweicht.</translation>
    </message>
    <message numerus="yes">
        <source>The best attempt left %n pig(s).</source>
        <translation>
            <numerusform>Der beste Versuch ließ %n Schwein übrig.</numerusform>
            <numerusform>Der beste Versuch ließ %n Schweine übrig.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No shot reached %n pig(s).</source>
        <translation>
            <numerusform>%n Schwein wurde von keinem Schuss erreicht.</numerusform>
            <numerusform>%n Schweine wurden von keinem Schuss erreicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1°, power %2%</source>
        <translation>%L1°, Kraft %2&#xa0;%</translation>
    </message>
    <message>
        <source>%1, tap after %L2 s</source>
        <translation>%1, antippen nach %L2 s</translation>
    </message>
    <message>
        <source>Click or press Space to split.</source>
        <translation>Klick oder Leertaste teilt den Vogel.</translation>
    </message>
    <message>
        <source>Click or press Space to speed up.</source>
        <translation>Klick oder Leertaste beschleunigt.</translation>
    </message>
    <message>
        <source>Click or press Space to explode.</source>
        <translation>Klick oder Leertaste zündet.</translation>
    </message>
    <message>
        <source>Click or press Space to drop the egg.</source>
        <translation>Klick oder Leertaste wirft das Ei ab.</translation>
    </message>
    <message numerus="yes">
        <source>Not won in %n attempt(s)</source>
        <translation>
            <numerusform>In %n Versuch nicht gewonnen</numerusform>
            <numerusform>In %n Versuchen nicht gewonnen</numerusform>
        </translation>
    </message>
    <message>
        <source>Won at attempt %1, best score %2</source>
        <translation>Im %1. Versuch gewonnen, beste Punktzahl %2</translation>
    </message>
    <message numerus="yes">
        <source>Won %1 of %n level(s), with a score of %2.</source>
        <translation>
            <numerusform>%1 von %n Level gewonnen, mit %2 Punkten.</numerusform>
            <numerusform>%1 von %n Leveln gewonnen, mit %2 Punkten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Training needs from %1 to %2 playable levels, and there are %3.</source>
        <translation>Das Training braucht %1 bis %2 spielbare Level, und es sind %3.</translation>
    </message>
    <message>
        <source>Naive</source>
        <translation>Naiv</translation>
    </message>
    <message>
        <source>Round blocks</source>
        <translation>Runde Blöcke</translation>
    </message>
    <message>
        <source>Best material</source>
        <translation>Bestes Material</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Tragende Blöcke</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>Schweine</translation>
    </message>
    <message>
        <source>Hyper-agent</source>
        <translation>Hyper-Agent</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Löser</translation>
    </message>
    <message numerus="yes">
        <source>Only a lucky win, with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Nur ein Glückssieg, mit %1 von %n Vogel</numerusform>
            <numerusform>Nur ein Glückssieg, mit %1 von %n Vögeln</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s), but often lost</source>
        <translation>
            <numerusform>Gelöst mit %1 von %n Vogel, aber oft verloren</numerusform>
            <numerusform>Gelöst mit %1 von %n Vögeln, aber oft verloren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Winnable: solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>Gewinnbar: gelöst mit %1 von %n Vogel</numerusform>
            <numerusform>Gewinnbar: gelöst mit %1 von %n Vögeln</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution was found that holds up.</source>
        <translation>Es wurde keine verlässliche Lösung gefunden.</translation>
    </message>
    <message>
        <source>In games that each go a little differently, these shots win %1%. Aiming anew each turn wins %2%.</source>
        <translation>Von Spielen, die jeweils etwas anders verlaufen, gewinnen diese Schüsse %1 %. Wer in jedem Zug neu zielt, gewinnt %2 %.</translation>
    </message>
    <message>
        <source>Add a bird to make it winnable.</source>
        <translation>Ein weiterer Vogel hilft, das Level gewinnbar zu machen.</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>Planer</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Fächer</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>Probe</translation>
    </message>
</context>
<context>
    <name>Plot</name>
    <message>
        <source>Linearity</source>
        <translation>Linearität</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Generation</translation>
    </message>
    <message>
        <source>Fitness (higher is better)</source>
        <translation>Fitness (höher ist besser)</translation>
    </message>
    <message>
        <source>Fitness (lower is better)</source>
        <translation>Fitness (niedriger ist besser)</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>best</source>
        <translation>Beste</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Colo&amp;urs</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>Japanese (install a font first)</source>
        <translation>Japanisch (zuerst eine Schrift installieren)</translation>
    </message>
    <message>
        <source>The language changes when you next start Topple.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Topple.</translation>
    </message>
    <message>
        <source>The German and Japanese texts were translated by a language model.</source>
        <translation>Die deutschen und japanischen Texte hat ein Sprachmodell übersetzt.</translation>
    </message>
</context>
<context>
    <name>ProblemWording</name>
    <message numerus="yes">
        <source>%n object(s) overlap something.</source>
        <translation>
            <numerusform>%n Objekt überlappt etwas.</numerusform>
            <numerusform>%n Objekte überlappen etwas.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) float in the air.</source>
        <translation>
            <numerusform>%n Objekt schwebt in der Luft.</numerusform>
            <numerusform>%n Objekte schweben in der Luft.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) would move or fall.</source>
        <translation>
            <numerusform>%n Objekt würde sich bewegen oder fallen.</numerusform>
            <numerusform>%n Objekte würden sich bewegen oder fallen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) lie outside the world.</source>
        <translation>
            <numerusform>%n Objekt liegt außerhalb der Welt.</numerusform>
            <numerusform>%n Objekte liegen außerhalb der Welt.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unknown object(s) cannot be exported.</source>
        <translation>
            <numerusform>%n unbekanntes Objekt lässt sich nicht exportieren.</numerusform>
            <numerusform>%n unbekannte Objekte lassen sich nicht exportieren.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no pig to aim at.</source>
        <translation>Es gibt kein Schwein als Ziel.</translation>
    </message>
    <message>
        <source>There is no bird to shoot.</source>
        <translation>Es gibt keinen Vogel zum Schießen.</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>Absetzen</translation>
    </message>
    <message>
        <source>Add Props</source>
        <translation>Abstützen</translation>
    </message>
    <message>
        <source>Move Inside</source>
        <translation>Hereinholen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add Pigs</source>
        <translation>Schweine setzen</translation>
    </message>
    <message>
        <source>Add Birds</source>
        <translation>Vögel hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s) would wait outside the world, and be lost when the level loads. A wider level has room.</source>
        <translation>
            <numerusform>%n Vogel würde außerhalb der Welt warten und beim Laden des Levels verloren gehen. Ein breiteres Level hat Platz.</numerusform>
            <numerusform>%n Vögel würden außerhalb der Welt warten und beim Laden des Levels verloren gehen. Ein breiteres Level hat Platz.</numerusform>
        </translation>
    </message>
    <message>
        <source>Widen Level</source>
        <translation>Level verbreitern</translation>
    </message>
    <message>
        <source>The slingshot hangs in mid-air.</source>
        <translation>Die Schleuder hängt in der Luft.</translation>
    </message>
    <message>
        <source>The slingshot is stuck in the ground.</source>
        <translation>Die Schleuder steckt im Boden.</translation>
    </message>
    <message numerus="yes">
        <source>The level stands. %n object(s) shift a little as it starts.</source>
        <translation>
            <numerusform>Das Level steht. %n Objekt verrutscht beim Start ein wenig.</numerusform>
            <numerusform>Das Level steht. %n Objekte verrutschen beim Start ein wenig.</numerusform>
        </translation>
    </message>
    <message>
        <source>Let It Settle</source>
        <translation>Zur Ruhe kommen lassen</translation>
    </message>
    <message>
        <source>Set It Down</source>
        <translation>Absetzen</translation>
    </message>
    <message>
        <source>Lift It Out</source>
        <translation>Herausheben</translation>
    </message>
    <message>
        <source>Add a Ledge</source>
        <translation>Sims hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) are not simulated, so the game may play otherwise. An export keeps them.</source>
        <translation>
            <numerusform>%n Objekt wird nicht simuliert, daher kann das Spiel anders verlaufen. Beim Export bleibt es erhalten.</numerusform>
            <numerusform>%n Objekte werden nicht simuliert, daher kann das Spiel anders verlaufen. Beim Export bleiben sie erhalten.</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs the rule set “logic”, which no game has. In Science Birds it falls apart.</source>
        <translation>Es braucht den Regelsatz „logic“, den kein Spiel hat. In Science Birds fällt es auseinander.</translation>
    </message>
</context>
<context>
    <name>ProjectReader</name>
    <message>
        <source>The seed is not a whole number.</source>
        <translation>Der Startwert ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>a Topple project</source>
        <translation>ein Topple-Projekt</translation>
    </message>
    <message>
        <source>The project has no &lt;%1&gt;.</source>
        <translation>Dem Projekt fehlt &lt;%1&gt;.</translation>
    </message>
</context>
<context>
    <name>RuleLists</name>
    <message>
        <source>%1 needs one number for each material, which makes %2.</source>
        <translation>%1 braucht eine Zahl je Material, also %2.</translation>
    </message>
</context>
<context>
    <name>RuleOutline</name>
    <message>
        <source>An outline must be from %1 to %2 wide and high.</source>
        <translation>Ein Umriss muss von %1 bis %2 breit und hoch sein.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds one &lt;Outline&gt;, then any &lt;Hole&gt; elements, and no more.</source>
        <translation>&lt;%1&gt; enthält ein &lt;Outline&gt;, danach beliebig viele &lt;Hole&gt; und sonst nichts.</translation>
    </message>
    <message>
        <source>An &lt;Outline&gt; needs a rule set of version %1 or later.</source>
        <translation>Ein &lt;Outline&gt; braucht einen Regelsatz ab Version %1.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; takes only points: an x and a y for each corner, with spaces between all numbers.</source>
        <translation>&lt;%1&gt; nimmt nur points: ein x und ein y je Ecke, mit Leerzeichen zwischen allen Zahlen.</translation>
    </message>
    <message>
        <source>An outline or a hole needs at least three corners.</source>
        <translation>Ein Umriss oder ein Loch braucht mindestens drei Ecken.</translation>
    </message>
    <message>
        <source>A shape may have at most %1 corners, those of its holes included.</source>
        <translation>Eine Form darf höchstens %1 Ecken haben, die ihrer Löcher mitgezählt.</translation>
    </message>
    <message>
        <source>The corner %1 is too near to another. Corners must be over %2 apart.</source>
        <translation>Die Ecke %1 liegt zu nah an einer anderen. Ecken müssen mehr als %2 auseinanderliegen.</translation>
    </message>
    <message>
        <source>The edge from the corner %1 crosses or touches another.</source>
        <translation>Die Kante ab der Ecke %1 kreuzt oder berührt eine andere.</translation>
    </message>
    <message>
        <source>The hole with the corner %1 is outside the outline, or inside another hole.</source>
        <translation>Das Loch mit der Ecke %1 liegt außerhalb des Umrisses oder in einem anderen Loch.</translation>
    </message>
    <message>
        <source>The outline encloses next to no area.</source>
        <translation>Der Umriss umschließt fast keine Fläche.</translation>
    </message>
</context>
<context>
    <name>RuleSection</name>
    <message>
        <source>%1 must have from 1 to %2 numbers.</source>
        <translation>%1 muss 1 bis %2 Zahlen haben.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a name.</source>
        <translation>&lt;%1&gt; braucht einen Namen.</translation>
    </message>
    <message>
        <source>This form needs a number for flat, below its width.</source>
        <translation>Diese Form braucht für flat eine Zahl unter ihrer Breite.</translation>
    </message>
    <message>
        <source>This form needs a number for shoulder, below its height.</source>
        <translation>Diese Form braucht für shoulder eine Zahl unter ihrer Höhe.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no attribute %2. Check its spelling.</source>
        <translation>&lt;%1&gt; hat kein Attribut %2. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must have from 1 to %2 entries.</source>
        <translation>&lt;%1&gt; muss 1 bis %2 Einträge haben.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds only &lt;%2&gt; elements.</source>
        <translation>&lt;%1&gt; enthält nur &lt;%2&gt;-Elemente.</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>Der Name %1 kommt zweimal vor.</translation>
    </message>
    <message>
        <source>A shape with an &lt;Outline&gt; is no box, and takes its measures from that.</source>
        <translation>Eine Form mit &lt;Outline&gt; ist keine box und erhält ihre Maße von diesem Umriss.</translation>
    </message>
    <message>
        <source>This form needs an &lt;Outline&gt;.</source>
        <translation>Diese Form braucht ein &lt;Outline&gt;.</translation>
    </message>
    <message>
        <source>A shape with a radius is a circle, and has no other measures.</source>
        <translation>Eine Form mit radius ist ein Kreis und hat keine weiteren Maße.</translation>
    </message>
</context>
<context>
    <name>RuleSetFile</name>
    <message>
        <source>&lt;Damage&gt; needs a number for factor.</source>
        <translation>&lt;Damage&gt; braucht eine Zahl für factor.</translation>
    </message>
    <message>
        <source>A rule set has no element &lt;%1&gt;. Check its spelling.</source>
        <translation>Ein Regelsatz hat kein Element &lt;%1&gt;. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>&lt;Layout&gt; leaves no room: it must be at least 1 wide, and reach 1 above the ground.</source>
        <translation>&lt;Layout&gt; lässt keinen Platz: Es muss mindestens 1 breit sein und 1 über den Boden reichen.</translation>
    </message>
    <message>
        <source>There is no such rule set or file. Built in are: %1.</source>
        <translation>Diesen Regelsatz oder diese Datei gibt es nicht. Eingebaut sind: %1.</translation>
    </message>
    <message>
        <source>a rule set</source>
        <translation>ein Regelsatz</translation>
    </message>
    <message>
        <source>&lt;Post&gt; needs an &lt;Outline&gt;.</source>
        <translation>&lt;Post&gt; braucht ein &lt;Outline&gt;.</translation>
    </message>
    <message>
        <source>slingshots needs an x and a y for each.</source>
        <translation>slingshots braucht für jede Schleuder ein x und ein y.</translation>
    </message>
</context>
<context>
    <name>RuleSuggestion</name>
    <message>
        <source>This looks like a level for the rule set %1, whose sizes and physics differ.</source>
        <translation>Das sieht nach einem Level für den Regelsatz %1 aus, der andere Größen und eine andere Physik hat.</translation>
    </message>
</context>
<context>
    <name>SheetValues</name>
    <message>
        <source>%1 has the wrong count of numbers.</source>
        <translation>%1 hat die falsche Anzahl von Zahlen.</translation>
    </message>
</context>
<context>
    <name>SketchElement</name>
    <message>
        <source>The sketch has more than the limit of %1 strokes.</source>
        <translation>Die Skizze hat mehr als die erlaubten %1 Striche.</translation>
    </message>
    <message>
        <source>The sketch has more than the limit of %1 pictures.</source>
        <translation>Die Skizze hat mehr als die erlaubten %1 Bilder.</translation>
    </message>
    <message>
        <source>A sketch has no element &lt;%1&gt;.</source>
        <translation>Eine Skizze hat kein Element &lt;%1&gt;.</translation>
    </message>
</context>
<context>
    <name>SolutionFile</name>
    <message>
        <source>a solution</source>
        <translation>eine Lösung</translation>
    </message>
    <message>
        <source>This is not a solution: it has no list called &quot;shots&quot;.</source>
        <translation>Das ist keine Lösung: Es fehlt eine Liste namens &quot;shots&quot;.</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 shots.</source>
        <translation>Sie hat mehr als die erlaubten %1 Schüsse.</translation>
    </message>
    <message>
        <source>Shot %1 must be an object with angle, power and tap.</source>
        <translation>Schuss %1 muss ein Objekt mit angle, power und tap sein.</translation>
    </message>
    <message>
        <source>Shot %1 needs a number from %2 to %3 for &quot;%4&quot;.</source>
        <translation>Schuss %1 braucht für &quot;%4&quot; eine Zahl von %2 bis %3.</translation>
    </message>
</context>
<context>
    <name>StatesFile</name>
    <message>
        <source>This is not an ordinary file. Choose another name.</source>
        <translation>Dies ist keine gewöhnliche Datei. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Choose another place.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1. Wählen Sie einen anderen Ort.</translation>
    </message>
</context>
<context>
    <name>StructureFile</name>
    <message>
        <source>a saved structure</source>
        <translation>ein gespeichertes Bauwerk</translation>
    </message>
    <message>
        <source>The structure has no objects.</source>
        <translation>Das Bauwerk hat keine Objekte.</translation>
    </message>
</context>
<context>
    <name>TablesFile</name>
    <message>
        <source>The method has no parameter &quot;%1&quot;.</source>
        <translation>Das Verfahren hat keinen Parameter „%1“.</translation>
    </message>
    <message>
        <source>The parameter &quot;%1&quot; has a value that it cannot take.</source>
        <translation>Der Parameter „%1“ hat einen unzulässigen Wert.</translation>
    </message>
    <message>
        <source>%1 must be an object with at least one entry.</source>
        <translation>%1 muss ein Objekt mit mindestens einem Eintrag sein.</translation>
    </message>
    <message>
        <source>%1 cannot have &quot;%2&quot;. Check its spelling.</source>
        <translation>%1 kann „%2“ nicht enthalten. Prüfen Sie die Schreibweise.</translation>
    </message>
    <message>
        <source>a file of tables</source>
        <translation>eine Tabellendatei</translation>
    </message>
    <message>
        <source>These tables are for the method &quot;%1&quot;.</source>
        <translation>Diese Tabellen gehören zum Verfahren „%1“.</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <translation>%1 muss eine Zahl von 0 bis %2 sein.</translation>
    </message>
    <message>
        <source>%1 has no weight above 0.</source>
        <translation>%1 hat kein Gewicht über 0.</translation>
    </message>
</context>
<context>
    <name>TrickWording</name>
    <message>
        <source>Falling objects</source>
        <translation>Fallende Objekte</translation>
    </message>
    <message>
        <source>No bird can reach the sheltered pigs. Knock a block off the cliff onto them.</source>
        <translation>Kein Vogel erreicht die geschützten Schweine. Stoßen Sie einen Block von der Klippe auf sie.</translation>
    </message>
    <message>
        <source>Clearing a path</source>
        <translation>Den Weg räumen</translation>
    </message>
    <message>
        <source>The first bird kills nothing: it clears the way for the second.</source>
        <translation>Der erste Vogel trifft kein Schwein: Er räumt dem zweiten den Weg frei.</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Festigkeit</translation>
    </message>
    <message>
        <source>One target is too strong for the later birds. The first bird must take it, and leave the rest.</source>
        <translation>Ein Ziel ist für die späteren Vögel zu stark. Der erste Vogel muss es übernehmen und den Rest stehen lassen.</translation>
    </message>
    <message>
        <source>No greed</source>
        <translation>Nicht gierig sein</translation>
    </message>
    <message>
        <source>Leave the crowd of pigs for later. Only the first bird can get the others.</source>
        <translation>Heben Sie die vielen Schweine für später auf. Nur der erste Vogel erwischt die anderen.</translation>
    </message>
    <message>
        <source>Tap time</source>
        <translation>Der richtige Moment</translation>
    </message>
    <message>
        <source>Two birds must each be tapped at a moment of their own.</source>
        <translation>Zwei Vögel müssen jeweils in ihrem eigenen Moment angetippt werden.</translation>
    </message>
    <message>
        <source>TNT as a weapon</source>
        <translation>TNT als Waffe</translation>
    </message>
    <message>
        <source>The bird alone cannot kill the pigs. The TNT can, once it is near enough.</source>
        <translation>Der Vogel allein kann die Schweine nicht besiegen. Das TNT kann es, sobald es nah genug ist.</translation>
    </message>
    <message>
        <source>TNT as a decoy</source>
        <translation>TNT als Köder</translation>
    </message>
    <message>
        <source>The TNT would waste the bird. Go for the pigs.</source>
        <translation>Das TNT würde den Vogel vergeuden. Zielen Sie auf die Schweine.</translation>
    </message>
    <message>
        <source>The level falls down by itself. Make it stand, and then add the trick.</source>
        <translation>Das Level stürzt von selbst ein. Bringen Sie es zum Stehen und fügen Sie dann den Kniff hinzu.</translation>
    </message>
    <message>
        <source>Strong birds would get round this trick, and with weak ones the solver finds no reliable win for your own pigs. Use fewer pigs, or give them less cover.</source>
        <translation>Starke Vögel würden diesen Kniff umgehen, und mit schwachen findet der Löser für Ihre eigenen Schweine keinen verlässlichen Sieg. Verwenden Sie weniger Schweine oder geben Sie ihnen weniger Deckung.</translation>
    </message>
    <message>
        <source>This trick does not fit beside or above your structures, out of the way of the shots that win them. Move them together, or choose a smaller trick such as No greed.</source>
        <translation>Dieser Kniff passt nicht neben oder über Ihre Bauwerke, ohne den Siegschüssen im Weg zu stehen. Rücken Sie sie zusammen oder wählen Sie einen kleineren Kniff wie „Nicht gierig sein“.</translation>
    </message>
    <message>
        <source>The trick works alone, but with your structures the whole level cannot be won reliably. Try again, or use fewer pigs.</source>
        <translation>Der Kniff funktioniert für sich, aber mit Ihren Bauwerken lässt sich das ganze Level nicht verlässlich gewinnen. Versuchen Sie es erneut oder verwenden Sie weniger Schweine.</translation>
    </message>
    <message numerus="yes">
        <source>The trick was added, with %n pig(s) of its own.</source>
        <translation>
            <numerusform>Der Kniff wurde hinzugefügt, mit %n eigenen Schwein.</numerusform>
            <numerusform>Der Kniff wurde hinzugefügt, mit %n eigenen Schweinen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The level now has %n bird(s), and none to spare.</source>
        <translation>
            <numerusform>Das Level hat jetzt %n Vogel und keinen in Reserve.</numerusform>
            <numerusform>Das Level hat jetzt %n Vögel und keinen in Reserve.</numerusform>
        </translation>
    </message>
    <message>
        <source>This trick cannot be made with these rules, allowed blocks and entities. Allow more blocks, or choose another trick.</source>
        <translation>Dieser Kniff lässt sich mit diesen Regeln, erlaubten Blöcken und Baugruppen nicht bauen. Erlauben Sie mehr Blöcke oder wählen Sie einen anderen Kniff.</translation>
    </message>
    <message>
        <source>There is room, but nothing that was built there both worked and fooled the simulated players. Try again, make more room, or choose another trick.</source>
        <translation>Platz ist da, aber nichts, was dort gebaut wurde, hat zugleich funktioniert und die simulierten Spieler getäuscht. Versuchen Sie es erneut, schaffen Sie mehr Platz oder wählen Sie einen anderen Kniff.</translation>
    </message>
    <message>
        <source>Simulated players got round it, as your own pigs leave them birds to spare. Try again, or choose another trick.</source>
        <translation>Simulierte Spieler haben ihn umgangen, weil ihnen bei Ihren eigenen Schweinen Vögel übrig bleiben. Versuchen Sie es erneut oder wählen Sie einen anderen Kniff.</translation>
    </message>
</context>
<context>
    <name>WorldPainter</name>
    <message>
        <source>Birds reach this far</source>
        <translation>So weit reichen Vögel</translation>
    </message>
</context>
<context>
    <name>XmlFile</name>
    <message>
        <source>This is not %1: it has no &lt;%2&gt; element at its start.</source>
        <translation>Erwartet war %1, aber am Anfang steht kein Element &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>The file is cut short here. Use a complete copy.</source>
        <translation>Die Datei bricht hier ab. Nehmen Sie eine vollständige Kopie.</translation>
    </message>
    <message>
        <source>The XML is broken here: %1.</source>
        <translation>Das XML ist hier fehlerhaft: %1.</translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1.</source>
        <translation>Elemente sind tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a number for %2.</source>
        <translation>&lt;%1&gt; braucht eine Zahl für %2.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a finite number.</source>
        <translation>%1=&quot;%2&quot; ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is out of range: it must be from %3 to %4.</source>
        <translation>%1=&quot;%2&quot; liegt außerhalb des Bereichs von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a whole number.</source>
        <translation>%1=&quot;%2&quot; ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; must be true or false.</source>
        <translation>%1=&quot;%2&quot; muss true oder false sein.</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not one of the known values: %3.</source>
        <translation>%1=&quot;%2&quot; ist keiner der bekannten Werte: %3.</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>The rule set has no block called %1.</source>
        <translation>Der Regelsatz hat keinen Block namens %1.</translation>
    </message>
    <message>
        <source>Statics: everything is in equilibrium.</source>
        <translation>Statik: Alles ist im Gleichgewicht.</translation>
    </message>
    <message numerus="yes">
        <source>Statics: %n object(s) out of equilibrium.</source>
        <translation>
            <numerusform>Statik: %n Objekt ist nicht im Gleichgewicht.</numerusform>
            <numerusform>Statik: %n Objekte sind nicht im Gleichgewicht.</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulation: in %1 s the largest move is %2 and the largest turn %3 degrees.</source>
        <translation>Simulation: In %1 s ist die größte Bewegung %2 und die größte Drehung %3 Grad.</translation>
    </message>
    <message numerus="yes">
        <source>Overlapping at the start: %n object(s).</source>
        <translation>
            <numerusform>Überlappend am Anfang: %n Objekt.</numerusform>
            <numerusform>Überlappend am Anfang: %n Objekte.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Destroyed: %n object(s).</source>
        <translation>
            <numerusform>Zerstört: %n Objekt.</numerusform>
            <numerusform>Zerstört: %n Objekte.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (at %2, %3)</source>
        <translation>%1 (bei %2, %3)</translation>
    </message>
    <message>
        <source>This picture&apos;s name must end in .png.</source>
        <translation>Der Name dieses Bildes muss auf .png enden.</translation>
    </message>
    <message>
        <source>The name must end in .xml for a level, or .topple for a project.</source>
        <translation>Der Name muss auf .xml für ein Level oder .topple für ein Projekt enden.</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n entity(s).</source>
        <translation>
            <numerusform>%1: %n Baugruppe.</numerusform>
            <numerusform>%1: %n Baugruppen.</numerusform>
        </translation>
    </message>
    <message>
        <source>topple-cli could not finish: %1</source>
        <translation>topple-cli konnte nicht fertig werden: %1</translation>
    </message>
    <message>
        <source>Generation %1: best fitness %2, mean %3</source>
        <translation>Generation %1: beste Fitness %2, Mittel %3</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%1 von %2 fertig</translation>
    </message>
    <message>
        <source>A picture&apos;s name must end in .png or .svg.</source>
        <translation>Der Name eines Bildes muss auf .png oder .svg enden.</translation>
    </message>
    <message>
        <source>It keeps no solution. Name a solution file after it.</source>
        <translation>Es enthält keine Lösung. Nennen Sie dahinter eine Lösungsdatei.</translation>
    </message>
    <message numerus="yes">
        <source>The game was over with %n shot(s) still to play.</source>
        <translation>
            <numerusform>Das Spiel war vorbei, als noch %n Schuss ausstand.</numerusform>
            <numerusform>Das Spiel war vorbei, als noch %n Schüsse ausstanden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Won with %n bird(s).</source>
        <translation>
            <numerusform>Gewonnen mit %n Vogel.</numerusform>
            <numerusform>Gewonnen mit %n Vögeln.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not won: %n pig(s) left.</source>
        <translation>
            <numerusform>Nicht gewonnen: %n Schwein übrig.</numerusform>
            <numerusform>Nicht gewonnen: %n Schweine übrig.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 Score %3.</source>
        <translation>%1: %2 Punktzahl %3.</translation>
    </message>
    <message>
        <source>This is not the level that this run would write. Choose another folder, or add --overwrite.</source>
        <translation>Das ist nicht das Level, das dieser Lauf schreiben würde. Wählen Sie einen anderen Ordner, oder ergänzen Sie --overwrite.</translation>
    </message>
    <message numerus="yes">
        <source>The time ran out with %n level(s) still to make.</source>
        <translation>
            <numerusform>Die Zeit lief ab, als noch %n Level fehlte.</numerusform>
            <numerusform>Die Zeit lief ab, als noch %n Level fehlten.</numerusform>
        </translation>
    </message>
    <message>
        <source>Already there: %1.</source>
        <translation>Schon vorhanden: %1.</translation>
    </message>
    <message>
        <source>%1: %2, with a mean error of %3</source>
        <translation>%1: %2, mit einem mittleren Fehler von %3</translation>
    </message>
    <message>
        <source>%1 is older than this level, and may not win it.</source>
        <translation>%1 ist älter als dieses Level und gewinnt es womöglich nicht.</translation>
    </message>
    <message>
        <source>This is the solution of another level. Remove it, choose another folder, or add --overwrite.</source>
        <translation>Dies ist die Lösung eines anderen Levels. Entfernen Sie sie, wählen Sie einen anderen Ordner oder geben Sie --overwrite an.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, %n prop(s). Resemblance %3. At rest. %4</source>
        <translation>
            <numerusform>%1: %2, %n Stütze. Ähnlichkeit %3. In Ruhe. %4</numerusform>
            <numerusform>%1: %2, %n Stützen. Ähnlichkeit %3. In Ruhe. %4</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is drawn at %1, %2.</source>
        <translation>Bei %1, %2 ist nichts gezeichnet.</translation>
    </message>
    <message>
        <source>This drawing fits into the world up to a height of %1.</source>
        <translation>Diese Zeichnung passt bis zu einer Höhe von %1 in die Welt.</translation>
    </message>
    <message>
        <source>The structure must lie between x = %1 and x = %2.</source>
        <translation>Das Bauwerk muss zwischen x = %1 und x = %2 liegen.</translation>
    </message>
    <message>
        <source>The pack has no level to export.</source>
        <translation>Das Paket hat kein Level zum Exportieren.</translation>
    </message>
    <message>
        <source>This is a pack of %1 levels. Choose one by its number or name, as in %2.</source>
        <translation>Dies ist ein Paket mit %1 Leveln. Wählen Sie eines nach Nummer oder Name, etwa %2.</translation>
    </message>
    <message>
        <source>The pack has no level “%1”. Its levels are numbered from 1 to %2.</source>
        <translation>Das Paket hat kein Level „%1“. Seine Level haben die Nummern 1 bis %2.</translation>
    </message>
    <message>
        <source>Several levels are called “%1”. Give a number from 1 to %2.</source>
        <translation>Mehrere Level heißen „%1“. Geben Sie eine Nummer von 1 bis %2 an.</translation>
    </message>
    <message>
        <source>A pack&apos;s name must end in .topple.</source>
        <translation>Der Name eines Pakets muss auf .topple enden.</translation>
    </message>
    <message>
        <source>All of the levels are damaged.</source>
        <translation>Alle Level sind beschädigt.</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n level(s).</source>
        <translation>
            <numerusform>%1: %n Level.</numerusform>
            <numerusform>%1: %n Level.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 Try --rules %2.</source>
        <translation>%1 Versuchen Sie --rules %2.</translation>
    </message>
    <message>
        <source>Play with --rules %1.</source>
        <translation>Zum Spielen --rules %1 angeben.</translation>
    </message>
    <message>
        <source>Levels that are made for %1 are played under its rules. --rules chooses others.</source>
        <translation>Level für %1 werden nach dessen Regeln gespielt. --rules wählt andere.</translation>
    </message>
    <message>
        <source>This file&apos;s name must end in .jsonl.</source>
        <translation>Der Name dieser Datei muss auf .jsonl enden.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>Client %1 has connected.</source>
        <translation>Client %1 hat sich verbunden.</translation>
    </message>
    <message>
        <source>A client was turned away, as there are %1 already. See --max-clients.</source>
        <translation>Ein Client wurde abgewiesen, da schon %1 verbunden sind. Siehe --max-clients.</translation>
    </message>
    <message numerus="yes">
        <source>Serving %n level(s) on %1, port %2.</source>
        <translation>
            <numerusform>%n Level steht auf %1, Port %2, bereit.</numerusform>
            <numerusform>%n Level stehen auf %1, Port %2, bereit.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no authentication: any program on this computer can play.</source>
        <translation>Es gibt keine Anmeldung: Jedes Programm auf diesem Computer kann spielen.</translation>
    </message>
    <message>
        <source>There is no authentication: anyone who can reach this address can play.</source>
        <translation>Es gibt keine Anmeldung: Wer diese Adresse erreicht, kann spielen.</translation>
    </message>
    <message>
        <source>Attempts: %1. Won: %2.</source>
        <translation>Versuche: %1. Gewonnen: %2.</translation>
    </message>
    <message>
        <source>Standard output could not be written, so attempts are missing from it.</source>
        <translation>Die Standardausgabe ließ sich nicht schreiben, daher fehlen darin Versuche.</translation>
    </message>
    <message>
        <source>Client %1 has left. %2</source>
        <translation>Client %1 ist gegangen. %2</translation>
    </message>
    <message>
        <source>None of its entities has only allowed blocks and was analysed under the rules called %1.</source>
        <translation>Keine ihrer Baugruppen besteht nur aus erlaubten Blöcken und wurde unter den Regeln „%1“ analysiert.</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Das Ergebnis konnte nicht in die Standardausgabe geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A level editor for Science Birds.</source>
        <translation>Ein Level-Editor für Science Birds.</translation>
    </message>
    <message>
        <source>A picture of a drawing, a level or a project.</source>
        <translation>Ein Bild einer Zeichnung, ein Level oder ein Projekt.</translation>
    </message>
</context>
<context>
    <name>samples</name>
    <message>
        <source>Castle</source>
        <translation>Burg</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>Brücke</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>Roboter</translation>
    </message>
    <message>
        <source>House</source>
        <translation>Haus</translation>
    </message>
    <message>
        <source>Hill</source>
        <translation>Hügel</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>Laster</translation>
    </message>
    <message>
        <source>Tower</source>
        <translation>Turm</translation>
    </message>
    <message>
        <source>A Pack of Five Levels</source>
        <translation>Ein Paket mit fünf Leveln</translation>
    </message>
</context>
<context>
    <name>topple::app::AdvancedSection</name>
    <message>
        <source>Advanced</source>
        <translation>Erweitert</translation>
    </message>
    <message>
        <source>Shows or hides what is seldom needed</source>
        <translation>Zeigt oder verbirgt, was selten gebraucht wird</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentHost</name>
    <message>
        <source>There is nothing to play. A level needs a pig and a bird.</source>
        <translation>Es gibt nichts zu spielen. Ein Level braucht ein Schwein und einen Vogel.</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n level(s) that cannot be played.</source>
        <translation>
            <numerusform>Ausgelassen: %n Level, das nicht spielbar ist.</numerusform>
            <numerusform>Ausgelassen: %n Level, die nicht spielbar sind.</numerusform>
        </translation>
    </message>
    <message>
        <source>An agent was turned away, as too many are connected.</source>
        <translation>Ein Agent wurde abgewiesen, da zu viele verbunden sind.</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentStage</name>
    <message>
        <source>Live: %1</source>
        <translation>Live: %1</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentWindow</name>
    <message>
        <source>Let an Agent Play</source>
        <translation>Einen Agenten spielen lassen</translation>
    </message>
</context>
<context>
    <name>topple::app::AnalysisModel</name>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Nicht gefunden</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
</context>
<context>
    <name>topple::app::AnalysisWindow</name>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Analyse Levels</source>
        <translation>Level analysieren</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Working in the background</source>
        <translation>Arbeitet im Hintergrund</translation>
    </message>
    <message>
        <source>Add Levels…</source>
        <translation>Level hinzufügen…</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message>
        <source>Levels and projects (*.xml *.topple)</source>
        <translation>Level und Projekte (*.xml *.topple)</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Folder of Levels</source>
        <translation>Einen Ordner mit Leveln hinzufügen</translation>
    </message>
    <message>
        <source>Add the Open Level</source>
        <translation>Offenes Level</translation>
    </message>
    <message>
        <source>The open level</source>
        <translation>Das offene Level</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Save CSV…</source>
        <translation>CSV speichern…</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Save Plot…</source>
        <translation>Diagramm speichern…</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>Bilder (*.png)</translation>
    </message>
    <message>
        <source>Let the Hyper-Agent &amp;Play Them</source>
        <translation>Vom Hyper-Agenten &amp;spielen lassen</translation>
    </message>
    <message>
        <source>&amp;Train the Hyper-Agent on Them</source>
        <translation>Den Hyper-Agenten damit &amp;trainieren</translation>
    </message>
    <message>
        <source>Build T&amp;ricks from Their Structures</source>
        <translation>&amp;Kniffe aus ihren Bauwerken bauen</translation>
    </message>
    <message>
        <source>Go Back to the &amp;Built-in Model and Structures</source>
        <translation>Zurück zum &amp;eingebauten Modell und seinen Bauwerken</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Use These Levels</source>
        <translation>Diese Level nutzen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>Die Datei wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Add levels, or drop files and folders here.</source>
        <translation>Fügen Sie Level hinzu, oder ziehen Sie Dateien und Ordner hierher.</translation>
    </message>
    <message>
        <source>Play the Rest</source>
        <translation>Den Rest spielen</translation>
    </message>
    <message>
        <source>The Open Pack</source>
        <translation>Das offene Paket</translation>
    </message>
    <message>
        <source>Shows the levels of the open project, and follows your edits</source>
        <translation>Zeigt die Level des offenen Projekts und folgt Ihren Änderungen</translation>
    </message>
</context>
<context>
    <name>topple::app::ArrangeActions</name>
    <message>
        <source>&amp;Pinned</source>
        <translation>&amp;Fixiert</translation>
    </message>
    <message>
        <source>Pinned objects stay when the sketch changes; others are rebuilt</source>
        <translation>Fixierte Objekte bleiben, wenn sich die Skizze ändert; andere werden neu gebaut</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>Nach &amp;links drehen</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>Nach &amp;rechts drehen</translation>
    </message>
    <message>
        <source>Rotate Left by 15°</source>
        <translation>Um 15° nach links drehen</translation>
    </message>
    <message>
        <source>Rotate Right by 15°</source>
        <translation>Um 15° nach rechts drehen</translation>
    </message>
    <message>
        <source>&amp;Mirror Left to Right</source>
        <translation>&amp;Waagerecht spiegeln</translation>
    </message>
    <message>
        <source>Mirror &amp;Top to Bottom</source>
        <translation>Sen&amp;krecht spiegeln</translation>
    </message>
    <message>
        <source>&amp;Drop Until It Rests</source>
        <translation>A&amp;bsetzen</translation>
    </message>
    <message>
        <source>Discard Hand &amp;Edits</source>
        <translation>&amp;Handänderungen verwerfen</translation>
    </message>
    <message>
        <source>Builds the level afresh from the sketch alone</source>
        <translation>Baut das Level allein aus der Skizze neu</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>&amp;Links ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation>&amp;Waagerecht zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>&amp;Rechts ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>&amp;Oben ausrichten</translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation>&amp;Senkrecht zentrieren</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>&amp;Unten ausrichten</translation>
    </message>
    <message>
        <source>Distribute &amp;Across</source>
        <translation>In der &amp;Breite verteilen</translation>
    </message>
    <message>
        <source>Distribute &amp;Upwards</source>
        <translation>In der &amp;Höhe verteilen</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>&amp;Gruppieren</translation>
    </message>
    <message>
        <source>Joins the objects, so that they are selected and moved as one</source>
        <translation>Verbindet die Objekte, sodass sie gemeinsam ausgewählt und verschoben werden</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>Gr&amp;uppierung aufheben</translation>
    </message>
</context>
<context>
    <name>topple::app::AttemptModel</name>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unbeendet</translation>
    </message>
    <message>
        <source>Win</source>
        <translation>Sieg</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Niederlage</translation>
    </message>
</context>
<context>
    <name>topple::app::AttemptsPanel</name>
    <message>
        <source>Watch</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Plays the chosen attempt again</source>
        <translation>Spielt den gewählten Versuch noch einmal ab</translation>
    </message>
    <message>
        <source>Keep as Solution</source>
        <translation>Als Lösung behalten</translation>
    </message>
    <message>
        <source>Saves these shots with the project</source>
        <translation>Speichert diese Schüsse mit dem Projekt</translation>
    </message>
    <message>
        <source>The level has changed since it was served. To serve it as it is now, stop and start again.</source>
        <translation>Das Level wurde seit dem Start geändert. Stoppen und starten Sie erneut, um es im jetzigen Stand anzubieten.</translation>
    </message>
    <message>
        <source>Only best wins</source>
        <translation>Nur beste Siege</translation>
    </message>
    <message>
        <source>For each level, the win with the fewest birds</source>
        <translation>Für jedes Level der Sieg mit den wenigsten Vögeln</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>The newest come first. Each level&apos;s best win is bold</source>
        <translation>Die neuesten stehen oben. Der beste Sieg jedes Levels ist fett</translation>
    </message>
    <message>
        <source>Attempt %1: %2</source>
        <translation>Versuch %1: %2</translation>
    </message>
    <message>
        <source>No attempts yet</source>
        <translation>Noch keine Versuche</translation>
    </message>
    <message>
        <source>%L1 of %L2 won</source>
        <translation>%L1 von %L2 gewonnen</translation>
    </message>
    <message>
        <source>Kept as Solution</source>
        <translation>Als Lösung gespeichert</translation>
    </message>
</context>
<context>
    <name>topple::app::BirdsPanel</name>
    <message>
        <source>Shoot Earlier</source>
        <translation>Früher schießen</translation>
    </message>
    <message>
        <source>Shoot Later</source>
        <translation>Später schießen</translation>
    </message>
    <message>
        <source>Remove Bird</source>
        <translation>Vogel entfernen</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>The birds, first shot first</source>
        <translation>Die Vögel, der erste Schuss zuerst</translation>
    </message>
    <message>
        <source>Bird tools</source>
        <translation>Vogelwerkzeuge</translation>
    </message>
    <message>
        <source>Add Bird</source>
        <translation>Vogel hinzufügen</translation>
    </message>
    <message>
        <source>Reorder Birds</source>
        <translation>Vögel umordnen</translation>
    </message>
    <message>
        <source>Change To</source>
        <translation>Ändern in</translation>
    </message>
    <message>
        <source>Change Bird</source>
        <translation>Vogel ändern</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>The rules have no such bird</source>
        <translation>Die Regeln kennen diesen Vogel nicht</translation>
    </message>
</context>
<context>
    <name>topple::app::BrushTool</name>
    <message>
        <source>Drag over blocks to give them the chosen material.</source>
        <translation>Ziehen Sie über Blöcke, um ihnen das gewählte Material zu geben.</translation>
    </message>
    <message>
        <source>Paint Material</source>
        <translation>Material auftragen</translation>
    </message>
</context>
<context>
    <name>topple::app::BuildSettingsForm</name>
    <message>
        <source>Prop up what would fall</source>
        <translation>Stützen, was fallen würde</translation>
    </message>
    <message>
        <source>Off, such parts are left out</source>
        <translation>Wenn aus, werden solche Teile weggelassen</translation>
    </message>
    <message>
        <source>Combine blocks</source>
        <translation>Blöcke kombinieren</translation>
    </message>
    <message>
        <source>Off, each rectangle becomes a single block</source>
        <translation>Wenn aus, wird jedes Rechteck ein einzelner Block</translation>
    </message>
    <message>
        <source>Add pigs and birds</source>
        <translation>Schweine und Vögel setzen</translation>
    </message>
    <message>
        <source>Off, the sketch gives bare blocks of one material</source>
        <translation>Wenn aus, ergibt die Skizze bloße Blöcke aus einem Material</translation>
    </message>
    <message>
        <source>Change Scale</source>
        <translation>Maßstab ändern</translation>
    </message>
    <message>
        <source>From sketch to blocks</source>
        <translation>Von der Skizze zu Blöcken</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Maßstab</translation>
    </message>
    <message>
        <source>Search for the best likeness, or size the drawing by one of five fixed rules</source>
        <translation>Die größte Ähnlichkeit suchen, oder die Zeichnung nach einer von fünf festen Regeln bemessen</translation>
    </message>
    <message>
        <source>Left: few blocks. Right: more blocks and more detail.</source>
        <translation>Links: wenige Blöcke. Rechts: mehr Blöcke und mehr Einzelheiten.</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>%1: allowed while pressed</source>
        <translation>%1: erlaubt, solange gedrückt</translation>
    </message>
    <message>
        <source>Change Allowed Blocks</source>
        <translation>Erlaubte Blöcke ändern</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Stil ändern</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>Framed: planks along your lines, with rooms inside.
Solid: blocks fill your shapes.
Stacked: each closed shape is blocks, and open lines are left out.</source>
        <translation>Fachwerk: Bretter entlang Ihrer Linien, mit Räumen darin.
Massiv: Blöcke füllen Ihre Formen.
Gestapelt: Jede geschlossene Form wird zu Blöcken, offene Linien entfallen.</translation>
    </message>
    <message>
        <source>Change Detail</source>
        <translation>Detailgrad ändern</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detailgrad</translation>
    </message>
</context>
<context>
    <name>topple::app::Builder</name>
    <message>
        <source>The level could not be built: %1</source>
        <translation>Das Level ließ sich nicht bauen: %1</translation>
    </message>
    <message>
        <source>Choose Candidate</source>
        <translation>Kandidaten wählen</translation>
    </message>
</context>
<context>
    <name>topple::app::CameraTool</name>
    <message>
        <source>Drag inside the frames to move the game&apos;s camera, or an edge to set how far it zooms. Esc ends.</source>
        <translation>Ziehen im Rahmen verschiebt die Kamera des Spiels, an einer Kante ändert es den Zoom. Esc beendet.</translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation>Kamera verschieben</translation>
    </message>
    <message>
        <source>Change Camera Zoom</source>
        <translation>Kamerazoom ändern</translation>
    </message>
    <message>
        <source>Zoomed out</source>
        <translation>Fernansicht</translation>
    </message>
    <message>
        <source>Zoomed in</source>
        <translation>Nahansicht</translation>
    </message>
</context>
<context>
    <name>topple::app::CandidateStrip</name>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>%1&#xa0;% ähnlich</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>%n Block</numerusform>
            <numerusform>%n Blöcke</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n prop(s)</source>
        <translation>
            <numerusform>%n Stütze</numerusform>
            <numerusform>%n Stützen</numerusform>
        </translation>
    </message>
    <message>
        <source>Other ways to build your sketch will appear here.</source>
        <translation>Hier erscheinen andere Arten, Ihre Skizze zu bauen.</translation>
    </message>
    <message>
        <source>Other ways to build the structure that you last drew or selected. The percentage is how much each resembles your ink.</source>
        <translation>Andere Arten, das zuletzt gezeichnete oder gewählte Bauwerk zu bauen. Die Prozentzahl gibt an, wie sehr jede Ihren Strichen gleicht.</translation>
    </message>
    <message>
        <source>Your edits hold this structure as it is, and new strokes are built around them. For other candidates, right-click it and discard its hand edits.</source>
        <translation>Ihre Änderungen halten dieses Bauwerk fest, und neue Striche werden um sie herum gebaut. Für andere Kandidaten klicken Sie es rechts an und verwerfen seine Handänderungen.</translation>
    </message>
</context>
<context>
    <name>topple::app::ColourLegend</name>
    <message>
        <source>Colour means material</source>
        <translation>Farbe bestimmt das Material</translation>
    </message>
    <message>
        <source>This drawing is in one pen, so it has no colours.</source>
        <translation>Diese Zeichnung stammt von einem einzigen Stift und hat daher keine Farben.</translation>
    </message>
    <message>
        <source>Off, a picture gives only shapes</source>
        <translation>Ausgeschaltet liefert ein Bild nur Formen</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Brown, orange, yellow</source>
        <translation>Braun, Orange, Gelb</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>Hellblau</translation>
    </message>
    <message>
        <source>Green or pink rounds</source>
        <translation>Grüne oder rosa Kreise</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>Schweine</translation>
    </message>
    <message>
        <source>Red boxes</source>
        <translation>Rote Kästen</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Grass or earth under things</source>
        <translation>Gras oder Erde unter Dingen</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Read Colours</source>
        <translation>Farben lesen</translation>
    </message>
    <message>
        <source>Ignore Colours</source>
        <translation>Farben ignorieren</translation>
    </message>
</context>
<context>
    <name>topple::app::CorrectTool</name>
    <message>
        <source>Click what Topple has misread, and it takes its next guess.</source>
        <translation>Klicken Sie auf etwas, das Topple falsch gedeutet hat, für die nächste Deutung.</translation>
    </message>
    <message>
        <source>Read as: %1. Click for: %2. Right-click for all choices.</source>
        <translation>Gedeutet als: %1. Klick für: %2. Ein Rechtsklick zeigt alle Möglichkeiten.</translation>
    </message>
</context>
<context>
    <name>topple::app::CropDialog</name>
    <message>
        <source>Crop and Rotate</source>
        <translation>Zuschneiden und drehen</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Turns the frame, to level the drawing</source>
        <translation>Dreht den Rahmen, um die Zeichnung gerade zu richten</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Ausschnitt</translation>
    </message>
    <message>
        <source>Turn Left</source>
        <translation>Nach links drehen</translation>
    </message>
    <message>
        <source>Turn Right</source>
        <translation>Nach rechts drehen</translation>
    </message>
    <message>
        <source>Find the Page</source>
        <translation>Seite finden</translation>
    </message>
    <message>
        <source>Whole Picture</source>
        <translation>Ganzes Bild</translation>
    </message>
    <message>
        <source>Drag the corners and edges round the drawing. The green edge is the ground.</source>
        <translation>Ziehen Sie Ecken und Kanten um die Zeichnung. Die grüne Kante ist der Boden.</translation>
    </message>
</context>
<context>
    <name>topple::app::DifficultyCurve</name>
    <message>
        <source>Difficulty curve</source>
        <translation>Schwierigkeitskurve</translation>
    </message>
    <message>
        <source>How hard each level is, from first to last</source>
        <translation>Wie schwer jedes Level ist, vom ersten bis zum letzten</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
</context>
<context>
    <name>topple::app::DifficultyForm</name>
    <message>
        <source>Rate</source>
        <translation>Bewerten</translation>
    </message>
    <message>
        <source>Lets each agent play, with an aim that is a little off</source>
        <translation>Lässt jeden Agenten spielen, mit leicht ungenauem Zielen</translation>
    </message>
    <message>
        <source> attempts</source>
        <translation> Versuche</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>How often each agent plays</source>
        <translation>Wie oft jeder Agent spielt</translation>
    </message>
    <message>
        <source>Agents</source>
        <translation>Agenten</translation>
    </message>
    <message>
        <source>The share of attempts won, and the mean score as a share of the highest. A loss scores nothing.</source>
        <translation>Der Anteil gewonnener Versuche und die mittlere Punktzahl als Anteil der höchsten. Eine Niederlage zählt null.</translation>
    </message>
    <message>
        <source>Agent</source>
        <translation>Agent</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>Siege</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Easier</source>
        <translation>Leichter</translation>
    </message>
    <message>
        <source>Harder</source>
        <translation>Schwerer</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Playing…</source>
        <translation>Spielt…</translation>
    </message>
    <message>
        <source>Find Out</source>
        <translation>Ermitteln</translation>
    </message>
    <message>
        <source>By a grade, through pigs, materials, cover, TNT and birds. The structure stays.</source>
        <translation>Um eine Stufe, über Schweine, Materialien, Deckung, TNT und Vögel. Das Bauwerk bleibt.</translation>
    </message>
    <message>
        <source>By a grade, and still winnable. The structure stays.</source>
        <translation>Um eine Stufe, und weiterhin gewinnbar. Das Bauwerk bleibt.</translation>
    </message>
    <message>
        <source>Difficulty: finding out…</source>
        <translation>Schwierigkeit: wird ermittelt…</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>Schwierigkeit: %1</translation>
    </message>
    <message>
        <source>In %1 plays, beginners won %2%, regular players %3% and experts %4%.</source>
        <translation>In %1 Spielen gewannen Anfänger %2 %, Geübte %3 % und Könner %4 %.</translation>
    </message>
    <message>
        <source>The solver&apos;s shots: %1</source>
        <translation>Die Schüsse des Lösers: %1</translation>
    </message>
    <message>
        <source>Trying changes in play…</source>
        <translation>Änderungen werden im Spiel erprobt…</translation>
    </message>
</context>
<context>
    <name>topple::app::Document</name>
    <message>
        <source>Keep Solution</source>
        <translation>Lösung behalten</translation>
    </message>
    <message>
        <source>The level is too full for that.</source>
        <translation>Dafür ist das Level zu voll.</translation>
    </message>
    <message>
        <source>That is too far away.</source>
        <translation>Das ist zu weit entfernt.</translation>
    </message>
</context>
<context>
    <name>topple::app::EditActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>&amp;Einfügen</translation>
    </message>
    <message>
        <source>Objects, strokes or a picture</source>
        <translation>Objekte, Striche oder ein Bild</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit Both Views</source>
        <translation>Beide Ansichten &amp;einpassen</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>The clipboard holds no picture, strokes or level objects.</source>
        <translation>Die Zwischenablage enthält kein Bild, keine Striche und keine Objekte.</translation>
    </message>
    <message>
        <source>Paste &amp;in Place</source>
        <translation>An &amp;Originalposition einfügen</translation>
    </message>
    <message>
        <source>Where it was copied from, and not under the pointer</source>
        <translation>Dort, wo es kopiert wurde, und nicht unter dem Zeiger</translation>
    </message>
    <message>
        <source>Paste Here</source>
        <translation>Hier einfügen</translation>
    </message>
</context>
<context>
    <name>topple::app::EraserTool</name>
    <message>
        <source>Drag to rub out. Click a stroke to take all of it.</source>
        <translation>Ziehen radiert. Ein Klick auf einen Strich entfernt ihn ganz.</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
</context>
<context>
    <name>topple::app::ExportActions</name>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exportieren</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>E&amp;xportieren als…</translation>
    </message>
    <message>
        <source>Choose the Levels &amp;Folder…</source>
        <translation>Ordner &amp;Levels wählen…</translation>
    </message>
    <message>
        <source>Exporting as soon as the level is checked…</source>
        <translation>Wird exportiert, sobald das Level geprüft ist…</translation>
    </message>
    <message>
        <source>There is nothing to export yet. Draw some boxes first.</source>
        <translation>Es gibt noch nichts zu exportieren. Zeichnen Sie zuerst ein paar Kästen.</translation>
    </message>
    <message>
        <source>Export Level</source>
        <translation>Level exportieren</translation>
    </message>
    <message>
        <source>Science Birds levels (*.xml)</source>
        <translation>Level für Science Birds (*.xml)</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>The level was not exported.</source>
        <translation>Das Level wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Choose Another &amp;Folder…</source>
        <translation>Anderen &amp;Ordner wählen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>The level is behind the sketch, as building was cancelled.</source>
        <translation>Das Level hinkt der Skizze hinterher, weil das Bauen abgebrochen wurde.</translation>
    </message>
    <message>
        <source>The check was cancelled.</source>
        <translation>Die Prüfung wurde abgebrochen.</translation>
    </message>
    <message>
        <source>This level has problems.</source>
        <translation>Dieses Level hat Probleme.</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>Trotzdem &amp;exportieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Choose the Levels Folder in StreamingAssets</source>
        <translation>Den Ordner Levels in StreamingAssets wählen</translation>
    </message>
    <message>
        <source>Writes the level, or the whole pack, into the game&apos;s Levels folder</source>
        <translation>Schreibt das Level oder das ganze Paket in den Ordner Levels des Spiels</translation>
    </message>
    <message>
        <source>Exporting as soon as all levels are checked…</source>
        <translation>Wird exportiert, sobald alle Level geprüft sind…</translation>
    </message>
    <message>
        <source>The pack was not exported in full.</source>
        <translation>Das Paket wurde nicht vollständig exportiert.</translation>
    </message>
    <message>
        <source>This pack has problems.</source>
        <translation>Dieses Paket hat Probleme.</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n level(s) to %1</source>
        <translation>
            <numerusform>%n Level nach %1 exportiert</numerusform>
            <numerusform>%n Level nach %1 exportiert</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged, and is left out.</source>
        <translation>„%1“ ist beschädigt und wird ausgelassen.</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>Und %n weiteres.</numerusform>
            <numerusform>Und %n weitere.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FileActions</name>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>A picture of a drawing, a level or a project</source>
        <translation>Ein Bild einer Zeichnung, ein Level oder ein Projekt</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>Die Datei ließ sich nicht öffnen.</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. %1</source>
        <translation>Es ließ sich keine Sicherungskopie anlegen. %1</translation>
    </message>
    <message>
        <source>Pictures, levels and projects (%1)</source>
        <translation>Bilder, Level und Projekte (%1)</translation>
    </message>
    <message>
        <source>Topple projects (*.topple)</source>
        <translation>Topple-Projekte (*.topple)</translation>
    </message>
    <message>
        <source>Science Birds levels (*.xml)</source>
        <translation>Level für Science Birds (*.xml)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Die Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>They are lost otherwise.</source>
        <translation>Sonst gehen sie verloren.</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>“%1” has changed on disk since you opened or saved it.</source>
        <translation>„%1“ wurde auf dem Datenträger geändert, seit Sie es geöffnet oder gespeichert haben.</translation>
    </message>
    <message>
        <source>Saving over it loses those changes.</source>
        <translation>Beim Überschreiben gehen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Ü&amp;berschreiben</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open.</source>
        <translation>Das Projekt wurde nicht gespeichert. Ihre Arbeit ist noch geöffnet.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Recover “%1”?</source>
        <translation>„%1“ wiederherstellen?</translation>
    </message>
    <message>
        <source>Topple ended with unsaved work on %1.</source>
        <translation>Topple wurde am %1 mit ungespeicherter Arbeit beendet.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>The work could not be recovered in full. Its copy is kept.</source>
        <translation>Die Arbeit ließ sich nicht ganz wiederherstellen. Ihre Kopie bleibt erhalten.</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>Keine Dateien</translation>
    </message>
    <message>
        <source>drop_block programs (*.txt *.md *.py)</source>
        <translation>drop_block-Programme (*.txt *.md *.py)</translation>
    </message>
</context>
<context>
    <name>topple::app::FirstShotChart</name>
    <message>
        <source>First shots</source>
        <translation>Erste Schüsse</translation>
    </message>
    <message>
        <source>Pigs killed (dark) and score (light) for each angle at full power. Click a bar to watch that shot.</source>
        <translation>Getroffene Schweine (dunkel) und Punkte (hell) für jeden Winkel bei voller Kraft. Ein Klick auf einen Balken zeigt den Schuss.</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message numerus="yes">
        <source>%1°: %n pig(s), score %L2</source>
        <translation>
            <numerusform>%1°: %n Schwein, %L2 Punkte</numerusform>
            <numerusform>%1°: %n Schweine, %L2 Punkte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>First shot: up to %n pig(s)</source>
        <translation>
            <numerusform>Erster Schuss: bis zu %n Schwein</numerusform>
            <numerusform>Erster Schuss: bis zu %n Schweine</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FrameEditor</name>
    <message>
        <source>Frame</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>The part of the picture to read</source>
        <translation>Der Teil des Bildes, der gelesen wird</translation>
    </message>
</context>
<context>
    <name>topple::app::Furnisher</name>
    <message>
        <source>Re-roll %1</source>
        <translation>%1 neu würfeln</translation>
    </message>
    <message>
        <source>Make Harder</source>
        <translation>Schwerer machen</translation>
    </message>
    <message>
        <source>Make Easier</source>
        <translation>Leichter machen</translation>
    </message>
    <message>
        <source>Nothing changed. Pinned objects stay as they are.</source>
        <translation>Nichts geändert. Fixierte Objekte bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Nothing changed, as the level offers no other place for it.</source>
        <translation>Nichts geändert, denn das Level bietet keinen anderen Platz dafür.</translation>
    </message>
</context>
<context>
    <name>topple::app::FurnishingPanel</name>
    <message>
        <source>Difficulty</source>
        <translation>Schwierigkeit</translation>
    </message>
    <message>
        <source>How many pigs there are, how well they hide, and how many birds are to spare</source>
        <translation>Wie viele Schweine es gibt, wie gut sie sich verstecken und wie viele Vögel übrig sind</translation>
    </message>
    <message>
        <source>In all, with those that are pinned or stamped</source>
        <translation>Insgesamt, mit den fixierten und gestempelten</translation>
    </message>
    <message>
        <source>Auto puts TNT only where it would do much</source>
        <translation>Auto setzt TNT nur dorthin, wo es viel bewirkt</translation>
    </message>
    <message>
        <source>Auto goes by the pigs at first, and then by the solver</source>
        <translation>Auto richtet sich zuerst nach den Schweinen und dann nach dem Löser</translation>
    </message>
    <message>
        <source>Pinned blocks, and those drawn with a material&apos;s pen, keep theirs</source>
        <translation>Fixierte Blöcke und die mit dem Stift eines Materials gezeichneten behalten ihres</translation>
    </message>
    <message>
        <source>Adds triangles and circles in spare places</source>
        <translation>Setzt Dreiecke und Kreise an freie Stellen</translation>
    </message>
    <message>
        <source>Protect weak points</source>
        <translation>Schwachstellen schützen</translation>
    </message>
    <message>
        <source>A weak point is a block that a bird can hit, and that much rests on</source>
        <translation>Eine Schwachstelle ist ein Block, den ein Vogel treffen kann und auf dem viel ruht</translation>
    </message>
    <message>
        <source>Strongest material</source>
        <translation>Festestes Material</translation>
    </message>
    <message>
        <source>Makes weak points of stone</source>
        <translation>Macht Schwachstellen aus Stein</translation>
    </message>
    <message>
        <source>More supports</source>
        <translation>Mehr Träger</translation>
    </message>
    <message>
        <source>Adds blocks beside weak points</source>
        <translation>Setzt Blöcke neben Schwachstellen</translation>
    </message>
    <message>
        <source>A stack in front</source>
        <translation>Ein Stapel davor</translation>
    </message>
    <message>
        <source>Adds a stack between the slingshot and a weak point</source>
        <translation>Setzt einen Stapel zwischen die Schleuder und eine Schwachstelle</translation>
    </message>
    <message>
        <source>Re-roll %1</source>
        <translation>%1 neu würfeln</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>Auto</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>Alle lösen</translation>
    </message>
    <message>
        <source>Lets furnishing move the pigs and TNT, and change materials and birds</source>
        <translation>Erlaubt dem Ausstatten, Schweine und TNT zu versetzen und Materialien und Vögel zu ändern</translation>
    </message>
    <message numerus="yes">
        <source>%n pinned object(s) stay as they are.</source>
        <translation>
            <numerusform>%n fixiertes Objekt bleibt, wie es ist.</numerusform>
            <numerusform>%n fixierte Objekte bleiben, wie sie sind.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::GalleryWindow</name>
    <message>
        <source>Generate Levels</source>
        <translation>Level erzeugen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Double-click a level to edit it</source>
        <translation>Ein Doppelklick öffnet ein Level zum Bearbeiten</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Levels made</source>
        <translation>Erzeugte Level</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>Andere</translation>
    </message>
    <message>
        <source>Makes other levels, with the next seed</source>
        <translation>Erzeugt andere Level, mit dem nächsten Startwert</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>Analysieren</translation>
    </message>
    <message>
        <source>Measures these levels</source>
        <translation>Vermisst diese Level</translation>
    </message>
    <message>
        <source>Save All…</source>
        <translation>Alle speichern…</translation>
    </message>
    <message>
        <source>Writes these levels into a folder, beside any that are there</source>
        <translation>Schreibt diese Level in einen Ordner, neben schon vorhandene</translation>
    </message>
    <message>
        <source>Edit This Level</source>
        <translation>Level bearbeiten</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>%n Schwein</numerusform>
            <numerusform>%n Schweine</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>%n Vogel</numerusform>
            <numerusform>%n Vögel</numerusform>
        </translation>
    </message>
    <message>
        <source>Making level %1 of %2…</source>
        <translation>Erzeuge Level %1 von %2…</translation>
    </message>
    <message numerus="yes">
        <source>%n level(s), all at rest.</source>
        <translation>
            <numerusform>%n Level, in Ruhe.</numerusform>
            <numerusform>%n Level, alle in Ruhe.</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Choose a Folder for the Levels</source>
        <translation>Einen Ordner für die Level wählen</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>Gespeichert in %1.</translation>
    </message>
    <message>
        <source>Not all levels were saved.</source>
        <translation>Nicht alle Level wurden gespeichert.</translation>
    </message>
    <message>
        <source>Add to Pack</source>
        <translation>Zum Paket hinzufügen</translation>
    </message>
    <message>
        <source>Adds the selected levels to the open project</source>
        <translation>Fügt die ausgewählten Level dem offenen Projekt hinzu</translation>
    </message>
    <message>
        <source>Select the levels to add.</source>
        <translation>Wählen Sie die Level aus, die hinzukommen sollen.</translation>
    </message>
    <message numerus="yes">
        <source>Added %n level(s) to the pack.</source>
        <translation>
            <numerusform>%n Level zum Paket hinzugefügt.</numerusform>
            <numerusform>%n Level zum Paket hinzugefügt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::GameActions</name>
    <message>
        <source>Export and Start the &amp;Game</source>
        <translation>Exportieren und Sp&amp;iel starten</translation>
    </message>
    <message>
        <source>C&amp;hoose the Game&apos;s Program…</source>
        <translation>Pro&amp;gramm des Spiels wählen…</translation>
    </message>
    <message>
        <source>Exported. The game is starting.</source>
        <translation>Exportiert. Das Spiel startet.</translation>
    </message>
    <message>
        <source>Choose the Program That Starts Science Birds</source>
        <translation>Das Programm wählen, das Science Birds startet</translation>
    </message>
    <message>
        <source>That file cannot be the game&apos;s program.</source>
        <translation>Diese Datei kann nicht das Programm des Spiels sein.</translation>
    </message>
    <message>
        <source>Export into this game&apos;s Levels folder from now on?</source>
        <translation>Künftig in den Ordner Levels dieses Spiels exportieren?</translation>
    </message>
    <message>
        <source>It reads %1, and Topple has been exporting to %2.</source>
        <translation>Es liest %1, und Topple hat bisher nach %2 exportiert.</translation>
    </message>
    <message>
        <source>&amp;Use the Game&apos;s Folder</source>
        <translation>&amp;Ordner des Spiels verwenden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meinen behalten</translation>
    </message>
    <message>
        <source>The export is done, but the game did not start.</source>
        <translation>Der Export ist fertig, aber das Spiel ist nicht gestartet.</translation>
    </message>
    <message>
        <source>Choose the &amp;Program…</source>
        <translation>&amp;Programm wählen…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>topple::app::GameProgram</name>
    <message>
        <source>The game&apos;s program is not there. It may have been moved.</source>
        <translation>Das Programm des Spiels ist nicht da. Vielleicht wurde es verschoben.</translation>
    </message>
    <message>
        <source>This is not a program. Choose the file that starts the game.</source>
        <translation>Das ist kein Programm. Wählen Sie die Datei, die das Spiel startet.</translation>
    </message>
    <message>
        <source>This file may not be run. If it is the game, allow it to run as a program in its properties.</source>
        <translation>Diese Datei darf nicht ausgeführt werden. Wenn sie das Spiel ist, erlauben Sie das in ihren Eigenschaften.</translation>
    </message>
    <message>
        <source>This computer cannot run it. Is it a build for another system? (%1)</source>
        <translation>Dieser Computer kann es nicht ausführen. Ist es für ein anderes System gebaut? (%1)</translation>
    </message>
    <message>
        <source>It crashed as it started.</source>
        <translation>Es ist beim Start abgestürzt.</translation>
    </message>
    <message>
        <source>It ended at once, with status %1.</source>
        <translation>Es endete sofort, mit Status %1.</translation>
    </message>
</context>
<context>
    <name>topple::app::GuessMenu</name>
    <message>
        <source>Build this as</source>
        <translation>Bauen als</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelCard</name>
    <message>
        <source>Name of the level</source>
        <translation>Name des Levels</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelImporter</name>
    <message>
        <source>Nothing was added.</source>
        <translation>Es wurde nichts hinzugefügt.</translation>
    </message>
    <message>
        <source>Reading levels…</source>
        <translation>Level werden gelesen…</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be added.</source>
        <translation>
            <numerusform>%n Datei konnte nicht hinzugefügt werden.</numerusform>
            <numerusform>%n Dateien konnten nicht hinzugefügt werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted program</source>
        <translation>Eingefügtes Programm</translation>
    </message>
    <message>
        <source>Paste Program</source>
        <translation>Programm einfügen</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelList</name>
    <message>
        <source>Levels of the pack</source>
        <translation>Level des Pakets</translation>
    </message>
    <message>
        <source>Click a level to open it, drag it to move it, and double-click to rename it</source>
        <translation>Ein Klick öffnet ein Level, Ziehen verschiebt es, und ein Doppelklick benennt es um</translation>
    </message>
    <message>
        <source>Move Level</source>
        <translation>Level verschieben</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>Level verschieben</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelMenu</name>
    <message>
        <source>Align and Distribute</source>
        <translation>Ausrichten und verteilen</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Change Material</source>
        <translation>Material ändern</translation>
    </message>
    <message>
        <source>Stand the Slingshot Here</source>
        <translation>Schleuder hierher stellen</translation>
    </message>
    <message>
        <source>Move Slingshot</source>
        <translation>Schleuder verschieben</translation>
    </message>
    <message>
        <source>Fit the Level into View</source>
        <translation>Level in die Ansicht einpassen</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelPane</name>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>&amp;Select and Move Objects</source>
        <translation>&amp;Objekte auswählen und verschieben</translation>
    </message>
    <message>
        <source>Material &amp;Brush</source>
        <translation>Material&amp;pinsel</translation>
    </message>
    <message>
        <source>S&amp;nap to Neighbours</source>
        <translation>An &amp;Nachbarn einrasten</translation>
    </message>
    <message>
        <source>Drop New &amp;Objects Into Place</source>
        <translation>Neue Objekte ab&amp;setzen</translation>
    </message>
    <message>
        <source>Close-&amp;up of the Structure</source>
        <translation>Na&amp;hansicht des Bauwerks</translation>
    </message>
    <message>
        <source>Off, the view reaches to the slingshot</source>
        <translation>Wenn aus, reicht die Ansicht bis zur Schleuder</translation>
    </message>
    <message>
        <source>Sketch &amp;Behind the Level</source>
        <translation>Skizze hinter dem &amp;Level</translation>
    </message>
    <message>
        <source>Level tools</source>
        <translation>Levelwerkzeuge</translation>
    </message>
    <message>
        <source>Align and Distribute</source>
        <translation>Ausrichten und verteilen</translation>
    </message>
    <message>
        <source>Fit the Level into View</source>
        <translation>Level in die Ansicht einpassen</translation>
    </message>
    <message>
        <source>Change Material</source>
        <translation>Material ändern</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>A level holds at most %L1 objects.</source>
        <translation>Ein Level fasst höchstens %L1 Objekte.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Camera Frame</source>
        <translation>Ka&amp;merarahmen</translation>
    </message>
    <message>
        <source>Shows what the game&apos;s camera sees, to drag and resize</source>
        <translation>Zeigt, was die Kamera des Spiels sieht, zum Verschieben und Vergrößern</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelSettingsForm</name>
    <message>
        <source>Change Level Width</source>
        <translation>Levelbreite ändern</translation>
    </message>
    <message>
        <source>World</source>
        <translation>Welt</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>The sizes and physics of the game that the level is for</source>
        <translation>Die Maße und die Physik des Spiels, für das das Level gedacht ist</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Slingshot x</source>
        <translation>Schleuder x</translation>
    </message>
    <message>
        <source>Slingshot y</source>
        <translation>Schleuder y</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>Kamera</translation>
    </message>
    <message>
        <source>Camera x</source>
        <translation>Kamera x</translation>
    </message>
    <message>
        <source>Camera y</source>
        <translation>Kamera y</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Choose a Rule Set</source>
        <translation>Einen Regelsatz wählen</translation>
    </message>
    <message>
        <source>Rule sets (*.xml)</source>
        <translation>Regelsätze (*.xml)</translation>
    </message>
    <message>
        <source>The rule set could not be read.</source>
        <translation>Der Regelsatz ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>%1 (earlier)</source>
        <translation>%1 (früher)</translation>
    </message>
    <message>
        <source>Whatever leaves the world at either side is destroyed</source>
        <translation>Was die Welt an einer Seite verlässt, wird zerstört</translation>
    </message>
    <message>
        <source>Slingshot at</source>
        <translation>Schleuder bei</translation>
    </message>
    <message>
        <source>Camera at</source>
        <translation>Kamera bei</translation>
    </message>
    <message>
        <source>Camera widths</source>
        <translation>Kamerabreiten</translation>
    </message>
    <message>
        <source>Width when zoomed in</source>
        <translation>Breite in der Nahansicht</translation>
    </message>
    <message>
        <source>Width when zoomed out</source>
        <translation>Breite in der Fernansicht</translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n Bildschirm</numerusform>
            <numerusform>%n Bildschirme</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LevelStudy</name>
    <message numerus="yes">
        <source>%n file(s) could not be read. %1</source>
        <translation>
            <numerusform>%n Datei ließ sich nicht lesen. %1</numerusform>
            <numerusform>%n Dateien ließen sich nicht lesen. %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The hyper-agent now uses the model that was trained on these levels.</source>
        <translation>Der Hyper-Agent nutzt jetzt das Modell, das mit diesen Leveln trainiert wurde.</translation>
    </message>
    <message numerus="yes">
        <source>Tricks are now built from the %n entity(s) of these levels.</source>
        <translation>
            <numerusform>Kniffe werden jetzt aus %n Baugruppe dieser Level gebaut.</numerusform>
            <numerusform>Kniffe werden jetzt aus den %n Baugruppen dieser Level gebaut.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LibraryPanel</name>
    <message>
        <source>Select a tower in the level and save it here, to use it again in any level.</source>
        <translation>Wählen Sie im Level einen Turm aus und speichern Sie ihn hier, um ihn in jedem Level wieder zu verwenden.</translation>
    </message>
    <message>
        <source>Sa&amp;ve to Library…</source>
        <translation>In &amp;Sammlung speichern…</translation>
    </message>
    <message>
        <source>Keeps the selected objects, to stamp into any level</source>
        <translation>Bewahrt die ausgewählten Objekte auf, um sie in jedes Level zu stempeln</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Delete from Library</source>
        <translation>Aus der Sammlung löschen</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>Sammlung</translation>
    </message>
    <message>
        <source>Click a structure and then the level, or drag it there</source>
        <translation>Klicken Sie auf ein Bauwerk und dann ins Level, oder ziehen Sie es dorthin</translation>
    </message>
    <message>
        <source>Library tools</source>
        <translation>Werkzeuge der Sammlung</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>Some of them are not in this level&apos;s rules.</source>
        <translation>Einige davon fehlen in den Regeln dieses Levels.</translation>
    </message>
    <message>
        <source>Stamp into the Level</source>
        <translation>Ins Level stempeln</translation>
    </message>
    <message>
        <source>Save to Library</source>
        <translation>In Sammlung speichern</translation>
    </message>
    <message>
        <source>Structure %1</source>
        <translation>Bauwerk %1</translation>
    </message>
    <message>
        <source>The structure was not saved.</source>
        <translation>Das Bauwerk wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Rename Structure</source>
        <translation>Bauwerk umbenennen</translation>
    </message>
    <message>
        <source>The structure was not renamed.</source>
        <translation>Das Bauwerk wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>Delete “%1” from the library?</source>
        <translation>„%1“ aus der Sammlung löschen?</translation>
    </message>
    <message>
        <source>This cannot be undone. Levels that use it keep their copies.</source>
        <translation>Das lässt sich nicht rückgängig machen. Level, die es verwenden, behalten ihre Kopien.</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The structure was not deleted.</source>
        <translation>Das Bauwerk wurde nicht gelöscht.</translation>
    </message>
</context>
<context>
    <name>topple::app::LibraryTool</name>
    <message>
        <source>Click to add “%1”. X mirrors it, Ctrl places it freely, Esc ends.</source>
        <translation>Klicken fügt „%1“ hinzu. X spiegelt, Strg platziert frei, Esc beendet.</translation>
    </message>
</context>
<context>
    <name>topple::app::MainWindow</name>
    <message>
        <source>S&amp;ketch</source>
        <translation>Ski&amp;zze</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Sketch tools</source>
        <translation>Skizzenwerkzeuge</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>Neues Fens&amp;ter</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>Fenster s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Sketch</source>
        <translation>&amp;Skizze</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>&amp;Level</translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation>&amp;Ausrichten und verteilen</translation>
    </message>
    <message>
        <source>S&amp;olve in the Background</source>
        <translation>Im &amp;Hintergrund lösen</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>&amp;Test</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>That remedy found nothing to do here. Try the other.</source>
        <translation>Diese Abhilfe fand hier nichts zu tun. Versuchen Sie die andere.</translation>
    </message>
    <message>
        <source>This game could not be added to your record. %1</source>
        <translation>Dieses Spiel ließ sich nicht aufzeichnen. %1</translation>
    </message>
    <message>
        <source>Your level will stand here.
Draw on the left, or place blocks from the palette below.</source>
        <translation>Hier wird Ihr Level stehen.
Zeichnen Sie links, oder setzen Sie Blöcke aus der Palette unten.</translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation>&amp;Paket</translation>
    </message>
</context>
<context>
    <name>topple::app::MethodForm</name>
    <message>
        <source>Built-in sayings</source>
        <translation>Eingebaute Sprüche</translation>
    </message>
    <message>
        <source>The agent that plays most like you is: %1.</source>
        <translation>Am ehesten wie Sie spielt der Agent: %1.</translation>
    </message>
    <message>
        <source>Fit to Me</source>
        <translation>An mich anpassen</translation>
    </message>
    <message>
        <source>Picks the agent that wins and loses the levels that you have played most as you did</source>
        <translation>Wählt den Agenten, der die von Ihnen gespielten Level am ehesten so gewinnt und verliert wie Sie</translation>
    </message>
    <message>
        <source>Stop Comparing</source>
        <translation>Vergleich stoppen</translation>
    </message>
    <message>
        <source>%</source>
        <translation> %</translation>
    </message>
</context>
<context>
    <name>topple::app::Modes</name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>Si&amp;mulate</source>
        <translation>Si&amp;mulieren</translation>
    </message>
    <message>
        <source>Runs the physics, and lets you poke the level</source>
        <translation>Lässt die Physik laufen, und Sie können das Level anstupsen</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Spielen</translation>
    </message>
    <message>
        <source>Plays the level as it is now</source>
        <translation>Spielt das Level, wie es jetzt ist</translation>
    </message>
</context>
<context>
    <name>topple::app::ObjectSelectTool</name>
    <message>
        <source>Drag to turn. Shift turns in steps of 15°, Ctrl freely.</source>
        <translation>Ziehen dreht. Umschalt dreht in Schritten von 15°, Strg frei.</translation>
    </message>
    <message>
        <source>Click an object or drag round several. Pick from the palette to add one.</source>
        <translation>Klicken Sie auf ein Objekt, oder umrahmen Sie mehrere. Neue gibt es in der Palette.</translation>
    </message>
    <message>
        <source>Drag to move (Shift keeps to one axis, Ctrl does not snap). Arrow keys nudge, D drops.</source>
        <translation>Ziehen verschiebt (Umschalt: eine Achse, Strg: ohne Einrasten). Pfeiltasten rücken, D setzt ab.</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Resize Platform</source>
        <translation>Plattformgröße ändern</translation>
    </message>
    <message>
        <source>Move Slingshot</source>
        <translation>Schleuder verschieben</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>Rücken</translation>
    </message>
    <message>
        <source>Drag to move the group. Double-click to pick one object out of it.</source>
        <translation>Ziehen verschiebt die Gruppe. Ein Doppelklick wählt ein einzelnes Objekt daraus.</translation>
    </message>
</context>
<context>
    <name>topple::app::OutcomeCard</name>
    <message>
        <source>Next Level</source>
        <translation>Nächstes Level</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Keep as Solution</source>
        <translation>Als Lösung behalten</translation>
    </message>
    <message>
        <source>Saves these shots with the project</source>
        <translation>Speichert diese Schüsse mit dem Projekt</translation>
    </message>
    <message>
        <source>Take Back Shot</source>
        <translation>Schuss zurücknehmen</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>Zurück zum Bearbeiten</translation>
    </message>
    <message>
        <source>Not ready to play</source>
        <translation>Nicht spielbereit</translation>
    </message>
    <message>
        <source>Level cleared</source>
        <translation>Level geschafft</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n bird(s)  ·  Score %L2</source>
        <translation>
            <numerusform>%1 von %n Vogel  ·  %L2 Punkte</numerusform>
            <numerusform>%1 von %n Vögeln  ·  %L2 Punkte</numerusform>
        </translation>
    </message>
    <message>
        <source>Out of birds</source>
        <translation>Keine Vögel mehr</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s) left  ·  Score %L1</source>
        <translation>
            <numerusform>%n Schwein übrig  ·  %L1 Punkte</numerusform>
            <numerusform>%n Schweine übrig  ·  %L1 Punkte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>%n Stern</numerusform>
            <numerusform>%n Sterne</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting the stars…</source>
        <translation>Sterne werden gezählt…</translation>
    </message>
    <message>
        <source>Kept as Solution</source>
        <translation>Als Lösung gespeichert</translation>
    </message>
    <message>
        <source>Skip Level</source>
        <translation>Level überspringen</translation>
    </message>
    <message>
        <source>Finish Pack</source>
        <translation>Paket beenden</translation>
    </message>
</context>
<context>
    <name>topple::app::PackActions</name>
    <message>
        <source>&amp;Add Level</source>
        <translation>&amp;Neues Level</translation>
    </message>
    <message>
        <source>A project holds a whole pack of levels</source>
        <translation>Ein Projekt fasst ein ganzes Paket von Leveln</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>Neues Level</translation>
    </message>
    <message>
        <source>Add from &amp;Files…</source>
        <translation>Aus &amp;Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>Add from a F&amp;older…</source>
        <translation>Aus einem &amp;Ordner hinzufügen…</translation>
    </message>
    <message>
        <source>Add a Folder of Levels</source>
        <translation>Einen Ordner mit Leveln hinzufügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate Level</source>
        <translation>Level dupli&amp;zieren</translation>
    </message>
    <message>
        <source>&amp;Rename Level</source>
        <translation>Level &amp;umbenennen</translation>
    </message>
    <message>
        <source>&amp;Delete Level</source>
        <translation>Level &amp;löschen</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>Nach vo&amp;rn verschieben</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>Nach &amp;hinten verschieben</translation>
    </message>
    <message>
        <source>Pre&amp;vious Level</source>
        <translation>&amp;Vorheriges Level</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>&amp;Nächstes Level</translation>
    </message>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>Nach &amp;Schwierigkeit sortieren</translation>
    </message>
    <message>
        <source>Puts the easiest level first</source>
        <translation>Stellt das leichteste Level an den Anfang</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>Level hinzufügen</translation>
    </message>
    <message>
        <source>Pictures, levels and projects (%1)</source>
        <translation>Bilder, Level und Projekte (%1)</translation>
    </message>
    <message>
        <source>Duplicate Level</source>
        <translation>Level duplizieren</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>Level duplizieren</translation>
    </message>
    <message>
        <source>Delete Level</source>
        <translation>Level löschen</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>Level löschen</translation>
    </message>
    <message numerus="yes">
        <source>Sorting as soon as %n more level(s) are rated…</source>
        <translation>
            <numerusform>Wird sortiert, sobald noch %n Level bewertet ist…</numerusform>
            <numerusform>Wird sortiert, sobald noch %n Level bewertet sind…</numerusform>
        </translation>
    </message>
    <message>
        <source>Sort by Difficulty</source>
        <translation>Nach Schwierigkeit sortieren</translation>
    </message>
    <message>
        <source>The levels go from the easiest to the hardest.</source>
        <translation>Die Level gehen vom leichtesten zum schwersten.</translation>
    </message>
</context>
<context>
    <name>topple::app::PackCard</name>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Double-click a level to play it again</source>
        <translation>Ein Doppelklick auf ein Level spielt es noch einmal</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>Stars</source>
        <translation>Sterne</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>Vögel</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Play Again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>Zurück zum Bearbeiten</translation>
    </message>
    <message>
        <source>Pack cleared</source>
        <translation>Paket geschafft</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n level(s) cleared</source>
        <translation>
            <numerusform>%1 von %n Level geschafft</numerusform>
            <numerusform>%1 von %n Leveln geschafft</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n star(s)  ·  Score %L2</source>
        <translation>
            <numerusform>%1 von %n Stern  ·  %L2 Punkte</numerusform>
            <numerusform>%1 von %n Sternen  ·  %L2 Punkte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>%n Stern</numerusform>
            <numerusform>%n Sterne</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::PackModel</name>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>It stays in the file as it is, unless you delete it.</source>
        <translation>Es bleibt unverändert in der Datei, solange Sie es nicht löschen.</translation>
    </message>
    <message>
        <source>Rename Level</source>
        <translation>Level umbenennen</translation>
    </message>
</context>
<context>
    <name>topple::app::PageChooser</name>
    <message>
        <source>Choose a Page</source>
        <translation>Seite wählen</translation>
    </message>
    <message>
        <source>Which page of “%1” has the drawing?</source>
        <translation>Auf welcher Seite von „%1“ ist die Zeichnung?</translation>
    </message>
</context>
<context>
    <name>topple::app::PaletteBar</name>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>For new blocks, the brush and the selection</source>
        <translation>Für neue Blöcke, den Pinsel und die Auswahl</translation>
    </message>
</context>
<context>
    <name>topple::app::PenTool</name>
    <message>
        <source>Draw</source>
        <translation>Zeichnen</translation>
    </message>
    <message>
        <source>Draw anything, and the level follows. Right-click a line or shape to change what it is built as.</source>
        <translation>Zeichnen Sie, und das Level folgt. Ein Rechtsklick auf eine Linie oder Form ändert, was daraus wird.</translation>
    </message>
</context>
<context>
    <name>topple::app::PictureInsertion</name>
    <message>
        <source>Insert Pict&amp;ure…</source>
        <translation>Bild einf&amp;ügen …</translation>
    </message>
    <message>
        <source>Adds a picture beside what is in the level</source>
        <translation>Fügt neben dem Vorhandenen ein Bild ein</translation>
    </message>
    <message>
        <source>Not all of the picture is shown.</source>
        <translation>Das Bild wird nicht vollständig gezeigt.</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>Bilder (%1);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>topple::app::PlaceTool</name>
    <message>
        <source>Click to add a platform, or drag one out. Esc ends.</source>
        <translation>Klicken Sie für eine Plattform, oder ziehen Sie eine auf. Esc beendet.</translation>
    </message>
    <message>
        <source>Click to add it. [ and ] turn it, Ctrl places it freely, Esc ends.</source>
        <translation>Ein Klick setzt es. [ und ] drehen es, Strg setzt es frei, Esc beendet.</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
</context>
<context>
    <name>topple::app::PlayPane</name>
    <message>
        <source>Game controls</source>
        <translation>Spielsteuerung</translation>
    </message>
    <message>
        <source>Take &amp;Back Shot</source>
        <translation>Schuss zurück&amp;nehmen</translation>
    </message>
    <message>
        <source>&amp;Restart</source>
        <translation>N&amp;eustart</translation>
    </message>
    <message>
        <source>&amp;Slow Motion</source>
        <translation>Zeit&amp;lupe</translation>
    </message>
    <message>
        <source>&amp;Fast Forward</source>
        <translation>Zeit&amp;raffer</translation>
    </message>
    <message>
        <source>Play the Pac&amp;k</source>
        <translation>Pa&amp;ket spielen</translation>
    </message>
    <message>
        <source>Plays all levels in their order, for stars</source>
        <translation>Spielt alle Level der Reihe nach, um Sterne</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>&amp;Nächstes Level</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 von %2: %3</translation>
    </message>
</context>
<context>
    <name>topple::app::PlayView</name>
    <message>
        <source>Game</source>
        <translation>Spiel</translation>
    </message>
    <message>
        <source>Drag back and let go. Or aim with the arrow keys, finely with Shift, and shoot with Space.</source>
        <translation>Zurückziehen und loslassen. Oder mit den Pfeiltasten zielen (fein mit Umschalt) und mit der Leertaste schießen.</translation>
    </message>
    <message>
        <source>Nothing here changes the level. Escape goes back to editing.</source>
        <translation>Hier ändert nichts das Level. Esc führt zurück zum Bearbeiten.</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)  ·  Score %L1</source>
        <translation>
            <numerusform>%n Schwein  ·  %L1 Punkte</numerusform>
            <numerusform>%n Schweine  ·  %L1 Punkte</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::Playtester</name>
    <message>
        <source>Solving…</source>
        <translation>Wird gelöst…</translation>
    </message>
    <message>
        <source>%1. Checking the odds…</source>
        <translation>%1. Chancen werden geprüft…</translation>
    </message>
    <message>
        <source>Add a Bird</source>
        <translation>Vogel hinzufügen</translation>
    </message>
</context>
<context>
    <name>topple::app::PokeTool</name>
    <message>
        <source>Drag a block to poke the structure. Nothing here changes the level.</source>
        <translation>Ziehen Sie an einem Block, um das Bauwerk anzustupsen. Hier ändert nichts das Level.</translation>
    </message>
</context>
<context>
    <name>topple::app::PolygonTool</name>
    <message>
        <source>Click the next corner. Click the first one or press Enter to close; Backspace takes one back.</source>
        <translation>Klicken Sie auf die nächste Ecke. Die erste Ecke oder die Eingabetaste schließt; die Rücktaste nimmt eine zurück.</translation>
    </message>
    <message>
        <source>Draw Polygon</source>
        <translation>Polygon zeichnen</translation>
    </message>
    <message>
        <source>Click the first corner. Edges that are nearly level or upright snap.</source>
        <translation>Klicken Sie auf die erste Ecke. Fast waagerechte oder senkrechte Kanten rasten ein.</translation>
    </message>
</context>
<context>
    <name>topple::app::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Click a problem to see where it is</source>
        <translation>Ein Klick auf ein Problem zeigt, wo es ist</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n place(s))</source>
        <translation>
            <numerusform>%1 (%n Stelle)</numerusform>
            <numerusform>%1 (%n Stellen)</numerusform>
        </translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation>Behebt: %1</translation>
    </message>
    <message>
        <source>This project has Topple&apos;s earlier rules. What stands and wins here may not in the game.</source>
        <translation>Dieses Projekt hat Topples frühere Regeln. Was hier steht und gewinnt, tut es im Spiel vielleicht nicht.</translation>
    </message>
    <message>
        <source>Use Corrected Rules</source>
        <translation>Korrigierte Regeln verwenden</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>Stelle zeigen</translation>
    </message>
    <message>
        <source>Copy Text</source>
        <translation>Text kopieren</translation>
    </message>
    <message>
        <source>Use %1 Rules</source>
        <translation>Regeln %1 verwenden</translation>
    </message>
</context>
<context>
    <name>topple::app::ProjectFile</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>topple::app::Recovery</name>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
</context>
<context>
    <name>topple::app::RectangleTool</name>
    <message>
        <source>Drag from corner to corner. Edges snap to other strokes; hold Ctrl to draw freely.</source>
        <translation>Ziehen Sie von Ecke zu Ecke. Kanten rasten an anderen Strichen ein; mit Strg zeichnen Sie frei.</translation>
    </message>
    <message>
        <source>Draw Rectangle</source>
        <translation>Rechteck zeichnen</translation>
    </message>
</context>
<context>
    <name>topple::app::RequestPanel</name>
    <message>
        <source>Tables…</source>
        <translation>Tabellen…</translation>
    </message>
    <message>
        <source>The chances that this method draws from, to train, edit or save</source>
        <translation>Die Wahrscheinlichkeiten, aus denen dieses Verfahren zieht: zum Trainieren, Ändern oder Speichern</translation>
    </message>
    <message>
        <source>Competition File…</source>
        <translation>Wettbewerbsdatei…</translation>
    </message>
    <message>
        <source>Takes the count, the forbidden blocks and the range of pigs from the competition&apos;s input file</source>
        <translation>Übernimmt Anzahl, verbotene Blöcke und Spanne der Schweine aus der Eingabedatei des Wettbewerbs</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Wie in der Studie</translation>
    </message>
    <message>
        <source>The solver plays each level, and sets its number of birds</source>
        <translation>Der Löser spielt jedes Level und bestimmt die Zahl seiner Vögel</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>How the levels are made</source>
        <translation>Wie die Level entstehen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Level</translation>
    </message>
    <message>
        <source>How many to make</source>
        <translation>Wie viele erzeugt werden</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same levels, here and on the command line</source>
        <translation>Derselbe Startwert ergibt dieselben Level, hier und auf der Kommandozeile</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>The sizes and physics of the game</source>
        <translation>Die Maße und die Physik des Spiels</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>The paper&apos;s own values can take many minutes a level</source>
        <translation>Die Werte der Studie können viele Minuten je Level brauchen</translation>
    </message>
    <message>
        <source>Your Tables…</source>
        <translation>Ihre Tabellen…</translation>
    </message>
    <message>
        <source>Open a Competition File</source>
        <translation>Eine Wettbewerbsdatei öffnen</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>Die Datei ließ sich nicht verwenden.</translation>
    </message>
    <message>
        <source>Use No File</source>
        <translation>Ohne Datei</translation>
    </message>
    <message>
        <source>Only levels that can be won</source>
        <translation>Nur Level, die zu gewinnen sind</translation>
    </message>
</context>
<context>
    <name>topple::app::SelectionForm</name>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>Schwein</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>Drehung</translation>
    </message>
    <message>
        <source>Degrees counter-clockwise, each about its own centre</source>
        <translation>Grad gegen den Uhrzeigersinn, jedes um seine eigene Mitte</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>Changes all that are selected</source>
        <translation>Ändert alle ausgewählten</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>%n Objekt</numerusform>
            <numerusform>%n Objekte</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 wide, %L2 high</source>
        <translation>%L1 breit, %L2 hoch</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Seitlich</translation>
    </message>
    <message>
        <source>Where its centre is, from left to right</source>
        <translation>Wo die Mitte liegt, von links nach rechts</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Where its centre is, from bottom to top</source>
        <translation>Wo die Mitte liegt, von unten nach oben</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Of each selected platform</source>
        <translation>Jeder ausgewählten Plattform</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message numerus="yes">
        <source>Group of %n object(s)</source>
        <translation>
            <numerusform>Gruppe aus %n Objekt</numerusform>
            <numerusform>Gruppe aus %n Objekten</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::ServingForm</name>
    <message>
        <source>Dev labels</source>
        <translation>Dev-Bezeichnungen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Starts or stops listening for agents</source>
        <translation>Beginnt oder beendet das Warten auf Agenten</translation>
    </message>
    <message>
        <source>The open level</source>
        <translation>Das offene Level</translation>
    </message>
    <message>
        <source>The whole pack</source>
        <translation>Das ganze Paket</translation>
    </message>
    <message>
        <source>Any free one</source>
        <translation>Ein beliebiger freier</translation>
    </message>
    <message>
        <source>Tells agents what each object is, its life and its exact place. Phy-Q&apos;s Python agents need this</source>
        <translation>Nennt Agenten Art, Lebenspunkte und genauen Ort jedes Objekts. Die Python-Agenten von Phy-Q brauchen das</translation>
    </message>
    <message>
        <source>Serve</source>
        <translation>Anbieten</translation>
    </message>
    <message>
        <source>Agents get the levels as they are when you start</source>
        <translation>Agenten erhalten die Level so, wie sie beim Start sind</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Agents look for 2004 unless they are told otherwise</source>
        <translation>Agenten verwenden 2004, sofern nichts anderes eingestellt ist</translation>
    </message>
    <message>
        <source>There is no authentication: any program on this computer can connect.</source>
        <translation>Es gibt keine Authentifizierung: Jedes Programm auf diesem Computer kann sich verbinden.</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1, port %1.</source>
        <translation>Erreichbar unter 127.0.0.1, Port %1.</translation>
    </message>
    <message>
        <source>Press Start to listen on 127.0.0.1, and then run the agent.</source>
        <translation>Drücken Sie „Starten“, um unter 127.0.0.1 erreichbar zu sein, und führen Sie dann den Agenten aus.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>Nicht gestartet</translation>
    </message>
    <message>
        <source>Waiting for an agent…</source>
        <translation>Warten auf einen Agenten…</translation>
    </message>
    <message numerus="yes">
        <source>%n agent(s) connected</source>
        <translation>
            <numerusform>%n Agent verbunden</numerusform>
            <numerusform>%n Agenten verbunden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::SideWindows</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>Level e&amp;rzeugen…</translation>
    </message>
    <message>
        <source>Makes levels without a sketch</source>
        <translation>Erzeugt Level ohne Skizze</translation>
    </message>
    <message>
        <source>Anal&amp;yse Levels…</source>
        <translation>Level anal&amp;ysieren…</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>Erzeugen</translation>
    </message>
    <message>
        <source>Measures the pack, or any set of levels</source>
        <translation>Vermisst das Paket oder beliebige Level</translation>
    </message>
    <message>
        <source>&amp;Let an Agent Play…</source>
        <translation>Einen A&amp;genten spielen lassen…</translation>
    </message>
    <message>
        <source>Serves the level or the pack to an outside program, and shows its shots</source>
        <translation>Bietet das Level oder das Paket einem anderen Programm an und zeigt dessen Schüsse</translation>
    </message>
</context>
<context>
    <name>topple::app::SimulationBar</name>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>St&amp;art</translation>
    </message>
    <message>
        <source>P&amp;ause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>S&amp;tep</source>
        <translation>S&amp;chritt</translation>
    </message>
    <message>
        <source>Re&amp;set</source>
        <translation>&amp;Zurücksetzen</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 s</translation>
    </message>
</context>
<context>
    <name>topple::app::SketchPane</name>
    <message>
        <source>Sketch</source>
        <translation>Skizze</translation>
    </message>
    <message>
        <source>&amp;Pen</source>
        <translation>&amp;Stift</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>&amp;Rechteck</translation>
    </message>
    <message>
        <source>Po&amp;lygon</source>
        <translation>&amp;Polygon</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>&amp;Text</translation>
    </message>
    <message>
        <source>Type a word, and get standing letters</source>
        <translation>Tippen Sie ein Wort, und es wird zu stehenden Buchstaben</translation>
    </message>
    <message>
        <source>Pi&amp;g Stamp</source>
        <translation>S&amp;chweinestempel</translation>
    </message>
    <message>
        <source>T&amp;NT Stamp</source>
        <translation>T&amp;NT-Stempel</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>Ra&amp;dierer</translation>
    </message>
    <message>
        <source>Select and Mo&amp;ve Strokes</source>
        <translation>Striche auswählen und &amp;verschieben</translation>
    </message>
    <message>
        <source>&amp;Crop and Rotate Picture…</source>
        <translation>Bild &amp;zuschneiden und drehen…</translation>
    </message>
    <message>
        <source>Remove P&amp;icture</source>
        <translation>&amp;Bild entfernen</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>Bild entfernen</translation>
    </message>
    <message>
        <source>&amp;Corners</source>
        <translation>Ec&amp;ken</translation>
    </message>
    <message>
        <source>&amp;Support Graph</source>
        <translation>&amp;Auflagegraph</translation>
    </message>
    <message>
        <source>What Would &amp;Tip</source>
        <translation>&amp;Was kippen würde</translation>
    </message>
    <message>
        <source>&amp;Props</source>
        <translation>S&amp;tützen</translation>
    </message>
    <message>
        <source>Sketch options</source>
        <translation>Skizzenoptionen</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>Stift</translation>
    </message>
    <message>
        <source>What the shapes that you draw are made of. A dot inside a shape sets it too.</source>
        <translation>Woraus die gezeichneten Formen bestehen. Auch ein Punkt in einer Form legt das fest.</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>Einblendungen</translation>
    </message>
    <message>
        <source>Show the Whole Sketch</source>
        <translation>Ganze Skizze zeigen</translation>
    </message>
    <message>
        <source>Any material</source>
        <translation>Beliebiges Material</translation>
    </message>
    <message>
        <source>Crop and Rotate</source>
        <translation>Zuschneiden und drehen</translation>
    </message>
    <message>
        <source>Delete Strokes</source>
        <translation>Striche löschen</translation>
    </message>
    <message>
        <source>Duplicate Strokes</source>
        <translation>Striche duplizieren</translation>
    </message>
    <message>
        <source>C&amp;orrect a Guess</source>
        <translation>Deutung &amp;korrigieren</translation>
    </message>
    <message>
        <source>Changes what a line or shape is built as. So does a right click with any tool.</source>
        <translation>Ändert, was aus einer Linie oder Form wird. Ein Rechtsklick tut das mit jedem Werkzeug.</translation>
    </message>
    <message>
        <source>&amp;Guesses</source>
        <translation>De&amp;utungen</translation>
    </message>
    <message>
        <source>Terr&amp;ain</source>
        <translation>Gel&amp;ände</translation>
    </message>
    <message>
        <source>Draw hills, ledges and floating islands</source>
        <translation>Hügel, Simse und schwebende Inseln zeichnen</translation>
    </message>
    <message>
        <source>Pick the &amp;Subject…</source>
        <translation>&amp;Motiv auswählen…</translation>
    </message>
</context>
<context>
    <name>topple::app::SolutionForm</name>
    <message>
        <source>Watch</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Plays the solver&apos;s shots</source>
        <translation>Spielt die Schüsse des Lösers ab</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Each further search of a level tries twice as many shots</source>
        <translation>Jede weitere Suche in einem Level versucht doppelt so viele Schüsse</translation>
    </message>
    <message>
        <source>Save as a solution file</source>
        <translation>Als Lösungsdatei speichern</translation>
    </message>
    <message>
        <source>Plays the kept shots</source>
        <translation>Spielt die behaltenen Schüsse ab</translation>
    </message>
    <message>
        <source>The kept solution</source>
        <translation>Die behaltene Lösung</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Forget Solution</source>
        <translation>Lösung verwerfen</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>Noch nicht gelöst</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>The trick: %1.</source>
        <translation>Der Kniff: %1.</translation>
    </message>
    <message numerus="yes">
        <source>Kept solution: %n bird(s).</source>
        <translation>
            <numerusform>Behaltene Lösung: %n Vogel.</numerusform>
            <numerusform>Behaltene Lösung: %n Vögel.</numerusform>
        </translation>
    </message>
    <message>
        <source>The kept solution is stale: the level has changed. Watch it to see if it still wins.</source>
        <translation>Die behaltene Lösung ist veraltet: Das Level hat sich geändert. Sehen Sie nach, ob sie noch gewinnt.</translation>
    </message>
    <message>
        <source>Save Solution</source>
        <translation>Lösung speichern</translation>
    </message>
    <message>
        <source>Solutions (*.json)</source>
        <translation>Lösungen (*.json)</translation>
    </message>
    <message>
        <source>The solution was not saved.</source>
        <translation>Die Lösung wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>Add a Bird</source>
        <translation>Vogel hinzufügen</translation>
    </message>
    <message>
        <source>Search Further</source>
        <translation>Weitersuchen</translation>
    </message>
</context>
<context>
    <name>topple::app::StampTool</name>
    <message>
        <source>Click where a pig should sit. Click a stamp to take it away.</source>
        <translation>Klicken Sie dorthin, wo ein Schwein sitzen soll. Ein Klick auf einen Stempel entfernt ihn.</translation>
    </message>
    <message>
        <source>Click where TNT should stand. Click a stamp to take it away.</source>
        <translation>Klicken Sie dorthin, wo TNT stehen soll. Ein Klick auf einen Stempel entfernt ihn.</translation>
    </message>
    <message>
        <source>Remove Stamp</source>
        <translation>Stempel entfernen</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>Stempeln</translation>
    </message>
</context>
<context>
    <name>topple::app::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Working in the background</source>
        <translation>Arbeitet im Hintergrund</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Stop working on this</source>
        <translation>Diese Arbeit abbrechen</translation>
    </message>
    <message>
        <source>Build Now</source>
        <translation>Jetzt bauen</translation>
    </message>
    <message>
        <source>The level is behind the sketch</source>
        <translation>Das Level hinkt der Skizze hinterher</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>%1&#xa0;% ähnlich</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>Wird geprüft…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Stability %L1</source>
        <translation>Stabilität %L1</translation>
    </message>
</context>
<context>
    <name>topple::app::StrokeSelectTool</name>
    <message>
        <source>Click a stroke or drag round several; Shift adds. Drag or use the arrow keys to move them.</source>
        <translation>Klicken Sie auf einen Strich, oder umrahmen Sie mehrere; Umschalt ergänzt. Ziehen oder Pfeiltasten verschieben.</translation>
    </message>
    <message>
        <source>Move Strokes</source>
        <translation>Striche verschieben</translation>
    </message>
</context>
<context>
    <name>topple::app::StructureActions</name>
    <message>
        <source>Move, resize, mirror or copy a whole structure with its drawing</source>
        <translation>Ein ganzes Bauwerk samt Zeichnung verschieben, skalieren, spiegeln oder kopieren</translation>
    </message>
    <message>
        <source>Arrange &amp;Structures</source>
        <translation>Bau&amp;werke anordnen</translation>
    </message>
    <message>
        <source>A&amp;rrange Structures</source>
        <translation>Bauwe&amp;rke anordnen</translation>
    </message>
    <message>
        <source>Dra&amp;w on the Level</source>
        <translation>Im Level &amp;zeichnen</translation>
    </message>
    <message>
        <source>Draw &amp;Terrain on the Level</source>
        <translation>Gel&amp;ände im Level zeichnen</translation>
    </message>
    <message>
        <source>Move or Resize Structure</source>
        <translation>Bauwerk verschieben oder skalieren</translation>
    </message>
    <message>
        <source>Mirror Structure</source>
        <translation>Bauwerk spiegeln</translation>
    </message>
    <message>
        <source>Duplicate Structure</source>
        <translation>Bauwerk duplizieren</translation>
    </message>
    <message>
        <source>Delete Structure</source>
        <translation>Bauwerk löschen</translation>
    </message>
    <message>
        <source>Discard Its Hand Edits</source>
        <translation>Seine Handänderungen verwerfen</translation>
    </message>
</context>
<context>
    <name>topple::app::StructureForm</name>
    <message>
        <source>Discard Its Hand Edits</source>
        <translation>Seine Handänderungen verwerfen</translation>
    </message>
    <message>
        <source>Hand edits hold a structure at its style and size</source>
        <translation>Handänderungen halten ein Bauwerk bei seinem Stil und seiner Größe</translation>
    </message>
    <message>
        <source>As the level</source>
        <translation>Wie das Level</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>Stil</translation>
    </message>
    <message>
        <source>How this structure is built, whatever the others are</source>
        <translation>Wie dieses Bauwerk gebaut wird, unabhängig von den anderen</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Where its middle is, from left to right</source>
        <translation>Wo seine Mitte liegt, von links nach rechts</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>About how high it is. A long plank is 2 long.</source>
        <translation>Wie hoch es ungefähr ist. Ein langes Brett ist 2 lang.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegeln</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>Gelände</translation>
    </message>
    <message numerus="yes">
        <source>%n structure(s)</source>
        <translation>
            <numerusform>%n Bauwerk</numerusform>
            <numerusform>%n Bauwerke</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::StructureTool</name>
    <message>
        <source>Click to mirror it.</source>
        <translation>Klicken Sie, um es zu spiegeln.</translation>
    </message>
    <message>
        <source>%1% of its size. It is built anew, without hand edits.</source>
        <translation>%1 % seiner Größe. Es wird neu gebaut, ohne Handänderungen.</translation>
    </message>
    <message>
        <source>Drag to make it larger or smaller.</source>
        <translation>Ziehen Sie, um es zu vergrößern oder zu verkleinern.</translation>
    </message>
    <message>
        <source>Drag a structure to move it with its drawing. It lands on what is below; terrain floats.</source>
        <translation>Ziehen Sie ein Bauwerk, um es samt Zeichnung zu verschieben. Es landet auf dem, was darunter ist; Gelände schwebt.</translation>
    </message>
</context>
<context>
    <name>topple::app::Structures</name>
    <message>
        <source>Move Structure</source>
        <translation>Bauwerk verschieben</translation>
    </message>
    <message>
        <source>Resize Structure</source>
        <translation>Größe des Bauwerks ändern</translation>
    </message>
    <message>
        <source>Mirror Structure</source>
        <translation>Bauwerk spiegeln</translation>
    </message>
    <message>
        <source>There is no free ground for a copy. Make room, or widen the level.</source>
        <translation>Für eine Kopie ist kein Boden frei. Schaffen Sie Platz, oder verbreitern Sie das Level.</translation>
    </message>
    <message>
        <source>The level is too full for a copy.</source>
        <translation>Das Level ist zu voll für eine Kopie.</translation>
    </message>
    <message>
        <source>Duplicate Structure</source>
        <translation>Bauwerk duplizieren</translation>
    </message>
    <message>
        <source>Delete Structure</source>
        <translation>Bauwerk löschen</translation>
    </message>
    <message>
        <source>Rebuild Structure</source>
        <translation>Bauwerk neu bauen</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>Stil ändern</translation>
    </message>
</context>
<context>
    <name>topple::app::SubjectDialog</name>
    <message>
        <source>Pick the Subject</source>
        <translation>Motiv auswählen</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Motiv</translation>
    </message>
    <message>
        <source>Drag a box round what is to be built, then brush over what is wrong.</source>
        <translation>Ziehen Sie einen Rahmen um das, was gebaut werden soll, und übermalen Sie dann, was falsch ist.</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Drag round the subject</source>
        <translation>Einen Rahmen um das Motiv ziehen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Brush over what is missing</source>
        <translation>Übermalen, was fehlt</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>Brush over what does not belong</source>
        <translation>Übermalen, was nicht dazugehört</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Let Topple find the subject</source>
        <translation>Topple das Motiv finden lassen</translation>
    </message>
</context>
<context>
    <name>topple::app::SubjectEditor</name>
    <message>
        <source>Subject</source>
        <translation>Motiv</translation>
    </message>
    <message>
        <source>What is veiled is not built</source>
        <translation>Was abgedunkelt ist, wird nicht gebaut</translation>
    </message>
    <message>
        <source>The subject could not be found.</source>
        <translation>Das Motiv konnte nicht gefunden werden.</translation>
    </message>
</context>
<context>
    <name>topple::app::TablesDialog</name>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Learns the tables by the method&apos;s own rule</source>
        <translation>Lernt die Tabellen nach der Regel des Verfahrens</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Use These</source>
        <translation>Diese nutzen</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>Laden…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Use None</source>
        <translation>Keine nutzen</translation>
    </message>
    <message>
        <source>Leaves the tables to the method</source>
        <translation>Überlässt die Tabellen dem Verfahren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Double-click a number to change it. A column need not add up to 1.</source>
        <translation>Ein Doppelklick ändert eine Zahl. Eine Spalte muss nicht 1 ergeben.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>The tables were not trained.</source>
        <translation>Die Tabellen wurden nicht trainiert.</translation>
    </message>
    <message>
        <source>Load Tables</source>
        <translation>Tabellen laden</translation>
    </message>
    <message>
        <source>Tables (*.json)</source>
        <translation>Tabellen (*.json)</translation>
    </message>
    <message>
        <source>The tables could not be loaded.</source>
        <translation>Die Tabellen ließen sich nicht laden.</translation>
    </message>
    <message>
        <source>Save Tables</source>
        <translation>Tabellen speichern</translation>
    </message>
    <message>
        <source>The tables were not saved.</source>
        <translation>Die Tabellen wurden nicht gespeichert.</translation>
    </message>
</context>
<context>
    <name>topple::app::TerrainTool</name>
    <message>
        <source>Draw a hill from the ground, a ledge in the air, or a loop for an island. Shift draws straight.</source>
        <translation>Zeichnen Sie einen Hügel vom Boden aus, einen Sims in der Luft oder eine Schleife für eine Insel. Mit Umschalt wird die Linie gerade.</translation>
    </message>
    <message>
        <source>Draw Terrain</source>
        <translation>Gelände zeichnen</translation>
    </message>
</context>
<context>
    <name>topple::app::TextTool</name>
    <message>
        <source>There is no block letter for “%1”. There are A to Z, digits, . and +</source>
        <translation>Für „%1“ gibt es keinen Blockbuchstaben. Es gibt A bis Z, Ziffern, . und +</translation>
    </message>
    <message>
        <source>Type a word and press Enter.</source>
        <translation>Tippen Sie ein Wort, und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Click where the word should stand.</source>
        <translation>Klicken Sie dorthin, wo das Wort stehen soll.</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>Ein Wort tippen</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>The word to build</source>
        <translation>Das Wort, das gebaut wird</translation>
    </message>
    <message>
        <source>Write Text</source>
        <translation>Text schreiben</translation>
    </message>
</context>
<context>
    <name>topple::app::TrickForm</name>
    <message>
        <source>Add a Trick</source>
        <translation>Kniff hinzufügen</translation>
    </message>
    <message>
        <source>Builds a puzzle beside your structures, so that the obvious shots lose. Your objects stay, and the birds change.</source>
        <translation>Baut ein Rätsel neben Ihre Bauwerke, sodass die naheliegenden Schüsse verlieren. Ihre Objekte bleiben, die Vögel ändern sich.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Trying arrangements on simulated players…</source>
        <translation>Anordnungen werden an simulierten Spielern erprobt…</translation>
    </message>
</context>
<context>
    <name>topple::app::Trickster</name>
    <message>
        <source>Add a Trick</source>
        <translation>Kniff hinzufügen</translation>
    </message>
    <message>
        <source>No trick was added.</source>
        <translation>Es wurde kein Kniff hinzugefügt.</translation>
    </message>
</context>
<context>
    <name>topple::app::Welcome</name>
    <message>
        <source>Or start from a sample</source>
        <translation>Oder mit einem Beispiel beginnen</translation>
    </message>
    <message>
        <source>Open this sample</source>
        <translation>Dieses Beispiel öffnen</translation>
    </message>
    <message>
        <source>Or Generate Levels…</source>
        <translation>Oder Level erzeugen…</translation>
    </message>
    <message>
        <source>Makes levels without a sketch</source>
        <translation>Erzeugt Level ohne Skizze</translation>
    </message>
    <message>
        <source>Draw anything here</source>
        <translation>Zeichnen Sie einfach los</translation>
    </message>
    <message>
        <source>A house, a tower, a truck on a hill: wobbly lines are fine. You can also drop in or paste a photo of a drawing.</source>
        <translation>Ein Haus, ein Turm, ein Laster auf einem Hügel: Wacklige Linien stören nicht. Sie können auch ein Foto einer Zeichnung hierher ziehen oder einfügen.</translation>
    </message>
</context>
<context>
    <name>topple::app::serving::AgentServer</name>
    <message>
        <source>Port %1 is in use, perhaps by another server.</source>
        <translation>Port %1 ist belegt, vielleicht von einem anderen Server.</translation>
    </message>
    <message>
        <source>Topple cannot listen on %1, port %2: %3.</source>
        <translation>Topple kann auf %1, Port %2, keine Verbindungen annehmen: %3.</translation>
    </message>
</context>
</TS>
