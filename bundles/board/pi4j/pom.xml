<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../../..</relativePath>
  </parent>
  <artifactId>pinion-pi4j</artifactId>
  <description>Pi4J's core, with a manifest that resolves</description>
  <dependencies>
    <dependency><groupId>com.pi4j</groupId><artifactId>pi4j-core</artifactId><scope>provided</scope></dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin><groupId>biz.aQute.bnd</groupId><artifactId>bnd-maven-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
