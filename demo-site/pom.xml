<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.softgl</groupId>
    <artifactId>softgl-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>softgl-demo-site</artifactId>
  <description>The static demo site, in target/site</description>

  <dependencies>
    <dependency>
      <groupId>dev.softgl</groupId>
      <artifactId>softgl-jvm-bridge</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.htmlunit</groupId>
      <artifactId>htmlunit</artifactId>
    </dependency>
    <dependency>
      <!-- Only so that the bundle is built first. -->
      <groupId>dev.softgl</groupId>
      <artifactId>softgl-browser-bridge</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>none</proc>
          <!-- The manifest of one of HtmlUnit's jars names jars that are not beside it. -->
          <compilerArgs combine.children="append">
            <arg>-Xlint:-path</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-install-plugin</artifactId>
        <configuration>
          <skip>true</skip>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>hash-reference-scenes</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <commandlineArgs>-XX:TieredStopAtLevel=1 -classpath %classpath dev.softgl.site.ReferenceHashes ../reference/scenes.js target/reference-hashes.json</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>install-packages</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>../config/install.js,.</arguments>
            </configuration>
          </execution>
          <execution>
            <id>site</id>
            <phase>package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>node</executable>
              <arguments>src/build/site.js</arguments>
            </configuration>
          </execution>
          <execution>
            <id>check-types</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>npm</executable>
              <workingDirectory>${project.basedir}/..</workingDirectory>
              <arguments>exec,--,tsc,--project,demo-site</arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
