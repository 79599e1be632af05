<?xml version="1.0" encoding="UTF-8"?>
<!-- Each bundle here is also in the distribution's bundles folder, in the same version; EquinoxIT
     fails if one is not. SLF4J and Config Admin are Karaf's own. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="formwork-${project.version}">
  <feature name="formwork" version="${project.version}" description="The runtime, with all rules and messages">
    <feature version="${project.version}">formwork-runtime</feature>
    <feature version="${project.version}">formwork-standard</feature>
    <feature version="${project.version}">formwork-general</feature>
    <feature version="${project.version}">formwork-business</feature>
    <feature version="${project.version}">formwork-bean</feature>
    <feature version="${project.version}">formwork-remote</feature>
    <feature version="${project.version}">formwork-messages</feature>
  </feature>

  <feature name="formwork-engine" version="${project.version}" description="Expressions, scopes, form controllers and the plugin interfaces">
    <bundle>mvn:dev.formwork/formwork-engine/${project.version}</bundle>
  </feature>

  <feature name="formwork-template" version="${project.version}" description="The template compiler">
    <feature version="${project.version}">formwork-engine</feature>
    <bundle dependency="true">mvn:org.jsoup/jsoup/1.24.1</bundle>
    <bundle>mvn:dev.formwork/formwork-template/${project.version}</bundle>
  </feature>

  <feature name="formwork-runtime" version="${project.version}" description="The plugin registry, the Guice extender and the Forms service">
    <feature version="${project.version}">formwork-template</feature>
    <bundle dependency="true">mvn:org.jspecify/jspecify/1.0.1</bundle>
    <bundle dependency="true">mvn:com.google.guava/failureaccess/1.0.3</bundle>
    <bundle dependency="true">mvn:com.google.guava/guava/33.8.0-jre</bundle>
    <bundle dependency="true">mvn:jakarta.inject/jakarta.inject-api/2.0.1</bundle>
    <bundle dependency="true">mvn:org.apache.servicemix.bundles/org.apache.servicemix.bundles.aopalliance/1.0_6</bundle>
    <bundle dependency="true">mvn:com.google.inject/guice/7.0.0</bundle>
    <bundle>mvn:dev.formwork/formwork-runtime/${project.version}</bundle>
  </feature>

  <feature name="formwork-standard" version="${project.version}" description="The rules of HTML and AngularJS">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle>mvn:dev.formwork/formwork-standard/${project.version}</bundle>
  </feature>

  <feature name="formwork-general" version="${project.version}" description="The general rules">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle>mvn:dev.formwork/formwork-general/${project.version}</bundle>
  </feature>

  <feature name="formwork-business" version="${project.version}" description="The business rules">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle dependency="true">mvn:com.googlecode.libphonenumber/libphonenumber/9.0.43</bundle>
    <bundle>mvn:dev.formwork/formwork-business/${project.version}</bundle>
  </feature>

  <feature name="formwork-bean" version="${project.version}" description="Jakarta Validation constraints as rules">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle dependency="true">mvn:jakarta.validation/jakarta.validation-api/3.1.1</bundle>
    <bundle dependency="true">mvn:jakarta.el/jakarta.el-api/6.0.1</bundle>
    <bundle dependency="true">mvn:org.glassfish.expressly/expressly/6.0.0</bundle>
    <bundle dependency="true">mvn:org.jboss.logging/jboss-logging/3.6.3.Final</bundle>
    <bundle dependency="true">mvn:com.fasterxml/classmate/1.7.1</bundle>
    <bundle dependency="true">mvn:org.hibernate.validator/hibernate-validator/9.1.6.Final</bundle>
    <bundle>mvn:dev.formwork/formwork-bean/${project.version}</bundle>
  </feature>

  <feature name="formwork-remote" version="${project.version}" description="The rule that asks an HTTP endpoint">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle>mvn:dev.formwork/formwork-remote/${project.version}</bundle>
  </feature>

  <feature name="formwork-messages" version="${project.version}" description="The standard messages">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle>mvn:dev.formwork/formwork-messages/${project.version}</bundle>
  </feature>

  <feature name="formwork-store" version="${project.version}" description="Submissions and drafts in SQLite or PostgreSQL. Needs the property formwork.home">
    <feature version="${project.version}">formwork-runtime</feature>
    <bundle dependency="true">mvn:com.zaxxer/HikariCP/7.1.0</bundle>
    <bundle dependency="true">mvn:org.xerial/sqlite-jdbc/3.54.1.0</bundle>
    <bundle dependency="true">mvn:org.postgresql/postgresql/42.7.15</bundle>
    <bundle>mvn:dev.formwork/formwork-store/${project.version}</bundle>
  </feature>
</features>
