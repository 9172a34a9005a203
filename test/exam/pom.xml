<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-test-exam</artifactId>
  <description>Pax Exam tests: bundles and settings change inside a running Felix while traffic flows</description>

  <dependencies>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.framework</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-api</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <!-- Only so that the installation is laid out first. -->
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-features</artifactId><version>${project.version}</version><type>pom</type><scope>test</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-junit4</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-container-native</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.ops4j.pax.exam</groupId><artifactId>pax-exam-link-assembly</artifactId><scope>test</scope></dependency>
    <dependency><groupId>javax.inject</groupId><artifactId>javax.inject</artifactId><scope>test</scope></dependency>
    <dependency><groupId>org.junit.vintage</groupId><artifactId>junit-vintage-engine</artifactId><scope>test</scope></dependency>
    <dependency><groupId>com.pi4j</groupId><artifactId>pi4j-core</artifactId><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-installation</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-launch</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-files</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-console-client</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-libc</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <classpathDependencyExcludes>org.osgi:osgi.core,org.osgi:org.osgi.core</classpathDependencyExcludes>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
