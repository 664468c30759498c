<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>app.topple.Topple</id>
  <name>Topple</name>
  <summary>Turn sketches into Science Birds levels</summary>
  <summary xml:lang="de">Aus Skizzen werden Level für Science Birds</summary>
  <summary xml:lang="ja">スケッチから Science Birds のレベルを作成します</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Sketch a structure, or drop in a photo of one, and Topple builds it from blocks that stand.
      Change the level by hand, play it, let a solver prove that it can be won, and export it to
      Science Birds.
    </p>
    <p>Topple also generates and rates levels by the published methods of the field.</p>
  </description>
  <launchable type="desktop-id">app.topple.Topple.desktop</launchable>
  <provides>
    <binary>topple</binary>
    <binary>topple-cli</binary>
    <mediatype>application/x-topple-project</mediatype>
    <mediatype>image/png</mediatype>
    <mediatype>image/jpeg</mediatype>
    <mediatype>image/heif</mediatype>
    <mediatype>image/avif</mediatype>
    <mediatype>image/svg+xml</mediatype>
    <mediatype>application/pdf</mediatype>
  </provides>
  <content_rating type="oars-1.1">
    <content_attribute id="violence-cartoon">mild</content_attribute>
  </content_rating>
</component>
