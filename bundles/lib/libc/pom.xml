<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.5.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-lib-libc</artifactId>
  <description>The few calls into the C library that the Linux back ends need</description>
</project>
