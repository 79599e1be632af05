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

  <artifactId>formwork-testkit</artifactId>
  <name>Formwork test kit</name>
  <description>Plays scenarios against templates.</description>

  <dependencies>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-template</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.formwork</groupId>
      <artifactId>formwork-standard</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
