<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP">
<context>
    <name>AdjustmentWording</name>
    <message numerus="yes">
        <source>Took away %n bird(s).</source>
        <translation>
            <numerusform>鳥を %n 羽減らしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n bird(s).</source>
        <translation>
            <numerusform>鳥を %n 羽増やしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Added %n pig(s).</source>
        <translation>
            <numerusform>ブタを %n 匹増やしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took away %n pig(s).</source>
        <translation>
            <numerusform>ブタを %n 匹減らしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) to a safer place.</source>
        <translation>
            <numerusform>ブタ %n 匹をより安全な場所に移しました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Moved %n pig(s) into easier reach.</source>
        <translation>
            <numerusform>ブタ %n 匹を狙いやすい場所に移しました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Made the blocks before the pigs stronger.</source>
        <translation>ブタの手前のブロックを強くしました。</translation>
    </message>
    <message>
        <source>Made the blocks before the pigs weaker.</source>
        <translation>ブタの手前のブロックを弱くしました。</translation>
    </message>
    <message>
        <source>Made pigs larger.</source>
        <translation>ブタを大きくしました。</translation>
    </message>
    <message>
        <source>Made pigs smaller.</source>
        <translation>ブタを小さくしました。</translation>
    </message>
    <message>
        <source>Put up blocks as cover.</source>
        <translation>盾になるブロックを置きました。</translation>
    </message>
    <message>
        <source>Took away the added cover.</source>
        <translation>追加した盾を取り除きました。</translation>
    </message>
    <message>
        <source>Took away %1 TNT.</source>
        <translation>TNT を %1 個減らしました。</translation>
    </message>
    <message>
        <source>Added %1 TNT.</source>
        <translation>TNT を %1 個増やしました。</translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n plain bird(s).</source>
        <translation>
            <numerusform>%n 羽を能力のない鳥に替えました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Swapped in %n exploding bird(s).</source>
        <translation>
            <numerusform>%n 羽を爆発する鳥に替えました。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is now %2: from %3% of tries won to %4%.</source>
        <translation>「%1」から「%2」になりました。勝率は %3% から %4% です。</translation>
    </message>
    <message>
        <source>Still %1: from %2% of tries won to %3%.</source>
        <translation>「%1」のままです。勝率は %2% から %3% です。</translation>
    </message>
    <message>
        <source>Still %1: from %L2 birds to spare to %L3.</source>
        <translation>「%1」のままです。余る鳥は %L2 羽から %L3 羽です。</translation>
    </message>
    <message>
        <source>No change was found that makes the level harder.</source>
        <translation>むずかしくする変更は見つかりませんでした。</translation>
    </message>
    <message>
        <source>No change was found that makes the level easier.</source>
        <translation>やさしくする変更は見つかりませんでした。</translation>
    </message>
    <message>
        <source>The pigs die before the first shot. Make the level stand first.</source>
        <translation>最初のショットの前にブタが倒れます。まずレベルが崩れないようにしてください。</translation>
    </message>
    <message>
        <source>No simulated player wins the level as it is, so it stays.</source>
        <translation>今のままでも模擬プレイヤーは勝てないため、変更しません。</translation>
    </message>
    <message>
        <source>What makes the level harder leaves it without a sure win, so it stays.</source>
        <translation>むずかしくすると確実にクリアできなくなるため、変更しません。</translation>
    </message>
    <message>
        <source>Pinned objects stay as they are; unpin some to allow more.</source>
        <translation>固定されたオブジェクトはそのままです。固定を解除すると変更の幅が広がります。</translation>
    </message>
</context>
<context>
    <name>AnalysisTable</name>
    <message>
        <source>Blocks</source>
        <translatorcomment>This whole file is model-translated. No native speaker has reviewed it.</translatorcomment>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Blocks of all types</source>
        <translation>すべての種類のブロック</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>Pigs of all sizes</source>
        <translation>すべての大きさのブタ</translation>
    </message>
    <message>
        <source>Linearity</source>
        <translation>線形性</translation>
    </message>
    <message>
        <source>1 if all objects lie on a line, and 0 if they fill the space evenly</source>
        <translation>すべてのオブジェクトが一直線上にあれば 1、空間を均等に埋めていれば 0</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>The share of the layout that objects cover</source>
        <translation>配置領域のうちオブジェクトが占める割合</translation>
    </message>
    <message>
        <source>Leniency</source>
        <translation>寛容度</translation>
    </message>
    <message>
        <source>The solver&apos;s birds less the naive agent&apos;s. The further below 0, the more skill matters.</source>
        <translation>ソルバーが使った鳥の数から単純エージェントの数を引いた値。0 より小さいほど腕前が重要です。</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>クリア</translation>
    </message>
    <message>
        <source>Whether the solver won with the level&apos;s own birds</source>
        <translation>レベルに用意された鳥でソルバーがクリアできたかどうか</translation>
    </message>
    <message>
        <source>Naive</source>
        <translation>単純</translation>
    </message>
    <message>
        <source>The birds that the naive agent needed on average, of 20</source>
        <translation>20 羽のうち単純エージェントが必要とした鳥の平均数</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>%1: wins %2%, scores %3%</source>
        <translation>%1: 勝率 %2%、得点率 %3%</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>標準偏差</translation>
    </message>
    <message>
        <source>Blocks in a level: %1</source>
        <translation>レベルあたりのブロック: %1</translation>
    </message>
    <message>
        <source>Fewest</source>
        <translation>最少</translation>
    </message>
    <message>
        <source>The fewest birds that the solver won with, even by luck; 20 if it did not win</source>
        <translation>ソルバーが勝てた最少の鳥の数 (運も含む)。勝てなかった場合は 20</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>勝率</translation>
    </message>
    <message>
        <source>The share of their tries that simulated players win, which gives the grade</source>
        <translation>模擬プレイヤーが勝つ割合。これで難易度が決まります</translation>
    </message>
    <message>
        <source>Blocks of this type</source>
        <translation>この種類のブロック</translation>
    </message>
</context>
<context>
    <name>BuildElement</name>
    <message>
        <source>%1 has the wrong count of numbers.</source>
        <translation>%1 の数値の個数が正しくありません。</translation>
    </message>
    <message>
        <source>scaleX and scaleY do not go together.</source>
        <translation>scaleX と scaleY が釣り合っていません。</translation>
    </message>
    <message>
        <source>Two parts have the id %1.</source>
        <translation>2つのパーツが同じID %1 を持っています。</translation>
    </message>
    <message>
        <source>There is no part with the id %1.</source>
        <translation>ID %1 のパーツはありません。</translation>
    </message>
</context>
<context>
    <name>BuildWording</name>
    <message>
        <source>There are more than %1 shapes, which is the limit. Crop the picture to the drawing, or draw fewer.</source>
        <translation>図形が上限の %1 個を超えています。画像を絵の範囲に切り抜くか、図形を減らしてください。</translation>
    </message>
    <message>
        <source>There is no shape to build.</source>
        <translation>組み立てる図形がありません。</translation>
    </message>
    <message>
        <source>No rectangular block is allowed. Allow at least one.</source>
        <translation>使える長方形ブロックがありません。1 種類以上を許可してください。</translation>
    </message>
    <message>
        <source>Nothing that stands could be built. Allow props or more blocks, or choose another scale.</source>
        <translation>自立する構造物を作れませんでした。支柱やほかのブロックを許可するか、縮尺を変えてください。</translation>
    </message>
    <message>
        <source>Building was cancelled.</source>
        <translation>組み立てを中止しました。</translation>
    </message>
    <message>
        <source>Match longest sides</source>
        <translation>最長の辺に合わせる</translation>
    </message>
    <message>
        <source>Match shortest sides</source>
        <translation>最短の辺に合わせる</translation>
    </message>
    <message>
        <source>Match mid-range</source>
        <translation>範囲の中央に合わせる</translation>
    </message>
    <message>
        <source>Match mean sides</source>
        <translation>辺の平均に合わせる</translation>
    </message>
    <message>
        <source>Match median sides</source>
        <translation>辺の中央値に合わせる</translation>
    </message>
    <message>
        <source>Best likeness</source>
        <translation>最も似せる</translation>
    </message>
    <message>
        <source>A line encloses nothing and was ignored.</source>
        <translation>何も囲んでいない線を無視しました。</translation>
    </message>
    <message>
        <source>A slope or curve is built as steps.</source>
        <translation>斜線や曲線は階段状になります。</translation>
    </message>
    <message>
        <source>Part of a shape was left out: no block fits it or stands there.</source>
        <translation>図形の一部を省きました。そこに収まって立つブロックがありません。</translation>
    </message>
    <message>
        <source>Two shapes that were drawn touching stand apart.</source>
        <translation>接するように描かれた 2 つの図形が離れています。</translation>
    </message>
    <message>
        <source>A pinned object is in the way of this shape. Move or unpin it.</source>
        <translation>固定されたオブジェクトがこの図形の邪魔になっています。動かすか固定を解除してください。</translation>
    </message>
    <message>
        <source>There is no place to sit near this stamp.</source>
        <translation>このスタンプの近くに置ける場所がありません。</translation>
    </message>
    <message>
        <source>The structure is larger than the usual playing area.</source>
        <translation>構造物が通常のプレイ領域より大きくなっています。</translation>
    </message>
    <message>
        <source>The chosen scale is too large for the world, and was reduced.</source>
        <translation>選んだ縮尺はワールドに対して大きすぎるため、縮小しました。</translation>
    </message>
    <message>
        <source>The page is blank. Draw something, or use a picture with clearer lines.</source>
        <translation>ページが白紙です。何か描くか、線のはっきりした画像を使ってください。</translation>
    </message>
    <message>
        <source>No line encloses a shape. Bring each outline back to where it starts, or choose a style that builds open lines.</source>
        <translation>図形を囲む線がありません。輪郭を始点まで戻して閉じるか、開いた線も組み立てるスタイルを選んでください。</translation>
    </message>
    <message>
        <source>There is nothing to build yet. Draw some lines or shapes.</source>
        <translation>組み立てるものがまだありません。線や図形を描いてください。</translation>
    </message>
    <message>
        <source>Framed</source>
        <translation>骨組み</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>中詰め</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>積み木</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>%1, smaller</source>
        <translation>%1・小さめ</translation>
    </message>
    <message>
        <source>%1, larger</source>
        <translation>%1・大きめ</translation>
    </message>
    <message>
        <source>%1, simpler</source>
        <translation>%1・簡素</translation>
    </message>
    <message>
        <source>%1, finer</source>
        <translation>%1・細かめ</translation>
    </message>
    <message>
        <source>A detail is too small for a block and was left out.</source>
        <translation>ブロックにするには小さすぎる細部を省きました。</translation>
    </message>
    <message>
        <source>This looks like writing and was left out.</source>
        <translation>文字のように見えるため省きました。</translation>
    </message>
    <message>
        <source>This floats far from everything else and was left out.</source>
        <translation>ほかから離れて宙に浮いているため省きました。</translation>
    </message>
    <message>
        <source>This was marked as nothing and was left out.</source>
        <translation>「なし」と指定されたため省きました。</translation>
    </message>
    <message>
        <source>Some ink was left out: nothing is built along it.</source>
        <translation>線の一部を省きました。そこには何も組み立てられていません。</translation>
    </message>
    <message>
        <source>%1, even smaller</source>
        <translation>%1・さらに小</translation>
    </message>
    <message>
        <source>%1, smallest</source>
        <translation>%1・最小</translation>
    </message>
    <message>
        <source>%1, even larger</source>
        <translation>%1・さらに大</translation>
    </message>
    <message>
        <source>%1, largest</source>
        <translation>%1・最大</translation>
    </message>
    <message>
        <source>The marks in the picture are too faint to tell from the paper. Use a darker pen or more light.</source>
        <translation>画像の線が薄すぎて紙と区別できません。濃いペンを使うか、もっと明るくしてください。</translation>
    </message>
    <message>
        <source>Only the paper&apos;s ruling can be made out. Use a pen that is darker than the ruling.</source>
        <translation>紙の罫線しか読み取れません。罫線より濃いペンを使ってください。</translation>
    </message>
    <message>
        <source>All of the picture has been rubbed out. Undo that, or draw something.</source>
        <translation>画像がすべて消されています。元に戻すか、何か描いてください。</translation>
    </message>
    <message>
        <source>Nothing stands out where the subject was marked. Drag round it again, or brush over it.</source>
        <translation>指定した場所に被写体が見つかりません。もう一度囲むか、ブラシでなぞってください。</translation>
    </message>
    <message>
        <source>There is only writing, which is left out. Draw something, or correct the writing to build it.</source>
        <translation>文字しかなく、文字は省かれます。何か描くか、文字の解釈を修正して組み立ててください。</translation>
    </message>
    <message>
        <source>This was drawn beyond the world, and is built smaller or nearer.</source>
        <translation>ワールドの外まで描かれているため、小さくするか近づけて組み立てました。</translation>
    </message>
    <message>
        <source>Nothing could be built from this. Try drawing it larger.</source>
        <translation>これからは何も組み立てられませんでした。もっと大きく描いてみてください。</translation>
    </message>
</context>
<context>
    <name>ChallengeWording</name>
    <message>
        <source>Very easy</source>
        <translation>とてもやさしい</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>やさしい</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>ふつう</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>むずかしい</translation>
    </message>
    <message>
        <source>Very hard</source>
        <translation>とてもむずかしい</translation>
    </message>
    <message>
        <source>Not playable</source>
        <translation>プレイ不可</translation>
    </message>
    <message>
        <source>The pigs die before the first shot.</source>
        <translation>最初のショットの前にブタが倒れます。</translation>
    </message>
    <message>
        <source>No simulated player wins, but the solver does: it takes a trick or exact shots.</source>
        <translation>模擬プレイヤーは勝てませんが、ソルバーは勝てます。仕掛けか正確なショットが必要です。</translation>
    </message>
    <message numerus="yes">
        <source>It may be impossible: no shot came near %n pig(s).</source>
        <translation>
            <numerusform>クリアできないかもしれません。%n 匹のブタにはどのショットも届きませんでした。</numerusform>
        </translation>
    </message>
    <message>
        <source>It may be impossible: no simulated player wins, nor does a quick search.</source>
        <translation>クリアできないかもしれません。模擬プレイヤーも簡単な探索も勝てませんでした。</translation>
    </message>
    <message>
        <source>Simulated players win %1% of their tries: %2.</source>
        <translation>模擬プレイヤーの勝率は %1% です。%2。</translation>
    </message>
    <message>
        <source>part of the level falls before the first shot</source>
        <translation>最初のショットの前にレベルの一部が崩れます</translation>
    </message>
    <message>
        <source>one bird is usually enough</source>
        <translation>たいてい鳥 1 羽で足ります</translation>
    </message>
    <message numerus="yes">
        <source>they usually have %n bird(s) to spare</source>
        <translation>
            <numerusform>たいてい鳥が %n 羽余ります</numerusform>
        </translation>
    </message>
    <message>
        <source>the pigs are easy to hit</source>
        <translation>ブタに当てやすい配置です</translation>
    </message>
    <message>
        <source>a rough aim will do</source>
        <translation>おおまかな狙いで十分です</translation>
    </message>
    <message>
        <source>it takes skill, as experts win %1% and beginners %2%</source>
        <translation>腕前が必要で、上級者は %1%、初心者は %2% 勝ちます</translation>
    </message>
    <message>
        <source>pig %1 from the left is hard to get</source>
        <translation>左から %1 匹目のブタが倒しにくいです</translation>
    </message>
    <message numerus="yes">
        <source>there are %n pig(s), and fewer birds</source>
        <translation>
            <numerusform>ブタが %n 匹いて、鳥はそれより少ないです</numerusform>
        </translation>
    </message>
    <message>
        <source>the pigs are well covered</source>
        <translation>ブタがしっかり守られています</translation>
    </message>
    <message>
        <source>there is little room for a miss</source>
        <translation>外す余裕がほとんどありません</translation>
    </message>
    <message>
        <source>Any win earns three stars.</source>
        <translation>クリアすれば星 3 つです。</translation>
    </message>
    <message numerus="yes">
        <source>Three stars with %n bird(s). One bird more earns two stars.</source>
        <translation>
            <numerusform>鳥 %n 羽で星 3 つ、もう 1 羽使うと星 2 つです。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ConfigFile</name>
    <message>
        <source>a configuration of the game&apos;s server</source>
        <translation>ゲームサーバーの設定</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no &lt;%2&gt; in it.</source>
        <translation>&lt;%1&gt; の中に &lt;%2&gt; がありません。</translation>
    </message>
    <message>
        <source>It lists the level %1, which is neither beside it nor in the working folder.</source>
        <translation>レベル %1 が記載されていますが、同じ場所にも作業フォルダーにもありません。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; stands where only &lt;%2&gt; may.</source>
        <translation>&lt;%2&gt; しか置けない場所に &lt;%1&gt; があります。</translation>
    </message>
    <message>
        <source>This is the trial&apos;s second training set. It can have one.</source>
        <translation>この試行の 2 つ目の訓練セットです。持てるのは 1 つだけです。</translation>
    </message>
    <message>
        <source>The trial has no set with mode=&quot;training&quot;.</source>
        <translation>この試行には mode=&quot;training&quot; のセットがありません。</translation>
    </message>
    <message>
        <source>The level has no level_path.</source>
        <translation>レベルに level_path がありません。</translation>
    </message>
</context>
<context>
    <name>CopiedPicture</name>
    <message>
        <source>Pasted picture</source>
        <translation>貼り付けた画像</translation>
    </message>
</context>
<context>
    <name>Departure</name>
    <message>
        <source>The agent has closed the connection.</source>
        <translation>エージェントが接続を閉じました。</translation>
    </message>
    <message>
        <source>The server has stopped.</source>
        <translation>サーバーが停止しました。</translation>
    </message>
    <message>
        <source>The connection ended in the middle of message %1.</source>
        <translation>メッセージ %1 の途中で接続が切れました。</translation>
    </message>
    <message>
        <source>Message %1 is not understood. The agent may speak an older dialect.</source>
        <translation>メッセージ %1 を解釈できません。エージェントが古い形式を使っている可能性があります。</translation>
    </message>
    <message>
        <source>Message %1 is longer than %2 bytes.</source>
        <translation>メッセージ %1 が %2 バイトを超えています。</translation>
    </message>
    <message>
        <source>The rest of message %1 did not come in time.</source>
        <translation>メッセージ %1 の残りが時間内に届きませんでした。</translation>
    </message>
    <message>
        <source>The agent did not read the reply to message %1 in time.</source>
        <translation>エージェントがメッセージ %1 への応答を時間内に読みませんでした。</translation>
    </message>
    <message>
        <source>The agent has been silent for too long.</source>
        <translation>エージェントからの通信が長時間ありません。</translation>
    </message>
    <message>
        <source>The game could not go on: %1</source>
        <translation>ゲームを続けられませんでした: %1</translation>
    </message>
