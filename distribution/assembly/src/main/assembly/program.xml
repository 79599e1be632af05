<?xml version="1.0" encoding="UTF-8"?>
<!-- All that Formwork needs to run: what the layout and the archives have in common. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
           xsi:schemaLocation="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0 https://maven.apache.org/xsd/assembly-component-2.2.0.xsd">
  <files>
    <file>
      <source>../../LICENSE</source>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>src/main/dist/bin/formwork</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>src/main/dist/bin/formwork.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0644</fileMode>
      <lineEnding>crlf</lineEnding>
    </file>
    <!-- Not among the forms that a new home is given, since it needs one of the example bundles. -->
    <file>
      <source>../examples/delivery.html</source>
      <outputDirectory>examples</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>../features/src/main/sh/copy-bundles</source>
      <outputDirectory>karaf</outputDirectory>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/main/dist</directory>
      <outputDirectory/>
      <excludes>
        <exclude>bin/**</exclude>
      </excludes>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <!-- The licences of the libraries that these bundles carry inside. -->
    <fileSet>
      <directory>../../validators/standard/src/main/resources/META-INF/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../validators/general/src/main/resources/META-INF/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../../validators/business/src/main/resources/META-INF/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../examples/forms</directory>
      <outputDirectory>examples/forms</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>../examples/scenarios</directory>
      <outputDirectory>examples/scenarios</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The class path: the launcher, the framework and the log. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <fileMode>0644</fileMode>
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
      <fileMode>0644</fileMode>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork.examples:postcode-*</include>
      </includes>
    </dependencySet>
    <!-- A new default home is given this bundle with the forms that need it. -->
    <dependencySet>
      <outputDirectory>examples/forms</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <fileMode>0644</fileMode>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork.examples:showcase</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>karaf</outputDirectory>
      <outputFileNameMapping>features.xml</outputFileNameMapping>
      <fileMode>0644</fileMode>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>dev.formwork:formwork-features</include>
      </includes>
    </dependencySet>
    <!-- All else runs inside the container. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <fileMode>0644</fileMode>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>dev.formwork.examples:*</exclude>
        <exclude>dev.formwork:formwork-features</exclude>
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
</component>
