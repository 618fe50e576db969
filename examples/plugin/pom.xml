<?xml version="1.0" encoding="UTF-8"?>
<!-- Build with JDK 21 or later:  mvn package -Dsojourn.installation=/path/to/sojourn-1.1.0 -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>checkpoint</artifactId>
  <version>1.0.0</version>
  <description>A plug-in for Sojourn: the optimal checkpoint interval</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>21</maven.compiler.release>
    <sojourn.version>1.1.0</sojourn.version>
  </properties>

  <!-- The API and the test kit come from the installation in sojourn.installation. -->
  <dependencies>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.core</artifactId>
      <version>${sojourn.version}</version>
      <scope>system</scope>
      <systemPath>${sojourn.installation}/plugins/org.sojourn.core_${sojourn.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.runtime</artifactId>
      <version>${sojourn.version}</version>
      <scope>system</scope>
      <systemPath>${sojourn.installation}/plugins/org.sojourn.runtime_${sojourn.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.testkit</artifactId>
      <version>${sojourn.version}</version>
      <scope>system</scope>
      <systemPath>${sojourn.installation}/sdk/org.sojourn.testkit_${sojourn.version}.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <configuration>
          <!-- The runtime's own libraries. Java expands the star only in a real class path. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${sojourn.installation}/plugins/*</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <!-- p2 updates only to a higher version, so each build gets its time as a qualifier. -->
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <tstamp><format property="now" pattern="yyyyMMddHHmmss" timezone="UTC"/></tstamp>
                <copy file="src/main/resources/META-INF/MANIFEST.MF" todir="${project.build.directory}" overwrite="true">
                  <filterchain><replacestring from=".qualifier" to=".${now}"/></filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive>
            <manifestFile>${project.build.directory}/MANIFEST.MF</manifestFile>
          </archive>
          <excludes><exclude>build.properties</exclude></excludes>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- With -Pp2 and Maven 3.9.9 or later, target/repository becomes a p2 repository of the plug-in. -->
    <profile>
      <id>p2</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <configuration>
              <outputDirectory>${project.build.directory}/source/plugins</outputDirectory>
              <forceCreation>true</forceCreation>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.eclipse.tycho.extras</groupId>
            <artifactId>tycho-p2-extras-plugin</artifactId>
            <version>5.0.2</version>
            <executions>
              <execution>
                <phase>package</phase>
                <goals><goal>publish-features-and-bundles</goal></goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