</context>
<context>
    <name>Dialogs</name>
    <message>
        <source>“%1” exists already.</source>
        <translation>「%1」はすでに存在します。</translation>
    </message>
    <message>
        <source>Saving over it loses what it holds.</source>
        <translation>上書きすると、その内容は失われます。</translation>
    </message>
    <message>
        <source>Choose Another &amp;Name…</source>
        <translation>別の名前を選ぶ(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>上書き(&amp;O)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
</context>
<context>
    <name>DimacsFile</name>
    <message>
        <source>A formula begins with its numbers of variables and clauses, such as &quot;p cnf 4 6&quot;.</source>
        <translation>論理式は「p cnf 4 6」のように変数と節の数で始めます。</translation>
    </message>
    <message>
        <source>&quot;%2&quot; is not a whole number from -%1 to %1. Each names a variable, and 0 ends a clause.</source>
        <translation>「%2」は -%1 から %1 までの整数ではありません。各数は変数を表し、0 は節の終わりです。</translation>
    </message>
    <message>
        <source>There are more clauses than the %1 that line %2 announces.</source>
        <translation>%2 行目で宣言された %1 個より多くの節があります。</translation>
    </message>
    <message>
        <source>A clause can have at most %1 different literals. Is a 0 missing?</source>
        <translation>1つの節に入る異なるリテラルは %1 個までです。0 が抜けていませんか？</translation>
    </message>
    <message>
        <source>The file holds no formula.</source>
        <translation>ファイルに論理式がありません。</translation>
    </message>
    <message>
        <source>The file ends after %1 of the %2 clauses that this line announces.</source>
        <translation>この行で宣言された %2 個の節のうち %1 個でファイルが終わっています。</translation>
    </message>
</context>
<context>
    <name>Docks</name>
    <message>
        <source>Inspector</source>
        <translation>詳細</translation>
    </message>
    <message>
        <source>Furnish</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Playtest</source>
        <translation>テストプレイ</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>Change Rules</source>
        <translation>ルールの変更</translation>
    </message>
</context>
<context>
    <name>DropProgram</name>
    <message>
        <source>This code block is not closed by ```, or has a backtick in it. The competition finds no program in such a reply.</source>
        <translation>このコードブロックは ``` で閉じられていないか、中にバッククォートがあります。競技会では、このような応答からプログラムは見つかりません。</translation>
    </message>
    <message>
        <source>Calls outside the last code block are skipped.</source>
        <translation>最後のコードブロックの外にある呼び出しは読み飛ばされます。</translation>
    </message>
    <message>
        <source>This line is skipped. Without a code block, only lines that begin with drop_block( count.</source>
        <translation>この行は読み飛ばされます。コードブロックがない場合、drop_block( で始まる行だけが有効です。</translation>
    </message>
    <message>
        <source>This is no call. If the text is a model&apos;s reply, it scores 0 for lack of a code block between ``` and ```.</source>
        <translation>これは呼び出しではありません。モデルの応答であれば、``` と ``` で囲まれたコードブロックがないため 0 点になります。</translation>
    </message>
    <message>
        <source>%1 counts, though it is in a comment.</source>
        <translation>%1 はコメント内にありますが、有効です。</translation>
    </message>
    <message>
        <source>%1 is skipped. A call must read as drop_block(&apos;b31&apos;, 4) does, with plain digits and no other spaces.</source>
        <translation>%1 は読み飛ばされます。呼び出しは drop_block(&apos;b31&apos;, 4) のように、数字だけを使い、ほかの空白を入れずに書く必要があります。</translation>
    </message>
    <message>
        <source>%1 names a block that does not exist. There are b11, b13 and b31.</source>
        <translation>%1 は存在しないブロックを指定しています。使えるのは b11、b13、b31 です。</translation>
    </message>
    <message>
        <source>%1 lacks the number of its column.</source>
        <translation>%1 には列の番号がありません。</translation>
    </message>
    <message>
        <source>%1 would pass a side of the grid. The columns are 0 to 19, and the number is the block&apos;s middle.</source>
        <translation>%1 はグリッドの横にはみ出します。列は 0 から 19 で、番号はブロックの中央を指します。</translation>
    </message>
    <message>
        <source>%1 would pass the top of the grid, which has 16 rows.</source>
        <translation>%1 は 16 段のグリッドの上にはみ出します。</translation>
    </message>
    <message>
        <source>Loops are not run. A call in one counts once at most.</source>
        <translation>ループは実行されません。中の呼び出しは多くても 1 回と数えられます。</translation>
    </message>
    <message>
        <source>No call counts. %1</source>
        <translation>有効な呼び出しがありません。%1</translation>
    </message>
    <message>
        <source>There is no call of drop_block here. Of a reply, only the last code block counts.</source>
        <translation>ここには drop_block の呼び出しがありません。応答では最後のコードブロックだけが有効です。</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message numerus="yes">
        <source>%n more note(s), from line %1 on.</source>
        <translation>
            <numerusform>%1 行目以降に、さらに %n 件の注意があります。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>EntityLibraryFile</name>
    <message>
        <source>%1 must have a number for each of the %2 strategies.</source>
        <translation>%1 には %2 個の戦略それぞれに数値が必要です。</translation>
    </message>
    <message>
        <source>An entity has no element &lt;%1&gt;.</source>
        <translation>エンティティに要素 &lt;%1&gt; は使えません。</translation>
    </message>
    <message>
        <source>An entity must have from 1 to %1 objects.</source>
        <translation>エンティティのオブジェクトは 1～%1 個にしてください。</translation>
    </message>
    <message>
        <source>a library of entities</source>
        <translation>エンティティのライブラリ</translation>
    </message>
    <message>
        <source>A library holds only &lt;Entity&gt; elements, and at most %1.</source>
        <translation>ライブラリに入れられるのは &lt;Entity&gt; 要素だけで、最大 %1 個です。</translation>
    </message>
    <message>
        <source>The library has no entities.</source>
        <translation>ライブラリにエンティティがありません。</translation>
    </message>
</context>
<context>
    <name>FailureWording</name>
    <message>
        <source>There is not enough memory.</source>
        <translation>メモリが足りません。</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>There is no such file. Check the name.</source>
        <translation>ファイルが見つかりません。名前を確認してください。</translation>
    </message>
    <message>
        <source>This is a folder. Choose a file in it.</source>
        <translation>これはフォルダーです。中のファイルを選んでください。</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>ファイルを読み込めません: %1。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>通常のファイルではありません</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>ファイルが上限の %1 MB を超えています。</translation>
    </message>
    <message>
        <source>The file is named twice, and would be overwritten. Choose another name for the output.</source>
        <translation>同じファイルが 2 回指定されており、上書きされてしまいます。出力には別の名前を付けてください。</translation>
    </message>
    <message>
        <source>This is a file, not a folder.</source>
        <translation>これはフォルダーではなくファイルです。</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>フォルダーを作成できません。</translation>
    </message>
    <message>
        <source>A newer Topple wrote this file, in format version %1; this one reads up to version %2. Update Topple to open it.</source>
        <translation>このファイルは新しい Topple が形式バージョン %1 で書き出したものです。この Topple が読めるのはバージョン %2 までです。Topple を更新してください。</translation>
    </message>
    <message>
        <source>This is a folder. Name a file in it.</source>
        <translation>これはフォルダーです。その中のファイル名を指定してください。</translation>
    </message>
    <message>
        <source>The folder does not exist. Create it, or choose another.</source>
        <translation>フォルダーがありません。作成するか、別のフォルダーを選んでください。</translation>
    </message>
    <message>
        <source>The folder is read-only. Choose another, or change its permissions.</source>
        <translation>フォルダーは読み取り専用です。別のフォルダーを選ぶか、権限を変更してください。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Choose another place.</source>
        <translation>ファイルに書き込めません: %1。別の場所を選んでください。</translation>
    </message>
    <message>
        <source>The folder has no levels in it.</source>
        <translation>フォルダーにレベルがありません。</translation>
    </message>
</context>
<context>
    <name>FormulaWording</name>
    <message>
        <source>Use the rule set logic.</source>
        <translation>ルールセット logic を使ってください。</translation>
    </message>
    <message>
        <source>The formula ends where a variable should follow.</source>
        <translation>変数が続くはずのところで論理式が終わっています。</translation>
    </message>
    <message>
        <source>A variable, such as a or x1, is missing at &quot;%1&quot;.</source>
        <translation>「%1」の位置に a や x1 などの変数がありません。</translation>
    </message>
    <message>
        <source>The bracket at &quot;%1&quot; closes nothing.</source>
        <translation>「%1」の括弧に対応する開き括弧がありません。</translation>
    </message>
    <message>
        <source>An &quot;and&quot; or an &quot;or&quot; is missing at &quot;%1&quot;.</source>
        <translation>「%1」の位置に「and」か「or」がありません。</translation>
    </message>
    <message>
        <source>The bracket at &quot;%1&quot; is not closed.</source>
        <translation>「%1」の括弧が閉じられていません。</translation>
    </message>
    <message>
        <source>The formula has too many brackets within brackets.</source>
        <translation>論理式の括弧の入れ子が深すぎます。</translation>
    </message>
    <message>
        <source>A formula needs at least one variable and one clause.</source>
        <translation>論理式には変数と節が少なくとも1つずつ必要です。</translation>
    </message>
    <message>
        <source>The formula has more variables than the limit of %1.</source>
        <translation>論理式の変数が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>The formula has more clauses than the limit of %1.</source>
        <translation>論理式の節が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>The clause %2 has more literals than the limit of %1.</source>
        <translation>節 %2 のリテラルが上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>Each clause has one pig, which makes %1. That is outside the range of pigs.</source>
        <translation>節ごとにブタが1匹いるため %1 匹になり、ブタの数の範囲から外れます。</translation>
    </message>
    <message>
        <source>A logic level needs %1, which is forbidden.</source>
        <translation>論理レベルには %1 が必要ですが、禁止されています。</translation>
    </message>
    <message>
        <source>These rules lack the parts of a logic level, such as true balls of the right sizes.</source>
        <translation>このルールには、適切な大きさの真円のボールなど、論理レベルの部品がありません。</translation>
    </message>
    <message>
        <source>Under these rules the stone balls of a logic level could break.</source>
        <translation>このルールでは論理レベルの石のボールが壊れるおそれがあります。</translation>
    </message>
    <message>
        <source>Under these rules a bird could get past the walls of a logic level.</source>
        <translation>このルールでは鳥が論理レベルの壁を抜けるおそれがあります。</translation>
    </message>
    <message>
        <source>Under these rules the balls of a logic level do not get to their pigs.</source>
        <translation>このルールでは論理レベルのボールがブタに届きません。</translation>
    </message>
    <message>
        <source>Solutions: %1 of %2</source>
        <translation>解: %2 通り中 %1 通り</translation>
    </message>
    <message>
        <source>Cannot be satisfied</source>
        <translation>充足不能</translation>
    </message>
    <message>
        <source>The formula cannot be satisfied, so its level cannot be won.</source>
        <translation>この論理式は充足できないため、そのレベルはクリアできません。</translation>
    </message>
</context>
<context>
    <name>FrameFolder</name>
    <message>
        <source>Nothing can be written into the folder: %1.</source>
        <translation>フォルダーに書き込めません: %1。</translation>
    </message>
    <message>
        <source>The file cannot be replaced: %1.</source>
        <translation>ファイルを置き換えられません: %1。</translation>
    </message>
    <message>
        <source>This frame of an earlier run cannot be removed.</source>
        <translation>以前の実行によるこのフレームを削除できません。</translation>
    </message>
    <message>
        <source>The play has too many frames. Raise --every.</source>
        <translation>フレームが多すぎます。--every を大きくしてください。</translation>
    </message>
</context>
<context>
    <name>FurnishingWording</name>
    <message>
        <source>Pigs</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Guards</source>
        <translation>防護</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>素材</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>Easy</source>
        <translation>やさしい</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>ふつう</translation>
    </message>
    <message>
        <source>Hard</source>
        <translation>むずかしい</translation>
    </message>
    <message>
        <source>As made</source>
        <translation>そのまま</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>In clusters</source>
        <translation>かたまりごと</translation>
    </message>
    <message>
        <source>By row</source>
        <translation>段ごと</translation>
    </message>
    <message>
        <source>By structure</source>
        <translation>構造物ごと</translation>
    </message>
    <message>
        <source>By chance</source>
        <translation>ランダム</translation>
    </message>
    <message>
        <source>The level would no longer be at rest, so it stays as it is.</source>
        <translation>レベルが静止しなくなるため、変更しませんでした。</translation>
    </message>
    <message numerus="yes">
        <source>There is room for only %n pig(s).</source>
        <translation>
            <numerusform>ブタは %n 匹しか置けません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>There is room for only %n TNT.</source>
        <translation>
            <numerusform>TNT は %n 個しか置けません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Ornaments</source>
        <translation>飾りブロック</translation>
    </message>
    <message>
        <source>By line of fire</source>
        <translation>軌道ごと</translation>
    </message>
    <message>
        <source>Pinned objects stay, so there are more pigs or TNT than were asked for.</source>
        <translation>固定されたオブジェクトは残るため、ブタまたは TNT が指定より多くなっています。</translation>
    </message>
</context>
<context>
    <name>HelpText</name>
    <message>
        <source>&amp;How to Draw</source>
        <translation>描き方(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About Topple</source>
        <translation>Topple について(&amp;A)</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Topple %1&lt;/h3&gt;&lt;p&gt;Turns sketches into Science Birds levels, by the method of Stephenson, Renz, Ge and Zhang: &lt;i&gt;Generating Stable, Building Block Structures from Sketches&lt;/i&gt; (2018).&lt;/p&gt;&lt;p&gt;Levels are tested in Box2D with the game&apos;s own figures. That is a close model of the Unity build, which Topple does not run.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. The manual credits the papers behind the agents and the generators.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Topple %1&lt;/h3&gt;&lt;p&gt;Stephenson、Renz、Ge、Zhang の &lt;i&gt;Generating Stable, Building Block Structures from Sketches&lt;/i&gt;（2018）の手法で、スケッチを Science Birds のレベルにします。&lt;/p&gt;&lt;p&gt;レベルはゲームと同じ数値を使って Box2D で検証します。Unity 版に近いモデルですが、Unity 版そのものは実行しません。&lt;/p&gt;&lt;p&gt;MIT ライセンスの自由ソフトウェアです。エージェントと生成手法の元になった論文はマニュアルに記載しています。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>&lt;ul&gt;&lt;li&gt;Draw anything. Lines become planks, and small boxes, triangles and circles become blocks.&lt;/li&gt;&lt;li&gt;A face is a pig, a box with a cross is TNT, and a long curve under things is a hill.&lt;/li&gt;&lt;li&gt;The tints show what Topple took each thing for. Right-click one to change that.&lt;/li&gt;&lt;li&gt;Ink that is marked in red has nothing built along it.&lt;/li&gt;&lt;li&gt;A red arrow marks what would tip as drawn. Topple shifts it or props it up.&lt;/li&gt;&lt;li&gt;Whatever you place or change in the level is pinned, and stays as you draw on.&lt;/li&gt;&lt;li&gt;The wheel zooms. Drag with the middle button, or with Space held, to pan.&lt;/li&gt;&lt;/ul&gt;</source>
        <translation>&lt;ul&gt;&lt;li&gt;何を描いてもかまいません。線は板に、小さな四角・三角・円はブロックになります。&lt;/li&gt;&lt;li&gt;顔はブタ、×印のある四角は TNT、ものの下の長い曲線は丘になります。&lt;/li&gt;&lt;li&gt;色は Topple の判定を表します。右クリックで変更できます。&lt;/li&gt;&lt;li&gt;赤く示された線には何も組み立てられていません。&lt;/li&gt;&lt;li&gt;赤い矢印は、そのままでは倒れる部分です。Topple がずらすか、支柱で支えます。&lt;/li&gt;&lt;li&gt;レベルで置いたり変えたりしたものは固定され、描き足しても残ります。&lt;/li&gt;&lt;li&gt;ホイールでズームします。中ボタンで、またはスペースキーを押しながらドラッグすると表示を動かせます。&lt;/li&gt;&lt;/ul&gt;</translation>
    </message>
</context>
<context>
    <name>HyperModelFile</name>
    <message>
        <source>&quot;%1&quot; is not an agent that the hyper-agent can use.</source>
        <translation>「%1」はハイパーエージェントが使えるエージェントではありません。</translation>
    </message>
    <message>
        <source>The agent &quot;%1&quot; needs a known kind of model, and a score for each level.</source>
        <translation>エージェント「%1」には、既知の種類のモデルと各レベルのスコアが必要です。</translation>
    </message>
    <message>
        <source>a model for the hyper-agent</source>
        <translation>ハイパーエージェントのモデル</translation>
    </message>
    <message>
        <source>Its features are not those that Topple measures.</source>
        <translation>特徴量が Topple の測定するものと一致しません。</translation>
    </message>
    <message>
        <source>A model needs from %1 to %2 levels.</source>
        <translation>モデルには %1～%2 個のレベルが必要です。</translation>
    </message>
    <message>
        <source>A model needs from 1 to %1 agents.</source>
        <translation>モデルには 1～%1 個のエージェントが必要です。</translation>
    </message>
    <message>
        <source>Level %1 needs a number for each feature.</source>
        <translation>レベル %1 には特徴量ごとに数値が必要です。</translation>
    </message>
    <message>
        <source>The trust in the agent &quot;%1&quot; must be a number from 0 to 1.</source>
        <translation>エージェント「%1」の信頼度（trust）は 0 から 1 の数値にしてください。</translation>
    </message>
    <message>
        <source>Its &quot;target&quot; must be &quot;points&quot; or &quot;wins&quot;.</source>
        <translation>「target」は「points」か「wins」にしてください。</translation>
    </message>
</context>
<context>
    <name>JsonFile</name>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>This is not %1, as it is not valid JSON: %2.</source>
        <translation>これは%1ではありません。JSON として正しくありません: %2。</translation>
    </message>
    <message>
        <source>This is not %1, which is one JSON object.</source>
        <translation>これは%1ではありません。1 つの JSON オブジェクトが必要です。</translation>
    </message>
    <message>
        <source>This is not %1: it needs &quot;format&quot;: &quot;%2&quot; and a &quot;version&quot;.</source>
        <translation>これは%1ではありません。&quot;format&quot;: &quot;%2&quot; と &quot;version&quot; が必要です。</translation>
    </message>
</context>
<context>
    <name>LevelReader</name>
    <message>
        <source>a Science Birds level</source>
        <translation>Science Birds のレベル</translation>
    </message>
    <message>
        <source>Something follows the end of the level. A file holds one level.</source>
        <translation>レベルの終わりの後に余分な内容があります。1 つのファイルに入るレベルは 1 つです。</translation>
    </message>
    <message>
        <source>The level has more than the limit of %1 objects.</source>
        <translation>レベルのオブジェクトが上限の %1 個を超えています。</translation>
    </message>
    <message numerus="yes">
        <source>%1 is not in the rule set, so %n object(s) will not be simulated.</source>
        <translation>
            <numerusform>%1 はルールセットにないため、%n 個のオブジェクトはシミュレーションされません。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n block(s) had no material, and got %1.</source>
        <translation>
            <numerusform>素材のないブロック %n 個を %1 にしました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWording</name>
    <message>
        <source>At rest</source>
        <translation>静止</translation>
    </message>
    <message>
        <source>Settles</source>
        <translation>少し動く</translation>
    </message>
    <message>
        <source>Collapses</source>
        <translation>崩れる</translation>
    </message>
    <message>
        <source>Wood</source>
        <translation>木</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>石</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>氷</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Pig %1</source>
        <translation>ブタ %1</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Platform</source>
        <translation>足場</translation>
    </message>
    <message>
        <source>Unknown element %1</source>
        <translation>不明な要素 %1</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>ブロック %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>ブタ %n 匹</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n TNT</source>
        <translation>
            <numerusform>TNT %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n platform(s)</source>
        <translation>
            <numerusform>足場 %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>鳥 %n 羽</numerusform>
        </translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message numerus="yes">
        <source>Stability: %1, with %2 of %n object(s) out of place after 10 s.</source>
        <translation>
            <numerusform>安定度: %1。10 秒後に %n 個中 %2 個のオブジェクトが動いています。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>LevelWriter</name>
    <message numerus="yes">
        <source>Left out %n time(s), as the game cannot load it: %1</source>
        <translation>
            <numerusform>ゲームが読み込めないため %n 回省きました: %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>MethodWording</name>
    <message>
        <source>Structures</source>
        <translation>構造物</translation>
    </message>
    <message>
        <source>Towers and halls of many blocks, on hills and floating platforms.</source>
        <translation>丘や宙に浮いた足場の上に、多くのブロックで塔や広間を建てます。</translation>
    </message>
    <message>
        <source>Columns that are bred until they stand and have the right size.</source>
        <translation>自立して適切な大きさになるまで柱を進化させます。</translation>
    </message>
    <message>
        <source>Columns drawn from tables that learn what stands.</source>
        <translation>何が自立するかを学習したテーブルから柱を作ります。</translation>
    </message>
    <message>
        <source>Stacks that are bred until an agent wins with the right number of birds.</source>
        <translation>エージェントが適切な数の鳥でクリアできるまで積み木を進化させます。</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>ことば</translation>
    </message>
    <message>
        <source>Sayings, sums and words with dominoes, or your own text.</source>
        <translation>ひとことや計算式、ドミノ付きの単語、または好きな文字列を作ります。</translation>
    </message>
    <message>
        <source>Islands</source>
        <translation>浮島</translation>
    </message>
    <message>
        <source>Stacks and islands of pigs and TNT, arranged by tree search.</source>
        <translation>積み木と、ブタや TNT の浮島を木探索で配置します。</translation>
    </message>
    <message>
        <source>Scrap</source>
        <translation>がれき</translation>
    </message>
    <message>
        <source>Heaps that were dropped from the sky.</source>
        <translation>空から落としてできた山です。</translation>
    </message>
    <message>
        <source>Chosen difficulty</source>
        <translation>難易度を指定</translation>
    </message>
    <message>
        <source>Structures that an agent wins as often as you ask. This takes a few minutes.</source>
        <translation>エージェントが指定した割合でクリアできる構造物です。数分かかります。</translation>
    </message>
    <message>
        <source>Chosen trick</source>
        <translation>仕掛けを指定</translation>
    </message>
    <message>
        <source>Small puzzles in which the obvious shot loses.</source>
        <translation>素直に狙うと失敗する小さなパズルです。</translation>
    </message>
    <message>
        <source>The player that the levels are made for</source>
        <translation>レベルの対象となるプレイヤー</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>Quick plays of each level during evolution</source>
        <translation>進化の途中で各レベルを簡易的にプレイする回数</translation>
    </message>
    <message>
        <source>Birds needed</source>
        <translation>必要な鳥</translation>
    </message>
    <message>
        <source>The share of the most birds that a win should take</source>
        <translation>鳥の最大数のうち、クリアに必要とする割合</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>By the formula, or as many as the competition entry gave</source>
        <translation>計算式で決めるか、コンテスト出場時と同じ数にします</translation>
    </message>
    <message>
        <source>Most birds</source>
        <translation>鳥の最大数</translation>
    </message>
    <message>
        <source>The longest queue</source>
        <translation>並ぶ鳥の最大数</translation>
    </message>
    <message>
        <source>Fullness</source>
        <translation>充填率</translation>
    </message>
    <message>
        <source>The share of the most blocks that a level should have</source>
        <translation>ブロックの最大数のうち、レベルに使う割合</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>How many are dropped</source>
        <translation>落とす個数</translation>
    </message>
    <message>
        <source>Most blocks</source>
        <translation>最大ブロック数</translation>
    </message>
    <message>
        <source>In a level, before furnishing</source>
        <translation>ブタなどを配置する前の、レベル内の数</translation>
    </message>
    <message>
        <source>Fewest blocks</source>
        <translation>最小ブロック数</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>Above 1, each site gets the fittest of this many structures</source>
        <translation>2 以上なら、この数の構造物から最も適応度の高いものを各敷地に建てます</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>The most in a level</source>
        <translation>レベル内の最大数</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>交叉</translation>
    </message>
    <message>
        <source>The chance that a child has two parents</source>
        <translation>子が 2 つの親を持つ確率</translation>
    </message>
    <message>
        <source>Trick</source>
        <translation>仕掛け</translation>
    </message>
    <message>
        <source>What the player must see through</source>
        <translation>プレイヤーが見抜くべきこと</translation>
    </message>
    <message>
        <source>Doubling</source>
        <translation>二重化</translation>
    </message>
    <message>
        <source>The chance that two of a block stand side by side</source>
        <translation>同じブロックが 2 つ並ぶ確率</translation>
    </message>
    <message>
        <source>Elitism</source>
        <translation>エリート保存</translation>
    </message>
    <message>
        <source>The share of a generation that lives on unchanged</source>
        <translation>世代のうち、そのまま残す割合</translation>
    </message>
    <message>
        <source>Exploration</source>
        <translation>探索係数</translation>
    </message>
    <message>
        <source>How much the tree search favours what it has seldom tried</source>
        <translation>木探索が、あまり試していない手をどれだけ優先するか</translation>
    </message>
    <message>
        <source>Fitness</source>
        <translation>適応度</translation>
    </message>
    <message>
        <source>What makes a good structure, for candidates and for training the table</source>
        <translation>候補の選択とテーブルの学習に使う、良い構造物の基準</translation>
    </message>
    <message>
        <source>Gap ranges</source>
        <translation>間隔の区分</translation>
    </message>
    <message>
        <source>The rows of the table of gaps between columns</source>
        <translation>列の間隔を表すテーブルの行数</translation>
    </message>
    <message>
        <source>Generations</source>
        <translation>世代数</translation>
    </message>
    <message>
        <source>The most that evolution or training runs for</source>
        <translation>進化や学習を続ける最大の世代数</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>Structures on the ground</source>
        <translation>地上の構造物</translation>
    </message>
    <message>
        <source>Heaps</source>
        <translation>山の数</translation>
    </message>
    <message>
        <source>The places over which scrap is dropped</source>
        <translation>がれきを落とす場所の数</translation>
    </message>
    <message>
        <source>Hills</source>
        <translation>丘</translation>
    </message>
    <message>
        <source>The chance that the ground rises or falls before a structure</source>
        <translation>構造物の手前で地面が上下する確率</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>反復回数</translation>
    </message>
    <message>
        <source>Layouts that the tree search tries</source>
        <translation>木探索が試す配置の数</translation>
    </message>
    <message>
        <source>Ledges</source>
        <translation>棚</translation>
    </message>
    <message>
        <source>Platforms that catch some of the scrap</source>
        <translation>がれきの一部を受け止める足場</translation>
    </message>
    <message>
        <source>Mutation</source>
        <translation>突然変異</translation>
    </message>
    <message>
        <source>The chance that each gene changes</source>
        <translation>各遺伝子が変化する確率</translation>
    </message>
    <message>
        <source>Patience</source>
        <translation>打ち切り世代数</translation>
    </message>
    <message>
        <source>It stops after this many generations without progress</source>
        <translation>この世代数のあいだ改善がなければ終了します</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>頂点の数</translation>
    </message>
    <message>
        <source>The most blocks in a structure&apos;s top row</source>
        <translation>構造物の最上段に置くブロックの最大数</translation>
    </message>
    <message>
        <source>Structures on platforms</source>
        <translation>足場の上の構造物</translation>
    </message>
    <message>
        <source>Structures on platforms, if there is room</source>
        <translation>足場の上の構造物（空きがある場合）</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>個体数</translation>
    </message>
    <message>
        <source>Individuals in each generation</source>
        <translation>各世代の個体の数</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>段数</translation>
    </message>
    <message>
        <source>The most elements in a column</source>
        <translation>1 列に積む要素の最大数</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>探索</translation>
    </message>
    <message>
        <source>Sampling at random with the same budget shows what the search is worth</source>
        <translation>同じ計算量のランダム抽出と比べると、探索の効果がわかります</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>For how long each level is simulated</source>
        <translation>各レベルをシミュレーションする時間</translation>
    </message>
    <message>
        <source>The share of attempts that should win</source>
        <translation>試行のうちクリアできるべき割合</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>The kind of level</source>
        <translation>レベルの種類</translation>
    </message>
    <message>
        <source>Stacks to try</source>
        <translation>試す積み木の数</translation>
    </message>
    <message>
        <source>The stacks that the search can choose from for each place</source>
        <translation>探索が場所ごとに選べる積み木の数</translation>
    </message>
    <message>
        <source>Support</source>
        <translation>支え方</translation>
    </message>
    <message>
        <source>Where each block must rest on the row below</source>
        <translation>各ブロックが下の段に載るべき位置</translation>
    </message>
    <message>
        <source>Swapping</source>
        <translation>入れ替え</translation>
    </message>
    <message>
        <source>The chance that a block is swapped for another of its height</source>
        <translation>ブロックを同じ高さの別のブロックと入れ替える確率</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文字列</translation>
    </message>
    <message>
        <source>Your own words, in place of the built-in ones</source>
        <translation>内蔵のことばの代わりに使う文字列</translation>
    </message>
    <message>
        <source>Most TNT</source>
        <translation>TNT の最大数</translation>
    </message>
    <message>
        <source>With 0, there is TNT only where it would do much</source>
        <translation>0 なら、効果の大きい場所にだけ TNT を置きます</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Whether TNT is the only way to win, or a decoy</source>
        <translation>TNT を唯一の勝ち筋にするか、おとりにするか</translation>
    </message>
    <message>
        <source>Tournament</source>
        <translation>トーナメント</translation>
    </message>
    <message>
        <source>Each parent is the best of this many</source>
        <translation>この数の個体から最良のものを親にします</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>検証回数</translation>
    </message>
    <message>
        <source>Exact plays of each level before it is delivered</source>
        <translation>各レベルを出力する前に正確にプレイする回数</translation>
    </message>
    <message>
        <source>Update factor</source>
        <translation>更新係数</translation>
    </message>
    <message>
        <source>The higher, the more slowly the tables learn</source>
        <translation>大きいほどテーブルの学習が遅くなります</translation>
    </message>
    <message>
        <source>Wanted shape</source>
        <translation>目標の形</translation>
    </message>
    <message>
        <source>Width over height, for the fitness by shape</source>
        <translation>形による適応度に使う、幅と高さの比</translation>
    </message>
    <message>
        <source>Wanted blocks</source>
        <translation>目標ブロック数</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>おまかせ</translation>
    </message>
    <message>
        <source>Decoy</source>
        <translation>おとり</translation>
    </message>
    <message>
        <source>Words and dominoes</source>
        <translation>単語とドミノ</translation>
    </message>
    <message>
        <source>Both edges</source>
        <translation>両端</translation>
    </message>
    <message>
        <source>As in the competition</source>
        <translation>コンテストと同じ</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>計算式</translation>
    </message>
    <message>
        <source>Guided</source>
        <translation>誘導あり</translation>
    </message>
    <message>
        <source>Middle and edges</source>
        <translation>中央と両端</translation>
    </message>
    <message>
        <source>Middle or edges</source>
        <translation>中央か両端</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>品質</translation>
    </message>
    <message>
        <source>Quote</source>
        <translation>ひとこと</translation>
    </message>
    <message>
        <source>At random</source>
        <translation>ランダム</translation>
    </message>
    <message>
        <source>Hard for this agent</source>
        <translation>このエージェントに難しく</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形</translation>
    </message>
    <message>
        <source>Weapon</source>
        <translation>武器</translation>
    </message>
    <message>
        <source>Every rectangular block is forbidden, so nothing can be built.</source>
        <translation>長方形ブロックがすべて禁止されているため、何も作れません。</translation>
    </message>
    <message numerus="yes">
        <source>This method can place at most %n pig(s) in a level.</source>
        <translation>
            <numerusform>この手法で 1 つのレベルに置けるブタは最大 %n 匹です。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This trick needs at least %n pig(s).</source>
        <translation>
            <numerusform>この仕掛けにはブタが %n 匹以上必要です。</numerusform>
        </translation>
    </message>
    <message>
        <source>The block letters have no &quot;%1&quot;. They have A to Z, 0 to 9 and + - * / = . , ! ? &apos; :</source>
        <translation>ブロック文字に「%1」はありません。使えるのは A～Z、0～9 と + - * / = . , ! ? &apos; : です。</translation>
    </message>
    <message>
        <source>The text does not fit. A quote has room for about 40 letters, and dominoes for three short words.</source>
        <translation>文字列が収まりません。ひとことは約 40 文字、ドミノは短い単語 3 つまでです。</translation>
    </message>
    <message>
        <source>Letters need one of the small blocks in two materials, and too many are forbidden.</source>
        <translation>文字には 2 種類の素材の小さなブロックが必要ですが、禁止されているものが多すぎます。</translation>
    </message>
    <message>
        <source>This trick needs a long block that one bird can break and another cannot. Use the classic rules, and allow long blocks of stone.</source>
        <translation>この仕掛けには、ある鳥には壊せて別の鳥には壊せない長いブロックが必要です。classic ルールを使い、長い石のブロックを許可してください。</translation>
    </message>
    <message>
        <source>Won %1% of attempts</source>
        <translation>クリア率 %1%</translation>
    </message>
    <message>
        <source>Others score %1% more</source>
        <translation>ほかは得点が %1% 高い</translation>
    </message>
    <message>
        <source>No level met the order. Allow more blocks, a wider range of pigs or a longer search.</source>
        <translation>条件を満たすレベルがありませんでした。使えるブロックやブタの数の範囲を広げるか、探索を長くしてください。</translation>
    </message>
    <message>
        <source>No entity was found. One has from 2 to 24 objects, is at most 3.6 wide and 3.8 high, and stands alone.</source>
        <translation>エンティティが見つかりません。オブジェクトが 2～24 個、幅 3.6 以下、高さ 3.8 以下で、単独で立つものが必要です。</translation>
    </message>
    <message>
        <source>Bred columns</source>
        <translation>進化させた柱</translation>
    </message>
    <message>
        <source>Learned columns</source>
        <translation>学習した柱</translation>
    </message>
    <message>
        <source>Playtested stacks</source>
        <translation>テスト済みの積み木</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>対象プレイヤー</translation>
    </message>
    <message>
        <source>A share of wins, or levels that are harder for this agent than for the others</source>
        <translation>クリア率、またはこのエージェントにとってほかより難しいレベル</translation>
    </message>
    <message>
        <source>Most towers</source>
        <translation>塔の最大数</translation>
    </message>
    <message>
        <source>Fewest towers</source>
        <translation>塔の最小数</translation>
    </message>
    <message>
        <source>Most islands</source>
        <translation>浮島の最大数</translation>
    </message>
    <message>
        <source>Fewest islands</source>
        <translation>浮島の最小数</translation>
    </message>
    <message>
        <source>Attempts won</source>
        <translation>クリア率</translation>
    </message>
    <message>
        <source>The number that the search aims for</source>
        <translation>探索が目指す個数</translation>
    </message>
    <message>
        <source>A share of wins</source>
        <translation>クリア率</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>確率</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>間隔</translation>
    </message>
    <message>
        <source>On the ground</source>
        <translation>地上</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>In the middle</source>
        <translation>中段</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>On platforms</source>
        <translation>足場の上</translation>
    </message>
    <message>
        <source>Recipes</source>
        <translation>レシピ</translation>
    </message>
    <message>
        <source>On top</source>
        <translation>最上段</translation>
    </message>
    <message>
        <source>Logic</source>
        <translation>論理</translation>
    </message>
    <message>
        <source>A machine for a formula. Each bird sets a variable: the left entrance is true, and the right one false. Each pig is a clause.</source>
        <translation>論理式を表す仕掛けです。鳥1羽が変数1つを決めます。左の入口が真、右の入口が偽です。ブタ1匹が節1つに当たります。</translation>
    </message>
    <message>
        <source>Clauses</source>
        <translation>節の数</translation>
    </message>
    <message>
        <source>Of a formula that is drawn at random</source>
        <translation>ランダムに作る論理式での数</translation>
    </message>
    <message>
        <source>Your own, such as (a or not b) and (b or c)</source>
        <translation>自分の論理式。例: (a or not b) and (b or c)</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数の数</translation>
    </message>
    <message>
        <source>Formula</source>
        <comment>of logic</comment>
        <translation>論理式</translation>
    </message>
    <message>
        <source>Choice of blocks</source>
        <translation>ブロックの選び方</translation>
    </message>
    <message>
        <source>Training first learns which blocks make fit structures. Tables of your own replace it</source>
        <translation>学習では、どのブロックが良い構造物になるかを先に調べます。独自のテーブルがあれば、そちらを使います</translation>
    </message>
    <message>
        <source>Must fool</source>
        <translation>だます相手</translation>
    </message>
    <message>
        <source>The players that must lose a level before it is delivered</source>
        <translation>レベルを出力する前に、負けることを確かめるプレイヤー</translation>
    </message>
    <message>
        <source>Staging</source>
        <translation>配置</translation>
    </message>
    <message>
        <source>Structures in the open, as in the paper, or guarded by terrain</source>
        <translation>論文のように構造物をむき出しで置くか、地形で守るか</translation>
    </message>
    <message>
        <source>The agents</source>
        <translation>エージェント</translation>
    </message>
    <message>
        <source>In the open</source>
        <translation>むき出し</translation>
    </message>
    <message>
        <source>Simple strategies</source>
        <translation>単純な戦略</translation>
    </message>
    <message>
        <source>With terrain</source>
        <translation>地形あり</translation>
    </message>
    <message>
        <source>Trained</source>
        <translation>学習済み</translation>
    </message>
    <message>
        <source>All equally likely</source>
        <translation>すべて同じ確率</translation>
    </message>
    <message>
        <source>It can be played in Topple, but not in Science Birds.</source>
        <translation>Topple では遊べますが、Science Birds では遊べません。</translation>
    </message>
</context>
<context>
    <name>Pack</name>
    <message>
        <source>Level %1</source>
        <translation>レベル %1</translation>
    </message>
</context>
<context>
    <name>PackFolder</name>
    <message>
        <source>%1 was changed after the last export, and stays as it is.</source>
        <translation>%1 は前回の書き出しの後に変更されたため、そのまま残します。</translation>
    </message>
    <message>
        <source>The file cannot be removed: %1.</source>
        <translation>ファイルを削除できません: %1。</translation>
    </message>
</context>
<context>
    <name>PackReader</name>
    <message>
        <source>The start of the level is broken.</source>
        <translation>レベルの先頭が壊れています。</translation>
    </message>
    <message>
        <source>a level of a pack</source>
        <translation>パックのレベル</translation>
    </message>
    <message>
        <source>Two levels have run into one.</source>
        <translation>2 つのレベルが 1 つにつながっています。</translation>
    </message>
    <message>
        <source>The pack has no levels in it.</source>
        <translation>パックにレベルがありません。</translation>
    </message>
    <message>
        <source>The pack was saved with %1 levels, and only %2 are left in the file.</source>
        <translation>パックは %1 レベルで保存されましたが、ファイルには %2 レベルしか残っていません。</translation>
    </message>
    <message>
        <source>A pack can hold no more than %1 levels.</source>
        <translation>パックに入るレベルは %1 までです。</translation>
    </message>
</context>
<context>
    <name>PackWording</name>
    <message>
        <source>“%1” is damaged. %2</source>
        <translation>「%1」は破損しています。%2</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>「%1」: %2</translation>
    </message>
    <message>
        <source>The level is empty, and is left out.</source>
        <translation>レベルが空のため省かれます。</translation>
    </message>
</context>
<context>
    <name>ParameterFile</name>
    <message>
        <source>That is more than the limit of %1 levels in all.</source>
        <translation>レベルの合計が上限の %1 個を超えています。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>ファイルが空です。</translation>
    </message>
    <message>
        <source>the number of levels</source>
        <translation>レベル数</translation>
    </message>
    <message>
        <source>The number of levels must be a whole number from 1 to %1.</source>
        <translation>レベル数は 1～%1 の整数にしてください。</translation>
    </message>
    <message>
        <source>the forbidden blocks</source>
        <translation>禁止ブロック</translation>
    </message>
    <message>
        <source>the range of pigs</source>
        <translation>ブタの数の範囲</translation>
    </message>
    <message>
        <source>the minutes allowed</source>
        <translation>制限時間（分）</translation>
    </message>
    <message>
        <source>The minutes allowed must be a number above 0, such as 30.</source>
        <translation>制限時間（分）は 30 のように 0 より大きい数にしてください。</translation>
    </message>
    <message>
        <source>The file ends before %1.</source>
        <translation>%1の前でファイルが終わっています。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a material and a block, such as &quot;wood RectMedium&quot;. Leave the line empty to forbid nothing.</source>
        <translation>「%1」は「wood RectMedium」のような素材とブロックの組ではありません。何も禁止しない場合は行を空にしてください。</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. There are: %2.</source>
        <translation>「%1」という素材はありません。使える素材: %2。</translation>
    </message>
    <message>
        <source>There is no block &quot;%1&quot;. There are: %2.</source>
        <translation>「%1」というブロックはありません。使えるブロック: %2。</translation>
    </message>
    <message>
        <source>The range of pigs must be two whole numbers from 1 up, such as 8,10.</source>
        <translation>ブタの数の範囲は 8,10 のように 1 以上の整数 2 つで指定してください。</translation>
    </message>
    <message>
        <source>The fewest pigs, %1, are more than the most, %2.</source>
        <translation>ブタの最小数 %1 が最大数 %2 を超えています。</translation>
    </message>
</context>
<context>
    <name>PickedGuess</name>
    <message>
        <source>Empty room</source>
        <translation>空の部屋</translation>
    </message>
    <message>
        <source>Planks</source>
        <translation>板</translation>
    </message>
    <message>
        <source>Solid blocks</source>
        <translation>詰まったブロック</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Change to %1</source>
        <translation>%1に変更</translation>
    </message>
</context>
<context>
    <name>PictureElement</name>
    <message>
        <source>The picture is damaged.</source>
        <translation>画像が壊れています。</translation>
    </message>
</context>
<context>
    <name>PictureFile</name>
    <message>
        <source>Only the first of %1 pages was read.</source>
        <translation>%1 ページのうち最初のページだけを読み込みました。</translation>
    </message>
    <message>
        <source>Nothing of the picture is left to see. %1</source>
        <translation>画像に表示できるものが残っていません。%1</translation>
    </message>
    <message>
        <source>Nothing shows on page %1 of %2. Choose another page.</source>
        <translation>%2 ページ中 %1 ページ目には何も表示されません。別のページを選んでください。</translation>
    </message>
    <message>
        <source>Nothing shows on the PDF’s page. It is empty, or what is on it is damaged or too large.</source>
        <translation>PDF のページに何も表示されません。空であるか、内容が壊れているか大きすぎます。</translation>
    </message>
    <message>
        <source>The animation starts with an empty frame. Save the frame with the drawing as a picture.</source>
        <translation>アニメーションの最初のフレームが空です。絵のあるフレームを画像として保存してください。</translation>
    </message>
</context>
<context>
    <name>PicturePlacer</name>
    <message>
        <source>A level holds at most %1 pictures.</source>
        <translation>1 つのレベルに置ける画像は %1 枚までです。</translation>
    </message>
    <message>
        <source>Insert Picture</source>
        <translation>画像の挿入</translation>
    </message>
</context>
<context>
    <name>PictureWording</name>
    <message>
        <source>This is not a picture that Topple can read. Use PNG, JPEG, HEIC, AVIF, WebP, TIFF, GIF, BMP, SVG or PDF.</source>
        <translation>Topple が読める画像ではありません。PNG、JPEG、HEIC、AVIF、WebP、TIFF、GIF、BMP、SVG、PDF のいずれかを使ってください。</translation>
    </message>
    <message>
        <source>The picture is cut short or damaged. Save or copy it again.</source>
        <translation>画像が途中で切れているか、壊れています。保存またはコピーし直してください。</translation>
    </message>
    <message>
        <source>The SVG is not well-formed XML at line %1. Mend it, or save it again.</source>
        <translation>SVG の %1 行目が正しい XML ではありません。修正するか、保存し直してください。</translation>
    </message>
    <message>
        <source>The PDF is locked with a password. Save a copy without one.</source>
        <translation>PDF はパスワードで保護されています。パスワードなしのコピーを保存してください。</translation>
    </message>
    <message>
        <source>The picture is stored in a way that Topple cannot read. Save it as PNG or JPEG.</source>
        <translation>画像は Topple が読めない方式で保存されています。PNG か JPEG で保存してください。</translation>
    </message>
    <message>
        <source>The PDF has no pages.</source>
        <translation>PDF にページがありません。</translation>
    </message>
    <message numerus="yes">
        <source>There is no such page. The file has %n page(s).</source>
        <translation>
            <numerusform>そのページはありません。ファイルは %n ページです。</numerusform>
        </translation>
    </message>
    <message>
        <source>The picture has %1 × %2 pixels, which is more than the limit of %3 megapixels. Scale it down.</source>
        <translation>画像は %1 × %2 ピクセルで、上限の %3 メガピクセルを超えています。縮小してください。</translation>
    </message>
    <message>
        <source>Unpacked and with what it links, the SVG is larger than the limit of %1 MB. Save it as PNG.</source>
        <translation>展開してリンク先を含めると、SVG は上限の %1 MB を超えます。PNG で保存してください。</translation>
    </message>
    <message>
        <source>The SVG has too many elements, or nests or repeats them too often. Save it as PNG.</source>
        <translation>SVG の要素、入れ子、または繰り返しが多すぎます。PNG で保存してください。</translation>
    </message>
    <message>
        <source>The SVG has no width or no height. Give its page a size.</source>
        <translation>SVG に幅または高さがありません。ページの大きさを指定してください。</translation>
    </message>
    <message>
        <source>All that the SVG draws lies outside its page. Fit the page to the drawing.</source>
        <translation>SVG の内容がすべてページの外にあります。ページを絵に合わせてください。</translation>
    </message>
    <message>
        <source>None of the SVG’s shapes shows. They are hidden, or defined but never used.</source>
        <translation>SVG の図形が一つも表示されません。非表示か、定義されただけで使われていません。</translation>
    </message>
    <message>
        <source>There is not enough memory for this picture, which may take up to %1 MB. Save it smaller, or as PNG.</source>
        <translation>この画像にはメモリが足りません（上限は %1 MB）。小さくするか、PNG で保存してください。</translation>
    </message>
    <message>
        <source>The picture takes longer to draw than the limit of %1 seconds. Save it as PNG.</source>
        <translation>画像の描画が上限の %1 秒を超えました。PNG で保存してください。</translation>
    </message>
    <message>
        <source>SVG, PDF, HEIC and AVIF need the program topple-decode, which is missing or does not start. Install Topple again.</source>
        <translation>SVG、PDF、HEIC、AVIF に必要なプログラム topple-decode が見つからないか、起動しません。Topple をインストールし直してください。</translation>
    </message>
    <message>
        <source>The decoder stopped. The picture is damaged, or needs more memory than the limit of %1 MB. Save it as PNG.</source>
        <translation>デコーダーが停止しました。画像が壊れているか、上限の %1 MB を超えるメモリが必要です。PNG で保存してください。</translation>
    </message>
    <message>
        <source>More is left out than is listed here.</source>
        <translation>ここに挙げたほかにも省かれたものがあります。</translation>
    </message>
    <message>
        <source>“%1” is left out, as an SVG may read only files in its own folder.</source>
        <translation>SVG は自分のフォルダー内のファイルしか読めないため、「%1」は省かれます。</translation>
    </message>
    <message>
        <source>“%1” is left out, as an SVG may read nothing from a network.</source>
        <translation>SVG はネットワークから読み込めないため、「%1」は省かれます。</translation>
    </message>
    <message>
        <source>“%1” is left out, as it was not found.</source>
        <translation>「%1」は見つからないため省かれます。</translation>
    </message>
    <message>
        <source>An embedded picture is left out, as it cannot be read.</source>
        <translation>埋め込まれた画像は読めないため省かれます。</translation>
    </message>
    <message>
        <source>“%1” is left out, as it cannot be read.</source>
        <translation>「%1」は読めないため省かれます。</translation>
    </message>
    <message>
        <source>An embedded picture is left out, as it is too large.</source>
        <translation>埋め込まれた画像は大きすぎるため省かれます。</translation>
    </message>
    <message>
        <source>“%1” is left out, as it is too large.</source>
        <translation>「%1」は大きすぎるため省かれます。</translation>
    </message>
    <message>
        <source>“%1” is left out, as an XML entity may read no file.</source>
        <translation>XML の実体はファイルを読めないため、「%1」は省かれます。</translation>
    </message>
    <message>
        <source>The SVG’s own fonts are left out. Its text is set in installed fonts.</source>
        <translation>SVG 独自のフォントは省かれます。文字はインストール済みのフォントで表示されます。</translation>
    </message>
    <message>
        <source>The SVG uses “%1”, which Topple ignores. A browser may draw it differently.</source>
        <translation>SVG は Topple が無視する「%1」を使っています。ブラウザーでの表示とは異なる場合があります。</translation>
    </message>
</context>
<context>
    <name>PlainNames</name>
    <message>
        <source>Hollow square</source>
        <translation>中空の正方形</translation>
    </message>
    <message>
        <source>Brick</source>
        <translation>レンガ</translation>
    </message>
    <message>
        <source>Small square</source>
        <translation>小さい正方形</translation>
    </message>
    <message>
        <source>Tiny square</source>
        <translation>極小の正方形</translation>
    </message>
    <message>
        <source>Tiny plank</source>
        <translation>極小の板</translation>
    </message>
    <message>
        <source>Short plank</source>
        <translation>短い板</translation>
    </message>
    <message>
        <source>Medium plank</source>
        <translation>中くらいの板</translation>
    </message>
    <message>
        <source>Long plank</source>
        <translation>長い板</translation>
    </message>
    <message>
        <source>Hollow triangle</source>
        <translation>中空の三角形</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Large ball</source>
        <translation>大きい玉</translation>
    </message>
    <message>
        <source>Small ball</source>
        <translation>小さい玉</translation>
    </message>
    <message>
        <source>%1, upright</source>
        <translation>%1（縦）</translation>
    </message>
    <message>
        <source>Small pig</source>
        <translation>小さいブタ</translation>
    </message>
    <message>
        <source>Medium pig</source>
        <translation>中くらいのブタ</translation>
    </message>
    <message>
        <source>Big pig</source>
        <translation>大きいブタ</translation>
    </message>
    <message>
        <source>Red bird</source>
        <translation>赤い鳥</translation>
    </message>
    <message>
        <source>Blue bird</source>
        <translation>青い鳥</translation>
    </message>
    <message>
        <source>Yellow bird</source>
        <translation>黄色い鳥</translation>
    </message>
    <message>
        <source>Black bird</source>
        <translation>黒い鳥</translation>
    </message>
    <message>
        <source>White bird</source>
        <translation>白い鳥</translation>
    </message>
    <message>
        <source>%1 bird</source>
        <translation>%1 の鳥</translation>
    </message>
    <message>
        <source>Classic</source>
        <translation>クラシック</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Splits when tapped</source>
        <translation>タップすると分裂します</translation>
    </message>
    <message>
        <source>Speeds up when tapped</source>
        <translation>タップすると加速します</translation>
    </message>
    <message>
        <source>Explodes</source>
        <translation>爆発します</translation>
    </message>
    <message>
        <source>Drops an egg when tapped</source>
        <translation>タップすると卵を落とします</translation>
    </message>
    <message>
        <source>Has no special power</source>
        <translation>特別な能力はありません</translation>
    </message>
</context>
<context>
    <name>PlayRecord</name>
    <message>
        <source>a record of plays</source>
        <translation>プレイの記録</translation>
    </message>
    <message numerus="yes">
        <source>Play at least %n game(s) to the end in the editor first, without taking a shot back.</source>
        <translation>
            <numerusform>先にエディターで、ショットを取り消さずに %n 回以上最後までプレイしてください。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PlayWording</name>
    <message>
        <source>The level has no pigs, so there is nothing to win.</source>
        <translation>レベルにブタがいないため、クリアするものがありません。</translation>
    </message>
    <message>
        <source>The level has no birds, so there is nothing to shoot.</source>
        <translation>レベルに鳥がいないため、飛ばすものがありません。</translation>
    </message>
    <message>
        <source>No solution found</source>
        <translation>解が見つかりません</translation>
    </message>
    <message>
        <source>The pigs die before the first shot</source>
        <translation>最初のショットの前にブタが倒れます</translation>
    </message>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>%n 羽中 %1 羽でクリア</numerusform>
        </translation>
    </message>
    <message>
        <source>Wins %1% of plays with each shot half a degree off.</source>
        <translation>各ショットが 0.5 度ずれても %1% のプレイでクリアできます。</translation>
    </message>
    <message numerus="yes">
        <source>The best attempt left %n pig(s).</source>
        <translation>
            <numerusform>最良の試行でもブタが %n 匹残りました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>No shot reached %n pig(s).</source>
        <translation>
            <numerusform>どのショットも届かないブタが %n 匹います。</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1°, power %2%</source>
        <translation>%L1°、強さ %2%</translation>
    </message>
    <message>
        <source>%1, tap after %L2 s</source>
        <translation>%1、%L2 秒後にタップ</translation>
    </message>
    <message>
        <source>Click or press Space to split.</source>
        <translation>クリックかスペースキーで分裂します。</translation>
    </message>
    <message>
        <source>Click or press Space to speed up.</source>
        <translation>クリックかスペースキーで加速します。</translation>
    </message>
    <message>
        <source>Click or press Space to explode.</source>
        <translation>クリックかスペースキーで爆発します。</translation>
    </message>
    <message>
        <source>Click or press Space to drop the egg.</source>
        <translation>クリックかスペースキーで卵を落とします。</translation>
    </message>
    <message numerus="yes">
        <source>Not won in %n attempt(s)</source>
        <translation>
            <numerusform>%n 回の試行でクリアできず</numerusform>
        </translation>
    </message>
    <message>
        <source>Won at attempt %1, best score %2</source>
        <translation>%1 回目でクリア、最高スコア %2</translation>
    </message>
    <message numerus="yes">
        <source>Won %1 of %n level(s), with a score of %2.</source>
        <translation>
            <numerusform>%n レベル中 %1 レベルをクリアし、スコアは %2 でした。</numerusform>
        </translation>
    </message>
    <message>
        <source>Training needs from %1 to %2 playable levels, and there are %3.</source>
        <translation>学習にはプレイ可能なレベルが %1～%2 個必要ですが、%3 個です。</translation>
    </message>
    <message>
        <source>Naive</source>
        <translation>単純</translation>
    </message>
    <message>
        <source>Round blocks</source>
        <translation>丸ブロック</translation>
    </message>
    <message>
        <source>Best material</source>
        <translation>得意な素材</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支え</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>Hyper-agent</source>
        <translation>ハイパー</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>ソルバー</translation>
    </message>
    <message numerus="yes">
        <source>Only a lucky win, with %1 of %n bird(s)</source>
        <translation>
            <numerusform>%n 羽中 %1 羽でクリア（運まかせ）</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Solved with %1 of %n bird(s), but often lost</source>
        <translation>
            <numerusform>%n 羽中 %1 羽でクリア（失敗も多い）</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Winnable: solved with %1 of %n bird(s)</source>
        <translation>
            <numerusform>クリア可能：%n 羽中 %1 羽でクリア</numerusform>
        </translation>
    </message>
    <message>
        <source>No solution was found that holds up.</source>
        <translation>安定してクリアできる解は見つかりませんでした。</translation>
    </message>
    <message>
        <source>In games that each go a little differently, these shots win %1%. Aiming anew each turn wins %2%.</source>
        <translation>展開が少しずつ異なるゲームのうち、このショットでは %1% でクリアできます。毎ターン狙い直すと %2% です。</translation>
    </message>
    <message>
        <source>Add a bird to make it winnable.</source>
        <translation>クリアできるように鳥を追加してください。</translation>
    </message>
    <message>
        <source>Planner</source>
        <translation>プランナー</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>総当たり</translation>
    </message>
    <message>
        <source>Rehearsal</source>
        <translation>リハーサル</translation>
    </message>
</context>
<context>
    <name>Plot</name>
    <message>
        <source>Linearity</source>
        <translation>線形性</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>世代</translation>
    </message>
    <message>
        <source>Fitness (higher is better)</source>
        <translation>適応度（高いほど良い）</translation>
    </message>
    <message>
        <source>Fitness (lower is better)</source>
        <translation>適応度（低いほど良い）</translation>
    </message>
    <message>
        <source>mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>best</source>
        <translation>最良</translation>
    </message>
</context>
<context>
    <name>Preferences</name>
    <message>
        <source>Colo&amp;urs</source>
        <translation>配色(&amp;U)</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>言語(&amp;G)</translation>
    </message>
    <message>
        <source>Japanese (install a font first)</source>
        <translation>日本語（先にフォントをインストール）</translation>
    </message>
    <message>
        <source>The language changes when you next start Topple.</source>
        <translation>言語は次に Topple を起動したときに切り替わります。</translation>
    </message>
    <message>
        <source>The German and Japanese texts were translated by a language model.</source>
        <translation>ドイツ語と日本語の文章は言語モデルが翻訳したものです。</translation>
    </message>
</context>
<context>
    <name>ProblemWording</name>
    <message numerus="yes">
        <source>%n object(s) overlap something.</source>
        <translation>
            <numerusform>%n 個のオブジェクトが重なっています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) float in the air.</source>
        <translation>
            <numerusform>%n 個のオブジェクトが宙に浮いています。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) would move or fall.</source>
        <translation>
            <numerusform>%n 個のオブジェクトが動くか落下します。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) lie outside the world.</source>
        <translation>
            <numerusform>%n 個のオブジェクトがワールドの外にあります。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unknown object(s) cannot be exported.</source>
        <translation>
            <numerusform>不明なオブジェクト %n 個は書き出せません。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no pig to aim at.</source>
        <translation>狙うブタがいません。</translation>
    </message>
    <message>
        <source>There is no bird to shoot.</source>
        <translation>飛ばす鳥がいません。</translation>
    </message>
    <message>
        <source>Separate</source>
        <translation>離す</translation>
    </message>
    <message>
        <source>Drop</source>
        <translation>落とす</translation>
    </message>
    <message>
        <source>Add Props</source>
        <translation>支柱を追加</translation>
    </message>
    <message>
        <source>Move Inside</source>
        <translation>内側へ移動</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>取り除く</translation>
    </message>
    <message>
        <source>Add Pigs</source>
        <translation>ブタを追加</translation>
    </message>
    <message>
        <source>Add Birds</source>
        <translation>鳥を追加</translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s) would wait outside the world, and be lost when the level loads. A wider level has room.</source>
        <translation>
            <numerusform>%n 羽の鳥がワールドの外で待つことになり、レベルの読み込み時に失われます。レベルを広げれば収まります。</numerusform>
        </translation>
    </message>
    <message>
        <source>Widen Level</source>
        <translation>レベルを広げる</translation>
    </message>
    <message>
        <source>The slingshot hangs in mid-air.</source>
        <translation>パチンコが宙に浮いています。</translation>
    </message>
    <message>
        <source>The slingshot is stuck in the ground.</source>
        <translation>パチンコが地面に埋まっています。</translation>
    </message>
    <message numerus="yes">
        <source>The level stands. %n object(s) shift a little as it starts.</source>
        <translation>
            <numerusform>レベルは崩れません。開始時に %n 個のオブジェクトが少し動きます。</numerusform>
        </translation>
    </message>
    <message>
        <source>Let It Settle</source>
        <translation>落ち着かせる</translation>
    </message>
    <message>
        <source>Set It Down</source>
        <translation>下ろす</translation>
    </message>
    <message>
        <source>Lift It Out</source>
        <translation>引き上げる</translation>
    </message>
    <message>
        <source>Add a Ledge</source>
        <translation>足場を追加</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s) are not simulated, so the game may play otherwise. An export keeps them.</source>
        <translation>
            <numerusform>%n 個のオブジェクトはシミュレーションされないため、ゲームでは動きが異なることがあります。書き出しには含まれます。</numerusform>
        </translation>
    </message>
    <message>
        <source>It needs the rule set “logic”, which no game has. In Science Birds it falls apart.</source>
        <translation>ルールセット「logic」が必要ですが、これに対応するゲームはありません。Science Birds では崩れてしまいます。</translation>
    </message>
