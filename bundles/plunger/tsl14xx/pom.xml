<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-plunger-tsl14xx</artifactId>
  <description>A rod's shadow on a TSL1410R or TSL1412S</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-frames-iio</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-input-pinscape</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
