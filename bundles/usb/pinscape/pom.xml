<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-usb-pinscape</artifactId>
  <description>A Pinscape Controller, which is also a joystick and an LedWiz</description>
  <dependencies>
    <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-compat-pinscape</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
