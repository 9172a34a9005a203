<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-board-sim</artifactId>
  <description>A simulated board with simulated chips</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-testkit</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>
