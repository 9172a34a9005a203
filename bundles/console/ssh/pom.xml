<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundles</artifactId>
    <version>0.5.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-console-ssh</artifactId>
  <description>The shell over SSH, with keys only</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-lib-shell</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.sshd</groupId><artifactId>sshd-osgi</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><scope>provided</scope></dependency>
  </dependencies>
</project>
