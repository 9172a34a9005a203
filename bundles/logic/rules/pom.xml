<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.pinion</groupId>
    <artifactId>pinion-bundle</artifactId>
    <version>0.7.0</version>
    <relativePath>../../../plugins-sdk/bundle</relativePath>
  </parent>
  <artifactId>pinion-logic-rules</artifactId>
  <description>Rules, computed ports and mapped axes, with the formulas behind them</description>
  <dependencies>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-loop</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-outputs</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>dev.pinion</groupId><artifactId>pinion-core-buttons</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.mockito</groupId><artifactId>mockito-core</artifactId><scope>test</scope></dependency>
  </dependencies>
</project>
