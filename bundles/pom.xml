<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pinion-bundles</artifactId>
  <packaging>pom</packaging>
  <description>What every bundle is built with</description>

  <modules>
    <module>board/linux</module>
    <module>board/sim</module>
    <module>console/replay</module>
    <module>console/shell</module>
    <module>core/buttons</module>
    <module>core/config</module>
    <module>core/host</module>
    <module>core/loop</module>
    <module>core/nudge</module>
    <module>core/outputs</module>
    <module>core/plunger</module>
    <module>input/gpio</module>
    <module>lib/board</module>
    <module>lib/core</module>
    <module>lib/home</module>
    <module>lib/libc</module>
    <module>lib/pi4j</module>
    <module>lib/pinscape</module>
    <module>nudge/mma8451q</module>
    <module>output/74hc595</module>
    <module>output/gpio</module>
    <module>output/tlc59116</module>
    <module>output/tlc5940</module>
    <module>plunger/ads1115</module>
    <module>plunger/vcnl4010</module>
    <module>transport/gadget</module>
    <module>transport/sim</module>
    <module>usb/keyboard</module>
    <module>usb/pinscape</module>
  </modules>

  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-api</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-testkit</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
