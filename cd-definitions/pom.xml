<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.phrasebook</groupId>
    <artifactId>phrasebook-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>phrasebook-cd-definitions</artifactId>
  <name>Phrasebook dictionaries</name>
  <description>Declarations of the OpenMath content dictionaries that Phrasebook knows.</description>

</project>
