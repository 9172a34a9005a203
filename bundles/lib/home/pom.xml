<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.5.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-lib-home</artifactId>
  <description>The layout of a home and of an installation, and how builders write text and times</description>
  <dependencies>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