</context>
<context>
    <name>ProjectReader</name>
    <message>
        <source>The seed is not a whole number.</source>
        <translation>シードが整数ではありません。</translation>
    </message>
    <message>
        <source>a Topple project</source>
        <translation>Topple のプロジェクト</translation>
    </message>
    <message>
        <source>The project has no &lt;%1&gt;.</source>
        <translation>プロジェクトに &lt;%1&gt; がありません。</translation>
    </message>
</context>
<context>
    <name>RuleLists</name>
    <message>
        <source>%1 needs one number for each material, which makes %2.</source>
        <translation>%1 には素材ごとに 1 つ、合計 %2 個の数値が必要です。</translation>
    </message>
</context>
<context>
    <name>RuleOutline</name>
    <message>
        <source>An outline must be from %1 to %2 wide and high.</source>
        <translation>輪郭の幅と高さは %1 から %2 の範囲にしてください。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds one &lt;Outline&gt;, then any &lt;Hole&gt; elements, and no more.</source>
        <translation>&lt;%1&gt; に入れられるのは、1 つの &lt;Outline&gt; とそれに続く &lt;Hole&gt; だけです。</translation>
    </message>
    <message>
        <source>An &lt;Outline&gt; needs a rule set of version %1 or later.</source>
        <translation>&lt;Outline&gt; にはバージョン %1 以降のルールセットが必要です。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; takes only points: an x and a y for each corner, with spaces between all numbers.</source>
        <translation>&lt;%1&gt; に指定できるのは points だけです。頂点ごとの x と y を、すべて空白で区切って書いてください。</translation>
    </message>
    <message>
        <source>An outline or a hole needs at least three corners.</source>
        <translation>輪郭や穴には 3 つ以上の頂点が必要です。</translation>
    </message>
    <message>
        <source>A shape may have at most %1 corners, those of its holes included.</source>
        <translation>形状の頂点は、穴の頂点を含めて %1 個までです。</translation>
    </message>
    <message>
        <source>The corner %1 is too near to another. Corners must be over %2 apart.</source>
        <translation>頂点 %1 がほかの頂点に近すぎます。頂点は %2 より離してください。</translation>
    </message>
    <message>
        <source>The edge from the corner %1 crosses or touches another.</source>
        <translation>頂点 %1 から出る辺が、ほかの辺と交差または接触しています。</translation>
    </message>
    <message>
        <source>The hole with the corner %1 is outside the outline, or inside another hole.</source>
        <translation>頂点 %1 を持つ穴が、輪郭の外側かほかの穴の内側にあります。</translation>
    </message>
    <message>
        <source>The outline encloses next to no area.</source>
        <translation>輪郭の面積がほとんどありません。</translation>
    </message>
