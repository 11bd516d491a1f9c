<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.retroflux</groupId>
    <artifactId>retroflux</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.retroflux.delivery.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <!-- The tests use what these modules leave in their target folders, so they have to be built first. -->
  <dependencies>
    <dependency>
      <groupId>org.retroflux</groupId>
      <artifactId>org.example.descent.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.retroflux</groupId>
      <artifactId>org.retroflux.delivery.ide</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.retroflux</groupId>
      <artifactId>org.retroflux.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.retroflux</groupId>
      <artifactId>org.retroflux.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>
</project>
