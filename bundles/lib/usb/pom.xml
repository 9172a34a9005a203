<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.5.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-lib-usb</artifactId>
  <description>What the personalities share</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-api</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>
