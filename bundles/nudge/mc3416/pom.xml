<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-nudge-mc3416</artifactId>
  <description>MEMSIC MC3416: an accelerometer on I2C</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-board-sim</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
