<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-console-web</artifactId>
  <description>The web console and its JSON API</description>
  <dependencies>
    <dependency><groupId>com.google.code.gson</groupId><artifactId>gson</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.servlet-api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.cm</artifactId><scope>provided</scope></dependency>
    <!-- For the servlet whiteboard's API. -->
    <dependency><groupId>org.apache.felix</groupId><artifactId>org.apache.felix.http.jetty12</artifactId><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-files</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-home</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-installation</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-launch</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-compat-pc</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
