<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-console-client</artifactId>
  <description>How a tool starts a controller, and reaches its shell</description>
  <dependencies>
    <dependency><groupId>org.jline</groupId><artifactId>jline</artifactId></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-launch</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
