<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.sojourn</groupId>
    <artifactId>sojourn</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>tests</artifactId>
  <description>Tests of the whole: the built product as a process, and all models on one class path</description>

  <dependencies>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.core</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.runtime</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.report</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sojourn</groupId>
      <artifactId>org.sojourn.cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
      <version>2.10</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>1.5.9</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>test</testSourceDirectory>
    <testResources>
      <testResource>
        <directory>test</directory>
        <excludes><exclude>**/*.java</exclude></excludes>
      </testResource>
    </testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Many of these tests wait for a process or a window, so two classes run at a time. -->
          <properties>
            <configurationParameters>
              junit.jupiter.execution.parallel.enabled = true
              junit.jupiter.execution.parallel.mode.classes.default = concurrent
              junit.jupiter.execution.parallel.config.strategy = fixed
              junit.jupiter.execution.parallel.config.fixed.parallelism = 2
              junit.jupiter.execution.parallel.config.fixed.max-pool-size = 2
            </configurationParameters>
          </properties>
          <!-- Every headless bundle as it is shipped. Java expands the star only in a real class path. -->
          <useManifestOnlyJar>false</useManifestOnlyJar>
          <additionalClasspathElements>
            <element>${root}/product/target/sojourn/plugins/*</element>
          </additionalClasspathElements>
          <classpathDependencyExcludes>
            <exclude>org.sojourn:org.sojourn.core</exclude>
            <exclude>org.sojourn:org.sojourn.runtime</exclude>
            <exclude>org.sojourn:org.sojourn.report</exclude>
            <exclude>org.sojourn:org.sojourn.cli</exclude>
          </classpathDependencyExcludes>
          <systemPropertyVariables>
            <sojourn.version>${project.version}</sojourn.version>
            <tycho.version>${tycho.version}</tycho.version>
            <maven.home>${maven.home}</maven.home>
            <maven.repo.local>${settings.localRepository}</maven.repo.local>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
