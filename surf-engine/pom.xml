<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.furql</groupId>
    <artifactId>surf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>surf-engine</artifactId>
  <description>Runs plans, and holds the public API.</description>

  <dependencies>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-execution</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-remote</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-summary</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-import</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.jena</groupId>
      <artifactId>jena-fuseki-main</artifactId>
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
    </plugins>
  </build>

  <profiles>
    <!-- For .ci/fuzz. The tests replay its findings without Jazzer. -->
    <profile>
      <id>fuzz</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <profile>
      <id>release</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <sourceFileIncludes>
                <sourceFileInclude>org/furql/*.java</sourceFileInclude>
              </sourceFileIncludes>
              <doctitle>SURF ${project.version}</doctitle>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
