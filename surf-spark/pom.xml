<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.furql</groupId>
    <artifactId>surf</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>surf-spark</artifactId>
  <description>Runs plans on Apache Spark. Nothing depends on it.</description>

  <properties>
    <!-- Gets furql-spark.jar, and Spark's own jars in a form that serves as SPARK_HOME. -->
    <spark.build>${project.build.directory}</spark.build>
    <spark.options>@${project.basedir}/src/main/home/conf/java-options</spark.options>
  </properties>

  <dependencies>
    <!-- It comes first, so that Jena gets the versions of shared libraries that it would get under spark-submit. -->
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>4.1.4</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.furql</groupId>
      <artifactId>furql-console</artifactId>
    </dependency>
  </dependencies>

  <build>
    <testResources>
      <testResource>
        <directory>src/test/resources</directory>
      </testResource>
      <testResource>
        <directory>../surf-bench/src/main/resources</directory>
      </testResource>
    </testResources>
    <plugins>
      <!-- The tests draw on the other modules' cases and random queries. Only what they use of those is compiled. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${project.basedir}/../surf-engine/src/test/java</root>
                <root>${project.basedir}/../surf-bench/src/main/java</root>
              </compileSourceRoots>
              <testIncludes>
                <testInclude>**/spark/**/*.java</testInclude>
                <testInclude>**/*OnSparkTest.java</testInclude>
              </testIncludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${spark.options} -XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=240m -XX:+UseSerialGC -Xmx2g</argLine>
          <forkCount>2</forkCount>
          <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
          <systemPropertyVariables>
            <log4j2.configurationFile>${project.basedir}/src/main/home/conf/log4j2.properties</log4j2.configurationFile>
          </systemPropertyVariables>
          <classpathDependencyExcludes>org.slf4j:slf4j-nop</classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1 -Dlog4j2.configurationFile=${spark.build}/spark/conf/log4j2.properties</argLine>
              <classpathDependencyExcludes>org.slf4j:slf4j-nop</classpathDependencyExcludes>
              <systemPropertyVariables>
                <surf.root>${maven.multiModuleProjectDirectory}</surf.root>
                <spark.build>${spark.build}</spark.build>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${spark.build}/furql-spark.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <!-- Spark has these. -->
                <excludes>
                  <exclude>org.slf4j:*</exclude>
                  <exclude>com.github.luben:*</exclude>
                  <exclude>org.apache.parquet:*</exclude>
                  <exclude>com.google.errorprone:*</exclude>
                </excludes>
              </artifactSet>
              <relocations>
                <!-- Spark's distribution has an older one, for Hive. -->
                <relocation>
                  <pattern>org.apache.thrift</pattern>
                  <shadedPattern>org.furql.internal.shaded.org.apache.thrift</shadedPattern>
                </relocation>
              </relocations>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ApacheNoticeResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>org.furql.internal.spark.command.FurqlSpark</mainClass>
                </transformer>
              </transformers>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/*.SF</exclude>
                    <exclude>META-INF/*.RSA</exclude>
                    <exclude>META-INF/versions/**</exclude>
                    <exclude>module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <outputDirectory>${spark.build}/spark/jars</outputDirectory>
          <excludeGroupIds>org.furql,org.apache.jena,info.picocli,it.unimi.dsi,org.apache.thrift,com.apicatalog,com.github.ben-manes,com.github.andrewoma,org.jspecify,org.snakeyaml,org.brotli</excludeGroupIds>
        </configuration>
        <!-- Maven gives a library that Spark shares with us our scope, so no one scope holds all of Spark's. -->
        <executions>
          <execution>
            <id>compile</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>compile</includeScope>
            </configuration>
          </execution>
          <execution>
            <id>runtime</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${spark.build}/spark</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/home</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Builds into the folder that ./furql-spark names. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher.lib</name>
        </property>
      </activation>
      <properties>
        <spark.build>${launcher.lib}</spark.build>
      </properties>
    </profile>
  </profiles>
</project>
