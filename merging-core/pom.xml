<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>merging-core</artifactId>
  <description>Histories, CKKW-L weights, and runs over samples.</description>

  <dependencies>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>lhe-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>matrix-elements</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
      </resource>
    </resources>
  </build>
</project>
