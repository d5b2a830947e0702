<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.furql</groupId>
    <artifactId>surf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>surf-summary</artifactId>
  <description>Finds the true quantified statements of a graph.</description>

  <dependencies>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-execution</artifactId>
    </dependency>
  </dependencies>
</project>
