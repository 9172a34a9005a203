<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-console-bench</artifactId>
  <description>Drivers on named pipes, which pinion bench measures the runtime through</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-libc</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>
