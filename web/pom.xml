<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.greenline</groupId>
    <artifactId>greenline-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>greenline-web</artifactId>
  <packaging>war</packaging>
  <description>The pages and the REST routes, packed with every module as one WAR.</description>

  <dependencies>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-kernel</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-schema</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-access</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-guidelines</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-event-types</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-resources</artifactId>
    </dependency>
    <dependency>
      <groupId>org.greenline</groupId>
      <artifactId>greenline-incidents</artifactId>
    </dependency>
    <dependency>
      <groupId>org.primefaces</groupId>
      <artifactId>primefaces</artifactId>
      <version>15.0.5</version>
      <classifier>jakarta</classifier>
    </dependency>
    <dependency>
      <groupId>org.omnifaces</groupId>
      <artifactId>omnifaces</artifactId>
      <version>4.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.openapi</groupId>
      <artifactId>microprofile-openapi-api</artifactId>
      <version>3.1.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.microprofile.health</groupId>
      <artifactId>microprofile-health-api</artifactId>
      <version>4.0.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>greenline</finalName>
  </build>
</project>
