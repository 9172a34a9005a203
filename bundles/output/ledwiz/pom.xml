<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-output-ledwiz</artifactId>
  <description>An LedWiz or a Pinscape that is plugged into the board</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-input-pinscape</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
