<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-core-launch</artifactId>
  <description>What the launcher tells the bundles, and asks of them</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-files</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-installation</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-libc</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>
