<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.softgl</groupId>
    <artifactId>softgl-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>softgl-emulator</artifactId>
  <description>The WebGL front, the GLSL compiler and the software pipeline, for any host</description>

  <properties>
    <generator.classes>${project.build.directory}/generator-classes</generator.classes>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>generator</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <proc>none</proc>
              <compileSourceRoots>${project.basedir}/src/generator/java</compileSourceRoots>
              <outputDirectory>${generator.classes}</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessors>dev.softgl.entry.EntryProcessor</annotationProcessors>
              <compilerArgs combine.children="append">
                <arg>-processorpath</arg>
                <arg>${generator.classes}</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <configuration>
          <java>
            <includes>
              <include>src/*/java/**/*.java</include>
            </includes>
          </java>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-checkstyle-plugin</artifactId>
        <configuration>
          <sourceDirectories combine.children="append">
            <sourceDirectory>${project.basedir}/src/generator/java</sourceDirectory>
          </sourceDirectories>
        </configuration>
      </plugin>
      <plugin>
        <!-- The tests of each back end run the random shaders. -->
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>test-jar</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
