<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-console-ssh</artifactId>
  <description>The shell over SSH, with keys only</description>
  <dependencies>
    <dependency><groupId>org.apache.sshd</groupId><artifactId>sshd-osgi</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-console-client</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
