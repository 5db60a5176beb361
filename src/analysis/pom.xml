<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.aliquot</groupId>
    <artifactId>aliquot-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>aliquot-analysis</artifactId>
  <description>What needs both runs and prices</description>

  <dependencies>
    <dependency>
      <groupId>org.aliquot</groupId>
      <artifactId>aliquot-batch</artifactId>
    </dependency>
    <dependency>
      <groupId>org.aliquot</groupId>
      <artifactId>aliquot-economics</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- The launcher's build makes no test jar. -->
    <profile>
      <id>checks</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.aliquot</groupId>
          <artifactId>aliquot-batch</artifactId>
          <version>${project.version}</version>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
