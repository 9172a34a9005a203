<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-usb-pinscape</artifactId>
  <description>A Pinscape Controller, which is also a joystick and an LedWiz</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-pinscape</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
