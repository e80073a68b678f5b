<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>examples</artifactId>
  <description>Small samples, and programs that use the library.</description>

  <dependencies>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>merging-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
