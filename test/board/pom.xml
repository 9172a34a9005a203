<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-test-board</artifactId>
  <description>The arm64 package under systemd and udev, in QEMU</description>

  <properties>
    <!-- They need a card image and root, so only pinion test's board option runs them, side by side. -->
    <skipTests>true</skipTests>
    <forkCount>2</forkCount>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
    </plugins>
  </build>
</project>
