<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.furql</groupId>
    <artifactId>surf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>surf-execution</artifactId>
  <description>Runs physical plans over batches of rows, on the index or through flat SPARQL.</description>

  <dependencies>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-paths</artifactId>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>surf-store</artifactId>
    </dependency>
  </dependencies>
</project>
