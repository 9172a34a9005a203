<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-plunger-tsl1401cl</artifactId>
  <description>A TSL1401CL that rides along a bar code</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-frames-spi</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
