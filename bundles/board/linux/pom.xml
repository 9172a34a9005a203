<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-board-linux</artifactId>
  <description>GPIO, I2C, SPI and PWM through the Linux kernel</description>
  <dependencies>
    <dependency><groupId>org.hid4java</groupId><artifactId>hid4java</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-board-pi</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-libc</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
