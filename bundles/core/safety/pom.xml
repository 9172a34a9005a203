<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-core-safety</artifactId>
  <description>The enable line and the watchdogs, which are fed only while all is well</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-loop</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-guard</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-launch</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-libc</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
