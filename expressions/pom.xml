<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ossbba</groupId>
    <artifactId>ossbba-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>ossbba-expressions</artifactId>
  <name>ossbba-expressions</name>
  <description>Models with quotients, roots, absolute values and logic, and their exact rewriting as quadratic ones.</description>

  <dependencies>
    <dependency>
      <groupId>org.ossbba</groupId>
      <artifactId>ossbba-spi</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
