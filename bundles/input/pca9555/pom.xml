<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-input-pca9555</artifactId>
  <description>PCA9555: 16 inputs on I2C</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-output-pca9555</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
