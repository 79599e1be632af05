<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.formwork</groupId>
    <artifactId>formwork-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>formwork-tools</artifactId>
  <name>Formwork tools</name>
  <description>The commands that run inside the container and end: check, test, replay and profile.</description>

  <dependencies>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-launcher</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
    </dependency>
  </dependencies>
</project>
