<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>game</groupId>
  <artifactId>game</artifactId>
  <version>1.0-SNAPSHOT</version>
  <description>Plays a Flockwright scene in libGDX. Run it with: mvn compile exec:exec</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <gdx.version>1.14.2</gdx.version>
    <flockwright.runtime>${project.basedir}/flockwright/flockwright-runtime.jar</flockwright.runtime>
    <main>game.Desktop</main>
    <system.flags/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.flockwright</groupId>
      <artifactId>flockwright-runtime</artifactId>
      <version>1</version>
      <!-- Read in place, so that the next export takes effect at once. -->
      <scope>system</scope>
      <systemPath>${flockwright.runtime}</systemPath>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-lwjgl3</artifactId>
      <version>${gdx.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-backend-headless</artifactId>
      <version>${gdx.version}</version>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx-platform</artifactId>
      <version>${gdx.version}</version>
      <classifier>natives-desktop</classifier>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>assets</directory></resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <configuration>
          <compilerArgs><arg>-Xlint:all</arg></compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <classpathScope>compile</classpathScope>
          <commandlineArgs>${system.flags} --add-modules jdk.incubator.vector -classpath %classpath ${main}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>macos</id>
      <activation><os><family>mac</family></os></activation>
      <properties><system.flags>-XstartOnFirstThread</system.flags></properties>
    </profile>
  </profiles>
</project>
