<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ductile</groupId>
    <artifactId>ductile</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>ductile-design</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-spectra</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-structure</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ductile</groupId>
      <artifactId>ductile-verification</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
