<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.greenline</groupId>
    <artifactId>greenline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>greenline-handover</artifactId>
  <packaging>ejb</packaging>
  <description>The change of shift, and the centre log.</description>

  <dependencies>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-casualties</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-mutual-aid</artifactId>
    </dependency>
  </dependencies>
</project>
