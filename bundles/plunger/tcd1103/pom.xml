<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-plunger-tcd1103</artifactId>
  <description>A rod's tip, seen through a lens by a TCD1103</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-frames-iio</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
