<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.flockwright</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.flockwright.benchmarks</artifactId>
  <packaging>eclipse-plugin</packaging>
  <!-- The peers. No other module sees them, and releng/scripts/bench.sh reads this list. -->
  <dependencies>
    <dependency><groupId>com.badlogicgames.gdx</groupId><artifactId>gdx</artifactId><version>1.14.2</version></dependency>
    <dependency><groupId>com.badlogicgames.gdx</groupId><artifactId>gdx-ai</artifactId><version>1.8.2</version></dependency>
    <dependency><groupId>org.recast4j</groupId><artifactId>recast</artifactId><version>1.5.5</version></dependency>
    <dependency><groupId>org.recast4j</groupId><artifactId>detour</artifactId><version>1.5.5</version></dependency>
    <dependency><groupId>org.recast4j</groupId><artifactId>detour-crowd</artifactId><version>1.5.5</version></dependency>
    <dependency><groupId>fr.irit.smac.thirdparty.edu.gmu.cs</groupId><artifactId>mason</artifactId><version>18</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <pomDependencies>wrapAsBundle</pomDependencies>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
