<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-output-pca9685</artifactId>
  <description>NXP PCA9685: 16 dimmed outputs on I2C</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-board-sim</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
