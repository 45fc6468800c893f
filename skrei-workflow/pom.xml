<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.skrei</groupId>
    <artifactId>skrei</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>skrei-workflow</artifactId>
  <description>The steps, their settings and defaults, and projects: what the command line does, for Java.</description>

  <dependencies>
    <dependency>
      <groupId>org.skrei</groupId>
      <artifactId>skrei-report</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.skrei</groupId>
      <artifactId>test-support</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