</context>
<context>
    <name>RuleSection</name>
    <message>
        <source>%1 must have from 1 to %2 numbers.</source>
        <translation>%1 には 1～%2 個の数値が必要です。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a name.</source>
        <translation>&lt;%1&gt; には名前が必要です。</translation>
    </message>
    <message>
        <source>This form needs a number for flat, below its width.</source>
        <translation>この形には、幅より小さい flat の値が必要です。</translation>
    </message>
    <message>
        <source>This form needs a number for shoulder, below its height.</source>
        <translation>この形には、高さより小さい shoulder の値が必要です。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; has no attribute %2. Check its spelling.</source>
        <translation>&lt;%1&gt; に属性 %2 はありません。つづりを確認してください。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; must have from 1 to %2 entries.</source>
        <translation>&lt;%1&gt; の項目は 1～%2 個にしてください。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; holds only &lt;%2&gt; elements.</source>
        <translation>&lt;%1&gt; に入れられるのは &lt;%2&gt; 要素だけです。</translation>
    </message>
    <message>
        <source>The name %1 is used twice.</source>
        <translation>名前 %1 が重複しています。</translation>
    </message>
    <message>
        <source>A shape with an &lt;Outline&gt; is no box, and takes its measures from that.</source>
        <translation>&lt;Outline&gt; を持つ形状は box にはできません。寸法は輪郭から決まります。</translation>
    </message>
    <message>
        <source>This form needs an &lt;Outline&gt;.</source>
        <translation>この形状には &lt;Outline&gt; が必要です。</translation>
    </message>
    <message>
        <source>A shape with a radius is a circle, and has no other measures.</source>
        <translation>radius を持つ形は円であり、ほかの寸法は指定できません。</translation>
    </message>
</context>
<context>
    <name>RuleSetFile</name>
    <message>
        <source>&lt;Damage&gt; needs a number for factor.</source>
        <translation>&lt;Damage&gt; には factor の数値が必要です。</translation>
    </message>
    <message>
        <source>A rule set has no element &lt;%1&gt;. Check its spelling.</source>
        <translation>ルールセットに要素 &lt;%1&gt; はありません。つづりを確認してください。</translation>
    </message>
    <message>
        <source>&lt;Layout&gt; leaves no room: it must be at least 1 wide, and reach 1 above the ground.</source>
        <translation>&lt;Layout&gt; に余地がありません。幅は 1 以上、高さは地面から 1 以上にしてください。</translation>
    </message>
    <message>
        <source>There is no such rule set or file. Built in are: %1.</source>
        <translation>そのようなルールセットやファイルはありません。内蔵のもの: %1。</translation>
    </message>
    <message>
        <source>a rule set</source>
        <translation>ルールセット</translation>
    </message>
    <message>
        <source>&lt;Post&gt; needs an &lt;Outline&gt;.</source>
        <translation>&lt;Post&gt; には &lt;Outline&gt; が必要です。</translation>
    </message>
    <message>
        <source>slingshots needs an x and a y for each.</source>
        <translation>slingshots には、それぞれに x と y が必要です。</translation>
    </message>
</context>
<context>
    <name>RuleSuggestion</name>
    <message>
        <source>This looks like a level for the rule set %1, whose sizes and physics differ.</source>
        <translation>これはルールセット %1 用のレベルのようです。大きさと物理が異なります。</translation>
    </message>
</context>
<context>
    <name>SheetValues</name>
    <message>
        <source>%1 has the wrong count of numbers.</source>
        <translation>%1 の数値の個数が正しくありません。</translation>
    </message>
</context>
<context>
    <name>SketchElement</name>
    <message>
        <source>The sketch has more than the limit of %1 strokes.</source>
        <translation>スケッチの線が上限の %1 本を超えています。</translation>
    </message>
    <message>
        <source>The sketch has more than the limit of %1 pictures.</source>
        <translation>スケッチの画像が上限の %1 枚を超えています。</translation>
    </message>
    <message>
        <source>A sketch has no element &lt;%1&gt;.</source>
        <translation>スケッチに要素 &lt;%1&gt; は使えません。</translation>
    </message>
</context>
<context>
    <name>SolutionFile</name>
    <message>
        <source>a solution</source>
        <translation>解</translation>
    </message>
    <message>
        <source>This is not a solution: it has no list called &quot;shots&quot;.</source>
        <translation>これは解ではありません。&quot;shots&quot; というリストがありません。</translation>
    </message>
    <message>
        <source>It has more than the limit of %1 shots.</source>
        <translation>ショットが上限の %1 回を超えています。</translation>
    </message>
    <message>
        <source>Shot %1 must be an object with angle, power and tap.</source>
        <translation>ショット %1 は angle、power、tap を持つオブジェクトにしてください。</translation>
    </message>
    <message>
        <source>Shot %1 needs a number from %2 to %3 for &quot;%4&quot;.</source>
        <translation>ショット %1 の &quot;%4&quot; には %2～%3 の数値が必要です。</translation>
    </message>
</context>
<context>
    <name>StatesFile</name>
    <message>
        <source>This is not an ordinary file. Choose another name.</source>
        <translation>これは通常のファイルではありません。別の名前を選んでください。</translation>
    </message>
    <message>
        <source>The file cannot be written: %1. Choose another place.</source>
        <translation>ファイルに書き込めません: %1。別の場所を選んでください。</translation>
    </message>
</context>
<context>
    <name>StructureFile</name>
    <message>
        <source>a saved structure</source>
        <translation>保存した構造物</translation>
    </message>
    <message>
        <source>The structure has no objects.</source>
        <translation>構造物にオブジェクトがありません。</translation>
    </message>
</context>
<context>
    <name>TablesFile</name>
    <message>
        <source>The method has no parameter &quot;%1&quot;.</source>
        <translation>この手法にパラメーター「%1」はありません。</translation>
    </message>
    <message>
        <source>The parameter &quot;%1&quot; has a value that it cannot take.</source>
        <translation>パラメーター「%1」に使えない値が指定されています。</translation>
    </message>
    <message>
        <source>%1 must be an object with at least one entry.</source>
        <translation>%1 は項目を 1 つ以上持つオブジェクトにしてください。</translation>
    </message>
    <message>
        <source>%1 cannot have &quot;%2&quot;. Check its spelling.</source>
        <translation>%1 に「%2」は使えません。つづりを確認してください。</translation>
    </message>
    <message>
        <source>a file of tables</source>
        <translation>テーブルのファイル</translation>
    </message>
    <message>
        <source>These tables are for the method &quot;%1&quot;.</source>
        <translation>このテーブルは手法「%1」用です。</translation>
    </message>
    <message>
        <source>%1 must be a number from 0 to %2.</source>
        <translation>%1 は 0～%2 の数値にしてください。</translation>
    </message>
    <message>
        <source>%1 has no weight above 0.</source>
        <translation>%1 に 0 より大きい重みがありません。</translation>
    </message>
</context>
<context>
    <name>TrickWording</name>
    <message>
        <source>Falling objects</source>
        <translation>落下物</translation>
    </message>
    <message>
        <source>No bird can reach the sheltered pigs. Knock a block off the cliff onto them.</source>
        <translation>守られたブタには鳥が届きません。崖からブロックを落として当てましょう。</translation>
    </message>
    <message>
        <source>Clearing a path</source>
        <translation>道を開く</translation>
    </message>
    <message>
        <source>The first bird kills nothing: it clears the way for the second.</source>
        <translation>1 羽目はブタを倒さず、2 羽目のために道を開きます。</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>強度</translation>
    </message>
    <message>
        <source>One target is too strong for the later birds. The first bird must take it, and leave the rest.</source>
        <translation>後の鳥には強すぎる標的が 1 つあります。最初の鳥でそれを狙い、ほかは残しましょう。</translation>
    </message>
    <message>
        <source>No greed</source>
        <translation>欲張らない</translation>
    </message>
    <message>
        <source>Leave the crowd of pigs for later. Only the first bird can get the others.</source>
        <translation>ブタの群れは後回しにしましょう。ほかのブタを倒せるのは最初の鳥だけです。</translation>
    </message>
    <message>
        <source>Tap time</source>
        <translation>タップの瞬間</translation>
    </message>
    <message>
        <source>Two birds must each be tapped at a moment of their own.</source>
        <translation>2 羽の鳥を、それぞれ別のタイミングでタップする必要があります。</translation>
    </message>
    <message>
        <source>TNT as a weapon</source>
        <translation>武器の TNT</translation>
    </message>
    <message>
        <source>The bird alone cannot kill the pigs. The TNT can, once it is near enough.</source>
        <translation>鳥だけではブタを倒せません。TNT なら、十分に近づければ倒せます。</translation>
    </message>
    <message>
        <source>TNT as a decoy</source>
        <translation>おとりの TNT</translation>
    </message>
    <message>
        <source>The TNT would waste the bird. Go for the pigs.</source>
        <translation>TNT を狙うと鳥がむだになります。ブタを狙いましょう。</translation>
    </message>
    <message>
        <source>The level falls down by itself. Make it stand, and then add the trick.</source>
        <translation>このレベルはひとりでに崩れます。立つようにしてから仕掛けを追加してください。</translation>
    </message>
    <message>
        <source>Strong birds would get round this trick, and with weak ones the solver finds no reliable win for your own pigs. Use fewer pigs, or give them less cover.</source>
        <translation>強い鳥ではこの仕掛けを回避でき、弱い鳥では元からいるブタを確実に倒す方法をソルバーが見つけられません。ブタを減らすか、守りを薄くしてください。</translation>
    </message>
    <message>
        <source>This trick does not fit beside or above your structures, out of the way of the shots that win them. Move them together, or choose a smaller trick such as No greed.</source>
        <translation>この仕掛けは、クリアに必要なショットを妨げずに構造物の横や上に置くことができません。構造物を寄せるか、「欲張らない」などの小さな仕掛けを選んでください。</translation>
    </message>
    <message>
        <source>The trick works alone, but with your structures the whole level cannot be won reliably. Try again, or use fewer pigs.</source>
        <translation>仕掛け単体では機能しますが、構造物と合わせるとレベル全体を確実にクリアできません。もう一度試すか、ブタを減らしてください。</translation>
    </message>
    <message numerus="yes">
        <source>The trick was added, with %n pig(s) of its own.</source>
        <translation>
            <numerusform>仕掛けを追加しました。専用のブタが %n 匹います。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The level now has %n bird(s), and none to spare.</source>
        <translation>
            <numerusform>レベルの鳥は %n 羽になり、予備はありません。</numerusform>
        </translation>
    </message>
    <message>
        <source>This trick cannot be made with these rules, allowed blocks and entities. Allow more blocks, or choose another trick.</source>
        <translation>このルール、使用できるブロック、エンティティではこの仕掛けを作れません。使えるブロックを増やすか、別の仕掛けを選んでください。</translation>
    </message>
    <message>
        <source>There is room, but nothing that was built there both worked and fooled the simulated players. Try again, make more room, or choose another trick.</source>
        <translation>場所はありますが、機能して、しかも模擬プレイヤーをだませるものは作れませんでした。もう一度試すか、場所を広げるか、別の仕掛けを選んでください。</translation>
    </message>
    <message>
        <source>Simulated players got round it, as your own pigs leave them birds to spare. Try again, or choose another trick.</source>
        <translation>元からいるブタを倒しても鳥が余るため、模擬プレイヤーに回避されました。もう一度試すか、別の仕掛けを選んでください。</translation>
    </message>
</context>
<context>
    <name>WorldPainter</name>
    <message>
        <source>Birds reach this far</source>
        <translation>鳥が届く範囲</translation>
    </message>
</context>
<context>
    <name>XmlFile</name>
    <message>
        <source>This is not %1: it has no &lt;%2&gt; element at its start.</source>
        <translation>これは%1ではありません。先頭に &lt;%2&gt; 要素がありません。</translation>
    </message>
    <message>
        <source>The file is cut short here. Use a complete copy.</source>
        <translation>ファイルがここで途切れています。完全なコピーを使ってください。</translation>
    </message>
    <message>
        <source>The XML is broken here: %1.</source>
        <translation>XML がここで壊れています: %1。</translation>
    </message>
    <message>
        <source>Elements are nested deeper than the limit of %1.</source>
        <translation>要素の入れ子が上限の %1 段を超えています。</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs a number for %2.</source>
        <translation>&lt;%1&gt; には %2 の数値が必要です。</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a finite number.</source>
        <translation>%1=&quot;%2&quot; は有限の数値ではありません。</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is out of range: it must be from %3 to %4.</source>
        <translation>%1=&quot;%2&quot; は範囲外です。%3～%4 にしてください。</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not a whole number.</source>
        <translation>%1=&quot;%2&quot; は整数ではありません。</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; must be true or false.</source>
        <translation>%1=&quot;%2&quot; は true か false にしてください。</translation>
    </message>
    <message>
        <source>%1=&quot;%2&quot; is not one of the known values: %3.</source>
        <translation>%1=&quot;%2&quot; は使える値ではありません。使える値: %3。</translation>
    </message>
