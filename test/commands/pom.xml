<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-test-commands</artifactId>
  <description>The command line as users meet it, with the real bundles: scenarios, check, run and shell</description>

  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-launcher</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <!-- Only so that the installation is laid out first. -->
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-features</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-console-client</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-installation</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>test</scope></dependency>
  </dependencies>

  <properties>
    <forkCount>2</forkCount>
  </properties>
</project>
