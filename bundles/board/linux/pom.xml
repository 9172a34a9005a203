<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-board-linux</artifactId>
  <description>GPIO, I2C, SPI and PWM through the Linux kernel</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-board</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-libc</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.hid4java</groupId><artifactId>hid4java</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-pi</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
  </dependencies>
</project>
