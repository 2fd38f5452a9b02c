<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flockwright</groupId>
    <artifactId>flockwright</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <warnings.fail>false</warnings.fail>
  </properties>

  <modules>
    <module>org.flockwright.testkit</module>
    <module>org.flockwright.conformance</module>
    <module>org.flockwright.benchmarks</module>
    <module>org.flockwright.runtime.tests</module>
    <module>org.flockwright.model.tests</module>
    <module>org.flockwright.importer.tests</module>
    <module>org.flockwright.exporter.tests</module>
    <module>org.flockwright.exporter.godot.tests</module>
    <module>org.flockwright.exporter.unity.tests</module>
    <module>org.flockwright.cli.tests</module>
    <module>org.flockwright.app.tests</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <!-- Tests run in the whole product, with every contributed format, target and view. -->
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type>
                <id>org.flockwright.feature</id>
                <versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- Tycho's UI harness would pull in the IDE. The UI tests start our own window instead. -->
          <useUIHarness>false</useUIHarness>
          <argLine>--add-modules=jdk.incubator.vector -Djava.awt.headless=true</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <flockwright.checkout>${checkout}</flockwright.checkout>
            <flockwright.maven>${maven.home}/bin/mvn</flockwright.maven>
            <eclipse.product>org.flockwright.app.product</eclipse.product>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
