<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.wilco.Wilco</id>
  <name>Wilco</name>
  <summary>Send and track VMF messages, memos and faxes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Wilco is a workstation on which an operator composes VMF messages, tracks their acknowledgments,
      sends and views faxes and memos, and watches the links. Engineers can use it as a peer for their own
      systems, and see every bit that crossed the wire.
    </p>
    <p>It also shows reports on a map, exchanges positions and chat with TAK, and plays exercises for trainees.</p>
    <p>It implements MIL-STD-2045-47001, MIL-STD-188-161D, MIL-STD-188-174 and RFC 841.</p>
  </description>
  <launchable type="desktop-id">wilco.desktop</launchable>
  <provides>
    <binary>wilco</binary>
    <binary>wilco-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-20"/>
  </releases>
</component>
