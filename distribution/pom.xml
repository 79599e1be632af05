<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.formwork</groupId>
    <artifactId>formwork-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>formwork-distribution</artifactId>
  <packaging>pom</packaging>
  <name>Formwork distribution</name>
  <description>What turns the bundles into a program, and the tests of that program.</description>

  <modules>
    <module>bom</module>
    <module>launcher</module>
    <module>tools</module>
    <module>deployer</module>
    <module>shell</module>
    <module>examples/postcode-1</module>
    <module>examples/postcode-2</module>
    <module>examples/showcase</module>
    <module>features</module>
    <module>assembly</module>
    <module>compatibility</module>
    <module>container-tests</module>
  </modules>
</project>
