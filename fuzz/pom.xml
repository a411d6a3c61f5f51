<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.ryry</groupId>
    <artifactId>ryry</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>
  <artifactId>ryry-fuzz</artifactId>
  <description>Fuzz targets for the parsers, and the replay of their seeds and findings</description>

  <dependencies>
    <dependency>
      <groupId>io.ryry</groupId>
      <artifactId>ryry-schedule</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.ryry</groupId>
      <artifactId>ryry-news</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.ryry</groupId>
      <artifactId>ryry-keying</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.ryry</groupId>
      <artifactId>ryry-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- For its telnet parser, which needs no library. -->
    <dependency>
      <groupId>io.ryry</groupId>
      <artifactId>transmitter-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Used by ./run, so that an ordinary build needs no Jazzer. -->
    <profile>
      <id>jazzer</id>
      <dependencies>
        <dependency>
          <groupId>com.code-intelligence</groupId>
          <artifactId>jazzer</artifactId>
          <version>0.30.0</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>classpath</id>
                <phase>test-compile</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
