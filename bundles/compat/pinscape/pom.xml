<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-compat-pinscape</artifactId>
  <description>Translates between a Pinscape's variables and a cabinet's tables</description>
</project>