</context>
<context>
    <name>cli</name>
    <message>
        <source>The rule set has no block called %1.</source>
        <translation>ルールセットに %1 というブロックはありません。</translation>
    </message>
    <message>
        <source>Statics: everything is in equilibrium.</source>
        <translation>静力学: すべて釣り合っています。</translation>
    </message>
    <message numerus="yes">
        <source>Statics: %n object(s) out of equilibrium.</source>
        <translation>
            <numerusform>静力学: %n 個のオブジェクトが釣り合っていません。</numerusform>
        </translation>
    </message>
    <message>
        <source>Simulation: in %1 s the largest move is %2 and the largest turn %3 degrees.</source>
        <translation>シミュレーション: %1 秒間の最大移動量は %2、最大回転は %3 度です。</translation>
    </message>
    <message numerus="yes">
        <source>Overlapping at the start: %n object(s).</source>
        <translation>
            <numerusform>開始時に重なっているオブジェクト: %n 個。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Destroyed: %n object(s).</source>
        <translation>
            <numerusform>壊れたオブジェクト: %n 個。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 (at %2, %3)</source>
        <translation>%1（位置 %2, %3）</translation>
    </message>
    <message>
        <source>This picture&apos;s name must end in .png.</source>
        <translation>この画像の名前は .png で終わる必要があります。</translation>
    </message>
    <message>
        <source>The name must end in .xml for a level, or .topple for a project.</source>
        <translation>名前の末尾は、レベルなら .xml、プロジェクトなら .topple にしてください。</translation>
    </message>
    <message>
        <source>warning: %1</source>
        <translation>警告: %1</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n entity(s).</source>
        <translation>
            <numerusform>%1: エンティティ %n 個。</numerusform>
        </translation>
    </message>
    <message>
        <source>topple-cli could not finish: %1</source>
        <translation>topple-cli は処理を完了できませんでした: %1</translation>
    </message>
    <message>
        <source>Generation %1: best fitness %2, mean %3</source>
        <translation>第 %1 世代: 最良の適応度 %2、平均 %3</translation>
    </message>
    <message>
        <source>%1 of %2 done</source>
        <translation>%2 件中 %1 件完了</translation>
    </message>
    <message>
        <source>A picture&apos;s name must end in .png or .svg.</source>
        <translation>画像の名前は .png か .svg で終わる必要があります。</translation>
    </message>
    <message>
        <source>It keeps no solution. Name a solution file after it.</source>
        <translation>解が保存されていません。続けて解のファイルを指定してください。</translation>
    </message>
    <message numerus="yes">
        <source>The game was over with %n shot(s) still to play.</source>
        <translation>
            <numerusform>ショットを %n 回残してゲームが終わりました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Won with %n bird(s).</source>
        <translation>
            <numerusform>鳥 %n 羽でクリアしました。</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Not won: %n pig(s) left.</source>
        <translation>
            <numerusform>クリアできませんでした。残りのブタは %n 匹です。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 Score %3.</source>
        <translation>%1: %2 スコア %3。</translation>
    </message>
    <message>
        <source>This is not the level that this run would write. Choose another folder, or add --overwrite.</source>
        <translation>この実行で書き出されるはずのレベルと異なります。別のフォルダーを選ぶか、--overwrite を付けてください。</translation>
    </message>
    <message numerus="yes">
        <source>The time ran out with %n level(s) still to make.</source>
        <translation>
            <numerusform>%n 個のレベルを残して時間切れになりました。</numerusform>
        </translation>
    </message>
    <message>
        <source>Already there: %1.</source>
        <translation>作成済み: %1。</translation>
    </message>
    <message>
        <source>%1: %2, with a mean error of %3</source>
        <translation>%1: %2、平均誤差 %3</translation>
    </message>
    <message>
        <source>%1 is older than this level, and may not win it.</source>
        <translation>%1 はこのレベルより古いため、クリアできない可能性があります。</translation>
    </message>
    <message>
        <source>This is the solution of another level. Remove it, choose another folder, or add --overwrite.</source>
        <translation>これは別のレベルの解です。削除するか、別のフォルダーを選ぶか、--overwrite を付けてください。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %2, %n prop(s). Resemblance %3. At rest. %4</source>
        <translation>
            <numerusform>%1: %2、支柱 %n 本。類似度 %3。静止しています。%4</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing is drawn at %1, %2.</source>
        <translation>%1, %2 には何も描かれていません。</translation>
    </message>
    <message>
        <source>This drawing fits into the world up to a height of %1.</source>
        <translation>この絵がワールドに収まる高さは %1 までです。</translation>
    </message>
    <message>
        <source>The structure must lie between x = %1 and x = %2.</source>
        <translation>構造物は x = %1 から x = %2 の間に置く必要があります。</translation>
    </message>
    <message>
        <source>The pack has no level to export.</source>
        <translation>このパックには書き出せるレベルがありません。</translation>
    </message>
    <message>
        <source>This is a pack of %1 levels. Choose one by its number or name, as in %2.</source>
        <translation>これは %1 レベルのパックです。%2 のように番号か名前で 1 つ選んでください。</translation>
    </message>
    <message>
        <source>The pack has no level “%1”. Its levels are numbered from 1 to %2.</source>
        <translation>パックにレベル「%1」はありません。レベルの番号は 1 から %2 までです。</translation>
    </message>
    <message>
        <source>Several levels are called “%1”. Give a number from 1 to %2.</source>
        <translation>「%1」という名前のレベルが複数あります。1 から %2 までの番号を指定してください。</translation>
    </message>
    <message>
        <source>A pack&apos;s name must end in .topple.</source>
        <translation>パックの名前は .topple で終わる必要があります。</translation>
    </message>
    <message>
        <source>All of the levels are damaged.</source>
        <translation>すべてのレベルが破損しています。</translation>
    </message>
    <message numerus="yes">
        <source>%1: %n level(s).</source>
        <translation>
            <numerusform>%1: %n レベル。</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 Try --rules %2.</source>
        <translation>%1 --rules %2 を試してください。</translation>
    </message>
    <message>
        <source>Play with --rules %1.</source>
        <translation>--rules %1 を付けてプレイしてください。</translation>
    </message>
    <message>
        <source>Levels that are made for %1 are played under its rules. --rules chooses others.</source>
        <translation>%1 用のレベルはそのルールでプレイされます。--rules で別のルールを選べます。</translation>
    </message>
    <message>
        <source>This file&apos;s name must end in .jsonl.</source>
        <translation>このファイルの名前は .jsonl で終わる必要があります。</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>ステップ %1</translation>
    </message>
    <message>
        <source>Client %1 has connected.</source>
        <translation>クライアント %1 が接続しました。</translation>
    </message>
    <message>
        <source>A client was turned away, as there are %1 already. See --max-clients.</source>
        <translation>すでに %1 件接続されているため、クライアントを拒否しました。--max-clients を参照してください。</translation>
    </message>
    <message numerus="yes">
        <source>Serving %n level(s) on %1, port %2.</source>
        <translation>
            <numerusform>%n 個のレベルを %1 のポート %2 で提供しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>There is no authentication: any program on this computer can play.</source>
        <translation>認証はありません。このコンピューター上のどのプログラムでもプレイできます。</translation>
    </message>
    <message>
        <source>There is no authentication: anyone who can reach this address can play.</source>
        <translation>認証はありません。このアドレスに到達できれば誰でもプレイできます。</translation>
    </message>
    <message>
        <source>Attempts: %1. Won: %2.</source>
        <translation>試行: %1。勝利: %2。</translation>
    </message>
    <message>
        <source>Standard output could not be written, so attempts are missing from it.</source>
        <translation>標準出力に書き込めなかったため、一部の試行が欠けています。</translation>
    </message>
    <message>
        <source>Client %1 has left. %2</source>
        <translation>クライアント %1 が切断しました。%2</translation>
    </message>
    <message>
        <source>None of its entities has only allowed blocks and was analysed under the rules called %1.</source>
        <translation>使用できるブロックだけでできていて、ルール「%1」で解析されたエンティティがありません。</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>結果を標準出力に書き込めませんでした。</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A level editor for Science Birds.</source>
        <translation>Science Birds 用のレベルエディターです。</translation>
    </message>
    <message>
        <source>A picture of a drawing, a level or a project.</source>
        <translation>絵の画像、レベル、またはプロジェクト。</translation>
    </message>
</context>
<context>
    <name>samples</name>
    <message>
        <source>Castle</source>
        <translation>城</translation>
    </message>
    <message>
        <source>Bridge</source>
        <translation>橋</translation>
    </message>
    <message>
        <source>Robot</source>
        <translation>ロボット</translation>
    </message>
    <message>
        <source>House</source>
        <translation>家</translation>
    </message>
    <message>
        <source>Hill</source>
        <translation>丘</translation>
    </message>
    <message>
        <source>Truck</source>
        <translation>トラック</translation>
    </message>
    <message>
        <source>Tower</source>
        <translation>塔</translation>
    </message>
    <message>
        <source>A Pack of Five Levels</source>
        <translation>5 レベルのパック</translation>
    </message>
</context>
<context>
    <name>topple::app::AdvancedSection</name>
    <message>
        <source>Advanced</source>
        <translation>詳細設定</translation>
    </message>
    <message>
        <source>Shows or hides what is seldom needed</source>
        <translation>あまり使わない設定の表示を切り替えます</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentHost</name>
    <message>
        <source>There is nothing to play. A level needs a pig and a bird.</source>
        <translation>プレイできるものがありません。レベルにはブタと鳥が必要です。</translation>
    </message>
    <message numerus="yes">
        <source>Left out: %n level(s) that cannot be played.</source>
        <translation>
            <numerusform>プレイできない %n 個のレベルを除きました。</numerusform>
        </translation>
    </message>
    <message>
        <source>An agent was turned away, as too many are connected.</source>
        <translation>接続が多すぎるため、エージェントを断りました。</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentStage</name>
    <message>
        <source>Live: %1</source>
        <translation>ライブ: %1</translation>
    </message>
</context>
<context>
    <name>topple::app::AgentWindow</name>
    <message>
        <source>Let an Agent Play</source>
        <translation>エージェントにプレイさせる</translation>
    </message>
</context>
<context>
    <name>topple::app::AnalysisModel</name>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>はい</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>解なし</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
