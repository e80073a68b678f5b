<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>matrix-elements</artifactId>
  <description>Tree-level matrix elements by Berends-Giele recursion, and the interface for other generators.</description>

  <dependencies>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
