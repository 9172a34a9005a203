<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.5.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-lib-pinscape</artifactId>
  <description>Pinscape's configuration variables, and what they mean in cabinet.toml</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-home</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
