<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <formats>
    <format>tar.gz</format>
  </formats>

  <files>
    <file>
      <source>src/bin/sextant</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>../cli/src/main/c/sextant.h</source>
      <outputDirectory>include</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../cli/target</directory>
      <outputDirectory/>
      <includes>
        <include>sextant.jar</include>
        <include>lib/*.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>examples/pom.xml</exclude>
        <exclude>examples/src/test/**</exclude>
        <exclude>examples/target/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
