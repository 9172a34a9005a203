<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.5.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-lib-core</artifactId>
  <description>Hand-over between threads, shared by the core bundles</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
