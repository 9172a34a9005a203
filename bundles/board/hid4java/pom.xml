<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-hid4java</artifactId>
  <description>hid4java and JNA as one bundle, with their libraries for 64-bit boards and PCs</description>
  <dependencies>
    <dependency><groupId>org.hid4java</groupId><artifactId>hid4java</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><scope>provided</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
