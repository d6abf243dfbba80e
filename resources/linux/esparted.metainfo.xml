<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>esparted</id>
  <name>ESParted</name>
  <summary>Partition editor for ESP32-family chips</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      ESParted edits ESP-IDF partition tables in a table and on a flash map, and checks them as you type. It applies a
      new layout to a board and carries the apps, NVS and files over.
    </p>
  </description>
  <launchable type="desktop-id">esparted.desktop</launchable>
  <provides>
    <binary>esparted</binary>
    <binary>esparted-cli</binary>
  </provides>
  <releases>
    <release version="0.2.0" date="2026-12-21"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
