<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-topple-project">
    <comment>Topple project</comment>
    <comment xml:lang="de">Topple-Projekt</comment>
    <comment xml:lang="ja">Topple プロジェクト</comment>
    <sub-class-of type="application/xml" />
    <icon name="app.topple.Topple" />
    <glob pattern="*.topple" />
    <magic priority="60">
      <match type="string" offset="0:100" value="&lt;ToppleProject" />
    </magic>
  </mime-type>
</mime-info>
