<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.formwork</groupId>
    <artifactId>formwork-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <groupId>dev.formwork.examples</groupId>
  <artifactId>postcode-1</artifactId>
  <name>Postcode example 1</name>
  <description>The rule "postcode": five digits, registered through a Guice module.</description>

  <properties>
    <!-- Not a library. -->
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-engine</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
