<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>layout</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <files>
    <file>
      <source>../../LICENSE</source>
    </file>
    <file>
      <source>src/main/dist/bin/formwork</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/dist/bundles/groups.properties</source>
      <outputDirectory>bundles</outputDirectory>
    </file>
    <!-- Not among the forms that a new home is given, since it needs one of the example bundles. -->
    <file>
      <source>../examples/delivery.html</source>
      <outputDirectory>examples</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>../examples/forms</directory>
      <outputDirectory>examples/forms</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../examples/scenarios</directory>
      <outputDirectory>examples/scenarios</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The class path: the launcher, the framework and the log. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork:formwork-launcher</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
        <include>info.picocli:*</include>
        <include>org.slf4j:slf4j-api</include>
        <include>ch.qos.logback:*</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>examples</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork.examples:postcode-*</include>
      </includes>
    </dependencySet>
    <!-- A new default home is given this bundle with the forms that need it. -->
    <dependencySet>
      <outputDirectory>examples/forms</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork.examples:showcase</include>
      </includes>
    </dependencySet>
    <!-- All else runs inside the container. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>dev.formwork.examples:*</exclude>
        <exclude>dev.formwork:formwork-launcher</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
        <exclude>info.picocli:*</exclude>
        <exclude>org.slf4j:slf4j-api</exclude>
        <exclude>ch.qos.logback:*</exclude>
        <!-- Not a bundle: ServiceMix's copy takes its place. -->
        <exclude>aopalliance:aopalliance</exclude>
        <!-- Not a bundle: the standard rules carry it inside. -->
        <exclude>com.google.re2j:re2j</exclude>
        <!-- As a bundle it needs four more, so the business rules carry the part that they use. -->
        <exclude>commons-validator:commons-validator</exclude>
        <!-- Not a bundle: the general rules carry it inside. -->
        <exclude>com.nulab-inc:zxcvbn</exclude>
        <!-- Not a bundle: the Swing adapter carries it inside. -->
        <exclude>com.formdev:flatlaf</exclude>
        <!-- Only compilers read these. -->
        <exclude>com.google.errorprone:error_prone_annotations</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
