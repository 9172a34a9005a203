<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion</artifactId>
    <version>0.7.0</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>pinion-test-system</artifactId>
  <description>The packages, the SDK and the consoles, as people without the checkout meet them</description>

  <properties>
    <!-- They need the packages and other programs, so only pinion test's system option runs them. -->
    <skipTests>true</skipTests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
    </plugins>
  </build>
  <dependencies>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
