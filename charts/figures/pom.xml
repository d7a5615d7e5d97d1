<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dragpass</groupId>
    <artifactId>dragpass</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dragpass-figures</artifactId>
  <description>What each figure shows, as plain data.</description>

  <dependencies>
    <dependency>
      <groupId>dragpass</groupId>
      <artifactId>dragpass-study</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dragpass</groupId>
      <artifactId>dragpass-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