</context>
<context>
    <name>topple::app::AnalysisWindow</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Analyse Levels</source>
        <translation>レベルの分析</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>測定値</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Working in the background</source>
        <translation>バックグラウンドで処理中</translation>
    </message>
    <message>
        <source>Add Levels…</source>
        <translation>レベルを追加…</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>レベルを追加</translation>
    </message>
    <message>
        <source>Levels and projects (*.xml *.topple)</source>
        <translation>レベルとプロジェクト (*.xml *.topple)</translation>
    </message>
    <message>
        <source>Add Folder…</source>
        <translation>フォルダーを追加…</translation>
    </message>
    <message>
        <source>Add a Folder of Levels</source>
        <translation>レベルのフォルダーを追加</translation>
    </message>
    <message>
        <source>Add the Open Level</source>
        <translation>編集中のレベルを追加</translation>
    </message>
    <message>
        <source>The open level</source>
        <translation>編集中のレベル</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>すべて消去</translation>
    </message>
    <message>
        <source>Save CSV…</source>
        <translation>CSV を保存…</translation>
    </message>
    <message>
        <source>Spreadsheets (*.csv)</source>
        <translation>表計算ファイル (*.csv)</translation>
    </message>
    <message>
        <source>Save Plot…</source>
        <translation>グラフを保存…</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>画像 (*.png)</translation>
    </message>
    <message>
        <source>Let the Hyper-Agent &amp;Play Them</source>
        <translation>ハイパーエージェントにプレイさせる(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Train the Hyper-Agent on Them</source>
        <translation>ハイパーエージェントに学習させる(&amp;T)</translation>
    </message>
    <message>
        <source>Build T&amp;ricks from Their Structures</source>
        <translation>これらの構造物から仕掛けを作る(&amp;R)</translation>
    </message>
    <message>
        <source>Go Back to the &amp;Built-in Model and Structures</source>
        <translation>内蔵のモデルと構造物に戻す(&amp;B)</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Use These Levels</source>
        <translation>これらのレベルを使う</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>The file was not saved.</source>
        <translation>ファイルは保存されませんでした。</translation>
    </message>
    <message>
        <source>Add levels, or drop files and folders here.</source>
        <translation>レベルを追加するか、ファイルやフォルダーをここにドロップしてください。</translation>
    </message>
    <message>
        <source>Play the Rest</source>
        <translation>残りをプレイ</translation>
    </message>
    <message>
        <source>The Open Pack</source>
        <translation>開いているパック</translation>
    </message>
    <message>
        <source>Shows the levels of the open project, and follows your edits</source>
        <translation>開いているプロジェクトのレベルを表示し、編集に合わせて更新します</translation>
    </message>
</context>
<context>
    <name>topple::app::ArrangeActions</name>
    <message>
        <source>&amp;Pinned</source>
        <translation>固定(&amp;P)</translation>
    </message>
    <message>
        <source>Pinned objects stay when the sketch changes; others are rebuilt</source>
        <translation>固定したオブジェクトはスケッチを変えても残り、ほかは組み直されます</translation>
    </message>
    <message>
        <source>Rotate &amp;Left</source>
        <translation>左に回転(&amp;L)</translation>
    </message>
    <message>
        <source>Rotate &amp;Right</source>
        <translation>右に回転(&amp;R)</translation>
    </message>
    <message>
        <source>Rotate Left by 15°</source>
        <translation>左に 15° 回転</translation>
    </message>
    <message>
        <source>Rotate Right by 15°</source>
        <translation>右に 15° 回転</translation>
    </message>
    <message>
        <source>&amp;Mirror Left to Right</source>
        <translation>左右反転(&amp;M)</translation>
    </message>
    <message>
        <source>Mirror &amp;Top to Bottom</source>
        <translation>上下反転(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Drop Until It Rests</source>
        <translation>止まるまで落とす(&amp;D)</translation>
    </message>
    <message>
        <source>Discard Hand &amp;Edits</source>
        <translation>手動の編集を破棄(&amp;E)</translation>
    </message>
    <message>
        <source>Builds the level afresh from the sketch alone</source>
        <translation>スケッチだけからレベルを組み直します</translation>
    </message>
    <message>
        <source>Align &amp;Left</source>
        <translation>左揃え(&amp;L)</translation>
    </message>
    <message>
        <source>Align &amp;Centres</source>
        <translation>左右中央揃え(&amp;C)</translation>
    </message>
    <message>
        <source>Align &amp;Right</source>
        <translation>右揃え(&amp;R)</translation>
    </message>
    <message>
        <source>Align &amp;Top</source>
        <translation>上揃え(&amp;T)</translation>
    </message>
    <message>
        <source>Align &amp;Middles</source>
        <translation>上下中央揃え(&amp;M)</translation>
    </message>
    <message>
        <source>Align &amp;Bottom</source>
        <translation>下揃え(&amp;B)</translation>
    </message>
    <message>
        <source>Distribute &amp;Across</source>
        <translation>横に等間隔(&amp;A)</translation>
    </message>
    <message>
        <source>Distribute &amp;Upwards</source>
        <translation>縦に等間隔(&amp;U)</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>固定</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>固定解除</translation>
    </message>
    <message>
        <source>&amp;Group</source>
        <translation>グループ化(&amp;G)</translation>
    </message>
    <message>
        <source>Joins the objects, so that they are selected and moved as one</source>
        <translation>オブジェクトをまとめ、一緒に選択・移動できるようにします</translation>
    </message>
    <message>
        <source>&amp;Ungroup</source>
        <translation>グループ解除(&amp;U)</translation>
    </message>
</context>
<context>
    <name>topple::app::AttemptModel</name>
    <message>
        <source>No.</source>
        <translation>番号</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得点</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>Win</source>
        <translation>勝ち</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>負け</translation>
    </message>
</context>
<context>
    <name>topple::app::AttemptsPanel</name>
    <message>
        <source>Watch</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Plays the chosen attempt again</source>
        <translation>選んだ試行をもう一度再生します</translation>
    </message>
    <message>
        <source>Keep as Solution</source>
        <translation>解として保存</translation>
    </message>
    <message>
        <source>Saves these shots with the project</source>
        <translation>これらのショットをプロジェクトに保存します</translation>
    </message>
    <message>
        <source>The level has changed since it was served. To serve it as it is now, stop and start again.</source>
        <translation>提供を始めた後にレベルが変更されました。現在の状態で提供するには、停止してから再び開始してください。</translation>
    </message>
    <message>
        <source>Only best wins</source>
        <translation>最良の勝ちのみ</translation>
    </message>
    <message>
        <source>For each level, the win with the fewest birds</source>
        <translation>各レベルで、使った鳥が最も少ない勝ち</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>The newest come first. Each level&apos;s best win is bold</source>
        <translation>新しい順です。各レベルの最良の勝ちは太字です</translation>
    </message>
    <message>
        <source>Attempt %1: %2</source>
        <translation>試行 %1: %2</translation>
    </message>
    <message>
        <source>No attempts yet</source>
        <translation>試行はまだありません</translation>
    </message>
    <message>
        <source>%L1 of %L2 won</source>
        <translation>%L2 回中 %L1 回勝ち</translation>
    </message>
    <message>
        <source>Kept as Solution</source>
        <translation>解として保存済み</translation>
    </message>
</context>
<context>
    <name>topple::app::BirdsPanel</name>
    <message>
        <source>Shoot Earlier</source>
        <translation>順番を前へ</translation>
    </message>
    <message>
        <source>Shoot Later</source>
        <translation>順番を後ろへ</translation>
    </message>
    <message>
        <source>Remove Bird</source>
        <translation>鳥を削除</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>The birds, first shot first</source>
        <translation>飛ばす順に並んだ鳥</translation>
    </message>
    <message>
        <source>Bird tools</source>
        <translation>鳥のツール</translation>
    </message>
    <message>
        <source>Add Bird</source>
        <translation>鳥を追加</translation>
    </message>
    <message>
        <source>Reorder Birds</source>
        <translation>鳥の並べ替え</translation>
    </message>
    <message>
        <source>Change To</source>
        <translation>種類を変更</translation>
    </message>
    <message>
        <source>Change Bird</source>
        <translation>鳥の変更</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>The rules have no such bird</source>
        <translation>この鳥はルールにありません</translation>
    </message>
</context>
<context>
    <name>topple::app::BrushTool</name>
    <message>
        <source>Drag over blocks to give them the chosen material.</source>
        <translation>ブロックの上をドラッグすると、選んだ素材になります。</translation>
    </message>
    <message>
        <source>Paint Material</source>
        <translation>素材を塗る</translation>
    </message>
</context>
<context>
    <name>topple::app::BuildSettingsForm</name>
    <message>
        <source>Prop up what would fall</source>
        <translation>落ちる部分を支柱で支える</translation>
    </message>
    <message>
        <source>Off, such parts are left out</source>
        <translation>オフにすると、その部分は省かれます</translation>
    </message>
    <message>
        <source>Combine blocks</source>
        <translation>ブロックを組み合わせる</translation>
    </message>
    <message>
        <source>Off, each rectangle becomes a single block</source>
        <translation>オフにすると、長方形 1 つがブロック 1 個になります</translation>
    </message>
    <message>
        <source>Add pigs and birds</source>
        <translation>ブタと鳥を追加する</translation>
    </message>
    <message>
        <source>Off, the sketch gives bare blocks of one material</source>
        <translation>オフにすると、1 種類の素材のブロックだけになります</translation>
    </message>
    <message>
        <source>Change Scale</source>
        <translation>縮尺の変更</translation>
    </message>
    <message>
        <source>From sketch to blocks</source>
        <translation>スケッチからブロックへ</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>縮尺</translation>
    </message>
    <message>
        <source>Search for the best likeness, or size the drawing by one of five fixed rules</source>
        <translation>最も似る縮尺を探すか、5 つの決まった規則のどれかで大きさを決めます</translation>
    </message>
    <message>
        <source>Left: few blocks. Right: more blocks and more detail.</source>
        <translation>左ほどブロックが少なく、右ほど多く細かくなります。</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>%1: allowed while pressed</source>
        <translation>%1: オンのあいだ使用します</translation>
    </message>
    <message>
        <source>Change Allowed Blocks</source>
        <translation>使用ブロックの変更</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>スタイルを変更</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>Framed: planks along your lines, with rooms inside.
Solid: blocks fill your shapes.
Stacked: each closed shape is blocks, and open lines are left out.</source>
        <translation>骨組み: 線に沿って板を組み、中を部屋にします。
中詰め: 図形をブロックで埋めます。
積み木: 閉じた図形だけをブロックにし、開いた線は省きます。</translation>
    </message>
    <message>
        <source>Change Detail</source>
        <translation>細かさを変更</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>細かさ</translation>
    </message>
</context>
<context>
    <name>topple::app::Builder</name>
    <message>
        <source>The level could not be built: %1</source>
        <translation>レベルを組み立てられませんでした: %1</translation>
    </message>
    <message>
        <source>Choose Candidate</source>
        <translation>候補の選択</translation>
    </message>
</context>
<context>
    <name>topple::app::CameraTool</name>
    <message>
        <source>Drag inside the frames to move the game&apos;s camera, or an edge to set how far it zooms. Esc ends.</source>
        <translation>枠の内側をドラッグするとゲームのカメラが動き、辺をドラッグするとズームの範囲が変わります。Esc で終了。</translation>
    </message>
    <message>
        <source>Move Camera</source>
        <translation>カメラの移動</translation>
    </message>
    <message>
        <source>Change Camera Zoom</source>
        <translation>カメラのズームの変更</translation>
    </message>
    <message>
        <source>Zoomed out</source>
        <translation>ズームアウト時</translation>
    </message>
    <message>
        <source>Zoomed in</source>
        <translation>ズームイン時</translation>
    </message>
</context>
<context>
    <name>topple::app::CandidateStrip</name>
    <message>
        <source>Candidates</source>
        <translation>候補</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>類似度 %1%</translation>
    </message>
    <message numerus="yes">
        <source>%n block(s)</source>
        <translation>
            <numerusform>ブロック %n 個</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n prop(s)</source>
        <translation>
            <numerusform>支柱 %n 本</numerusform>
        </translation>
    </message>
    <message>
        <source>Other ways to build your sketch will appear here.</source>
        <translation>スケッチの別の組み立て方がここに表示されます。</translation>
    </message>
    <message>
        <source>Other ways to build the structure that you last drew or selected. The percentage is how much each resembles your ink.</source>
        <translation>最後に描いた、または選んだ構造物の別の組み方です。パーセントは絵にどれだけ似ているかを示します。</translation>
    </message>
    <message>
        <source>Your edits hold this structure as it is, and new strokes are built around them. For other candidates, right-click it and discard its hand edits.</source>
        <translation>編集によってこの構造物は固定され、新しい線はその周りに組まれます。ほかの候補を見るには、右クリックして手動の編集を破棄してください。</translation>
    </message>
</context>
<context>
    <name>topple::app::ColourLegend</name>
    <message>
        <source>Colour means material</source>
        <translation>色で素材を決める</translation>
    </message>
    <message>
        <source>This drawing is in one pen, so it has no colours.</source>
        <translation>この絵は 1 本のペンで描かれているため、色の区別はありません。</translation>
    </message>
    <message>
        <source>Off, a picture gives only shapes</source>
        <translation>オフにすると、画像からは形だけを読み取ります</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>色</translation>
    </message>
    <message>
        <source>Brown, orange, yellow</source>
        <translation>茶色、オレンジ、黄色</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>灰色</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>水色</translation>
    </message>
    <message>
        <source>Green or pink rounds</source>
        <translation>緑かピンクの丸</translation>
    </message>
    <message>
        <source>Pigs</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>Red boxes</source>
        <translation>赤い四角</translation>
    </message>
    <message>
        <source>TNT</source>
        <translation>TNT</translation>
    </message>
    <message>
        <source>Grass or earth under things</source>
        <translation>物の下の草や土</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message>
        <source>Read Colours</source>
        <translation>色を読み取る</translation>
    </message>
    <message>
        <source>Ignore Colours</source>
        <translation>色を無視する</translation>
    </message>
</context>
<context>
    <name>topple::app::CorrectTool</name>
    <message>
        <source>Click what Topple has misread, and it takes its next guess.</source>
        <translation>判定が違うものをクリックすると、次の候補に変わります。</translation>
    </message>
    <message>
        <source>Read as: %1. Click for: %2. Right-click for all choices.</source>
        <translation>判定: %1。クリックで: %2。右クリックですべての候補を表示します。</translation>
    </message>
</context>
<context>
    <name>topple::app::CropDialog</name>
    <message>
        <source>Crop and Rotate</source>
        <translation>切り抜きと回転</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>傾き</translation>
    </message>
    <message>
        <source>Turns the frame, to level the drawing</source>
        <translation>枠を回して絵を水平にします</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>範囲</translation>
    </message>
    <message>
        <source>Turn Left</source>
        <translation>左に回す</translation>
    </message>
    <message>
        <source>Turn Right</source>
        <translation>右に回す</translation>
    </message>
    <message>
        <source>Find the Page</source>
        <translation>用紙を検出</translation>
    </message>
    <message>
        <source>Whole Picture</source>
        <translation>画像全体</translation>
    </message>
    <message>
        <source>Drag the corners and edges round the drawing. The green edge is the ground.</source>
        <translation>角と辺をドラッグして絵を囲んでください。緑の辺が地面です。</translation>
    </message>
</context>
<context>
    <name>topple::app::DifficultyCurve</name>
    <message>
        <source>Difficulty curve</source>
        <translation>難易度カーブ</translation>
    </message>
    <message>
        <source>How hard each level is, from first to last</source>
        <translation>最初から最後までの各レベルの難しさ</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
</context>
<context>
    <name>topple::app::DifficultyForm</name>
    <message>
        <source>Rate</source>
        <translation>評価</translation>
    </message>
    <message>
        <source>Lets each agent play, with an aim that is a little off</source>
        <translation>狙いを少しずらして各エージェントにプレイさせます</translation>
    </message>
    <message>
        <source> attempts</source>
        <translation> 回</translation>
    </message>
    <message>
        <source>Attempts</source>
        <translation>試行回数</translation>
    </message>
    <message>
        <source>How often each agent plays</source>
        <translation>各エージェントがプレイする回数</translation>
    </message>
    <message>
        <source>Agents</source>
        <translation>エージェント</translation>
    </message>
    <message>
        <source>The share of attempts won, and the mean score as a share of the highest. A loss scores nothing.</source>
        <translation>クリアした試行の割合と、満点に対する平均スコアの割合です。失敗は 0 点です。</translation>
    </message>
    <message>
        <source>Agent</source>
        <translation>エージェント</translation>
    </message>
    <message>
        <source>Won</source>
        <translation>勝率</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得点</translation>
    </message>
    <message>
        <source>Easier</source>
        <translation>やさしく</translation>
    </message>
    <message>
        <source>Harder</source>
        <translation>むずかしく</translation>
    </message>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Playing…</source>
        <translation>プレイ中…</translation>
    </message>
    <message>
        <source>Find Out</source>
        <translation>調べる</translation>
    </message>
    <message>
        <source>By a grade, through pigs, materials, cover, TNT and birds. The structure stays.</source>
        <translation>ブタ、素材、盾、TNT、鳥を変えて 1 段階やさしくします。構造物は変わりません。</translation>
    </message>
    <message>
        <source>By a grade, and still winnable. The structure stays.</source>
        <translation>クリアできるまま 1 段階むずかしくします。構造物は変わりません。</translation>
    </message>
    <message>
        <source>Difficulty: finding out…</source>
        <translation>難易度: 調べています…</translation>
    </message>
    <message>
        <source>Difficulty: %1</source>
        <translation>難易度: %1</translation>
    </message>
    <message>
        <source>In %1 plays, beginners won %2%, regular players %3% and experts %4%.</source>
        <translation>%1 回のプレイで、初心者は %2%、中級者は %3%、上級者は %4% 勝ちました。</translation>
    </message>
    <message>
        <source>The solver&apos;s shots: %1</source>
        <translation>ソルバーのショット: %1</translation>
    </message>
    <message>
        <source>Trying changes in play…</source>
        <translation>変更をプレイで試しています…</translation>
    </message>
</context>
<context>
    <name>topple::app::Document</name>
    <message>
        <source>Keep Solution</source>
        <translation>解の保存</translation>
    </message>
    <message>
        <source>The level is too full for that.</source>
        <translation>レベルがいっぱいのため、この操作はできません。</translation>
    </message>
    <message>
        <source>That is too far away.</source>
        <translation>遠すぎます。</translation>
    </message>
</context>
<context>
    <name>topple::app::EditActions</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>切り取り(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>コピー(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>貼り付け(&amp;P)</translation>
    </message>
    <message>
        <source>Objects, strokes or a picture</source>
        <translation>オブジェクト、線、または画像</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>複製(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>すべて選択(&amp;A)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>拡大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>縮小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit Both Views</source>
        <translation>両方のビューを全体表示(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>元に戻す(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>やり直す(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>元に戻す(&amp;U): %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>やり直す(&amp;R): %1</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>The clipboard holds no picture, strokes or level objects.</source>
        <translation>クリップボードに画像、線、レベルのオブジェクトがありません。</translation>
    </message>
    <message>
        <source>Paste &amp;in Place</source>
        <translation>同じ位置に貼り付け(&amp;I)</translation>
    </message>
    <message>
        <source>Where it was copied from, and not under the pointer</source>
        <translation>ポインターの下ではなく、コピー元の位置に貼り付けます</translation>
    </message>
    <message>
        <source>Paste Here</source>
        <translation>ここに貼り付け</translation>
    </message>
</context>
<context>
    <name>topple::app::EraserTool</name>
    <message>
        <source>Drag to rub out. Click a stroke to take all of it.</source>
        <translation>ドラッグで消します。線をクリックすると、その線全体を消します。</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>消去</translation>
    </message>
</context>
<context>
    <name>topple::app::ExportActions</name>
    <message>
        <source>&amp;Export</source>
        <translation>書き出し(&amp;E)</translation>
    </message>
    <message>
        <source>E&amp;xport As…</source>
        <translation>名前を付けて書き出し(&amp;X)…</translation>
    </message>
    <message>
        <source>Choose the Levels &amp;Folder…</source>
        <translation>Levels フォルダーを選択(&amp;F)…</translation>
    </message>
    <message>
        <source>Exporting as soon as the level is checked…</source>
        <translation>レベルの検査が終わりしだい書き出します…</translation>
    </message>
    <message>
        <source>There is nothing to export yet. Draw some boxes first.</source>
        <translation>書き出すものがまだありません。まず四角をいくつか描いてください。</translation>
    </message>
    <message>
        <source>Export Level</source>
        <translation>レベルの書き出し</translation>
    </message>
    <message>
        <source>Science Birds levels (*.xml)</source>
        <translation>Science Birds のレベル (*.xml)</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 に書き出しました</translation>
    </message>
    <message>
        <source>The level was not exported.</source>
        <translation>レベルは書き出されませんでした。</translation>
    </message>
    <message>
        <source>Choose Another &amp;Folder…</source>
        <translation>別のフォルダーを選択(&amp;F)…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>The level is behind the sketch, as building was cancelled.</source>
        <translation>組み立てを中止したため、レベルにスケッチが反映されていません。</translation>
    </message>
    <message>
        <source>The check was cancelled.</source>
        <translation>検査を中止しました。</translation>
    </message>
    <message>
        <source>This level has problems.</source>
        <translation>このレベルには問題があります。</translation>
    </message>
    <message>
        <source>&amp;Export Anyway</source>
        <translation>このまま書き出す(&amp;E)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Choose the Levels Folder in StreamingAssets</source>
        <translation>StreamingAssets 内の Levels フォルダーを選択</translation>
    </message>
    <message>
        <source>Writes the level, or the whole pack, into the game&apos;s Levels folder</source>
        <translation>レベルまたはパック全体をゲームの Levels フォルダーに書き出します</translation>
    </message>
    <message>
        <source>Exporting as soon as all levels are checked…</source>
        <translation>すべてのレベルの検査が終わりしだい書き出します…</translation>
    </message>
    <message>
        <source>The pack was not exported in full.</source>
        <translation>パックを最後まで書き出せませんでした。</translation>
    </message>
    <message>
        <source>This pack has problems.</source>
        <translation>このパックには問題があります。</translation>
    </message>
    <message numerus="yes">
        <source>Exported %n level(s) to %1</source>
        <translation>
            <numerusform>%n レベルを %1 に書き出しました</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is damaged, and is left out.</source>
        <translation>「%1」は破損しているため省かれます。</translation>
    </message>
    <message numerus="yes">
        <source>And %n more.</source>
        <translation>
            <numerusform>ほか %n 件。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FileActions</name>
    <message>
        <source>&amp;New</source>
        <translation>新規(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>開く(&amp;O)…</translation>
    </message>
    <message>
        <source>A picture of a drawing, a level or a project</source>
        <translation>絵の画像、レベル、またはプロジェクト</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>名前を付けて保存(&amp;A)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近使ったファイル(&amp;R)</translation>
    </message>
    <message>
        <source>The file could not be opened.</source>
        <translation>ファイルを開けませんでした。</translation>
    </message>
    <message>
        <source>No recovery copy could be kept. %1</source>
        <translation>復元用のコピーを保存できませんでした。%1</translation>
    </message>
    <message>
        <source>Pictures, levels and projects (%1)</source>
        <translation>画像、レベル、プロジェクト (%1)</translation>
    </message>
    <message>
        <source>Topple projects (*.topple)</source>
        <translation>Topple のプロジェクト (*.topple)</translation>
    </message>
    <message>
        <source>Science Birds levels (*.xml)</source>
        <translation>Science Birds のレベル (*.xml)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>すべてのファイル (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開く</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>「%1」への変更を保存しますか？</translation>
    </message>
    <message>
        <source>They are lost otherwise.</source>
        <translation>保存しないと変更は失われます。</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>破棄(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>“%1” has changed on disk since you opened or saved it.</source>
        <translation>「%1」は、開いたか保存した後にディスク上で変更されています。</translation>
    </message>
    <message>
        <source>Saving over it loses those changes.</source>
        <translation>上書きすると、その変更は失われます。</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>上書き(&amp;O)</translation>
    </message>
    <message>
        <source>Save Project</source>
        <translation>プロジェクトの保存</translation>
    </message>
    <message>
        <source>The project was not saved. Your work is still open.</source>
        <translation>プロジェクトは保存されませんでした。作業内容は開いたままです。</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 を保存しました</translation>
    </message>
    <message>
        <source>Recover “%1”?</source>
        <translation>「%1」を復元しますか？</translation>
    </message>
    <message>
        <source>Topple ended with unsaved work on %1.</source>
        <translation>Topple は %1 に未保存の作業を残して終了しました。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>復元(&amp;R)</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>あとで</translation>
    </message>
    <message>
        <source>The work could not be recovered in full. Its copy is kept.</source>
        <translation>作業を完全には復元できませんでした。コピーは残してあります。</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>最近使ったファイルはありません</translation>
    </message>
    <message>
        <source>drop_block programs (*.txt *.md *.py)</source>
        <translation>drop_block プログラム (*.txt *.md *.py)</translation>
    </message>
</context>
<context>
    <name>topple::app::FirstShotChart</name>
    <message>
        <source>First shots</source>
        <translation>最初のショット</translation>
    </message>
    <message>
        <source>Pigs killed (dark) and score (light) for each angle at full power. Click a bar to watch that shot.</source>
        <translation>最大の強さで撃ったときの、角度ごとの倒したブタ（濃い色）とスコア（薄い色）です。棒をクリックするとそのショットを再生します。</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message numerus="yes">
        <source>%1°: %n pig(s), score %L2</source>
        <translation>
            <numerusform>%1°: ブタ %n 匹、スコア %L2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>First shot: up to %n pig(s)</source>
        <translation>
            <numerusform>最初のショット: 最大 %n 匹</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::FrameEditor</name>
    <message>
        <source>Frame</source>
        <translation>枠</translation>
    </message>
    <message>
        <source>The part of the picture to read</source>
        <translation>画像のうち読み取る部分</translation>
    </message>
</context>
<context>
    <name>topple::app::Furnisher</name>
    <message>
        <source>Re-roll %1</source>
        <translation>%1の振り直し</translation>
    </message>
    <message>
        <source>Make Harder</source>
        <translation>むずかしくする</translation>
    </message>
    <message>
        <source>Make Easier</source>
        <translation>やさしくする</translation>
    </message>
    <message>
        <source>Nothing changed. Pinned objects stay as they are.</source>
        <translation>変更はありません。固定されたオブジェクトはそのままです。</translation>
    </message>
    <message>
        <source>Nothing changed, as the level offers no other place for it.</source>
        <translation>ほかに置ける場所がないため、変更はありません。</translation>
    </message>
</context>
<context>
    <name>topple::app::FurnishingPanel</name>
    <message>
        <source>Difficulty</source>
        <translation>難易度</translation>
    </message>
    <message>
        <source>How many pigs there are, how well they hide, and how many birds are to spare</source>
        <translation>ブタの数、隠れ方、余分な鳥の数を決めます</translation>
    </message>
    <message>
        <source>In all, with those that are pinned or stamped</source>
        <translation>固定したものやスタンプを含めた総数</translation>
    </message>
    <message>
        <source>Auto puts TNT only where it would do much</source>
        <translation>自動では、効果の大きい場所にだけ TNT を置きます</translation>
    </message>
    <message>
        <source>Auto goes by the pigs at first, and then by the solver</source>
        <translation>自動では、まずブタの数から、次にソルバーの結果から決めます</translation>
    </message>
    <message>
        <source>Pinned blocks, and those drawn with a material&apos;s pen, keep theirs</source>
        <translation>固定したブロックと素材のペンで描いたブロックは変わりません</translation>
    </message>
    <message>
        <source>Adds triangles and circles in spare places</source>
        <translation>空いた場所に三角や丸を置きます</translation>
    </message>
    <message>
        <source>Protect weak points</source>
        <translation>弱点を守る</translation>
    </message>
    <message>
        <source>A weak point is a block that a bird can hit, and that much rests on</source>
        <translation>弱点とは、鳥が当てられて、多くを支えているブロックです</translation>
    </message>
    <message>
        <source>Strongest material</source>
        <translation>最も強い素材</translation>
    </message>
    <message>
        <source>Makes weak points of stone</source>
        <translation>弱点を石にします</translation>
    </message>
    <message>
        <source>More supports</source>
        <translation>支えを増やす</translation>
    </message>
    <message>
        <source>Adds blocks beside weak points</source>
        <translation>弱点の隣にブロックを足します</translation>
    </message>
    <message>
        <source>A stack in front</source>
        <translation>手前に積み木</translation>
    </message>
    <message>
        <source>Adds a stack between the slingshot and a weak point</source>
        <translation>パチンコと弱点の間にブロックを積みます</translation>
    </message>
    <message>
        <source>Re-roll %1</source>
        <translation>%1の振り直し</translation>
    </message>
    <message>
        <source>Auto</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Unpin All</source>
        <translation>すべて固定解除</translation>
    </message>
    <message>
        <source>Lets furnishing move the pigs and TNT, and change materials and birds</source>
        <translation>ブタと TNT の移動や、素材と鳥の変更をできるようにします</translation>
    </message>
    <message numerus="yes">
        <source>%n pinned object(s) stay as they are.</source>
        <translation>
            <numerusform>固定された %n 個のオブジェクトは変わりません。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::GalleryWindow</name>
    <message>
        <source>Generate Levels</source>
        <translation>レベルの生成</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>レベル数</translation>
    </message>
    <message>
        <source>Double-click a level to edit it</source>
        <translation>レベルをダブルクリックすると編集できます</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Levels made</source>
        <translation>生成したレベル</translation>
    </message>
    <message>
        <source>Others</source>
        <translation>別のレベル</translation>
    </message>
    <message>
        <source>Makes other levels, with the next seed</source>
        <translation>次のシードで別のレベルを作ります</translation>
    </message>
    <message>
        <source>Analyse</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Measures these levels</source>
        <translation>これらのレベルを測定します</translation>
    </message>
    <message>
        <source>Save All…</source>
        <translation>すべて保存…</translation>
    </message>
    <message>
        <source>Writes these levels into a folder, beside any that are there</source>
        <translation>これらのレベルを、既存のものを残したままフォルダーに書き出します</translation>
    </message>
    <message>
        <source>Edit This Level</source>
        <translation>このレベルを編集</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)</source>
        <translation>
            <numerusform>ブタ %n 匹</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n bird(s)</source>
        <translation>
            <numerusform>鳥 %n 羽</numerusform>
        </translation>
    </message>
    <message>
        <source>Making level %1 of %2…</source>
        <translation>レベルを生成中（%1 / %2）…</translation>
    </message>
    <message numerus="yes">
        <source>%n level(s), all at rest.</source>
        <translation>
            <numerusform>%n 個のレベルはすべて静止しています。</numerusform>
        </translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Choose a Folder for the Levels</source>
        <translation>レベルを保存するフォルダーを選択</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>%1 に保存しました。</translation>
    </message>
    <message>
        <source>Not all levels were saved.</source>
        <translation>一部のレベルは保存されませんでした。</translation>
    </message>
    <message>
        <source>Add to Pack</source>
        <translation>パックに追加</translation>
    </message>
    <message>
        <source>Adds the selected levels to the open project</source>
        <translation>選択したレベルを開いているプロジェクトに追加します</translation>
    </message>
    <message>
        <source>Select the levels to add.</source>
        <translation>追加するレベルを選択してください。</translation>
    </message>
    <message numerus="yes">
        <source>Added %n level(s) to the pack.</source>
        <translation>
            <numerusform>%n レベルをパックに追加しました。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::GameActions</name>
    <message>
        <source>Export and Start the &amp;Game</source>
        <translation>書き出してゲームを起動(&amp;G)</translation>
    </message>
    <message>
        <source>C&amp;hoose the Game&apos;s Program…</source>
        <translation>ゲームのプログラムを選択(&amp;H)…</translation>
    </message>
    <message>
        <source>Exported. The game is starting.</source>
        <translation>書き出しました。ゲームを起動しています。</translation>
    </message>
    <message>
        <source>Choose the Program That Starts Science Birds</source>
        <translation>Science Birds を起動するプログラムの選択</translation>
    </message>
    <message>
        <source>That file cannot be the game&apos;s program.</source>
        <translation>そのファイルはゲームのプログラムとして使えません。</translation>
    </message>
    <message>
        <source>Export into this game&apos;s Levels folder from now on?</source>
        <translation>今後はこのゲームの Levels フォルダーに書き出しますか？</translation>
    </message>
    <message>
        <source>It reads %1, and Topple has been exporting to %2.</source>
        <translation>ゲームは %1 を読みますが、これまでの書き出し先は %2 です。</translation>
    </message>
    <message>
        <source>&amp;Use the Game&apos;s Folder</source>
        <translation>ゲームのフォルダーを使う(&amp;U)</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>今のままにする</translation>
    </message>
    <message>
        <source>The export is done, but the game did not start.</source>
        <translation>書き出しは完了しましたが、ゲームは起動しませんでした。</translation>
    </message>
    <message>
        <source>Choose the &amp;Program…</source>
        <translation>プログラムを選択(&amp;P)…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>topple::app::GameProgram</name>
    <message>
        <source>The game&apos;s program is not there. It may have been moved.</source>
        <translation>ゲームのプログラムがありません。移動された可能性があります。</translation>
    </message>
    <message>
        <source>This is not a program. Choose the file that starts the game.</source>
        <translation>これはプログラムではありません。ゲームを起動するファイルを選んでください。</translation>
    </message>
    <message>
        <source>This file may not be run. If it is the game, allow it to run as a program in its properties.</source>
        <translation>このファイルには実行権限がありません。ゲームであれば、プロパティで実行を許可してください。</translation>
    </message>
    <message>
        <source>This computer cannot run it. Is it a build for another system? (%1)</source>
        <translation>このコンピューターでは実行できません。別のシステム用のビルドではありませんか？（%1）</translation>
    </message>
    <message>
        <source>It crashed as it started.</source>
        <translation>起動中にクラッシュしました。</translation>
    </message>
    <message>
        <source>It ended at once, with status %1.</source>
        <translation>ステータス %1 ですぐに終了しました。</translation>
    </message>
</context>
<context>
    <name>topple::app::GuessMenu</name>
    <message>
        <source>Build this as</source>
        <translation>組み立て方</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelCard</name>
    <message>
        <source>Name of the level</source>
        <translation>レベルの名前</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelImporter</name>
    <message>
        <source>Nothing was added.</source>
        <translation>何も追加されませんでした。</translation>
    </message>
    <message>
        <source>Reading levels…</source>
        <translation>レベルを読み込んでいます…</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>レベルを追加</translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) could not be added.</source>
        <translation>
            <numerusform>%n 個のファイルを追加できませんでした。</numerusform>
        </translation>
    </message>
    <message>
        <source>Pasted program</source>
        <translation>貼り付けたプログラム</translation>
    </message>
    <message>
        <source>Paste Program</source>
        <translation>プログラムを貼り付け</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelList</name>
    <message>
        <source>Levels of the pack</source>
        <translation>パックのレベル</translation>
    </message>
    <message>
        <source>Click a level to open it, drag it to move it, and double-click to rename it</source>
        <translation>クリックでレベルを開き、ドラッグで移動し、ダブルクリックで名前を変更します</translation>
    </message>
    <message>
        <source>Move Level</source>
        <translation>レベルを移動</translation>
    </message>
    <message>
        <source>Move Levels</source>
        <translation>レベルを移動</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelMenu</name>
    <message>
        <source>Align and Distribute</source>
        <translation>整列と分布</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>素材</translation>
    </message>
    <message>
        <source>Change Material</source>
        <translation>素材の変更</translation>
    </message>
    <message>
        <source>Stand the Slingshot Here</source>
        <translation>パチンコをここに立てる</translation>
    </message>
    <message>
        <source>Move Slingshot</source>
        <translation>パチンコの移動</translation>
    </message>
    <message>
        <source>Fit the Level into View</source>
        <translation>レベル全体を表示</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelPane</name>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>&amp;Select and Move Objects</source>
        <translation>オブジェクトの選択と移動(&amp;S)</translation>
    </message>
    <message>
        <source>Material &amp;Brush</source>
        <translation>素材ブラシ(&amp;B)</translation>
    </message>
    <message>
        <source>S&amp;nap to Neighbours</source>
        <translation>隣にスナップ(&amp;N)</translation>
    </message>
    <message>
        <source>Drop New &amp;Objects Into Place</source>
        <translation>新しいオブジェクトを落として置く(&amp;O)</translation>
    </message>
    <message>
        <source>Close-&amp;up of the Structure</source>
        <translation>構造物を拡大表示(&amp;U)</translation>
    </message>
    <message>
        <source>Off, the view reaches to the slingshot</source>
        <translation>オフにすると、パチンコまで表示します</translation>
    </message>
    <message>
        <source>Sketch &amp;Behind the Level</source>
        <translation>レベルの背後にスケッチを表示(&amp;B)</translation>
    </message>
    <message>
        <source>Level tools</source>
        <translation>レベルのツール</translation>
    </message>
    <message>
        <source>Align and Distribute</source>
        <translation>整列と分布</translation>
    </message>
    <message>
        <source>Fit the Level into View</source>
        <translation>レベル全体を表示</translation>
    </message>
    <message>
        <source>Change Material</source>
        <translation>素材の変更</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>A level holds at most %L1 objects.</source>
        <translation>レベルに置けるオブジェクトは最大 %L1 個です。</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 の追加</translation>
    </message>
    <message>
        <source>&amp;Camera Frame</source>
        <translation>カメラの枠(&amp;C)</translation>
    </message>
    <message>
        <source>Shows what the game&apos;s camera sees, to drag and resize</source>
        <translation>ゲームのカメラに映る範囲を表示し、ドラッグで調整します</translation>
    </message>
</context>
<context>
    <name>topple::app::LevelSettingsForm</name>
    <message>
        <source>Change Level Width</source>
        <translation>レベルの幅の変更</translation>
    </message>
    <message>
        <source>World</source>
        <translation>ワールド</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>The sizes and physics of the game that the level is for</source>
        <translation>レベルの対象となるゲームの寸法と物理</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Slingshot x</source>
        <translation>パチンコの x</translation>
    </message>
    <message>
        <source>Slingshot y</source>
        <translation>パチンコの y</translation>
    </message>
    <message>
        <source>Camera</source>
        <translation>カメラ</translation>
    </message>
    <message>
        <source>Camera x</source>
        <translation>カメラの x</translation>
    </message>
    <message>
        <source>Camera y</source>
        <translation>カメラの y</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Choose a Rule Set</source>
        <translation>ルールセットの選択</translation>
    </message>
    <message>
        <source>Rule sets (*.xml)</source>
        <translation>ルールセット (*.xml)</translation>
    </message>
    <message>
        <source>The rule set could not be read.</source>
        <translation>ルールセットを読み込めませんでした。</translation>
    </message>
    <message>
        <source>From a file…</source>
        <translation>ファイルから…</translation>
    </message>
    <message>
        <source>%1 (earlier)</source>
        <translation>%1（旧版）</translation>
    </message>
    <message>
        <source>Whatever leaves the world at either side is destroyed</source>
        <translation>ワールドの左右から出たものは壊れます</translation>
    </message>
    <message>
        <source>Slingshot at</source>
        <translation>パチンコの位置</translation>
    </message>
    <message>
        <source>Camera at</source>
        <translation>カメラの位置</translation>
    </message>
    <message>
        <source>Camera widths</source>
        <translation>カメラの幅</translation>
    </message>
    <message>
        <source>Width when zoomed in</source>
        <translation>ズームイン時の幅</translation>
    </message>
    <message>
        <source>Width when zoomed out</source>
        <translation>ズームアウト時の幅</translation>
    </message>
    <message numerus="yes">
        <source>%n screen(s)</source>
        <translation>
            <numerusform>%n 画面</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LevelStudy</name>
    <message numerus="yes">
        <source>%n file(s) could not be read. %1</source>
        <translation>
            <numerusform>%n 個のファイルを読み込めませんでした。%1</numerusform>
        </translation>
    </message>
    <message>
        <source>The hyper-agent now uses the model that was trained on these levels.</source>
        <translation>ハイパーエージェントは、これらのレベルで学習したモデルを使います。</translation>
    </message>
    <message numerus="yes">
        <source>Tricks are now built from the %n entity(s) of these levels.</source>
        <translation>
            <numerusform>仕掛けは、これらのレベルの %n 個のエンティティから作られます。</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::LibraryPanel</name>
    <message>
        <source>Select a tower in the level and save it here, to use it again in any level.</source>
        <translation>レベル内の塔を選択してここに保存すると、どのレベルでも再利用できます。</translation>
    </message>
    <message>
        <source>Sa&amp;ve to Library…</source>
        <translation>ライブラリに保存(&amp;V)…</translation>
    </message>
    <message>
        <source>Keeps the selected objects, to stamp into any level</source>
        <translation>選択したオブジェクトを保存し、どのレベルにも置けるようにします</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>名前を変更…</translation>
    </message>
    <message>
        <source>Delete from Library</source>
        <translation>ライブラリから削除</translation>
    </message>
    <message>
        <source>Library</source>
        <translation>ライブラリ</translation>
    </message>
    <message>
        <source>Click a structure and then the level, or drag it there</source>
        <translation>構造物をクリックしてからレベルをクリックするか、ドラッグします</translation>
    </message>
    <message>
        <source>Library tools</source>
        <translation>ライブラリのツール</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>オブジェクト %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Some of them are not in this level&apos;s rules.</source>
        <translation>一部はこのレベルのルールにありません。</translation>
    </message>
    <message>
        <source>Stamp into the Level</source>
        <translation>レベルに置く</translation>
    </message>
    <message>
        <source>Save to Library</source>
        <translation>ライブラリに保存</translation>
    </message>
    <message>
        <source>Structure %1</source>
        <translation>構造物 %1</translation>
    </message>
    <message>
        <source>The structure was not saved.</source>
        <translation>構造物は保存されませんでした。</translation>
    </message>
    <message>
        <source>Rename Structure</source>
        <translation>構造物の名前の変更</translation>
    </message>
    <message>
        <source>The structure was not renamed.</source>
        <translation>構造物の名前は変更されませんでした。</translation>
    </message>
    <message>
        <source>Delete “%1” from the library?</source>
        <translation>「%1」をライブラリから削除しますか？</translation>
    </message>
    <message>
        <source>This cannot be undone. Levels that use it keep their copies.</source>
        <translation>元に戻すことはできません。使用中のレベルにあるコピーは残ります。</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>削除(&amp;D)</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>The structure was not deleted.</source>
        <translation>構造物は削除されませんでした。</translation>
    </message>
</context>
<context>
    <name>topple::app::LibraryTool</name>
    <message>
        <source>Click to add “%1”. X mirrors it, Ctrl places it freely, Esc ends.</source>
        <translation>クリックで「%1」を追加します。X で反転、Ctrl で自由に配置、Esc で終了。</translation>
    </message>
</context>
<context>
    <name>topple::app::MainWindow</name>
    <message>
        <source>S&amp;ketch</source>
        <translation>スケッチ(&amp;K)</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>メイン</translation>
    </message>
    <message>
        <source>Sketch tools</source>
        <translation>スケッチのツール</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
        <source>New &amp;Window</source>
        <translation>新しいウィンドウ(&amp;W)</translation>
    </message>
    <message>
        <source>Open Sa&amp;mple</source>
        <translation>サンプルを開く(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Close Window</source>
        <translation>ウィンドウを閉じる(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>終了(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>表示(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Sketch</source>
        <translation>スケッチ(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Level</source>
        <translation>レベル(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Align and Distribute</source>
        <translation>整列と分布(&amp;A)</translation>
    </message>
    <message>
        <source>S&amp;olve in the Background</source>
        <translation>バックグラウンドで解く(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Test</source>
        <translation>テスト(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
        <source>That remedy found nothing to do here. Try the other.</source>
        <translation>その対処ではここを直せませんでした。もう一方を試してください。</translation>
    </message>
    <message>
        <source>This game could not be added to your record. %1</source>
        <translation>このプレイを記録に追加できませんでした。%1</translation>
    </message>
    <message>
        <source>Your level will stand here.
Draw on the left, or place blocks from the palette below.</source>
        <translation>ここにレベルが建ちます。
左に描くか、下のパレットからブロックを置いてください。</translation>
    </message>
    <message>
        <source>&amp;Pack</source>
        <translation>パック(&amp;P)</translation>
    </message>
</context>
<context>
    <name>topple::app::MethodForm</name>
    <message>
        <source>Built-in sayings</source>
        <translation>内蔵のことば</translation>
    </message>
    <message>
        <source>The agent that plays most like you is: %1.</source>
        <translation>あなたに最も近いエージェント: %1。</translation>
    </message>
    <message>
        <source>Fit to Me</source>
        <translation>自分に合わせる</translation>
    </message>
    <message>
        <source>Picks the agent that wins and loses the levels that you have played most as you did</source>
        <translation>プレイしたレベルの勝敗があなたに最も近いエージェントを選びます</translation>
    </message>
    <message>
        <source>Stop Comparing</source>
        <translation>比較を停止</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
</context>
<context>
    <name>topple::app::Modes</name>
    <message>
        <source>&amp;Edit</source>
        <translation>編集(&amp;E)</translation>
    </message>
    <message>
        <source>Si&amp;mulate</source>
        <translation>シミュレーション(&amp;M)</translation>
    </message>
    <message>
        <source>Runs the physics, and lets you poke the level</source>
        <translation>物理を動かし、レベルをつついて試せます</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>プレイ(&amp;P)</translation>
    </message>
    <message>
        <source>Plays the level as it is now</source>
        <translation>今のレベルをプレイします</translation>
    </message>
</context>
<context>
    <name>topple::app::ObjectSelectTool</name>
    <message>
        <source>Drag to turn. Shift turns in steps of 15°, Ctrl freely.</source>
        <translation>ドラッグで回転します。Shift で 15° ずつ、Ctrl で自由に回せます。</translation>
    </message>
    <message>
        <source>Click an object or drag round several. Pick from the palette to add one.</source>
        <translation>オブジェクトをクリックするか、ドラッグで囲みます。追加するにはパレットから選びます。</translation>
    </message>
    <message>
        <source>Drag to move (Shift keeps to one axis, Ctrl does not snap). Arrow keys nudge, D drops.</source>
        <translation>ドラッグで移動（Shift で一方向、Ctrl でスナップなし）。矢印キーで微調整、D で落とします。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移動</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Resize Platform</source>
        <translation>足場の大きさの変更</translation>
    </message>
    <message>
        <source>Move Slingshot</source>
        <translation>パチンコの移動</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微調整</translation>
    </message>
    <message>
        <source>Drag to move the group. Double-click to pick one object out of it.</source>
        <translation>ドラッグでグループを移動します。ダブルクリックで中の 1 個を選べます。</translation>
    </message>
</context>
<context>
    <name>topple::app::OutcomeCard</name>
    <message>
        <source>Next Level</source>
        <translation>次のレベル</translation>
    </message>
    <message>
        <source>Retry</source>
        <translation>リトライ</translation>
    </message>
    <message>
        <source>Keep as Solution</source>
        <translation>解として保存</translation>
    </message>
    <message>
        <source>Saves these shots with the project</source>
        <translation>これらのショットをプロジェクトに保存します</translation>
    </message>
    <message>
        <source>Take Back Shot</source>
        <translation>ショットを取り消す</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>編集に戻る</translation>
    </message>
    <message>
        <source>Not ready to play</source>
        <translation>まだプレイできません</translation>
    </message>
    <message>
        <source>Level cleared</source>
        <translation>レベルクリア</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n bird(s)  ·  Score %L2</source>
        <translation>
            <numerusform>%n 羽中 %1 羽  ·  スコア %L2</numerusform>
        </translation>
    </message>
    <message>
        <source>Out of birds</source>
        <translation>鳥がいなくなりました</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s) left  ·  Score %L1</source>
        <translation>
            <numerusform>残りのブタ %n 匹  ·  スコア %L1</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>星 %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>Counting the stars…</source>
        <translation>星を数えています…</translation>
    </message>
    <message>
        <source>Kept as Solution</source>
        <translation>解として保存済み</translation>
    </message>
    <message>
        <source>Skip Level</source>
        <translation>レベルをスキップ</translation>
    </message>
    <message>
        <source>Finish Pack</source>
        <translation>パックを終える</translation>
    </message>
</context>
<context>
    <name>topple::app::PackActions</name>
    <message>
        <source>&amp;Add Level</source>
        <translation>レベルを追加(&amp;A)</translation>
    </message>
    <message>
        <source>A project holds a whole pack of levels</source>
        <translation>1 つのプロジェクトに複数のレベルをパックとしてまとめられます</translation>
    </message>
    <message>
        <source>Add Level</source>
        <translation>レベルを追加</translation>
    </message>
    <message>
        <source>Add from &amp;Files…</source>
        <translation>ファイルから追加(&amp;F)…</translation>
    </message>
    <message>
        <source>Add from a F&amp;older…</source>
        <translation>フォルダーから追加(&amp;O)…</translation>
    </message>
    <message>
        <source>Add a Folder of Levels</source>
        <translation>レベルのフォルダーを追加</translation>
    </message>
    <message>
        <source>D&amp;uplicate Level</source>
        <translation>レベルを複製(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Rename Level</source>
        <translation>レベルの名前を変更(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Delete Level</source>
        <translation>レベルを削除(&amp;D)</translation>
    </message>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>前へ移動(&amp;E)</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>後ろへ移動(&amp;L)</translation>
    </message>
    <message>
        <source>Pre&amp;vious Level</source>
        <translation>前のレベル(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>次のレベル(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Sort by Difficulty</source>
        <translation>難易度順に並べる(&amp;S)</translation>
    </message>
    <message>
        <source>Puts the easiest level first</source>
        <translation>いちばん易しいレベルを先頭にします</translation>
    </message>
    <message>
        <source>Add Levels</source>
        <translation>レベルを追加</translation>
    </message>
    <message>
        <source>Pictures, levels and projects (%1)</source>
        <translation>画像、レベル、プロジェクト (%1)</translation>
    </message>
    <message>
        <source>Duplicate Level</source>
        <translation>レベルを複製</translation>
    </message>
    <message>
        <source>Duplicate Levels</source>
        <translation>レベルを複製</translation>
    </message>
    <message>
        <source>Delete Level</source>
        <translation>レベルを削除</translation>
    </message>
    <message>
        <source>Delete Levels</source>
        <translation>レベルを削除</translation>
    </message>
    <message numerus="yes">
        <source>Sorting as soon as %n more level(s) are rated…</source>
        <translation>
            <numerusform>残り %n レベルの評価が終わりしだい並べ替えます…</numerusform>
        </translation>
    </message>
    <message>
        <source>Sort by Difficulty</source>
        <translation>難易度順に並べる</translation>
    </message>
    <message>
        <source>The levels go from the easiest to the hardest.</source>
        <translation>レベルは易しい順に並んでいます。</translation>
    </message>
</context>
<context>
    <name>topple::app::PackCard</name>
    <message>
        <source>Levels</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Double-click a level to play it again</source>
        <translation>レベルをダブルクリックするともう一度プレイします</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>レベル</translation>
    </message>
    <message>
        <source>Stars</source>
        <translation>星</translation>
    </message>
    <message>
        <source>Birds</source>
        <translation>鳥</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>得点</translation>
    </message>
    <message>
        <source>Play Again</source>
        <translation>もう一度</translation>
    </message>
    <message>
        <source>Back to Editing</source>
        <translation>編集に戻る</translation>
    </message>
    <message>
        <source>Pack cleared</source>
        <translation>パッククリア</translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n level(s) cleared</source>
        <translation>
            <numerusform>%n レベル中 %1 レベルをクリア</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %n star(s)  ·  Score %L2</source>
        <translation>
            <numerusform>星 %n 個中 %1 個  ·  スコア %L2</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n star(s)</source>
        <translation>
            <numerusform>星 %n 個</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::PackModel</name>
    <message>
        <source>Damaged</source>
        <translation>破損</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>空</translation>
    </message>
    <message>
        <source>It stays in the file as it is, unless you delete it.</source>
        <translation>削除しないかぎり、そのままファイルに残ります。</translation>
    </message>
    <message>
        <source>Rename Level</source>
        <translation>レベルの名前を変更</translation>
    </message>
</context>
<context>
    <name>topple::app::PageChooser</name>
    <message>
        <source>Choose a Page</source>
        <translation>ページの選択</translation>
    </message>
    <message>
        <source>Which page of “%1” has the drawing?</source>
        <translation>絵は「%1」のどのページにありますか？</translation>
    </message>
</context>
<context>
    <name>topple::app::PaletteBar</name>
    <message>
        <source>Palette</source>
        <translation>パレット</translation>
    </message>
    <message>
        <source>For new blocks, the brush and the selection</source>
        <translation>新しいブロック、ブラシ、選択中のものに使います</translation>
    </message>
</context>
<context>
    <name>topple::app::PenTool</name>
    <message>
        <source>Draw</source>
        <translation>描画</translation>
    </message>
    <message>
        <source>Draw anything, and the level follows. Right-click a line or shape to change what it is built as.</source>
        <translation>自由に描くとレベルに反映されます。線や図形を右クリックすると組み立て方を変更できます。</translation>
    </message>
</context>
<context>
    <name>topple::app::PictureInsertion</name>
    <message>
        <source>Insert Pict&amp;ure…</source>
        <translation>画像を挿入(&amp;U)…</translation>
    </message>
    <message>
        <source>Adds a picture beside what is in the level</source>
        <translation>レベルにあるものの隣に画像を追加します</translation>
    </message>
    <message>
        <source>Not all of the picture is shown.</source>
        <translation>画像の一部は表示されません。</translation>
    </message>
    <message>
        <source>Pictures (%1);;All files (*)</source>
        <translation>画像 (%1);;すべてのファイル (*)</translation>
    </message>
</context>
<context>
    <name>topple::app::PlaceTool</name>
    <message>
        <source>Click to add a platform, or drag one out. Esc ends.</source>
        <translation>クリックかドラッグで足場を追加します。Esc で終了します。</translation>
    </message>
    <message>
        <source>Click to add it. [ and ] turn it, Ctrl places it freely, Esc ends.</source>
        <translation>クリックで追加します。[ と ] で回転、Ctrl で自由に配置、Esc で終了します。</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 の追加</translation>
    </message>
</context>
<context>
    <name>topple::app::PlayPane</name>
    <message>
        <source>Game controls</source>
        <translation>ゲームの操作</translation>
    </message>
    <message>
        <source>Take &amp;Back Shot</source>
        <translation>ショットを取り消す(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Restart</source>
        <translation>最初から(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Slow Motion</source>
        <translation>スロー(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Fast Forward</source>
        <translation>早送り(&amp;F)</translation>
    </message>
    <message>
        <source>Play the Pac&amp;k</source>
        <translation>パックをプレイ(&amp;K)</translation>
    </message>
    <message>
        <source>Plays all levels in their order, for stars</source>
        <translation>すべてのレベルを順にプレイして星を集めます</translation>
    </message>
    <message>
        <source>&amp;Next Level</source>
        <translation>次のレベル(&amp;N)</translation>
    </message>
    <message>
        <source>%1 of %2: %3</source>
        <translation>%1 / %2: %3</translation>
    </message>
</context>
<context>
    <name>topple::app::PlayView</name>
    <message>
        <source>Game</source>
        <translation>ゲーム</translation>
    </message>
    <message>
        <source>Drag back and let go. Or aim with the arrow keys, finely with Shift, and shoot with Space.</source>
        <translation>後ろに引いて離します。矢印キーで狙い（Shift で微調整）、スペースキーで撃つこともできます。</translation>
    </message>
    <message>
        <source>Nothing here changes the level. Escape goes back to editing.</source>
        <translation>ここでの操作でレベルは変わりません。Esc で編集に戻ります。</translation>
    </message>
    <message numerus="yes">
        <source>%n pig(s)  ·  Score %L1</source>
        <translation>
            <numerusform>ブタ %n 匹  ·  スコア %L1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::Playtester</name>
    <message>
        <source>Solving…</source>
        <translation>解を探索中…</translation>
    </message>
    <message>
        <source>%1. Checking the odds…</source>
        <translation>%1。勝率を確認中…</translation>
    </message>
    <message>
        <source>Add a Bird</source>
        <translation>鳥を追加</translation>
    </message>
</context>
<context>
    <name>topple::app::PokeTool</name>
    <message>
        <source>Drag a block to poke the structure. Nothing here changes the level.</source>
        <translation>ブロックをドラッグして構造物をつつけます。ここでの操作でレベルは変わりません。</translation>
    </message>
</context>
<context>
    <name>topple::app::PolygonTool</name>
    <message>
        <source>Click the next corner. Click the first one or press Enter to close; Backspace takes one back.</source>
        <translation>次の角をクリックします。最初の角か Enter で閉じ、Backspace で 1 つ戻ります。</translation>
    </message>
    <message>
        <source>Draw Polygon</source>
        <translation>多角形の描画</translation>
    </message>
    <message>
        <source>Click the first corner. Edges that are nearly level or upright snap.</source>
        <translation>最初の角をクリックします。水平や垂直に近い辺はそろえられます。</translation>
    </message>
</context>
<context>
    <name>topple::app::ProblemsPanel</name>
    <message>
        <source>Problems</source>
        <translation>問題</translation>
    </message>
    <message>
        <source>Click a problem to see where it is</source>
        <translation>問題をクリックすると場所を表示します</translation>
    </message>
    <message numerus="yes">
        <source>%1 (%n place(s))</source>
        <translation>
            <numerusform>%1（%n か所）</numerusform>
        </translation>
    </message>
    <message>
        <source>None</source>
        <translation>なし</translation>
    </message>
    <message>
        <source>Mends: %1</source>
        <translation>解決する問題: %1</translation>
    </message>
    <message>
        <source>This project has Topple&apos;s earlier rules. What stands and wins here may not in the game.</source>
        <translation>このプロジェクトは Topple の旧版のルールを使っています。ここで立っていて勝てるレベルでも、ゲームではそうならないことがあります。</translation>
    </message>
    <message>
        <source>Use Corrected Rules</source>
        <translation>修正済みのルールを使う</translation>
    </message>
    <message>
        <source>Show Where</source>
        <translation>場所を表示</translation>
    </message>
    <message>
        <source>Copy Text</source>
        <translation>テキストをコピー</translation>
    </message>
    <message>
        <source>Use %1 Rules</source>
        <translation>%1 のルールを使う</translation>
    </message>
</context>
<context>
    <name>topple::app::ProjectFile</name>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
</context>
<context>
    <name>topple::app::Recovery</name>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
</context>
<context>
    <name>topple::app::RectangleTool</name>
    <message>
        <source>Drag from corner to corner. Edges snap to other strokes; hold Ctrl to draw freely.</source>
        <translation>角から角へドラッグします。辺はほかの線にスナップします。Ctrl で自由に描けます。</translation>
    </message>
    <message>
        <source>Draw Rectangle</source>
        <translation>長方形の描画</translation>
    </message>
</context>
<context>
    <name>topple::app::RequestPanel</name>
    <message>
        <source>Tables…</source>
        <translation>テーブル…</translation>
    </message>
    <message>
        <source>The chances that this method draws from, to train, edit or save</source>
        <translation>この手法が使う確率を学習、編集、保存します</translation>
    </message>
    <message>
        <source>Competition File…</source>
        <translation>コンテストのファイル…</translation>
    </message>
    <message>
        <source>Takes the count, the forbidden blocks and the range of pigs from the competition&apos;s input file</source>
        <translation>コンテストの入力ファイルから、レベル数、禁止ブロック、ブタの数の範囲を読み込みます</translation>
    </message>
    <message>
        <source>Quick</source>
        <translation>高速</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>論文どおり</translation>
    </message>
    <message>
        <source>The solver plays each level, and sets its number of birds</source>
        <translation>ソルバーが各レベルをプレイして、鳥の数を決めます</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>手法</translation>
    </message>
    <message>
        <source>How the levels are made</source>
        <translation>レベルの作り方</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>レベル数</translation>
    </message>
    <message>
        <source>How many to make</source>
        <translation>作る個数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>シード</translation>
    </message>
    <message>
        <source>The same seed gives the same levels, here and on the command line</source>
        <translation>同じシードなら、ここでもコマンドラインでも同じレベルになります</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>ルール</translation>
    </message>
    <message>
        <source>The sizes and physics of the game</source>
        <translation>ゲームの寸法と物理</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>プリセット</translation>
    </message>
    <message>
        <source>The paper&apos;s own values can take many minutes a level</source>
        <translation>論文の値では 1 レベルに何分もかかることがあります</translation>
    </message>
    <message>
        <source>Your Tables…</source>
        <translation>自分のテーブル…</translation>
    </message>
    <message>
        <source>Open a Competition File</source>
        <translation>コンテストのファイルを開く</translation>
    </message>
    <message>
        <source>The file could not be used.</source>
        <translation>ファイルを使用できませんでした。</translation>
    </message>
    <message>
        <source>Use No File</source>
        <translation>ファイルを使わない</translation>
    </message>
    <message>
        <source>Only levels that can be won</source>
        <translation>クリアできるレベルのみ</translation>
    </message>
</context>
<context>
    <name>topple::app::SelectionForm</name>
    <message>
        <source>Shape</source>
        <translation>形</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>素材</translation>
    </message>
    <message>
        <source>Pig</source>
        <translation>ブタ</translation>
    </message>
    <message>
        <source>Rotation</source>
        <translation>回転</translation>
    </message>
    <message>
        <source>Degrees counter-clockwise, each about its own centre</source>
        <translation>それぞれの中心まわりの角度（反時計回り）</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1の変更</translation>
    </message>
    <message>
        <source>Changes all that are selected</source>
        <translation>選択中のものをすべて変更します</translation>
    </message>
    <message numerus="yes">
        <source>%n object(s)</source>
        <translation>
            <numerusform>オブジェクト %n 個</numerusform>
        </translation>
    </message>
    <message>
        <source>%L1 wide, %L2 high</source>
        <translation>幅 %L1、高さ %L2</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>横位置</translation>
    </message>
    <message>
        <source>Where its centre is, from left to right</source>
        <translation>中心の位置（左から右へ）</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>縦位置</translation>
    </message>
    <message>
        <source>Where its centre is, from bottom to top</source>
        <translation>中心の位置（下から上へ）</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>幅</translation>
    </message>
    <message>
        <source>Of each selected platform</source>
        <translation>選択した各足場の寸法</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message numerus="yes">
        <source>Group of %n object(s)</source>
        <translation>
            <numerusform>オブジェクト %n 個のグループ</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::ServingForm</name>
    <message>
        <source>Dev labels</source>
        <translation>開発用ラベル</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Starts or stops listening for agents</source>
        <translation>エージェントの待ち受けを開始または停止します</translation>
    </message>
    <message>
        <source>The open level</source>
        <translation>編集中のレベル</translation>
    </message>
    <message>
        <source>The whole pack</source>
        <translation>パック全体</translation>
    </message>
    <message>
        <source>Any free one</source>
        <translation>空いているポート</translation>
    </message>
    <message>
        <source>Tells agents what each object is, its life and its exact place. Phy-Q&apos;s Python agents need this</source>
        <translation>各オブジェクトの種類、耐久力、正確な位置をエージェントに伝えます。Phy-Q の Python エージェントに必要です</translation>
    </message>
    <message>
        <source>Serve</source>
        <translation>提供</translation>
    </message>
    <message>
        <source>Agents get the levels as they are when you start</source>
        <translation>エージェントには開始時点のレベルが渡されます</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>ポート</translation>
    </message>
    <message>
        <source>Agents look for 2004 unless they are told otherwise</source>
        <translation>指定がなければ、エージェントは 2004 に接続します</translation>
    </message>
    <message>
        <source>There is no authentication: any program on this computer can connect.</source>
        <translation>認証はありません。このコンピューター上のどのプログラムでも接続できます。</translation>
    </message>
    <message>
        <source>Listening on 127.0.0.1, port %1.</source>
        <translation>127.0.0.1 のポート %1 で待ち受けています。</translation>
    </message>
    <message>
        <source>Press Start to listen on 127.0.0.1, and then run the agent.</source>
        <translation>「開始」を押して 127.0.0.1 で待ち受けてから、エージェントを実行してください。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Not listening</source>
        <translation>停止中</translation>
    </message>
    <message>
        <source>Waiting for an agent…</source>
        <translation>エージェントを待っています…</translation>
    </message>
    <message numerus="yes">
        <source>%n agent(s) connected</source>
        <translation>
            <numerusform>%n 個のエージェントが接続中</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::SideWindows</name>
    <message>
        <source>&amp;Generate Levels…</source>
        <translation>レベルを生成(&amp;G)…</translation>
    </message>
    <message>
        <source>Makes levels without a sketch</source>
        <translation>スケッチなしでレベルを作ります</translation>
    </message>
    <message>
        <source>Anal&amp;yse Levels…</source>
        <translation>レベルを分析(&amp;Y)…</translation>
    </message>
    <message>
        <source>Generate</source>
        <translation>生成</translation>
    </message>
    <message>
        <source>Measures the pack, or any set of levels</source>
        <translation>パックや任意のレベルをまとめて測定します</translation>
    </message>
    <message>
        <source>&amp;Let an Agent Play…</source>
        <translation>エージェントにプレイさせる(&amp;L)…</translation>
    </message>
    <message>
        <source>Serves the level or the pack to an outside program, and shows its shots</source>
        <translation>レベルまたはパックを外部のプログラムに提供し、そのショットを表示します</translation>
    </message>
</context>
<context>
    <name>topple::app::SimulationBar</name>
    <message>
        <source>Simulation</source>
        <translation>シミュレーション</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>実行(&amp;R)</translation>
    </message>
    <message>
        <source>P&amp;ause</source>
        <translation>一時停止(&amp;A)</translation>
    </message>
    <message>
        <source>S&amp;tep</source>
        <translation>コマ送り(&amp;T)</translation>
    </message>
    <message>
        <source>Re&amp;set</source>
        <translation>リセット(&amp;S)</translation>
    </message>
    <message>
        <source>%L1 s</source>
        <translation>%L1 秒</translation>
    </message>
</context>
<context>
    <name>topple::app::SketchPane</name>
    <message>
        <source>Sketch</source>
        <translation>スケッチ</translation>
    </message>
    <message>
        <source>&amp;Pen</source>
        <translation>ペン(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Rectangle</source>
        <translation>長方形(&amp;R)</translation>
    </message>
    <message>
        <source>Po&amp;lygon</source>
        <translation>多角形(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Text</source>
        <translation>文字(&amp;T)</translation>
    </message>
    <message>
        <source>Type a word, and get standing letters</source>
        <translation>単語を入力すると、自立する文字になります</translation>
    </message>
    <message>
        <source>Pi&amp;g Stamp</source>
        <translation>ブタのスタンプ(&amp;G)</translation>
    </message>
    <message>
        <source>T&amp;NT Stamp</source>
        <translation>TNT のスタンプ(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Eraser</source>
        <translation>消しゴム(&amp;E)</translation>
    </message>
    <message>
        <source>Select and Mo&amp;ve Strokes</source>
        <translation>線の選択と移動(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Crop and Rotate Picture…</source>
        <translation>画像の切り抜きと回転(&amp;C)…</translation>
    </message>
    <message>
        <source>Remove P&amp;icture</source>
        <translation>画像を削除(&amp;I)</translation>
    </message>
    <message>
        <source>Remove Picture</source>
        <translation>画像の削除</translation>
    </message>
    <message>
        <source>&amp;Corners</source>
        <translation>角(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Support Graph</source>
        <translation>支持グラフ(&amp;S)</translation>
    </message>
    <message>
        <source>What Would &amp;Tip</source>
        <translation>倒れる部分(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Props</source>
        <translation>支柱(&amp;P)</translation>
    </message>
    <message>
        <source>Sketch options</source>
        <translation>スケッチの設定</translation>
    </message>
    <message>
        <source>Pen</source>
        <translation>ペン</translation>
    </message>
    <message>
        <source>What the shapes that you draw are made of. A dot inside a shape sets it too.</source>
        <translation>これから描く図形の素材です。図形の中に点を打っても設定できます。</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>重ねて表示</translation>
    </message>
    <message>
        <source>Show the Whole Sketch</source>
        <translation>スケッチ全体を表示</translation>
    </message>
    <message>
        <source>Any material</source>
        <translation>素材はおまかせ</translation>
    </message>
    <message>
        <source>Crop and Rotate</source>
        <translation>切り抜きと回転</translation>
    </message>
    <message>
        <source>Delete Strokes</source>
        <translation>線の削除</translation>
    </message>
    <message>
        <source>Duplicate Strokes</source>
        <translation>線の複製</translation>
    </message>
    <message>
        <source>C&amp;orrect a Guess</source>
        <translation>判定を直す(&amp;O)</translation>
    </message>
    <message>
        <source>Changes what a line or shape is built as. So does a right click with any tool.</source>
        <translation>線や図形の組み立て方を変更します。どのツールでも右クリックで変更できます。</translation>
    </message>
    <message>
        <source>&amp;Guesses</source>
        <translation>判定結果(&amp;G)</translation>
    </message>
    <message>
        <source>Terr&amp;ain</source>
        <translation>地形(&amp;A)</translation>
    </message>
    <message>
        <source>Draw hills, ledges and floating islands</source>
        <translation>丘、足場、浮島を描きます</translation>
    </message>
    <message>
        <source>Pick the &amp;Subject…</source>
        <translation>被写体を選ぶ(&amp;S)…</translation>
    </message>
</context>
<context>
    <name>topple::app::SolutionForm</name>
    <message>
        <source>Watch</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Plays the solver&apos;s shots</source>
        <translation>ソルバーのショットを再生します</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>解く</translation>
    </message>
    <message>
        <source>Each further search of a level tries twice as many shots</source>
        <translation>同じレベルを探索し直すたびに、試すショットが 2 倍になります</translation>
    </message>
    <message>
        <source>Save as a solution file</source>
        <translation>解のファイルとして保存</translation>
    </message>
    <message>
        <source>Plays the kept shots</source>
        <translation>保存したショットを再生します</translation>
    </message>
    <message>
        <source>The kept solution</source>
        <translation>保存した解</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>破棄</translation>
    </message>
    <message>
        <source>Forget Solution</source>
        <translation>解の破棄</translation>
    </message>
    <message>
        <source>Not solved yet</source>
        <translation>まだ解いていません</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>The trick: %1.</source>
        <translation>仕掛け: %1。</translation>
    </message>
    <message numerus="yes">
        <source>Kept solution: %n bird(s).</source>
        <translation>
            <numerusform>保存した解: 鳥 %n 羽。</numerusform>
        </translation>
    </message>
    <message>
        <source>The kept solution is stale: the level has changed. Watch it to see if it still wins.</source>
        <translation>レベルが変わったため、保存した解は古くなっています。再生して、まだクリアできるか確かめてください。</translation>
    </message>
    <message>
        <source>Save Solution</source>
        <translation>解の保存</translation>
    </message>
    <message>
        <source>Solutions (*.json)</source>
        <translation>解 (*.json)</translation>
    </message>
    <message>
        <source>The solution was not saved.</source>
        <translation>解は保存されませんでした。</translation>
    </message>
    <message>
        <source>Add a Bird</source>
        <translation>鳥を追加</translation>
    </message>
    <message>
        <source>Search Further</source>
        <translation>さらに探す</translation>
    </message>
</context>
<context>
    <name>topple::app::StampTool</name>
    <message>
        <source>Click where a pig should sit. Click a stamp to take it away.</source>
        <translation>ブタを置く場所をクリックします。スタンプをクリックすると取り除きます。</translation>
    </message>
    <message>
        <source>Click where TNT should stand. Click a stamp to take it away.</source>
        <translation>TNT を置く場所をクリックします。スタンプをクリックすると取り除きます。</translation>
    </message>
    <message>
        <source>Remove Stamp</source>
        <translation>スタンプの削除</translation>
    </message>
    <message>
        <source>Stamp</source>
        <translation>スタンプ</translation>
    </message>
</context>
<context>
    <name>topple::app::StatusBar</name>
    <message>
        <source>Progress</source>
        <translation>進行状況</translation>
    </message>
    <message>
        <source>Working in the background</source>
        <translation>バックグラウンドで処理中</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Stop working on this</source>
        <translation>この処理を中止します</translation>
    </message>
    <message>
        <source>Build Now</source>
        <translation>今すぐ組み立てる</translation>
    </message>
    <message>
        <source>The level is behind the sketch</source>
        <translation>レベルにスケッチが反映されていません</translation>
    </message>
    <message>
        <source>%1% alike</source>
        <translation>類似度 %1%</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>検査中…</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未検査</translation>
    </message>
    <message>
        <source>Stability %L1</source>
        <translation>安定度 %L1</translation>
    </message>
</context>
<context>
    <name>topple::app::StrokeSelectTool</name>
    <message>
        <source>Click a stroke or drag round several; Shift adds. Drag or use the arrow keys to move them.</source>
        <translation>線をクリックするかドラッグで囲みます（Shift で追加）。ドラッグか矢印キーで動かせます。</translation>
    </message>
    <message>
        <source>Move Strokes</source>
        <translation>線の移動</translation>
    </message>
</context>
<context>
    <name>topple::app::StructureActions</name>
    <message>
        <source>Move, resize, mirror or copy a whole structure with its drawing</source>
        <translation>構造物全体を絵ごと移動、拡大縮小、反転、コピーします</translation>
    </message>
    <message>
        <source>Arrange &amp;Structures</source>
        <translation>構造物を配置(&amp;S)</translation>
    </message>
    <message>
        <source>A&amp;rrange Structures</source>
        <translation>構造物を配置(&amp;R)</translation>
    </message>
    <message>
        <source>Dra&amp;w on the Level</source>
        <translation>レベルに描く(&amp;W)</translation>
    </message>
    <message>
        <source>Draw &amp;Terrain on the Level</source>
        <translation>レベルに地形を描く(&amp;T)</translation>
    </message>
    <message>
        <source>Move or Resize Structure</source>
        <translation>構造物を移動またはサイズ変更</translation>
    </message>
    <message>
        <source>Mirror Structure</source>
        <translation>構造物を反転</translation>
    </message>
    <message>
        <source>Duplicate Structure</source>
        <translation>構造物を複製</translation>
    </message>
    <message>
        <source>Delete Structure</source>
        <translation>構造物を削除</translation>
    </message>
    <message>
        <source>Discard Its Hand Edits</source>
        <translation>この構造物の手動の編集を破棄</translation>
    </message>
</context>
<context>
    <name>topple::app::StructureForm</name>
    <message>
        <source>Discard Its Hand Edits</source>
        <translation>この構造物の手動の編集を破棄</translation>
    </message>
    <message>
        <source>Hand edits hold a structure at its style and size</source>
        <translation>手動の編集があると、構造物のスタイルとサイズは固定されます</translation>
    </message>
    <message>
        <source>As the level</source>
        <translation>レベルと同じ</translation>
    </message>
    <message>
        <source>Style</source>
        <translation>スタイル</translation>
    </message>
    <message>
        <source>How this structure is built, whatever the others are</source>
        <translation>ほかの構造物とは別に、この構造物の組み方を選びます</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Where its middle is, from left to right</source>
        <translation>中心の左右の位置</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高さ</translation>
    </message>
    <message>
        <source>About how high it is. A long plank is 2 long.</source>
        <translation>おおよその高さ。長い板の長さが 2 です。</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>反転</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Terrain</source>
        <translation>地形</translation>
    </message>
    <message numerus="yes">
        <source>%n structure(s)</source>
        <translation>
            <numerusform>構造物 %n 個</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>topple::app::StructureTool</name>
    <message>
        <source>Click to mirror it.</source>
        <translation>クリックすると左右反転します。</translation>
    </message>
    <message>
        <source>%1% of its size. It is built anew, without hand edits.</source>
        <translation>元のサイズの %1%。手動の編集なしで組み直されます。</translation>
    </message>
    <message>
        <source>Drag to make it larger or smaller.</source>
        <translation>ドラッグで大きさを変えます。</translation>
    </message>
    <message>
        <source>Drag a structure to move it with its drawing. It lands on what is below; terrain floats.</source>
        <translation>構造物をドラッグすると絵ごと動きます。下にあるものの上に着地し、地形は浮いたままです。</translation>
    </message>
</context>
<context>
    <name>topple::app::Structures</name>
    <message>
        <source>Move Structure</source>
        <translation>構造物を移動</translation>
    </message>
    <message>
        <source>Resize Structure</source>
        <translation>構造物のサイズを変更</translation>
    </message>
    <message>
        <source>Mirror Structure</source>
        <translation>構造物を反転</translation>
    </message>
    <message>
        <source>There is no free ground for a copy. Make room, or widen the level.</source>
        <translation>コピーを置ける地面がありません。場所を空けるか、レベルを広げてください。</translation>
    </message>
    <message>
        <source>The level is too full for a copy.</source>
        <translation>レベルがいっぱいでコピーできません。</translation>
    </message>
    <message>
        <source>Duplicate Structure</source>
        <translation>構造物を複製</translation>
    </message>
    <message>
        <source>Delete Structure</source>
        <translation>構造物を削除</translation>
    </message>
    <message>
        <source>Rebuild Structure</source>
        <translation>構造物を組み直す</translation>
    </message>
    <message>
        <source>Change Style</source>
        <translation>スタイルを変更</translation>
    </message>
</context>
<context>
    <name>topple::app::SubjectDialog</name>
    <message>
        <source>Pick the Subject</source>
        <translation>被写体を選ぶ</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>被写体</translation>
    </message>
    <message>
        <source>Drag a box round what is to be built, then brush over what is wrong.</source>
        <translation>組み立てたいものを枠で囲み、違うところをブラシでなぞってください。</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>枠</translation>
    </message>
    <message>
        <source>Drag round the subject</source>
        <translation>被写体をドラッグで囲みます</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>残す</translation>
    </message>
    <message>
        <source>Brush over what is missing</source>
        <translation>足りない部分をなぞります</translation>
    </message>
    <message>
        <source>Leave Out</source>
        <translation>省く</translation>
    </message>
    <message>
        <source>Brush over what does not belong</source>
        <translation>余分な部分をなぞります</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>ブラシの太さ</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>元に戻す</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自動</translation>
    </message>
    <message>
        <source>Let Topple find the subject</source>
        <translation>Topple に被写体を探させます</translation>
    </message>
</context>
<context>
    <name>topple::app::SubjectEditor</name>
    <message>
        <source>Subject</source>
        <translation>被写体</translation>
    </message>
    <message>
        <source>What is veiled is not built</source>
        <translation>暗い部分は組み立てられません</translation>
    </message>
    <message>
        <source>The subject could not be found.</source>
        <translation>被写体を見つけられませんでした。</translation>
    </message>
</context>
<context>
    <name>topple::app::TablesDialog</name>
    <message>
        <source>Train</source>
        <translation>学習</translation>
    </message>
    <message>
        <source>Learns the tables by the method&apos;s own rule</source>
        <translation>手法ごとの規則でテーブルを学習します</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>テーブル</translation>
    </message>
    <message>
        <source>Use These</source>
        <translation>これを使う</translation>
    </message>
    <message>
        <source>Load…</source>
        <translation>読み込み…</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Use None</source>
        <translation>使わない</translation>
    </message>
    <message>
        <source>Leaves the tables to the method</source>
        <translation>テーブルを手法に任せます</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>キャンセル</translation>
    </message>
    <message>
        <source>Double-click a number to change it. A column need not add up to 1.</source>
        <translation>数値をダブルクリックすると変更できます。列の合計は 1 でなくてもかまいません。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>The tables were not trained.</source>
        <translation>テーブルは学習されませんでした。</translation>
    </message>
    <message>
        <source>Load Tables</source>
        <translation>テーブルの読み込み</translation>
    </message>
    <message>
        <source>Tables (*.json)</source>
        <translation>テーブル (*.json)</translation>
    </message>
    <message>
        <source>The tables could not be loaded.</source>
        <translation>テーブルを読み込めませんでした。</translation>
    </message>
    <message>
        <source>Save Tables</source>
        <translation>テーブルの保存</translation>
    </message>
    <message>
        <source>The tables were not saved.</source>
        <translation>テーブルは保存されませんでした。</translation>
    </message>
</context>
<context>
    <name>topple::app::TerrainTool</name>
    <message>
        <source>Draw a hill from the ground, a ledge in the air, or a loop for an island. Shift draws straight.</source>
        <translation>地面から描くと丘、空中の線は足場、輪は浮島になります。Shift で直線になります。</translation>
    </message>
    <message>
        <source>Draw Terrain</source>
        <translation>地形を描く</translation>
    </message>
</context>
<context>
    <name>topple::app::TextTool</name>
    <message>
        <source>There is no block letter for “%1”. There are A to Z, digits, . and +</source>
        <translation>「%1」のブロック文字はありません。使えるのは A～Z、数字、. と + です</translation>
    </message>
    <message>
        <source>Type a word and press Enter.</source>
        <translation>単語を入力して Enter を押します。</translation>
    </message>
    <message>
        <source>Click where the word should stand.</source>
        <translation>単語を立てる場所をクリックします。</translation>
    </message>
    <message>
        <source>Type a word</source>
        <translation>単語を入力</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>文字列</translation>
    </message>
    <message>
        <source>The word to build</source>
        <translation>組み立てる単語</translation>
    </message>
    <message>
        <source>Write Text</source>
        <translation>文字の入力</translation>
    </message>
</context>
<context>
    <name>topple::app::TrickForm</name>
    <message>
        <source>Add a Trick</source>
        <translation>仕掛けを追加</translation>
    </message>
    <message>
        <source>Builds a puzzle beside your structures, so that the obvious shots lose. Your objects stay, and the birds change.</source>
        <translation>構造物の横にパズルを作り、ありきたりなショットでは勝てないようにします。オブジェクトはそのままで、鳥が変わります。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Trying arrangements on simulated players…</source>
        <translation>模擬プレイヤーで配置を試しています…</translation>
    </message>
</context>
<context>
    <name>topple::app::Trickster</name>
    <message>
        <source>Add a Trick</source>
        <translation>仕掛けを追加</translation>
    </message>
    <message>
        <source>No trick was added.</source>
        <translation>仕掛けは追加されませんでした。</translation>
    </message>
</context>
<context>
    <name>topple::app::Welcome</name>
    <message>
        <source>Or start from a sample</source>
        <translation>またはサンプルから始める</translation>
    </message>
    <message>
        <source>Open this sample</source>
        <translation>このサンプルを開きます</translation>
    </message>
    <message>
        <source>Or Generate Levels…</source>
        <translation>またはレベルを生成…</translation>
    </message>
    <message>
        <source>Makes levels without a sketch</source>
        <translation>スケッチなしでレベルを作ります</translation>
    </message>
    <message>
        <source>Draw anything here</source>
        <translation>ここに自由に描きましょう</translation>
    </message>
    <message>
        <source>A house, a tower, a truck on a hill: wobbly lines are fine. You can also drop in or paste a photo of a drawing.</source>
        <translation>家、塔、丘の上のトラックなど。線がゆがんでも大丈夫です。絵の写真をドロップしたり貼り付けたりもできます。</translation>
    </message>
</context>
<context>
    <name>topple::app::serving::AgentServer</name>
    <message>
        <source>Port %1 is in use, perhaps by another server.</source>
        <translation>ポート %1 は使用中です。別のサーバーが使っている可能性があります。</translation>
    </message>
    <message>
        <source>Topple cannot listen on %1, port %2: %3.</source>
        <translation>%1 のポート %2 で待ち受けできません: %3。</translation>
    </message>
</context>
</TS>
