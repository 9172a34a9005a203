<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-bundle</artifactId>
  <packaging>pom</packaging>
  <description>What every bundle is built with</description>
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

  <profiles>
    <profile>
      <!-- For a part that has been copied out of the checkout, and so has no bnd.bnd above it. -->
      <id>copied-out</id>
      <activation><file><missing>${maven.multiModuleProjectDirectory}/cnf/bundle.bnd</missing></file></activation>
      <build>
        <finalName>${project.artifactId}</finalName>
        <plugins>
          <plugin>
            <!-- Finds a JDK 25, even if Maven itself runs on an older one. -->
            <artifactId>maven-toolchains-plugin</artifactId>
            <executions>
              <execution>
                <goals><goal>select-jdk-toolchain</goal></goals>
                <configuration><version>[25,)</version></configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <!-- CopyOutTest checks that this gives the shipped jar's manifest. Maven leaves $[...] to bnd. -->
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-maven-plugin</artifactId>
            <configuration>
              <bnd>
                Bundle-SymbolicName: dev.$[replacestring;$[project.artifactId];-;.]
                Bundle-Name: $[project.artifactId]
                Bundle-Vendor: Pinion
                Bundle-License: MIT
                Import-Package: !org.jspecify.*, *
                -noextraheaders: true
                -reproducible: true
                -removeheaders: Private-Package, Bundle-Developers, Bundle-SCM
              </bnd>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
