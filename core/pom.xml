<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.formwork</groupId>
    <artifactId>formwork-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>formwork-core</artifactId>
  <packaging>pom</packaging>
  <name>Formwork core</name>
  <description>The engine, the template compiler, the runtime, the store and the test kit.</description>

  <modules>
    <module>engine</module>
    <module>template</module>
    <module>runtime</module>
    <module>store</module>
    <module>testkit</module>
  </modules>
</project>
