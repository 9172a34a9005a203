<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-core-strips</artifactId>
  <description>Strips: layers, the brightness cap, segments as ports, and when effects play</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-core</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-loop</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
