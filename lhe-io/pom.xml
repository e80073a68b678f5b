<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>lhe-io</artifactId>
  <description>Reads Les Houches event files and writes HepMC3.</description>

  <dependencies>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.randelshofer</groupId>
      <artifactId>fastdoubleparser</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.luben</groupId>
      <artifactId>zstd-jni</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fulcrumgenomics</groupId>
      <artifactId>jlibdeflate</artifactId>
    </dependency>
    <dependency>
      <groupId>io.jhdf</groupId>
      <artifactId>jhdf</artifactId>
    </dependency>
    <!-- jHDF needs these two, and the module descriptor requires them in its place. -->
    <dependency>
      <groupId>com.ning</groupId>
      <artifactId>compress-lzf</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-lang3</artifactId>
    </dependency>
    <!-- Without a binding, jHDF's logger prints a notice on standard error. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>shower-core</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
